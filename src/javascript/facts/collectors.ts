import { bare, type Node } from "../nodes.ts";
import { argumentsOf, callOn, type Call } from "./calls.ts";
import { firstValue } from "./ownership.ts";
import { isRepeatable } from "./paths.ts";
import { once } from "./remember.ts";
import { runsInPlace } from "./runs.ts";
import { referencesOf, writesOf, type Binding } from "./scopes.ts";
import { isDiscarded, useOf } from "./uses.ts";

/** Whether a value is written as `[]`. */
export function isEmpty(value: Node | undefined): boolean {
  const node = bare(value);
  return node?.type === "ArrayExpression" && node.elements.length === 0;
}

export function startsEmpty(binding: Binding): boolean {
  return isEmpty(firstValue(binding)) && writesOf(binding).length === 0;
}

/** The call that adds one item at a mention, as a statement of its own. */
export function additionAt(mention: Node, method: "push" | "unshift"): Call | undefined {
  const call = callOn(mention, method);
  return call && argumentsOf(call, 1) && isDiscarded(call.node) ? call : undefined;
}

/** The mentions that change a variable's array. */
export const changesOf = once((binding: Binding): readonly Node[] =>
  referencesOf(binding).filter((id) => useOf(id) === "change"),
);

/** A fix that follows each change of a list adds a line for each, which nobody wants to read many times. */
const MOST_CHANGES = 6;

/** The pushes up to an offset, where they are all the changes until then and their items can be named again. */
export function pushesBefore(binding: Binding, end: number): Call[] | "other changes" | "out of reach" {
  const changes = changesOf(binding);
  const before = changes.slice(0, MOST_CHANGES).filter(({ start }) => start < end);
  if (!before.every((id) => callOn(id, "push"))) return "other changes";
  const pushes = before.flatMap((id) => additionAt(id, "push") ?? []);
  if (pushes.length < before.length) return "out of reach";
  const isInSight = changes.length <= MOST_CHANGES && changes.every((id) => runsInPlace(id, binding));
  return isInSight && pushes.every(({ args }) => args.every(isRepeatable)) ? pushes : "out of reach";
}
