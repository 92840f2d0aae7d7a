import type { Node } from "../nodes.ts";
import { isThrown } from "./failures.ts";
import { asksIfAny, itemTakenFrom } from "./results.ts";
import { referencesOf } from "./scopes.ts";
import { isOnlyRead, variableHolding } from "./uses.ts";

/** What is used of an array in a variable, where that is no more than its first item and whether it has any. */
export function partUsedOf(array: Node): "first" | "presence" | undefined {
  const binding = variableHolding(array);
  const mentions = binding && isOnlyRead(binding) ? referencesOf(binding) : [];
  const others = mentions.filter((id) => !asksIfAny(id));
  if (others.length === 0) return mentions.length > 0 ? "presence" : undefined;
  // A list of errors is empty on the usual path, where `find` has to look at every item too.
  return others.every((id) => itemTakenFrom(id)?.index === 0) && !others.every(isThrown) ? "first" : undefined;
}
