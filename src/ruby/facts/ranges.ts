// Is this a range, or an array that only spells one out?
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { argumentsOf, plainCall, unwrap } from "../syntax.ts";
import { ifKind, mayBe, seems } from "./kinds.ts";
import { defines } from "./methods.ts";
import { originOf } from "./scopes.ts";
import type { Conditions } from "./walks.ts";

export interface Bounds {
  readonly left: N.Node;
  readonly right: N.Node;
}

/** The two ends of a range literal, which a local or a constant may stand for. */
export function boundsOf(file: Source, node: N.Node): Bounds | undefined {
  const origin = unwrap(originOf(file, unwrap(node)));
  const range = unwrap(plainCall(origin, "freeze")?.receiver ?? origin);
  return range instanceof N.RangeNode && range.left && range.right
    ? { left: range.left, right: range.right }
    : undefined;
}

/** The range in `range.to_a`, `[*range]` or `Array(range)`. */
export function spelledRange(file: Source, node: N.Node): N.Node | undefined {
  const [only, more] = node instanceof N.ArrayNode ? node.elements : [];
  const converts = node instanceof N.CallNode && node.name === "Array" && !node.receiver && !defines(file, "Array");
  const listed = plainCall(node, ["to_a", "entries"]);
  const range = only instanceof N.SplatNode && !more ? only.expression : converts ? argumentsOf(node)[0] : undefined;
  const found = listed?.isSafeNavigation() ? undefined : (listed?.receiver ?? range);
  return found && boundsOf(file, found) ? found : undefined;
}

/** That each of the values is an Integer. */
export function ifIntegers(file: Source, ...nodes: readonly N.Node[]): Conditions | undefined {
  if (!nodes.every((each) => mayBe(file, each, "integer"))) return undefined;
  return nodes.map((each) => ifKind(file, each, "integer"));
}

export function isOfText(file: Source, { left, right }: Bounds): boolean {
  return seems(file, left, "string") || seems(file, right, "string");
}
