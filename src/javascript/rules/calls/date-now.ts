import { startingIn } from "../../../engine/text.ts";
import { rewrite } from "../../edits/expression.ts";
import { argumentsOf, builtinName, callOn, callTaking } from "../../facts/calls.ts";
import { anchorOf } from "../../facts/statements.ts";
import { fileOf } from "../../file.ts";
import { bare, isFunction, isMember, keyName, wrapped, type Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";

/** The expression that turns a date into its milliseconds. */
function asNumber(date: Node): Node | undefined {
  const [call, taker, { parent }] = [callOn(date, "getTime", "valueOf"), callTaking(date), wrapped(date)];
  if (call) return argumentsOf(call, 0) && call.node;
  if (taker)
    return taker.type === "CallExpression" && builtinName(taker) === "Number"
      ? argumentsOf(taker, 1) && taker
      : undefined;
  if (parent.type === "BinaryExpression" && /^[-*/%]$/.test(parent.operator)) return date;
  return parent.type === "UnaryExpression" && parent.operator === "+" ? parent : undefined;
}

/** Whether a clock is read only where there is no `performance`, which is nowhere today. */
function isFallback(date: Node): boolean {
  const home = date.scope.home.node;
  const { start } = isFunction(home) ? home : (anchorOf(date) ?? date);
  const earlier = startingIn(fileOf(date).index.variables.get("performance") ?? [], { start, end: date.start });
  return earlier.some((id) => !callOn(id));
}

export const dateNow: JsRule = {
  id: "js/date-now",
  summary: "A Date built only for the time",
  message: "A whole `Date` is built, and only its milliseconds are used.",
  why: "`Date.now()` reads the same clock without making an object.",
  since: "2009",
  examples: [
    { given: { start: "0" }, slow: "new Date().getTime() > start", fast: "Date.now() > start" },
    { given: { start: "0" }, slow: "new Date() - start > 0", fast: "Date.now() - start > 0" },
    { given: { start: "0" }, slow: "+new Date() > start", fast: "Date.now() > start" },
  ],
  workloads: [{ setup: "const start = size;", slow: "new Date().getTime() > start + $turn", sizes: [1, 2] }],
  calls: ["Date"],
  match(node) {
    if (node.type !== "NewExpression" || builtinName(node) !== "Date" || node.arguments.length > 0) return;
    const whole = asNumber(node);
    // The polyfill of `Date.now` cannot call it.
    const holder = node.scope.home.node.parent;
    const isPolyfill = "left" in holder && isMember(bare(holder.left)) && keyName(bare(holder.left)) === "now";
    return whole && !isPolyfill && !isFallback(node) ? { span: whole, edits: rewrite(whole, "Date.now()") } : undefined;
  },
};
