import { dotOf, replaceCalls, spanOf } from "../../edits/calls.ts";
import { comparisonOf } from "../../facts/comparisons.ts";
import { seems } from "../../facts/kinds.ts";
import { holdsOnly, ifCollection, LISTS } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, isBang, likeCall } from "../../syntax.ts";

const SCORES = "scores = (1..size).map { |n| n * 7919 % 1009 }";
const OPPOSITE: Readonly<Record<string, string>> = { min: "max", max: "min" };

export const plainComparison: CallRule = {
  id: "ruby/plain-comparison",
  summary: "A block that only compares its two items",
  message: "A block is called for every comparison that Ruby can make by itself.",
  why: "Without a block, `sort`, `min` and `max` compare numbers and strings directly, and reversing the result costs one pass. Reversing also turns round the items that tie.",
  grows: true,
  examples: [
    {
      given: { scores: "[3, 9, 4]" },
      slow: "scores.sort { |a, b| b <=> a }",
      fast: "scores.sort.reverse",
      holds: "scores.is_a?(Array) && scores.all?(Integer)",
    },
    { given: { word: '"plum"' }, slow: "word.chars.sort! { _2 <=> _1 }", fast: "word.chars.sort!.reverse!" },
    { given: { scores: "[3, 9, 4]" }, slow: "scores.to_a.sort { |a, b| a <=> b }", fast: "scores.to_a.sort" },
    { given: { word: '"plum"' }, slow: "word.chars.min { |a, b| b <=> a }", fast: "word.chars.max" },
  ],
  workloads: [
    { name: "sort", setup: SCORES, slow: "scores.sort { |a, b| b <=> a }" },
    { name: "extreme", setup: SCORES, slow: "scores.max { |a, b| a <=> b }" },
  ],
  methods: ["sort", "sort!", "min", "max"],
  match(call, file) {
    const comparison = blockCall(call, call.name) && comparisonOf(file, call);
    // The `min` and `max` of a range go by its ends, which need not be among its steps.
    if (!comparison?.isPlain || seems(file, call.receiver, "range")) return undefined;
    const { isDescending } = comparison;
    const reversed = `${call.name}${dotOf(call)}${likeCall(call, "reverse")}`;
    const text = isDescending ? (OPPOSITE[call.name] ?? reversed) : call.name;
    const tiesShow = isDescending && !holdsOnly(file, call.receiver, "integer", "string", "symbol");
    const conditions = ifCollection(file, call, isBang(call) ? ["array"] : [...LISTS, "hash"])?.concat(
      tiesShow && "the order of items that tie does not matter",
    );
    const workload = call.name in OPPOSITE ? "extreme" : "sort";
    return (
      conditions && { span: spanOf(file, call), edits: [replaceCalls(file, call, call, text)], conditions, workload }
    );
  },
};
