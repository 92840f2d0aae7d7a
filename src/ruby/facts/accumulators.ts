// Does a loop replace a variable with a longer copy again and again, and could anything tell if it grew in place?
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { isAssignment, type Assignment } from "../syntax.ts";
import { anyIn } from "./changes.ts";
import { growthByWrite, isFresh, isGlance, kindGrown, type Growing, type Growth } from "./growth.ts";
import { isDeferred, isInLoop, isLoop, MAY_LOOP, wholeLoop } from "./loops.ts";
import { isChange } from "./ownership.ts";
import { mutates } from "./core.ts";
import { boundariesOf, dominates, homeOf, isRead, siblingOf, variableOf } from "./scopes.ts";
import { callOn, callWith, useOf } from "./uses.ts";

export interface Accumulator {
  readonly kind: Growing;
  readonly growths: [Growth, ...Growth[]];
  /** The outermost loop in which the variable goes on growing. */
  readonly loop: N.Node;
  /** The new values that it starts from, before the loop and again inside it. */
  readonly starts: readonly N.Node[];
  /** The value before the loop may belong to someone else too, so that it has to be copied once. */
  readonly isShared: boolean;
  /** Code that the source does not show could get hold of it as it grows. */
  readonly mayEscape: boolean;
}

/** The mentions of one variable, by what they mean for growing in place. */
interface Story {
  readonly growths: Growth[];
  /** Its other writes. */
  readonly starts: N.Node[];
  /** Reads that visibly keep the value, and reads that hand it to unknown code. */
  readonly kept: N.Node[];
  readonly handed: N.Node[];
  /** A block that may run at any time keeps or replaces the value. */
  isLoose: boolean;
}

const MOST_STARTS = 16;

/** The expression during which a read's value is held: `list.each { … }` for `list`. */
function holderOf(file: Source, read: N.Node): N.Node {
  let each = read;
  for (const parent of file.tree.ancestors(read)) {
    const owner = parent instanceof N.StatementsNode ? file.parent(parent) : undefined;
    const endsHere = owner && !(owner instanceof N.ParenthesesNode || owner instanceof N.EmbeddedStatementsNode);
    if (
      endsHere ||
      [N.IfNode, N.UnlessNode, N.WhileNode, N.UntilNode, N.AndNode, N.OrNode].some((kind) => parent instanceof kind)
    )
      break;
    each = parent;
  }
  return each;
}

function roleOf(file: Source, read: N.Node, writes: readonly N.Node[], name: string): "kept" | "handed" | undefined {
  const { tree } = file;
  const holder = holderOf(file, read);
  const next = writes[firstIndex(writes, (write) => tree.place(write) > tree.place(read))];
  if (next && tree.holds(holder, next)) return "kept";
  if (isGlance(file, read)) return undefined;
  const call = callOn(file, read);
  if (call && call.name !== "freeze" && isChange(file, read) && useOf(file, call) === "ignored") return undefined;
  // In `lines << line; line = ""`, the old value grows no further.
  const following = siblingOf(file, holder, 1);
  if (
    isAssignment(following) &&
    following.name === name &&
    following === next &&
    !growthByWrite(file, following) &&
    holder === callWith(file, read)
  )
    return undefined;
  const parent = file.parent(read);
  const leaves = parent instanceof N.ArgumentsNode && file.parent(parent) instanceof N.ReturnNode;
  if (leaves) return undefined;
  const taker = callWith(file, read);
  const isUnknown = call ? call.name !== "freeze" : taker ? !mutates(taker.name) : parent instanceof N.ArgumentsNode;
  return isUnknown ? "handed" : "kept";
}

function storyOf(file: Source, mentions: readonly N.Node[], scope: N.Node, name: string): Story {
  const story: Story = { growths: [], starts: [], kept: [], handed: [], isLoose: false };
  const writes = mentions.filter((each) => !isRead(each));
  const consumed = new Set<N.Node | undefined>();
  for (const mention of mentions) {
    const growth = isRead(mention) ? undefined : growthByWrite(file, mention);
    if (growth) {
      story.growths.push(growth);
      consumed.add(growth.read);
      if (useOf(file, mention) !== "ignored") story.kept.push(mention);
      continue;
    }
    const role = !isRead(mention) ? "starts" : consumed.has(mention) ? undefined : roleOf(file, mention, writes, name);
    if (role) story[role].push(mention);
    if (role && isDeferred(file, mention, scope)) story.isLoose = true;
  }
  return story;
}

