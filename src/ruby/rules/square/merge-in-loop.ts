import type { GroupRule } from "../../rule.ts";
import { growthMatches } from "./growths.ts";

export const mergeInLoop: GroupRule = {
  id: "ruby/merge-in-loop",
  summary: "A hash copied by `merge` for every item",
  message: "The whole hash is copied for every item, only to add to it.",
  why: "`merge` makes a new hash with all the entries so far, so building a hash that way grows with the square of its size. `merge!` adds to the one hash. That hash must be nobody else's: a shared or frozen start value is copied once, and a `reduce` without a start value gets `{}`, which it then also gives for an empty list.",
  grows: true,
  recipe: "fastmergemany",
  examples: [
    {
      given: { words: '["a", "bb", "a"]' },
      slow: "words.reduce({}) { |sizes, word| sizes.merge(word => word.size) }",
      fast: "words.reduce({}) { |sizes, word| sizes.merge!(word => word.size) }",
    },
    {
      given: { layers: "[{ a: 1 }, { a: 2, b: 3 }]" },
      slow: "layers.reduce(:merge)",
      fast: "layers.reduce({}, :merge!)",
      holds:
        "layers.count > 1 && layers.first.then { _1.is_a?(Hash) && !(_1.default || _1.default_proc || _1.compare_by_identity?) }",
    },
    {
      given: { layers: "[{ a: 1 }, { a: 2, b: 3 }]" },
      slow: "all = {}\nlayers.each { |layer| all = all.merge(layer) }\nall",
      fast: "all = {}\nlayers.each { |layer| all.merge!(layer) }\nall",
    },
    {
      given: { layers: "[{ a: 1 }, { a: 2, b: 3 }]", base: "{ c: 0 }" },
      slow: "layers.inject(base) { |all, layer| all.merge(layer) }",
      fast: "layers.inject(base.dup) { |all, layer| all.merge!(layer) }",
      holds: "base.is_a?(Hash) && layers.count > 0",
    },
  ],
  workloads: [
    {
      name: "reduce",
      setup: 'words = Array.new(size) { "word-#{_1}" }',
      slow: "words.reduce({}) { |sizes, word| sizes.merge(word => word.size) }",
    },
    {
      name: "loop",
      setup: "layers = Array.new(size) { { _1 => true } }",
      slow: "all = {}\nlayers.each { |layer| all = all.merge(layer) }\nall",
    },
  ],
  matches: (file) => growthMatches(file, "hash"),
};
