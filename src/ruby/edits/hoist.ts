// Moving work that does not change out of a loop.
import { replace } from "../../engine/edits.ts";
import type { Match } from "../../engine/finding.ts";
import { quoted } from "../../engine/names.ts";
import { isSeldomReached } from "../facts/branches.ts";
import { changeOf, stretchOf, type Change } from "../facts/changes.ts";
import { endsLoop, loopsAround, wholeLoop } from "../facts/loops.ts";
import { referenceOf } from "../facts/references.ts";
import { dominates, variableOf } from "../facts/scopes.ts";
import { callOn, useOf } from "../facts/uses.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { words } from "../syntax.ts";
import { freshLocal, insertBefore, statementAround } from "./locals.ts";

export interface Invariance {
  /** The outermost loop in which the inputs stay the same. */
  readonly loop: N.Node;
  /** What a fix must assume for that. */
  readonly conditions: readonly string[];
  /** The statement before which the work can be done; absent where no place is right, which leaves advice. */
  readonly before: N.Node | undefined;
}

const ASKS_KIND = words("nil? is_a? kind_of? instance_of? respond_to? present? blank?");

/** The references whose presence or kind a statement tests. Moving their use up would pass that test by. */
const testedIn = remembered((file, statement: N.Node) => {
  const [tested, navigated] = [new Set<string | undefined>(), new Set<string | undefined>()];
  const isTested = (node: N.Node, call: N.CallNode | undefined): boolean => {
    if (call) return call.name === "!" || ASKS_KIND.has(call.name);
    const parent = file.parent(node);
    return parent instanceof N.CaseNode || parent instanceof N.DefinedNode || useOf(file, node) === "tested";
  };
  for (const node of file.tree.subtree(statement)) {
    const call = callOn(file, node);
    if (isTested(node, call)) tested.add(referenceOf(file, node)?.key);
    else if (call?.isSafeNavigation()) navigated.add(referenceOf(file, node)?.key);
  }
  return { tested, navigated };
});

const rescuesIn = remembered((file, statement: N.Node) =>
  [N.RescueNode, N.RescueModifierNode].some((kind) => file.tree.within(file.all<N.Node>(kind), statement).length > 0),
);

/** A local that only a branch assigns is nil otherwise, and the loop may test for that branch. */
function mayBeUnset(file: Source, read: N.Node): boolean {
  const [write, more] = variableOf(file, read)?.writes ?? [];
  return !!write && !more && file.parent(write) instanceof N.StatementsNode && !dominates(file, write, read);
}

function placeFor(file: Source, statement: N.Node | undefined, inputs: readonly N.Node[]): N.Node | undefined {
  if (!statement) return undefined;
  const isUnfit = (input: N.Node): boolean => {
    if (changeOf(file, input, stretchOf(file, statement)) === "yes" || mayBeUnset(file, input)) return true;
    const reference = referenceOf(file, input);
    const { tested, navigated } = testedIn(file, statement);
    for (let each = reference; each; each = each.owner) {
      // The work takes its own `&.` along.
      const isGuarded = each === reference && callOn(file, input)?.isSafeNavigation();
      if (tested.has(each.key) || (navigated.has(each.key) && !isGuarded)) return true;
    }
    return !reference?.isVariable && rescuesIn(file, statement);
  };
  return inputs.some(isUnfit) ? undefined : statement;
}

/** Whether `work`, which depends on nothing but `inputs`, is done again with the same result in a loop. */
export function invarianceOf(file: Source, work: N.Node, inputs: readonly N.Node[]): Invariance | undefined {
  let found: Invariance | undefined;
  for (const loop of loopsAround(file, work)) {
    const changes: Change[] = inputs.map((input) => changeOf(file, input, stretchOf(file, loop)));
    if (changes.includes("yes") || endsLoop(file, work, loop) || isSeldomReached(file, work, loop)) break;
    const whole = wholeLoop(file, loop);
    const before = placeFor(file, statementAround(file, whole), inputs);
    if (found?.before && !before) break;
    const unsure = inputs.filter((_, index) => changes[index] === "maybe");
    found = {
      loop,
      before,
      conditions: unsure.map((input) => `${quoted(file.text(input))} does not change in the loop`),
    };
  }
  return found;
}

export interface Work {
  readonly node: N.Node;
  /** The references that its value depends on. */
  readonly inputs: readonly N.Node[];
}

/** The same work at one or more places of one loop. */
export interface Invariant<W extends Work> extends Invariance {
  readonly works: [W, ...W[]];
}

/** Those of the works that a loop repeats, with equal ones together, so that one fix moves them all. */
export function invariantsAmong<W extends Work>(file: Source, works: Iterable<W>): Invariant<W>[] {
  const groups = new Map<string, Invariant<W>>();
  for (const work of works) {
    const invariance = invarianceOf(file, work.node, work.inputs);
    if (!invariance) continue;
    const key = [
      invariance.loop.nodeID,
      file.text(work.node),
      ...work.inputs.map((input) => referenceOf(file, input)?.key),
    ].join(" ");
    const group = groups.get(key);
    if (group) group.works.push(work);
    else groups.set(key, { ...invariance, works: [work] });
  }
  return [...groups.values()];
}

/** Assigns the value of the first node to a new local before a statement, and puts that local in place of each. */
export function shareValue(
  file: Source,
  before: N.Node,
  wanted: string,
  nodes: readonly N.Node[],
): Pick<Match, "edits" | "faster"> {
  const name = freshLocal(file, before, wanted);
  const assignment = `${name} = ${nodes[0] ? file.text(nodes[0]) : ""}`;
  const uses = nodes.map((node) => replace(file.tree.span(node), name));
  return { edits: [insertBefore(file, before, assignment), ...uses], faster: assignment };
}
