import { isAtLeast } from "../../../engine/rule.ts";
import { dropCall, rename, replaceCalls, spanOf } from "../../edits/calls.ts";
import { isInputOutput } from "../../facts/costs.ts";
import { endOf, TAKES_END } from "../../facts/ends.ts";
import { seems } from "../../facts/kinds.ts";
import { allOf, holdsOnly, ifCollection, ifNoEffects, LISTS } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { anyCall, argumentsOf, blockCall, integerOf, plainCall, unwrap } from "../../syntax.ts";

const SHORT_BLOCK = 16;
const DELAYS = "delays = (1..size).map { |n| n * 7919 % 1009 }";
/** `min(n)` gains only while `n` is small beside the list. */
const MOST_TAKEN = 10;

export const sortFirst: CallRule = {
  id: "ruby/sort-first",
  summary: "A whole sort for the least or the greatest",
  message: "The whole collection is sorted to take from one end.",
  why: "`min`, `max`, `min_by` and `max_by` look at each item once. Among items that tie they take the first they meet, where a sort may put another at the end. `min(n)` needs Ruby 2.2.",
  grows: true,
  examples: [
    {
      given: { delays: "[22, 4, 9]" },
      slow: "delays.sort.first",
      fast: "delays.min",
      holds: "delays.is_a?(Array) && delays.combination(2).none? { |a, b| a == b }",
    },
    { given: { word: '"plum"' }, slow: "word.chars.sort[-1]", fast: "word.chars.max" },
    { given: { word: '"plum"' }, slow: "word.chars.sort.first(2)", fast: "word.chars.min(2)" },
    {
      given: { words: "%w[fig plum pecan]" },
      slow: "words.sort_by(&:size).last",
      fast: "words.max_by(&:size)",
      holds: "words.is_a?(Array) && words.map(&:size).uniq.size == words.size",
    },
  ],
  workloads: [
    { name: "sort", setup: DELAYS, slow: "delays.sort.first" },
    { name: "sort_by", setup: DELAYS, slow: "delays.sort_by { |minutes| minutes.abs }.last" },
    { name: "several", setup: DELAYS, slow: "delays.sort.first(3)" },
  ],
  methods: [...TAKES_END, "take"],
  clues: ["sort", "sort_by"],
  match(call, file) {
    const sort = anyCall(unwrap(call.receiver), "sort") ?? blockCall(unwrap(call.receiver), "sort_by");
    // The `min` and `max` of a range go by its ends, which need not be among its steps.
    if (!sort || (sort.name === "sort" && seems(file, sort.receiver, "range"))) return undefined;
    // Either way the block runs for every item, and the disk is slower than the sort.
    if (sort.block && file.tree.subtree(sort.block, SHORT_BLOCK).some(isInputOutput)) return undefined;
    const isPlain = !sort.block && holdsOnly(file, sort.receiver, "integer", "string", "symbol");
    const conditions = allOf(ifCollection(file, sort, [...LISTS, "hash"]), ifNoEffects(file, sort), [
      !isPlain && "any of several items that tie will do",
    ]);
    const [end, span] = [endOf(call), spanOf(file, sort, call)];
    if (end) {
      const name = sort.name.replace("sort", end === "first" ? "min" : "max");
      const edits = [rename(file, sort, name), dropCall(file, call)];
      return conditions && { span, edits, conditions, workload: sort.name };
    }
    const count = plainCall(call, ["first", "take"], 1) && integerOf(argumentsOf(call)[0]);
    if (!count || count < 0 || count > MOST_TAKEN || sort.block || sort !== call.receiver) return undefined;
    if (!isAtLeast(file.version, "2.2")) return undefined;
    const edits = [replaceCalls(file, sort, call, `min(${count})`)];
    return conditions && { span, edits, conditions, workload: "several" };
  },
};
