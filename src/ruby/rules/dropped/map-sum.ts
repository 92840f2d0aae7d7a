import { dropCall, rename, spanOf } from "../../edits/calls.ts";
import { allOf, ifCollection, ifNoEffects } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, MAP, plainCall, unwrap } from "../../syntax.ts";

export const mapSum: CallRule = {
  id: "ruby/map-sum",
  summary: "Terms collected only to be added",
  message: "The terms are collected in an array only to be added up.",
  why: "`sum` with a block adds each term as it comes. A query is left alone: there `sum` runs in the database.",
  since: "2.4",
  examples: [
    {
      given: { words: "%w[fig plum]" },
      slow: "words.map { |word| word.size }.sum",
      fast: "words.sum { |word| word.size }",
      holds: "words.is_a?(Array)",
    },
    { given: { doses: "[0.1, -0.2, 0.3]" }, slow: "doses.to_a.map(&:abs).sum", fast: "doses.to_a.sum(&:abs)" },
  ],
  workloads: [{ setup: 'words = (1..size).map { |n| "word#{n}" }', slow: "words.map { |word| word.size }.sum" }],
  methods: ["sum"],
  match(call, file) {
    const map = plainCall(call, "sum") && blockCall(unwrap(call.receiver), MAP);
    if (!map) return undefined;
    const conditions = allOf(ifCollection(file, map), ifNoEffects(file, map));
    const edits = [rename(file, map, "sum"), dropCall(file, call)];
    return conditions && { span: spanOf(file, map, call), edits, conditions };
  },
};
