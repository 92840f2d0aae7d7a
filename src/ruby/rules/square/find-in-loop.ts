import { singular } from "../../../engine/names.ts";
import { nameOfKey } from "../../edits/derived.ts";
import { aroundWanted, keyBlock, keysOf } from "../../edits/lookups.ts";
import type { Edit } from "../../../engine/edits.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { FIND } from "../../syntax.ts";
import { type RepeatedSearch } from "./repeated-searches.ts";
import { lookupMatches } from "./tables.ts";

function indexing(file: Source, search: RepeatedSearch, table: string): Edit[] {
  const [open, close] = search.call.isSafeNavigation() ? ["&.dig(", ")"] : ["[", "]"];
  return aroundWanted(file, search, table + open, close);
}

export const findInLoop: GroupRule = {
  id: "ruby/find-in-loop",
  summary: "A list searched for one item in a loop",
  message:
    "The list is searched from its start in every round of the loop, where a hash built once finds the item at once.",
  why: "A `find` or an `index` inside a loop joins two lists by trying every pair. An index by the compared field is built in one pass. Where several items have one key, the fix keeps the first, as the search does. A hash compares with `eql?`, and does not see later changes to the list.",
  since: "2.4",
  grows: true,
  recipe: "fastindexby",
  examples: [
    {
      given: { ids: "[2, 1, 9]", users: '[{ id: 1, name: "Ada" }, { id: 2, name: "Bo" }, { id: 1, name: "Cy" }]' },
      slow: "ids.map { |id| users.find { |user| user[:id] == id } }",
      fast: "users_by_id = users.group_by { |user| user[:id] }.transform_values(&:first)\nids.map { |id| users_by_id[id] }",
      holds: "users.is_a?(Array) && users.all? { _1.is_a?(Hash) && _1[:id].is_a?(Integer) } && ids.to_a.none?(Float)",
    },
    {
      given: { picks: '["b", "x"]', names: '["a", "b", "b"]' },
      slow: "picks.map { |pick| names.index(pick) }",
      fast: "name_positions = names.each_with_index.reverse_each.to_h\npicks.map { |pick| name_positions[pick] }",
      holds: "names.is_a?(Array) && (picks.to_a + names).none?(Float)",
    },
  ],
  workloads: [
    {
      name: "find",
      setup: "ids = Array.new(size) { _1 * 3 }\nusers = Array.new(size) { { id: _1 * 2 } }",
      slow: "ids.map { |id| users.find { |user| user[:id] == id } }",
      sizes: [10, 300],
    },
    {
      name: "index",
      setup: 'names = Array.new(size) { "name-#{_1}" }\npicks = names.reverse',
      slow: "picks.map { |pick| names.index(pick) }",
      sizes: [100, 1000],
    },
  ],
  matches: (file) =>
    lookupMatches(file, [...FIND, "index", "find_index"], (search, list) => {
      if (search.further) return undefined;
      const use = (table: string): Edit[] => indexing(file, search, table);
      if (!FIND.has(search.call.name)) {
        // Of equal keys `to_h` keeps the last, so the pairs are reversed.
        const build = [...keysOf(file, search), "each_with_index", "reverse_each", "to_h"];
        return { build, name: `${singular(list)}_positions`, use, workload: "index" };
      }
      const build = [`group_by${keyBlock(file, search) || "(&:itself)"}`, "transform_values(&:first)"];
      return { build, name: `${list}_by_${nameOfKey(search.key) ?? "key"}`, use, workload: "find" };
    }),
};
