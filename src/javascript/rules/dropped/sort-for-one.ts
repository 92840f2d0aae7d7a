import { briefly } from "../../edits/advice.ts";
import { operand, rewrite, spanOf } from "../../edits/expression.ts";
import { argumentsOf, asCall, callbackOf, copiedBy, type Call } from "../../facts/calls.ts";
import { ifDense } from "../../facts/conditions.ts";
import { ifSkippable } from "../../facts/filters.ts";
import { partUsedOf } from "../../facts/held.ts";
import { canBe, mayBeArray } from "../../facts/hints.ts";
import { isFresh } from "../../facts/kinds.ts";
import { nameOf } from "../../facts/names.ts";
import { isRepeatable } from "../../facts/paths.ts";
import { isInPlainCode } from "../../facts/plain.ts";
import { itemTakenFrom, patternTaking } from "../../facts/results.ts";
import { Scale, scaleOf } from "../../facts/scale.ts";
import { fileOf, source } from "../../file.ts";
import { isOptional, soleResult, type Node } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { NUMBERS, varying } from "../../workloads.ts";

/** The list of which a copy is sorted. */
function originalOf({ name, receiver }: Call): Node | undefined {
  const slice = asCall(receiver, "slice", "concat");
  return name === "toSorted" ? receiver : slice && argumentsOf(slice, 0) ? slice.receiver : copiedBy(receiver);
}

/** The pass that finds the item at one end, as advice shows it. */
function onePass({ args: [comparator] }: Call, list: Node, isLast: boolean): string {
  const isAfter = comparator ? `${nameOf(comparator) ?? "compare"}(a, b) > 0` : "`${a}` > `${b}`";
  return `${briefly(list)}.reduce((a, b) => (${isAfter} ? ${isLast ? "a : b" : "b : a"})), if not empty`;
}

export const sortForOne = methodRule({
  id: "js/sort-for-one",
  summary: "A whole list sorted for its least or greatest item",
  message: "The whole list is sorted, and only the item at one end is used.",
  why:
    "One pass that keeps the best item so far makes a fraction of the comparisons and copies nothing. Among equal " +
    "items it picks the same one as `sort`. Without a comparator `sort` orders by text, and a list that is sorted in " +
    "place is left alone, as later code may rely on its order.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { delays: "[22, 4, 9, 31]" },
      slow: "[...delays].sort((a, b) => a - b)[0]",
      fast: "delays.reduce((a, b) => (a - b > 0 ? b : a), delays[0])",
      holds: "Array.isArray(delays) && [...delays].every(Number.isFinite)",
    },
    {
      given: { rows: "[{ price: 3 }, { price: 8 }, { price: 8, last: true }]" },
      slow: "rows.slice().sort((a, b) => a.price - b.price).pop()",
      fast: "rows.reduce((a, b) => (a.price - b.price > 0 ? a : b), rows[0])",
      holds: "Array.isArray(rows) && [...rows].every((row) => Number.isFinite(row?.price))",
    },
    {
      given: { stock: "{ nut: 0, bolt: 4 }" },
      slow: "Object.keys(stock).sort()[0]",
      fast: "Object.keys(stock).reduce((a, b) => (a === undefined || b < a ? b : a), undefined)",
      advice: true,
    },
  ],
  workloads: [varying({ delays: NUMBERS }, "[...delays].sort((a, b) => a - b)[0]")],
  methods: ["sort", "toSorted"],
  match(call) {
    const [taken, list] = [itemTakenFrom(call.node), originalOf(call)];
    const isFirstKept = patternTaking(call.node) || partUsedOf(call.node) === "first";
    if (taken ? taken.index !== 0 && taken.index !== -1 : !isFirstKept) return;
    const isCopy =
      list || isFresh(call.receiver) || asCall(call.receiver, "map", "filter", "flatMap", "slice", "split");
    const conditions = call.args[0] ? ifSkippable(call.args[0]) : [];
    const comparator = callbackOf(call);
    // A comparator that ignores the items shuffles them.
    if (!isCopy || !mayBeArray(call.receiver) || !conditions || (comparator && comparator.params.length < 2)) return;
    // One sort of a few items is lost in a long function.
    const isLong = scaleOf(list ?? call.receiver) >= (taken ? Scale.given : Scale.data);
    if (!isLong && !call.node.loop && !isInPlainCode(call.node)) return;

    const span = spanOf(call, taken?.node);
    const [[a, b] = [], order] = [comparator?.params, comparator && soleResult(comparator)];
    const isPlain =
      a?.type === "Identifier" && b?.type === "Identifier" && comparator?.type === "ArrowFunctionExpression";
    if (!taken || !list || !order || !isPlain || !isRepeatable(list) || !canBe(list, "array") || isOptional(taken.node))
      return { span, faster: onePass(call, list ?? call.receiver, taken?.index === -1) };
    const choice = taken.index === 0 ? `${b.name} : ${a.name}` : `${a.name} : ${b.name}`;
    const step = `(${source(a)}, ${source(b)}) => (${operand(order, "binary")} > 0 ? ${choice})`;
    const first = `${source(list)}[0]${fileOf(list).isTypeScript ? "!" : ""}`;
    return {
      span,
      edits: rewrite(taken.node, `${source(list)}.reduce(${step}, ${first})`),
      conditions: [ifDense(list), "the comparator gives a number, never NaN, for any two items", ...conditions],
    };
  },
});
