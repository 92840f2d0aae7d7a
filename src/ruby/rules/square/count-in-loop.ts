import { singular } from "../../../engine/names.ts";
import { dotOf } from "../../edits/calls.ts";
import { nameOfKey } from "../../edits/derived.ts";
import { aroundWanted, keysOf } from "../../edits/lookups.ts";
import type { GroupRule } from "../../rule.ts";
import { lookupMatches } from "./tables.ts";

export const countInLoop: GroupRule = {
  id: "ruby/count-in-loop",
  summary: "A list counted through in a loop",
  message:
    "The whole list is counted through in every round of the loop, where `tally` counts every value in one pass.",
  why: "`count` with a value or a comparison walks the whole list, so counting each value that way grows with the square of the data. `tally` counts them all at once. It compares with `eql?`, and does not see later changes to the list.",
  since: "2.7",
  grows: true,
  recipe: "fastwordfrequencies",
  examples: [
    {
      given: { words: '["a", "b", "a"]' },
      slow: "words.map { |word| words.count(word) }",
      fast: "word_counts = words.tally\nwords.map { |word| word_counts.fetch(word, 0) }",
      holds: "words.is_a?(Array) && words.none?(Float)",
    },
    {
      given: { sizes: "[1, 2, 5]", words: '["a", "bb", "c"]' },
      slow: "sizes.map { |size| words.count { |word| word.length == size } }",
      fast: "length_counts = words.map(&:length).tally\nsizes.map { |size| length_counts.fetch(size, 0) }",
      holds: "words.is_a?(Array) && words.all?(String) && sizes.to_a.none?(Float)",
    },
  ],
  workloads: [
    {
      setup: 'words = Array.new(size) { "word-#{_1 / 2}" }',
      slow: "words.map { |word| words.count(word) }",
      sizes: [30, 1000],
    },
  ],
  matches: (file) =>
    lookupMatches(file, ["count"], (search, list) =>
      search.further
        ? undefined
        : {
            build: [...keysOf(file, search), "tally"],
            name: `${nameOfKey(search.key) ?? singular(list)}_counts`,
            use: (counts) => aroundWanted(file, search, `${counts}${dotOf(search.call)}fetch(`, ", 0)"),
          },
    ),
};
