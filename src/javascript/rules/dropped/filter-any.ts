import { afterName, answer, spanOf, upToName } from "../../edits/expression.ts";
import { ifKind } from "../../facts/conditions.ts";
import { ifStoppable } from "../../facts/filters.ts";
import { partUsedOf } from "../../facts/held.ts";
import { asksIfAny, comparisonOf } from "../../facts/results.ts";
import { isCondition, lengthOn } from "../../facts/uses.ts";
import { isOptional } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { NUMBERS, ONE_OF_NUMBERS, varying } from "../../workloads.ts";

export const filterAny = methodRule({
  id: "js/filter-any",
  summary: "A whole list filtered to see if anything matches",
  message: "`filter` tests every item and builds an array, only to see whether it is empty.",
  why:
    "`some` stops at the first match and builds nothing. The callback then runs fewer times, so it must have no side " +
    "effects. Wrappers such as jQuery's have `filter` and `length` too, but no `some`.",
  since: "2009",
  grows: true,
  examples: [
    {
      given: { delays: "[4, 22, 9, 31]" },
      slow: "delays.filter((minutes) => minutes > 15).length > 0",
      fast: "delays.some((minutes) => minutes > 15)",
      holds: "Array.isArray(delays)",
    },
    {
      given: { stock: "{ bolt: 4, nut: 0 }" },
      slow: "Object.values(stock).filter((count) => count === 0).length === 0",
      fast: "!Object.values(stock).some((count) => count === 0)",
    },
  ],
  workloads: [
    varying({ delays: NUMBERS, wanted: ONE_OF_NUMBERS }, "delays.filter((minutes) => minutes === wanted).length > 0"),
  ],
  methods: ["filter"],
  match(call) {
    const question = asksIfAny(call.node);
    const conditions = (question || partUsedOf(call.node) === "presence") && ifStoppable(call);
    if (!conditions) return;

    const [span, faster] = [spanOf(call, question?.node), `${upToName(call)}some${afterName(call)}`];
    if (!question) return { span, faster };
    // Where a chain stops early the length is undefined, which is as good as none only in a test for some.
    const length = lengthOn(call.node) ?? call.node;
    const survivesStop = isCondition(length) || (comparisonOf(length)?.operator === ">" && isCondition(question.node));
    if ((isOptional(call.node) && !survivesStop) || call.node.typeParameters) return { span, faster };
    return {
      span,
      edits: answer(question, faster),
      conditions: [ifKind(call.receiver, "array"), ...conditions],
    };
  },
});
