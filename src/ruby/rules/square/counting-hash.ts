import { insert, remove, type Edit } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { blockOf, isParameter, type Block } from "../../facts/blocks.ts";
import { counterOf, countsItem, readsMissingKey, type Counter } from "../../facts/counting.ts";
import { ifString, mayBe } from "../../facts/kinds.ts";
import { hasFixedItems, isSurelyArray } from "../../facts/lists.ts";
import { siblingOf, variableOf } from "../../facts/scopes.ts";
import { useOf } from "../../facts/uses.ts";
import { IndexOperatorWriteNode, LocalVariableWriteNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { anyCall, argumentsOf, INJECT, plainCall, type Call } from "../../syntax.ts";

interface Counting {
  readonly counter: Counter;
  /** The expression, or the assignment, that gives the hash. */
  readonly result: Node;
  /** What has to happen besides the change to the call. */
  readonly edits: readonly Edit[];
}

/** `items.each_with_object(Hash.new(0)) { … }`, or the same with `inject`. */
function inCall(file: Source, call: Call, { parameters, statements }: Block): Counting | undefined {
  const counter = anyCall(call, call.name, 1) && counterOf(argumentsOf(call)[0]);
  const folds = INJECT.has(call.name);
  const [item, hash] = folds ? parameters.toReversed() : parameters;
  if (!counter || parameters.length !== 2 || (folds && !isParameter(file, statements.at(-1), hash))) return undefined;
  const counts = countsItem(file, folds ? statements.slice(0, -1) : statements, counter, hash?.reads[0], item);
  return counts ? { counter, result: call, edits: [] } : undefined;
}

/** `counts = Hash.new(0)`, and on the next line `items.each { … }`. */
function inStatements(file: Source, call: Call, { node, parameters, statements }: Block): Counting | undefined {
  const { tree } = file;
  const write = siblingOf(file, call, -1);
  if (!(write instanceof LocalVariableWriteNode) || call.arguments_ || call.isSafeNavigation()) return undefined;
  const counter = counterOf(write.value);
  const [hash] = tree.within(variableOf(file, write)?.reads ?? [], call);
  if (!counter || !hash || !tree.holds(node, hash) || parameters.length !== 1) return undefined;
  if (useOf(file, call) !== "ignored" || !countsItem(file, statements, counter, hash, parameters[0])) return undefined;
  const comment = tree.text.slice(tree.end(write), tree.start(call));
  const edits = comment.includes("#")
    ? [remove(tree.start(write), tree.end(write) + comment.indexOf("#")), insert(tree.start(call), `${write.name} = `)]
    : [remove(tree.start(write.value), tree.start(call))];
  return { counter, result: write, edits };
}

export const countingHash: CallRule = {
  id: "ruby/counting-hash",
  summary: "Items counted one by one in a hash",
  message: "A block runs for every item to count it, where `tally` counts without one.",
  why: "`tally` counts in C, with one lookup for each item. Its hash has no default, so where a 0 may be read later the fix hands it `Hash.new(0)`, which needs Ruby 3.1. It keeps the strings of the list as its keys, where `[]=` stores copies. Counting by a computed key gains too little, and is left alone.",
  since: "2.7",
  grows: true,
  examples: [
    {
      given: { words: '["a", "b", "a"]' },
      slow: "words.each_with_object(Hash.new(0)) { |word, counts| counts[word] += 1 }",
      fast: "words.tally(Hash.new(0))",
      holds: "words.is_a?(Array)",
    },
    {
      given: { text: '"abca"' },
      slow: "counts = Hash.new(0)\ntext.chars.each { |letter| counts[letter] += 1 }\ncounts.to_a",
      fast: "counts = text.chars.tally\ncounts.to_a",
    },
  ],
  workloads: [
    {
      setup: 'words = Array.new(size) { "word-#{_1 / 3}" }',
      slow: "words.each_with_object(Hash.new(0)) { |word, counts| counts[word] += 1 }",
    },
  ],
  methods: ["each", "each_char", "each_with_object", ...INJECT],
  clues: [IndexOperatorWriteNode, "[]="],
  match(call, file) {
    const block = blockOf(file, call);
    const isStatement = call.name === "each" || call.name === "each_char";
    const counting = block && (isStatement ? inStatements : inCall)(file, call, block);
    const letters = call.name === "each_char";
    if (!counting || !(letters || plainCall(call.receiver, "each_char") || mayBe(file, call.receiver, "array")))
      return undefined;
    const missing = counting.counter === "zero" ? readsMissingKey(file, counting.result, call) : "no";
    const needsDefault = missing !== "no";
    const canKeep = isAtLeast(file.version, "3.1");
    if (missing === "yes" && !canKeep) return undefined;

    const list = quoted(file.text(call.receiver));
    const isNew = letters || !!plainCall(call.receiver, ["chars", "each_char"]);
    const tally = `${letters ? "chars." : ""}tally${needsDefault && canKeep ? "(Hash.new(0))" : ""}`;
    return {
      span: spanOf(file, call),
      edits: [...counting.edits, replaceCalls(file, call, call, tally)],
      conditions: [
        !isNew && !isSurelyArray(file, call.receiver) && `${list} is an Array`,
        !isNew && !hasFixedItems(file, call.receiver) && `no string in ${list} is changed afterwards`,
        letters && ifString(file, call),
        needsDefault && !canKeep && "no missing key is expected to give 0",
      ],
    };
  },
};
