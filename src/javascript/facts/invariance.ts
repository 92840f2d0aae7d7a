import { anyStartsIn, contains, startingIn } from "../../engine/text.ts";
import { fileOf, source } from "../file.ts";
import { isCalled, isMember, type Node } from "../nodes.ts";
import { callOn, memberOn } from "./calls.ts";
import { marksOn, stabilityOf, type Stretch } from "./changes.ts";
import { ifHarmless, named, type Condition } from "./conditions.ts";
import { BUILTIN_RESULTS, INSTANCES } from "./core.ts";
import { effectIn } from "./effects.ts";
import { typeOf } from "./kinds.ts";
import { repeatingLoop, type Loop } from "./loops.ts";
import { pathKey, rootOf, stepsOf, thisScope } from "./paths.ts";
import { mayRunLater } from "./runs.ts";
import { bindingOf, globalName } from "./scopes.ts";
import { roundsOf } from "./sizes.ts";
import { alwaysRuns, anchorOf } from "./statements.ts";

/** Longer code is not moved: it would be hard to name, and each piece of it would be read again for the next. */
const LONGEST_MOVED = 400;

function rootsIn(expression: Node): Node[] {
  const { index } = fileOf(expression);
  const roots = [
    ...startingIn(index.all("Identifier"), expression),
    ...startingIn(index.all("ThisExpression"), expression),
  ];
  return roots.sort((a, b) => a.start - b.start);
}

function isBuiltin(root: Node): boolean {
  const name = globalName(root) ?? "";
  return (
    /^(?:undefined|NaN|Infinity|Object|Math|JSON|Intl)$/.test(name) || BUILTIN_RESULTS.has(name) || INSTANCES.has(name)
  );
}

/** The paths that an expression reads from outside itself, or nothing where it is too long to follow. */
export function inputsOf(expression: Node): Node[] | undefined {
  if (expression.end - expression.start > LONGEST_MOVED) return undefined;
  return rootsIn(expression).flatMap((root) => {
    const binding = bindingOf(root);
    if (isBuiltin(root) || (binding && contains(expression, binding.id))) return [];
    let path = root;
    for (let next; (next = memberOn(path)) && contains(expression, next) && pathKey(next) && !callOn(path);)
      path = next;
    return [path];
  });
}

/** Whether a path starts at something that exists only inside a node, such as a loop's own variable. */
export function isBornIn(path: Node, node: Node): boolean {
  const root = rootOf(path);
  if (root.type === "ThisExpression" || globalName(root) === "arguments") return contains(node, thisScope(root).node);
  const binding = bindingOf(root);
  return !!binding && contains(node, binding.id);
}

/** Whether a path can be read at an offset without raising, as far as the source shows. */
export function isReadableAt(path: Node, offset: number): boolean {
  const [, ...holders] = stepsOf(path);
  const root = rootOf(path);
  const binding = bindingOf(root);
  const exists = binding ? binding.id.start < offset || binding.kind === "function" : root.type === "ThisExpression";
  const isThere = (holder: Node): boolean => {
    const [type, member] = [typeOf(holder), memberOn(holder)];
    return (!!type && !type.nullable) || (isMember(member) && member.optional === true);
  };
  return exists && holders.every(isThere);
}

/** A loop over so few items repeats nothing worth a variable. */
const FEWEST_ROUNDS = 3;

/** Some work whose result is the same in each round of a loop. */
export interface Invariant {
  readonly loop: Loop;
  /** Where the work can be done instead. Absent where a guard or a declaration stands in the way. */
  readonly anchor: Node | undefined;
  /** What must hold for the result to be the same. */
  readonly conditions: readonly Condition[];
  /** Before the loop, the work would also be done where it now is not, and so it must not raise. */
  readonly isEarly: boolean;
}

function invariantOver(loop: Loop, site: Node, inputs: readonly Node[], isDeep: boolean): Invariant | undefined {
  let isOpen = false;
  for (let inner = site.loop; inner && inner !== loop.outer; inner = inner.outer) isOpen ||= mayRunLater(inner);
  const over = (node: Node, end = node.end): Stretch => ({ node: loop.node, start: node.start, end, isOpen, isDeep });
  if (inputs.some((path) => isBornIn(path, loop.node) || stabilityOf(path, over(loop.node)) === "changes")) return;

  const anchor = anchorOf(loop.node) ?? loop.node;
  // The anchor may be a loop around this one, where there are no braces.
  const stretch = over(anchor, anchor.loop === loop.node.loop ? loop.node.end : anchor.end);
  const lead = { start: anchor.start, end: site.start };
  const isHeldBack = (path: Node): boolean =>
    isBornIn(path, anchor) ||
    stabilityOf(path, stretch) === "changes" ||
    stepsOf(path).some((step) => anyStartsIn(marksOn(step, "test"), lead));
  const isEarly = anchorOf(site) !== anchor || !alwaysRuns(site);
  const conditions = inputs.flatMap((path): Condition[] => [
    !isCalled(path) && stabilityOf(path, stretch) !== "same" && `${named(path)} does not change in the loop`,
    isEarly && !isReadableAt(path, anchor.start) && `${named(path)} can be read before the loop`,
  ]);
  return { loop, anchor: anchorOf(loop.node) && !inputs.some(isHeldBack) ? anchor : undefined, conditions, isEarly };
}

/**
 * The outermost loop out of which `parts` can be moved, where they are evaluated at `site` in each round.
 * With `isDeep`, what their objects hold must stay the same too.
 */
export function invariantAt(
  site: Node,
  parts: readonly Node[],
  { isDeep = false, fewestRounds = FEWEST_ROUNDS } = {},
): Invariant | undefined {
  let loop = repeatingLoop(site);
  // The commonest case, and known without a survey of the whole file.
  const around = loop?.node;
  if (!around || parts.some((part) => isBornIn(part, around))) return undefined;
  const read = parts.map(inputsOf);
  const varies = (part: Node): boolean =>
    effectIn(part) === "visible" || /\b(?:random|now|Date|super)\b/.test(source(part));
  if (read.includes(undefined) || parts.some(varies)) return undefined;
  const inputs = read.flatMap((paths) => paths ?? []);
  // A call may look at more than the objects that it is given.
  isDeep ||= parts.some((part) => /\(/.test(source(part)));

  let best: Invariant | undefined;
  const doubts = ({ conditions }: Invariant): number => conditions.filter(Boolean).length;
  for (let rounds = 1; loop; loop = repeatingLoop(loop.node)) {
    const next = invariantOver(loop, site, inputs, isDeep);
    if (!next || (best?.anchor && (!next.anchor || doubts(next) > doubts(best)))) break;
    if ((rounds *= roundsOf(loop)) >= fewestRounds) best = next;
  }
  const repeatable = parts.map((part) => ifHarmless(part) && `${named(part)} gives the same each time`);
  return best && { ...best, conditions: [...best.conditions, ...repeatable] };
}

/** For code other than a path, which may raise where it is now evaluated and never was before. */
export function ifWorkable(code: Node, { isEarly }: Invariant): Condition {
  return isEarly && pathKey(code) === undefined && `${named(code)} can be worked out before the loop`;
}
