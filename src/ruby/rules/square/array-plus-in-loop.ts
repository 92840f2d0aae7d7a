import type { GroupRule } from "../../rule.ts";
import { growthMatches } from "./growths.ts";

export const arrayPlusInLoop: GroupRule = {
  id: "ruby/array-plus-in-loop",
  summary: "An array copied by `+` for every item",
  message: "The whole array is copied in every round, only to add to its end.",
  why: "`list += more` makes a new array with all the items so far, so building a list that way grows with the square of its length. `<<` and `concat` add to the one array. Whatever else holds that array would see it grow, so one that was not made here is copied once.",
  grows: true,
  examples: [
    {
      given: { names: '["ada", "bo"]' },
      slow: "sizes = []\nnames.each { |name| sizes += [name.size] }\nsizes",
      fast: "sizes = []\nnames.each { |name| sizes << name.size }\nsizes",
    },
    {
      given: { rows: "[[1, 2], [], [3]]" },
      slow: "rows.reduce([]) { |cells, row| cells + row }",
      fast: "rows.reduce([]) { |cells, row| cells.concat(row) }",
    },
    {
      given: { names: '["ada", "bo"]', all: '["cy"]' },
      slow: "names.each { |name| all += [name] }\nall",
      fast: "all = all.dup\nnames.each { |name| all << name }\nall",
      holds: "all.is_a?(Array) && names.count > 0",
    },
  ],
  workloads: [
    {
      name: "loop",
      setup: 'names = Array.new(size) { "name-#{_1}" }',
      slow: "sizes = []\nnames.each { |name| sizes += [name.size] }\nsizes",
    },
    {
      name: "reduce",
      setup: "rows = Array.new(size) { [_1, _1, _1] }",
      slow: "rows.reduce([]) { |cells, row| cells + row }",
    },
  ],
  matches: (file) => growthMatches(file, "array"),
};
