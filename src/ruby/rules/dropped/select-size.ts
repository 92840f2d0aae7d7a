import { dropCall, rename, spanOf } from "../../edits/calls.ts";
import { countTestOf } from "../../facts/ends.ts";
import { seems } from "../../facts/kinds.ts";
import { callOn, callWith, wrapped } from "../../facts/uses.ts";
import { ifBlockGiven, ifCollection, takesPair } from "../../facts/walks.ts";
import { BreakNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, hasReceiver, plainCall, SELECT, SIZE, unwrap } from "../../syntax.ts";

export const selectSize: CallRule = {
  id: "ruby/select-size",
  summary: "Matches collected only to be counted",
  message: "The matches are collected in an array only to be counted.",
  why: "`count` with a block builds no array. On a Hash it is the slower of the two, as it makes an array of each pair, so a Hash and a block of two parameters are left alone.",
  examples: [
    {
      given: { delays: "[4, 22, 9]" },
      slow: "delays.select { |minutes| minutes > 15 }.size",
      fast: "delays.count { |minutes| minutes > 15 }",
      holds: "delays.is_a?(Array)",
    },
    { given: { ids: "[4, 7]" }, slow: "ids.to_a.find_all(&:odd?).count", fast: "ids.to_a.count(&:odd?)" },
  ],
  workloads: [
    { setup: "delays = (1..size).map { |n| n * 7 % 30 }", slow: "delays.select { |minutes| minutes > 5 }.size" },
  ],
  methods: SIZE,
  clues: [...SELECT],
  match(call, file) {
    const select = plainCall(call, SIZE) && blockCall(unwrap(call.receiver), SELECT);
    if (!select?.block || (takesPair(file, select) && !seems(file, select.receiver, "array"))) return undefined;
    // The value of `break` would no longer be asked for its size.
    if (file.tree.within(file.all(BreakNode), select.block).length > 0) return undefined;
    // ruby/select-any does better.
    const outer = callOn(file, wrapped(file, call)) ?? callWith(file, wrapped(file, call));
    if (hasReceiver(outer) && countTestOf(outer)) return undefined;
    const conditions = ifCollection(file, select)?.concat(ifBlockGiven(file, select));
    const edits = [rename(file, select, "count"), dropCall(file, call)];
    return conditions && { span: spanOf(file, select, call), edits, conditions };
  },
};
