import { isBorrowed } from "../facts/accumulators.ts";
import { asCall } from "../facts/calls.ts";
import { isEmpty } from "../facts/collectors.ts";
import { isOfArray, isSingleItem, seemsAlwaysArray, type Growth } from "../facts/growths.ts";
import { firstValue } from "../facts/ownership.ts";
import { isRepeatable } from "../facts/paths.ts";
import { bindingOf, type Binding } from "../facts/scopes.ts";
import { targets } from "../facts/versions.ts";
import { source } from "../file.ts";
import type { Node } from "../nodes.ts";
import { operand } from "./expression.ts";

const LONGEST_SHOWN = 24;

/** An expression as advice shows it before a dot. Of a long chain, only the last call is left. */
export function briefly(node: Node): string {
  const call = asCall(node);
  return call && node.end - node.start > LONGEST_SHOWN ? `….${call.name}(…)` : operand(node, "call");
}

/** How advice names a value twice: as it is written, or by a variable that `lead` declares. */
export function nameFor(value: Node, name: string): { name: string; lead: string } {
  if (isRepeatable(value)) return { name: source(value), lead: "" };
  return { name, lead: `${targets(value, "2015") ? "const" : "var"} ${name} = ${briefly(value)}; ` };
}

/** What does in place what a growth does to a copy, where no edit is known to be right. */
export function growthInPlace(growth: Growth, target = source(growth.base)): string {
  const { form, added, isInFront } = growth;
  const parts = added.map((each) => (form === "concat" ? concatenated(each) : source(each))).join(", ");
  if (!isOfArray(growth)) return `Object.assign(${target}, ${form === "object" ? `{ ${parts} }` : parts})`;
  return isInFront ? frontInPlace(target, bindingOf(growth.base)) : `${target}.push(${parts})`;
}

/** The same for an accumulator, which must not grow in place while it is someone else's. */
export function accumulationInPlace(growth: Growth, binding: Binding): string {
  return `${growthInPlace(growth)}${isBorrowed(binding) ? ", on a copy that is made once" : ""}`;
}

/** What builds a list from its front. `reverse` would also turn round the items that the list starts with. */
export function frontInPlace(target: string, binding: Binding | undefined): string {
  if (binding && isEmpty(firstValue(binding))) return `${target}.push(…), and ${target}.reverse() after the loop`;
  const isModern = !binding || targets(binding.id, "2015");
  const unshift = isModern ? "unshift(...added.reverse())" : `unshift.apply(${target}, added.reverse())`;
  return `added.push(…), and ${target}.${unshift} after the loop`;
}

/** An argument of `concat` as one of `push`. One that may or may not be an array is left to `concat`. */
function concatenated(more: Node): string {
  if (more.type === "ArrayExpression") return source(more).slice(1, -1);
  if (isSingleItem(more)) return source(more);
  return seemsAlwaysArray(more) ? `...${operand(more, "assignment")}` : `...[].concat(${source(more)})`;
}
