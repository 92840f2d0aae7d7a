import { replace, type Edit } from "../../../engine/edits.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { dotOf, nameStart } from "../../edits/calls.ts";
import { nameOfKey } from "../../edits/derived.ts";
import { aroundWanted, keyBlock } from "../../edits/lookups.ts";
import { isOnlyReadHere } from "../../facts/repeats.ts";
import type { AndNode } from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { FIND, SELECT } from "../../syntax.ts";
import { type RepeatedSearch } from "./repeated-searches.ts";
import { lookupMatches } from "./tables.ts";

/** The search stays, with its further tests, and runs on one group only. */
function narrowing(file: Source, search: RepeatedSearch, further: AndNode, groups: string): Edit[] {
  const { tree } = file;
  const opening = tree.text.slice(nameStart(file, search.call), tree.start(further));
  return [
    replace({ start: tree.start(search.call), end: tree.start(search.wanted) }, `${groups}${dotOf(search.call)}fetch(`),
    replace({ start: tree.end(search.wanted), end: tree.start(further.right) }, `, [])${dotOf(search.call)}${opening}`),
  ];
}

const GIVEN = { ids: "[2, 1, 9]", orders: "[{ user: 1, total: 5 }, { user: 2, total: 0 }, { user: 1, total: 7 }]" };
const HOLDS =
  "orders.is_a?(Array) && orders.all? { _1.is_a?(Hash) && _1[:user].is_a?(Integer) } && ids.to_a.none?(Float)";
const GROUPS = "orders_by_user = orders.group_by { |order| order[:user] }";

export const selectInLoop: GroupRule = {
  id: "ruby/select-in-loop",
  summary: "A list filtered by one field in a loop",
  message: "The whole list is filtered in every round of the loop, where groups built once hold the matches ready.",
  why: "A `select` inside a loop joins two lists by trying every pair. `group_by` sorts the items into groups in one pass, and keeps their order. Further tests then run on one group only. A hash compares with `eql?`, and does not see later changes to the list.",
  grows: true,
  recipe: "fastgroupby",
  examples: [
    {
      given: GIVEN,
      slow: "ids.map { |id| orders.select { |order| order[:user] == id }.sum { _1[:total] } }",
      fast: `${GROUPS}\nids.map { |id| orders_by_user.fetch(id, []).sum { _1[:total] } }`,
      holds: HOLDS,
    },
    {
      given: GIVEN,
      slow: "ids.map { |id| orders.find { |order| order[:user] == id && order[:total] != 0 } }",
      fast: `${GROUPS}\nids.map { |id| orders_by_user.fetch(id, []).find { |order| order[:total] != 0 } }`,
      holds: HOLDS,
    },
  ],
  workloads: [
    {
      setup: "ids = Array.new(size) { _1 }\norders = Array.new(size) { { user: _1 / 2 } }",
      slow: "ids.map { |id| orders.select { |order| order[:user] == id }.last }",
      sizes: [10, 300],
    },
  ],
  matches: (file) =>
    lookupMatches(file, [...SELECT, ...FIND, "any?", "none?", "count"], (search, list) => {
      const { call, further } = search;
      if (!further && !SELECT.has(call.name)) return undefined;
      // For `itself`.
      if (!search.key && !isAtLeast(file.version, "2.2")) return undefined;
      // Two rounds that ask for one key would share a group.
      const copy = isOnlyReadHere(file, call) ? "" : `${dotOf(search.call)}dup`;
      return {
        build: [`group_by${keyBlock(file, search) || "(&:itself)"}`],
        name: `${list}_by_${nameOfKey(search.key) ?? "key"}`,
        use: (groups) =>
          further
            ? narrowing(file, search, further, groups)
            : aroundWanted(file, search, `${groups}${dotOf(search.call)}fetch(`, `, [])${copy}`),
      };
    }),
};
