import { insert } from "../../../engine/edits.ts";
import { narrowBlock } from "../../edits/blocks.ts";
import { dotOf, rename, spanOf } from "../../edits/calls.ts";
import { comparisonOf } from "../../facts/comparisons.ts";
import { seemsSingle } from "../../facts/handfuls.ts";
import { allOf, ifCollection, ifNoEffects, LISTS } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, isBang, likeCall } from "../../syntax.ts";

const WORDS = 'words = (1..size).map { |n| "Word#{n * 7919 % 1009}" }';

export const sortBlock: CallRule = {
  id: "ruby/sort-block",
  summary: "A sort key worked out for every comparison",
  message: "The sort key is worked out twice for every comparison, and not once for each item.",
  why: "`sort` runs its block about n × log n times, `sort_by` n times. Neither promises an order for items that tie. `min` and `max` compare each item only once, gain nothing, and are left alone.",
  grows: true,
  examples: [
    {
      given: { words: "%w[pecan fig plum]" },
      slow: "words.sort { |a, b| a.length <=> b.length }",
      fast: "words.sort_by { |a| a.length }",
      holds: "words.is_a?(Array) && words.map(&:length).uniq.size == words.size",
    },
    {
      given: { ids: "[3, -9, 4]" },
      slow: "ids.sort! { _2.abs <=> _1.abs }",
      fast: "ids.sort_by! { _1.abs }.reverse!",
      holds: "ids.is_a?(Array) && ids.map { _1.abs.to_f }.uniq.size == ids.size",
    },
  ],
  workloads: [{ setup: WORDS, slow: "words.sort { |a, b| a.downcase <=> b.downcase }", sizes: [3, 1000] }],
  methods: ["sort", "sort!"],
  match(call, file) {
    const comparison = blockCall(call, call.name) && comparisonOf(file, call);
    if (!comparison || comparison.isPlain || seemsSingle(file, call.receiver)) return undefined;
    const { block, parameter, key, isDescending } = comparison;
    const receiver = ifCollection(file, call, isBang(call) ? ["array"] : [...LISTS, "hash"]);
    const conditions = allOf(receiver, ifNoEffects(file, call), ["the order of items that tie does not matter"]);
    const edits = [rename(file, call, likeCall(call, "sort_by")), ...narrowBlock(file, block, parameter, key)];
    if (isDescending) edits.push(insert(file.tree.end(call), dotOf(call) + likeCall(call, "reverse")));
    return conditions && { span: spanOf(file, call), edits, conditions };
  },
};