/** The loops around a growth in which the variable does not start anew before it. */
function outermostLoop(file: Source, growth: N.Node, start: N.Node | undefined): N.Node | undefined {
  let found: N.Node | undefined;
  for (const boundary of boundariesOf(file, growth)) {
    if (!isLoop(file, boundary) || (start && file.tree.holds(boundary, start))) break;
    found = boundary;
  }
  return found;
}

function accumulatorOf(
  file: Source,
  story: Story,
  growths: Accumulator["growths"],
  loop: N.Node,
  start: N.Node | undefined,
  scope: N.Node,
): Accumulator | undefined {
  const { tree } = file;
  const whole = wholeLoop(file, loop);
  const [loopStart, end] = [tree.place(whole), tree.placeAfter(whole)];
  const anyFrom = (nodes: readonly N.Node[], from: number): boolean => anyIn(file, nodes, { from, to: end });
  const [first] = growths;
  const value = isAssignment(start) ? start.value : undefined;
  const kind = kindGrown(file, first, value ?? first.read);
  if (!kind || anyFrom(story.kept, loopStart) || growths.some((each) => !each.merge !== !first.merge)) return undefined;
  if (growths.some(({ merge, name }) => merge?.block && tree.within(file.mentions(name), merge.block).length > 0))
    return undefined;

  const isNew = (write: N.Node): write is Assignment =>
    isAssignment(write) && useOf(file, write) === "ignored" && isFresh(file, write.value, kind);
  const inside = tree.between(story.starts, loopStart, end);
  if (!inside.every(isNew)) return undefined;
  const isField = first.name.startsWith("@");
  const from = start ? tree.place(start) : loopStart;
  const index = firstIndex(story.starts, (each) => tree.place(each) >= from);
  const before = story.starts.slice(index, index + MOST_STARTS).filter((each) => tree.place(each) < loopStart);
  const isOwn = !!start && before.length < MOST_STARTS && before.every(isNew) && !anyFrom(story.kept, from);
  const mayRunAgain =
    isDeferred(file, first.node, (start && file.boundary(start)) ?? scope) ||
    tree.within(file.all(N.RetryNode), scope).length > 0;
  return {
    kind,
    growths,
    loop: whole,
    starts: [...(isOwn ? before.filter(isNew) : []), ...inside].map((each) => each.value),
    isShared: !isOwn,
    mayEscape: isField || story.isLoose || mayRunAgain || anyFrom(story.handed, isOwn ? from : loopStart),
  };
}

function accumulatorsOf(file: Source, mentions: readonly N.Node[], scope: N.Node, name: string): Accumulator[] {
  const { tree } = file;
  const story = storyOf(file, mentions, scope, name);
  const byLoop = new Map<N.Node, { growths: Accumulator["growths"]; start: N.Node | undefined }>();
  for (const growth of story.growths) {
    const count = firstIndex(story.starts, (each) => tree.place(each) > tree.place(growth.node));
    const start = story.starts
      .slice(Math.max(0, count - MOST_STARTS), count)
      .findLast((each) => !("depth" in each || isAssignment(each)) || dominates(file, each, growth.node));
    const loop = outermostLoop(file, growth.node, start);
    const known = loop && byLoop.get(loop);
    if (known) known.growths.push(growth);
    else if (loop) byLoop.set(loop, { growths: [growth], start });
  }
  return [...byLoop].flatMap(
    ([loop, { growths, start }]) => accumulatorOf(file, story, growths, loop, start, scope) ?? [],
  );
}

const UPDATES = [N.LocalVariableOperatorWriteNode, N.InstanceVariableOperatorWriteNode];
const WRITES = [N.LocalVariableWriteNode, N.InstanceVariableWriteNode];
const COPIES = ["+", "merge"];

/** Every local or instance variable that a loop grows by copying, once for each such loop. */
export const accumulators = remembered((file): Accumulator[] => {
  const seen = new Set<string>();
  const writes = [
    ...UPDATES.map((kind) => file.inside<N.Node>(kind, MAY_LOOP)),
    ...WRITES.map((kind) => file.where<N.Node>(kind, COPIES, MAY_LOOP)),
  ];
  return writes.flat().flatMap((write) => {
    const growth = isInLoop(file, write) && growthByWrite(file, write);
    if (!growth || growth.added[0] instanceof N.IntegerNode) return [];
    const scope = variableOf(file, write)?.scope ?? homeOf(file, write);
    const key = `${scope.nodeID} ${growth.name}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const isSame = (each: N.Node): boolean => (variableOf(file, each)?.scope ?? homeOf(file, each)) === scope;
    return accumulatorsOf(file, file.tree.within(file.mentions(growth.name), scope).filter(isSame), scope, growth.name);
  });
});
