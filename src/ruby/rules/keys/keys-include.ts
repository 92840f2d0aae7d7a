import { quoted } from "../../../engine/names.ts";
import { replaceCalls, replaceNames, spanOf } from "../../edits/calls.ts";
import { Binding, textAs } from "../../edits/precedence.ts";
import { blockOf, isParameter, readsParameter } from "../../facts/blocks.ts";
import { changeOf, stretchOf } from "../../facts/changes.ts";
import { effectsOf } from "../../facts/effects.ts";
import { findsOtherwise, keyArrayOf, lookupConditions } from "../../facts/hashes.ts";
import { valueOf } from "../../facts/kinds.ts";
import { referenceOf } from "../../facts/references.ts";
import type { Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, blockCall, INCLUDE, isScalar, plainCall, sidesOf, type Call } from "../../syntax.ts";

/** The `x` of `include?(x)` or of `any? { |key| key == x }`. */
function soughtBy(file: Source, call: Call): Node | undefined {
  if (plainCall(call, INCLUDE, 1)) return argumentsOf(call)[0];
  const block = blockOf(file, blockCall(call, "any?"));
  const [key, more] = block?.parameters ?? [];
  const [, other] = sidesOf(block?.result).find(([side]) => isParameter(file, side, key)) ?? [];
  if (!other || more || readsParameter(file, other, key)) return undefined;
  return isScalar(other) || referenceOf(file, other)?.isVariable ? other : undefined;
}

export const keysInclude: CallRule = {
  id: "ruby/keys-include",
  summary: "A key array built to look for one key",
  message: "An array of all keys is built and searched, where the hash can look the key up directly.",
  why: "`keys` copies every key and `include?` then compares them one by one, while `key?` takes the same short time at any size. `key?` compares with `eql?`, so that 1.0 is not 1, and an indifferent hash finds a symbol among its string keys.",
  grows: true,
  examples: [
    {
      given: { stock: '{ "a" => 1, "b" => nil }', sku: '"b"' },
      slow: "stock.keys.include?(sku)",
      fast: "stock.key?(sku)",
      holds:
        "stock.instance_of?(Hash) && !stock.compare_by_identity? && stock.keys.all? { (_1 == sku) == _1.eql?(sku) }",
    },
    {
      given: { unit: '"km"' },
      slow: 'factors = { "km" => 1000, "m" => 1 }\nfactors.keys.any? { |key| key == unit }',
      fast: 'factors = { "km" => 1000, "m" => 1 }\nfactors.key?(unit)',
    },
  ],
  workloads: [
    {
      setup: 'stock = (1..size).to_h { |n| ["sku-#{n}", n] }\nsku = "sku-#{size / 2}"',
      slow: "stock.keys.include?(sku)",
    },
  ],
  methods: [...INCLUDE, "any?"],
  clues: ["keys"],
  match(call, file) {
    const keys = keyArrayOf(file, call.receiver, "keys");
    const sought = keys === call.receiver ? soughtBy(file, call) : undefined;
    if (!keys || !sought || effectsOf(file, sought) === "visible") return undefined;
    const [hash, value] = [keys.receiver, valueOf(file, sought)];
    if (findsOtherwise(file, hash, value)) return undefined;

    const conditions = lookupConditions(file, hash, value, quoted(file.text(sought)));
    // The array is a copy from before the argument ran.
    const mayChange =
      effectsOf(file, sought) !== "none" &&
      referenceOf(file, hash) &&
      changeOf(file, hash, stretchOf(file, sought)) !== "no";
    if (mayChange && conditions.length === 0) conditions.push(`${quoted(file.text(sought))} does not change the hash`);
    const edit = call.block
      ? replaceCalls(file, keys, call, `key?(${textAs(file, sought, Binding.argument)})`)
      : replaceNames(file, keys, call, "key?");
    return { span: spanOf(file, keys, call), edits: [edit], conditions };
  },
};
