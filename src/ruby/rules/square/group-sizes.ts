import { quoted } from "../../../engine/names.ts";
import { dotOf, rename, replaceCalls, spanOf } from "../../edits/calls.ts";
import { blockOf, isParameter, jumpsOut, pairOf, type Parameter } from "../../facts/blocks.ts";
import { mayBe } from "../../facts/kinds.ts";
import { hasFixedItems, isSurelyArray } from "../../facts/lists.ts";
import { callOn } from "../../facts/uses.ts";
import { ArrayNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { blockCall, MAP, plainCall, SIZE, symbolBlockOf, type Call } from "../../syntax.ts";

function isSizeOf(file: Source, node: Node | undefined, group: Parameter | undefined): boolean {
  return isParameter(file, plainCall(node, SIZE)?.receiver, group);
}

/** True if the call turns each group into its size, and does nothing else. */
function takesSizes(file: Source, call: Call): boolean {
  const block = blockOf(file, call);
  if (call.name.startsWith("transform_values")) {
    if (!block) return SIZE.has(symbolBlockOf(call) ?? "");
    return block.parameters.length === 1 && isSizeOf(file, block.result, block.parameters[0]);
  }
  const [key, group] = (block && pairOf(block)) ?? [];
  const [first, second, third] = block?.result instanceof ArrayNode ? block.result.elements : [];
  return !third && isParameter(file, first, key) && isSizeOf(file, second, group);
}

export const groupSizes: CallRule = {
  id: "ruby/group-sizes",
  summary: "Groups built only to be counted",
  message: "An array is filled for every group, only to take its size.",
  why: "`group_by` keeps every item in an array of its group. `tally` keeps one number for each. It uses the strings of the list as its keys, where `group_by` stores copies.",
  since: "2.7",
  grows: true,
  examples: [
    {
      given: { words: '["a", "b", "a"]' },
      slow: "words.group_by(&:itself).transform_values(&:size)",
      fast: "words.tally",
      holds: "words.is_a?(Array)",
    },
    {
      given: { words: '["a", "bb", "c"]' },
      slow: "words.group_by(&:length).map { |length, group| [length, group.count] }.to_h",
      fast: "words.map(&:length).tally",
      holds: "words.is_a?(Array)",
    },
  ],
  workloads: [
    {
      name: "items",
      setup: 'words = Array.new(size) { "word-#{_1 / 3}" }',
      slow: "words.group_by(&:itself).transform_values(&:size)",
    },
    {
      name: "keys",
      setup: "rows = Array.new(size) { { day: _1 / 3 } }",
      slow: "rows.group_by { |row| row[:day] }.transform_values(&:size)",
    },
  ],
  methods: ["transform_values", "transform_values!", "to_h", ...MAP],
  clues: ["group_by"],
  match(call, file) {
    const grouping = blockCall(call, call.name) && blockCall(call.receiver, "group_by");
    if (!grouping || !takesSizes(file, call) || !mayBe(file, grouping.receiver, "array")) return undefined;
    const block = blockOf(file, grouping);
    if (block && jumpsOut(file, block.node)) return undefined;
    const isOwnKey = block?.parameters.length === 1 && isParameter(file, block.result, block.parameters[0]);
    const byItem = isOwnKey || symbolBlockOf(grouping) === "itself";
    const toHash = MAP.has(call.name) ? plainCall(callOn(file, call), "to_h") : call;
    const last = toHash ?? call;
    // `nil&.map { … }.to_h` is an empty hash.
    if (call.isSafeNavigation() !== last.isSafeNavigation()) return undefined;
    const tally = toHash ? "tally" : `tally${dotOf(call)}to_a`;

    const list = quoted(file.text(grouping.receiver));
    const isNew = !!plainCall(grouping.receiver, "chars");
    return {
      span: spanOf(file, grouping, last),
      edits: byItem
        ? [replaceCalls(file, grouping, last, tally)]
        : [rename(file, grouping, "map"), replaceCalls(file, call, last, tally)],
      conditions: [
        !isSurelyArray(file, grouping.receiver) && `${list} is an Array`,
        !(byItem && (isNew || hasFixedItems(file, grouping.receiver))) && "no counted string is changed afterwards",
      ],
      workload: byItem ? "items" : "keys",
    };
  },
};
