import { insert, replace, type Edit } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { callAround, nameStart, spanOf } from "../../edits/calls.ts";
import { Binding, bindingNeeded, bindingOf } from "../../edits/precedence.ts";
import { comparesAlike, hasOwnEquality } from "../../facts/equality.ts";
import { isSurelyArray, itemKindOf } from "../../facts/lists.ts";
import { referenceOf } from "../../facts/references.ts";
import { overlapOf } from "../../facts/searches.ts";
import type { Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { SELECT, type Call } from "../../syntax.ts";

/** Which of Array's own methods does what the call does, and with which other list. */
export function setOperationOf(file: Source, call: Call): { method: string; other: Node } | undefined {
  const overlap = overlapOf(file, call);
  if (!overlap || hasOwnEquality(file, call)) return undefined;
  const other = overlap.test.receiver;
  if (overlap.isNegated ? SELECT.has(call.name) : call.name === "reject") return { method: "difference", other };
  const intersects = call.name === "any?" && !overlap.isNegated && isAtLeast(file.version, "3.1");
  return intersects ? { method: "intersect?", other } : undefined;
}

function subtraction(file: Source, call: Call, other: Node): Edit[] | undefined {
  const { tree } = file;
  const isPlain = tree.text.slice(tree.end(call.receiver), nameStart(file, call)) === ".";
  if (!isPlain || bindingOf(file, call.receiver) !== Binding.primary) return undefined;
  const needsParentheses = bindingNeeded(file, call) > Binding.operator;
  return [
    ...(needsParentheses ? [insert(tree.start(call), "(")] : []),
    replace({ start: tree.end(call.receiver), end: tree.start(other) }, " - "),
    replace({ start: tree.end(other), end: tree.end(call) }, needsParentheses ? ")" : ""),
  ];
}

const HOLDS = "ids.is_a?(Array) && known.is_a?(Array) && (ids + known).none?(Float)";
const SETUP = "ids = Array.new(size) { _1 * 3 }\nknown = Array.new(size) { _1 * 2 }";

export const listDifference: CallRule = {
  id: "ruby/list-difference",
  summary: "Two lists compared item by item",
  message: "The other list is scanned once for every item, where Array's own method hashes it once.",
  why: "A block that asks `include?` compares every item of one list with every item of the other. `-` and `intersect?` build a hash table for long lists, and run no block. They compare with `eql?`, so `1` does not match `1.0`.",
  since: "2.6",
  grows: true,
  examples: [
    {
      given: { ids: "[3, 1, 3]", known: "[1, 2]" },
      slow: "ids.reject { |id| known.include?(id) }",
      fast: "ids - known",
      holds: HOLDS,
    },
    {
      given: { ids: "[3, 1, 3]", known: "[1, 2]" },
      slow: "ids.select { !known.include?(_1) }.size",
      fast: "(ids - known).size",
      holds: HOLDS,
    },
    {
      given: { ids: "[3, 1, 3]", known: "[1, 2]" },
      slow: "ids.any? { |id| known.include?(id) }",
      fast: "ids.intersect?(known)",
      holds: HOLDS,
    },
  ],
  workloads: [
    { name: "difference", setup: SETUP, slow: "ids.reject { |id| known.include?(id) }" },
    { name: "intersect?", setup: `${SETUP}\nids = ids.map { -1 - _1 }`, slow: "ids.any? { |id| known.include?(id) }" },
  ],
  methods: [...SELECT, "reject", "any?"],
  match(call, file) {
    const operation = setOperationOf(file, call);
    if (!operation) return undefined;
    const { method, other } = operation;
    const lists = [call.receiver, other];
    const unsure = lists.filter((list) => !isSurelyArray(file, list)).map((list) => quoted(file.text(list)));
    return {
      span: spanOf(file, call),
      edits: (method === "difference" && subtraction(file, call, other)) || callAround(file, call, call, method, other),
      conditions: [
        unsure.length > 0 && `${unsure.join(" and ")} ${unsure.length > 1 ? "are Arrays" : "is an Array"}`,
        !referenceOf(file, other)?.isVariable && `${quoted(file.text(other))} gives the same each time`,
        !comparesAlike(itemKindOf(file, call.receiver), itemKindOf(file, other)) &&
          "the items match the same with `eql?` as with `==` (`1` and `1.0` do not)",
      ],
      workload: method,
    };
  },
};
