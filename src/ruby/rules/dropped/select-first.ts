import { dotOf, dropCall, rename, spanOf } from "../../edits/calls.ts";
import { endOf, TAKES_END } from "../../facts/ends.ts";
import { allOf, ifCollection, ifCollectionOrHash, ifNoEffects } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, SELECT, unwrap } from "../../syntax.ts";

const DELAYS = "delays = (1..size).map { |n| n * 7 % 30 }";

export const selectFirst: CallRule = {
  id: "ruby/select-first",
  summary: "All matches collected to take one",
  message: "Every item is tested and every match collected, and only one is used.",
  why: "`find` stops at the first match and builds no array. The block then runs for fewer items, so it must have no side effects. A query is left alone: there `select` picks columns and `find` takes an id.",
  grows: true,
  examples: [
    {
      given: { delays: "[4, 22, 9, 31]" },
      slow: "delays.select { |minutes| minutes > 15 }.first",
      fast: "delays.find { |minutes| minutes > 15 }",
      holds: "delays.is_a?(Array)",
    },
    { given: { delays: "[4, 22, 9]" }, slow: "delays.to_a.filter(&:odd?)[0]", fast: "delays.to_a.find(&:odd?)" },
    {
      given: { stock: "{ figs: 0, plums: 3 }" },
      slow: "stock.to_h.select { |_, count| count > 0 }.first",
      fast: "stock.to_h.find { |_, count| count > 0 }",
    },
    {
      given: { delays: "[4, 22, 9, 31]" },
      slow: "delays.to_a.select { _1 > 15 }.last",
      fast: "delays.to_a.reverse_each.find { _1 > 15 }",
    },
  ],
  workloads: [
    { name: "first", setup: DELAYS, slow: "delays.select { |minutes| minutes > 15 }.first" },
    { name: "last", setup: DELAYS, slow: "delays.select { |minutes| minutes > 15 }.last" },
  ],
  methods: TAKES_END,
  clues: [...SELECT],
  match(call, file) {
    const [end, select] = [endOf(call), blockCall(unwrap(call.receiver), SELECT)];
    if (!end || !select) return undefined;
    // On a Hash, `[0]` looks up a key.
    const receiver = call.name === "first" ? ifCollectionOrHash(file, select) : ifCollection(file, select);
    const conditions = allOf(receiver, ifNoEffects(file, select));
    const name = end === "first" ? "find" : `reverse_each${dotOf(select)}find`;
    const edits = [rename(file, select, name), dropCall(file, call)];
    return conditions && { span: spanOf(file, select, call), edits, conditions, workload: end };
  },
};
