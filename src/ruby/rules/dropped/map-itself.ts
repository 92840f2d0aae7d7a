import { quoted } from "../../../engine/names.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { blockOf, isParameter, readerOf } from "../../facts/blocks.ts";
import { valueOf } from "../../facts/kinds.ts";
import { isPlainCollection } from "../../facts/ownership.ts";
import { isRead } from "../../facts/scopes.ts";
import { ifCollection, LISTS } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, MAP } from "../../syntax.ts";

export const mapItself: CallRule = {
  id: "ruby/map-itself",
  summary: "`map` that changes nothing",
  message: "A block is called for every item only to copy the collection.",
  why: "`dup` copies an array at once, and `to_a` lists any other collection without a block.",
  grows: true,
  examples: [
    {
      given: { delays: "[4, 22]" },
      slow: "delays.map { |minutes| minutes }",
      fast: "delays.dup",
      holds: "delays.is_a?(Array)",
    },
    { given: { last: "3" }, slow: "(1..last.to_i).map(&:itself)", fast: "(1..last.to_i).to_a" },
  ],
  workloads: [
    { name: "array", setup: "delays = (1..size).to_a", slow: "delays.map { |minutes| minutes }" },
    { name: "other", setup: "last = size", slow: "(1..last).map { |n| n }" },
  ],
  methods: MAP,
  match(call, file) {
    const block = blockOf(file, blockCall(call, MAP));
    const [item, more] = block?.parameters ?? [];
    const givesItem = !more && item?.parts.length === 0 && isParameter(file, block?.result, item);
    if (!blockCall(call, MAP) || !(givesItem || readerOf(file, call) === "itself")) return undefined;
    const isArray = (valueOf(file, call.receiver)?.kind ?? "array") === "array";
    const known = ifCollection(file, call, [...LISTS, "hash"]);
    // A guard or an annotation admits a subclass, which `dup` would keep.
    const mayBeSubclass = isArray && isRead(call.receiver) && !isPlainCollection(file, call.receiver);
    const conditions = known && mayBeSubclass ? [`${quoted(file.text(call.receiver))} is a plain Array`] : known;
    const edits = [replaceCalls(file, call, call, isArray ? "dup" : "to_a")];
    return conditions && { span: spanOf(file, call), edits, conditions, workload: isArray ? "array" : "other" };
  },
};
