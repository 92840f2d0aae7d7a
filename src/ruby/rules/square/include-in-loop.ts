import { replace } from "../../../engine/edits.ts";
import { singular } from "../../../engine/names.ts";
import { dotOf } from "../../edits/calls.ts";
import { nameOfKey, pluralOf } from "../../edits/derived.ts";
import { aroundWanted, keyBlock } from "../../edits/lookups.ts";
import { Binding, bindingNeeded } from "../../edits/precedence.ts";
import { blockOf } from "../../facts/blocks.ts";
import { seems } from "../../facts/kinds.ts";
import { membershipIn } from "../../facts/searches.ts";
import { CallNode } from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { hasReceiver, INCLUDE, SELECT, type Call } from "../../syntax.ts";
import { setOperationOf } from "./list-difference.ts";
import { lookupMatches } from "./tables.ts";

/** `list - other` and `hash.slice(*keys)` say it better. */
function hasOwnMethod(file: Source, test: Call): boolean {
  const boundary = file.boundary(test);
  const loop = boundary && file.parent(boundary);
  const block = loop instanceof CallNode ? blockOf(file, loop) : undefined;
  if (!hasReceiver(loop) || membershipIn(file, block)?.test !== test) return false;
  if (block?.parameters.length === 1) return !!setOperationOf(file, loop);
  return (SELECT.has(loop.name) || loop.name === "reject") && !seems(file, loop.receiver, "array");
}

export const includeInLoop: GroupRule = {
  id: "ruby/include-in-loop",
  summary: "A list scanned for membership in a loop",
  message:
    "The list is scanned again in every round of the loop; from a few dozen items on, a Set built once is faster.",
  why: "`Array#include?` compares item after item, so a loop around it does work that grows with the square of the data. A Set answers in constant time, but building it costs more than scanning a handful of items. It compares with `eql?`, so `1` does not find `1.0`, and it does not see later changes to the list.",
  grows: true,
  recipe: "fastset",
  examples: [
    {
      given: { ids: "[3, 1, 4]", blocked: "[1, 2]" },
      slow: "ids.count { |id| blocked.include?(id) }",
      fast: "blocked_set = blocked.to_set\nids.count { |id| blocked_set.include?(id) }",
      holds: "blocked.is_a?(Array) && (ids.to_a + blocked).none?(Float)",
    },
    {
      given: { names: '["ada", "bo"]', users: '[{ name: "ada" }]' },
      slow: "names.map { |name| users.any? { |user| user[:name] == name } }",
      fast: "user_names = users.to_set { |user| user[:name] }\nnames.map { |name| user_names.include?(name) }",
      holds: "users.is_a?(Array) && users.all? { _1.is_a?(Hash) && _1[:name].is_a?(String) }",
    },
  ],
  workloads: [
    {
      name: "include",
      setup: 'require "set"\nids = Array.new(size) { "id-#{_1 * 3}" }\nblocked = Array.new(size) { "id-#{_1 * 2}" }',
      slow: "ids.count { |id| blocked.include?(id) }",
      sizes: [100, 1000],
    },
    {
      name: "block",
      setup: 'require "set"\nids = Array.new(size) { _1 * 3 }\nusers = Array.new(size) { { id: _1 * 2 } }',
      slow: "ids.count { |id| users.any? { |user| user[:id] == id } }",
      sizes: [10, 300],
    },
  ],
  matches: (file) =>
    lookupMatches(file, [...INCLUDE, "exclude?", "any?", "none?"], (search, list) => {
      const { call, block, key, further } = search;
      if (further || !block !== (INCLUDE.has(call.name) || call.name === "exclude?")) return undefined;
      if (hasOwnMethod(file, call) || (call.name === "none?" && call.isSafeNavigation())) return undefined;
      const needsParentheses = bindingNeeded(file, call) > Binding.unary;
      const [open, close] = call.name !== "none?" ? ["", ""] : needsParentheses ? ["(!", ")"] : ["!", ""];
      const field = nameOfKey(key);
      return {
        build: [`to_set${keyBlock(file, search)}`],
        name: field ? `${singular(list)}_${pluralOf(field)}` : `${singular(list)}_set`,
        use: (set) =>
          block
            ? aroundWanted(file, search, `${open}${set}${dotOf(search.call)}include?(`, `)${close}`)
            : [replace(file.tree.span(call.receiver), set)],
        workload: block ? "block" : "include",
      };
    }),
};
