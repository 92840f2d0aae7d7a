import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { keyArrayOf } from "../../facts/hashes.ts";
import { ifKind } from "../../facts/kinds.ts";
import type { CallRule } from "../../rule.ts";
import { plainCall, SIZE } from "../../syntax.ts";

const RENAMED: Readonly<Record<string, string>> = { count: "size", "none?": "empty?" };

export const keysSize: CallRule = {
  id: "ruby/keys-size",
  summary: "A key array built to be counted",
  message: "The hash is copied into an array, only to ask for a size that it knows itself.",
  why: "`keys` and `values` copy every entry, while a hash keeps its size at hand. Cache clients, sessions and structs have `keys` or `values` too.",
  grows: true,
  examples: [
    { given: { row: "{ a: 1, b: nil }" }, slow: "row.keys.size", fast: "row.size", holds: "row.is_a?(Hash)" },
    { given: { row: "{ a: 1, b: nil }" }, slow: "row.to_h.values.count", fast: "row.to_h.size" },
    {
      given: { row: "{ a: 1 }" },
      slow: "row&.keys&.empty?",
      fast: "row&.empty?",
      holds: "row.nil? || row.is_a?(Hash)",
    },
    { given: { row: "{ a: nil }" }, slow: "row.to_h.keys.any?", fast: "row.to_h.any?", holds: "row.to_h.keys.all?" },
  ],
  workloads: [{ setup: "row = (1..size).to_h { |n| [n, n] }", slow: "row.keys.size" }],
  methods: [...SIZE, "empty?", "any?", "none?"],
  clues: ["keys", "values"],
  match(call, file) {
    const testsItems = call.name === "any?" || call.name === "none?";
    // Values are often nil, but keys hardly ever.
    const keys = plainCall(call, call.name) && keyArrayOf(file, call.receiver, testsItems ? "keys" : undefined);
    if (!keys || keys !== call.receiver) return undefined;
    return {
      span: spanOf(file, keys, call),
      edits: [replaceCalls(file, keys, call, RENAMED[call.name] ?? call.name)],
      conditions: [ifKind(file, keys.receiver, "hash"), testsItems && "no key is nil or false"],
    };
  },
};
