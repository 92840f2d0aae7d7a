import { contains, type Span } from "../../engine/text.ts";
import type { SourceFile } from "../file.ts";
import { isBlock, type Node } from "../nodes.ts";
import { stabilityOf, type Stability } from "./changes.ts";
import { isThrown } from "./failures.ts";
import { fitsAGlance, glanceAround } from "./glance.ts";
import { inputsOf, isBornIn } from "./invariance.ts";
import { isOfConstant, isSearched, keyArray, rebuiltIn, type KeyArray } from "./key-arrays.ts";
import { namesMembers } from "./names.ts";
import { pathKey } from "./paths.ts";
import { isInPlainCode } from "./plain.ts";
import { once } from "./remember.ts";
import { asksIfAny } from "./results.ts";
import { Scale, scaleOf } from "./scale.ts";
import { alwaysRuns, anchorOf } from "./statements.ts";
import { staysUnchanged, variableHolding } from "./uses.ts";

/** Calls that build the same array, where the first has always run before any of the others. */
export interface Repeat {
  readonly arrays: [KeyArray, ...KeyArray[]];
  /** Where the array can be built for all of them. Absent where the first stands behind a guard. */
  readonly anchor: Node | undefined;
  /** The code that runs only after the first. */
  readonly reach: Span;
  stability: Stability;
  /** The last one changes the array or gives it away, so that no other can follow. */
  isClosed: boolean;
  /** One of them is kept in a variable. */
  isHeld: boolean;
}

function opened(array: KeyArray): Repeat | undefined {
  const { node } = array;
  const anchor = anchorOf(node);
  if (!anchor || !staysUnchanged(node)) return undefined;
  const { start } = anchor;
  const common = {
    arrays: [array] as [KeyArray],
    stability: "same",
    isClosed: false,
    isHeld: !!variableHolding(node),
  } as const;
  if (alwaysRuns(node)) {
    const end = isBlock(anchor.parent) ? anchor.parent.end : anchor.end;
    return { ...common, anchor: isBornIn(array.object, anchor) ? undefined : anchor, reach: { start, end } };
  }
  if (anchor.type !== "IfStatement" || !contains(anchor.test, node)) return undefined;
  const isRequired = anchor.test.type === "LogicalExpression" && anchor.test.operator === "&&";
  return isRequired ? { ...common, anchor: undefined, reach: { start, end: anchor.consequent.end } } : undefined;
}

function joins(repeat: Repeat, array: KeyArray): boolean {
  const [{ node, object }, last] = [array, repeat.arrays.at(-1)?.node];
  if (repeat.isClosed || !contains(repeat.reach, node)) return false;
  const stretch = { node, start: repeat.reach.start, end: node.end };
  const stabilities = (inputsOf(object) ?? []).map((path) => stabilityOf(path, stretch));
  if (stabilities.includes("changes")) return false;
  // The reader has to see that the calls in between leave the object alone.
  if (stabilities.includes("unknown") && !fitsAGlance(stretch)) return false;
  if (!staysUnchanged(node)) {
    // An earlier one may still be in use in the same statement, or in a variable.
    if (anchorOf(node) === (last && anchorOf(last)) || repeat.isHeld) return false;
    repeat.isClosed = true;
  }
  if (stabilities.includes("unknown")) repeat.stability = "unknown";
  repeat.isHeld ||= !!variableHolding(node);
  repeat.arrays.push(array);
  return true;
}

/**
 * Whether enough of the calls need the array. A test for an empty object mostly guards something that is seldom there,
 * so it counts only beside a real use, and where the object is the code's input. In a long function, a new
 * variable for just two calls is worth it only in a loop, or for such input where the calls stand close together.
 */
export function isWasteful({ arrays, isHeld }: Repeat): boolean {
  const uses = arrays.filter(({ node }) => !asksIfAny(node)).length;
  const [{ node, object }] = arrays;
  if (arrays.length < 2 || uses === 0 || scaleOf(object) < (uses > 1 ? Scale.unknown : Scale.given)) return false;
  if (isHeld || uses > 2 || node.loop || isInPlainCode(node)) return true;
  const isClose = arrays.every((each) => each.node.start <= glanceAround(node).end);
  return scaleOf(object) >= (isClose ? Scale.given : Scale.data) && !namesMembers(object);
}

/** The repeats of a file, each by its first call. */
export const repeatsIn = once(({ index }: SourceFile): ReadonlyMap<Node, Repeat> => {
  const [repeats, latest] = [new Map<Node, Repeat>(), new Map<string, Repeat>()];
  for (const node of index.all("CallExpression")) {
    const array = keyArray(node);
    const path = array && pathKey(array.object);
    if (!path || isSearched(array) || isOfConstant(array) || isThrown(node) || rebuiltIn(node)) continue;
    const key = [array.part, path, node.scope.home.node.start, node.scope.home.depth, node.loop?.node.start].join(" ");
    const earlier = latest.get(key);
    const repeat = earlier && joins(earlier, array) ? undefined : opened(array);
    if (repeat) repeats.set(node, repeat);
    if (repeat) latest.set(key, repeat);
  }
  return repeats;
});
