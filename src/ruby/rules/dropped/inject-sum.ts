import { replace } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { narrowBlock } from "../../edits/blocks.ts";
import { argumentsEnd, nameStart, replaceCalls, spanOf } from "../../edits/calls.ts";
import { showingBlock } from "../../edits/shown.ts";
import { blockOf, isParameter, jumpsOut, readsParameter, type Block } from "../../facts/blocks.ts";
import { effectsOf } from "../../facts/effects.ts";
import { ifKind, mayBe, seems, valueOf } from "../../facts/kinds.ts";
import { mostItems } from "../../facts/lists.ts";
import { holdsOnly, ifCollection, LISTS, seemsToHold } from "../../facts/walks.ts";
import { ArrayNode, LocalVariableOperatorWriteNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { anyCall, argumentsOf, blockCall, INJECT, integerOf, sidesOf, symbolBlockOf, unwrap } from "../../syntax.ts";

/** A block runs for each of them either way, and so few save nothing. */
const FEW_TERMS = 3;
const DELAYS = "delays = (1..size).to_a";

/** The `x` of a block that is `total + x`, `x + total` or `total += x`, and whether the total comes first. */
function termOf(file: Source, { parameters: [total, item, more], result }: Block): [Node, boolean] | undefined {
  const sides: (readonly [Node | undefined, Node])[] = sidesOf(result, "+");
  const isUpdate = result instanceof LocalVariableOperatorWriteNode && result.binaryOperator === "+";
  if (isUpdate && result.name === total?.name) sides.push([undefined, result.value]);
  const index = sides.findIndex(
    ([own, term]) => (!own || isParameter(file, own, total)) && !readsParameter(file, term, total),
  );
  const term = sides[index]?.[1];
  return term && item && !more && total?.name ? [term, index === 0] : undefined;
}

export const injectSum: CallRule = {
  id: "ruby/inject-sum",
  summary: "Adding up with a block",
  message: "A block is called for every addition.",
  why: "`sum` and `inject(:+)` add integers without calling anything. `sum` also corrects the rounding of Floats as it goes, so its result can differ in the last digits; where the source shows Floats, it is not offered. `sum` needs Ruby 2.4.",
  examples: [
    {
      given: { delays: "[4, 22]" },
      slow: "delays.inject(0) { |total, minutes| total + minutes }",
      fast: "delays.sum",
      holds: "delays.is_a?(Array) && delays.all?(Integer)",
    },
    {
      given: { words: "%w[fig plum]" },
      slow: "words.to_a.reduce(1) { |total, word| total += word.to_s.size }",
      fast: "words.to_a.sum(1) { |word| word.to_s.size }",
    },
    { given: { doses: "[0.1, 0.2]" }, slow: "doses.to_a.reduce(&:+)", fast: "doses.to_a.reduce(:+)" },
    { given: { doses: "[0.1, 0.2]" }, slow: "doses.to_a.inject { _1 + _2 }", fast: "doses.to_a.inject(:+)" },
  ],
  workloads: [
    { name: "items", setup: DELAYS, slow: "delays.inject(0) { |total, minutes| total + minutes }" },
    { name: "terms", setup: DELAYS, slow: "delays.inject(0) { |total, minutes| total + minutes * 60 }" },
    { name: "symbol", setup: DELAYS, slow: "delays.inject(&:+)" },
  ],
  methods: INJECT,
  match(call, file) {
    const [start] = argumentsOf(call);
    const from = start && integerOf(start);
    if (!blockCall(call, INJECT, start ? 1 : 0) || (start && from === undefined)) return undefined;
    const block = blockOf(file, call);
    const [term, isInOrder] = (block && termOf(file, block)) ?? [];
    const item = block?.parameters[1];
    const isPlain = symbolBlockOf(call) === "+" || (!item?.parts.length && isParameter(file, term, item));
    const [span, receiver] = [spanOf(file, call), ifCollection(file, call, isPlain ? LISTS : [...LISTS, "hash"])];
    if (!receiver) return undefined;
    if (!start) {
      // Joining text or arrays takes as long either way.
      if (!isPlain || isInOrder === false || seemsToHold(file, call.receiver, "string", "array")) return undefined;
      const edits = [replaceCalls(file, call, call, `${call.name}(:+)`)];
      return { span, edits, conditions: receiver, workload: "symbol" };
    }

    if (!isAtLeast(file.version, "2.4")) return undefined;
    const sum = from === 0 ? "sum" : `sum(${from})`;
    if (isPlain) {
      if (seemsToHold(file, call.receiver, "float")) return undefined;
      const whole = holdsOnly(file, call.receiver, "integer");
      const conditions = [...receiver, !whole && `${quoted(file.text(call.receiver))} holds only Integers`];
      return { span, edits: [replaceCalls(file, call, call, sum)], conditions, workload: "items" };
    }
    if (!block || !term || !item || !mayBe(file, term, "integer") || jumpsOut(file, block.node)) return undefined;
    if (effectsOf(file, term) === "visible" || file.tree.subtree(term).some((each) => seems(file, each, "float")))
      return undefined;
    const written = unwrap(anyCall(call.receiver, "zip", 1)?.receiver ?? call.receiver);
    if (written instanceof ArrayNode && mostItems(file, written) <= FEW_TERMS) return undefined;
    const head = replace({ start: nameStart(file, call), end: argumentsEnd(file, call) }, sum);
    const takesPairs = item.parts.length === 2 && !valueOf(file, call.receiver);
    const kinds = takesPairs ? receiver.map((each) => each && `${each} or a Hash`) : receiver;
    const conditions = [...kinds, ifKind(file, term, "integer")];
    const edits = [head, ...narrowBlock(file, block, item, term)];
    return showingBlock(file, call, { span, edits, conditions, workload: "terms" });
  },
};
