import { quoted } from "../../../engine/names.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { Binding, textAs } from "../../edits/precedence.ts";
import { blockOf, isParameter, pairOf } from "../../facts/blocks.ts";
import { changeOf, stretchOf } from "../../facts/changes.ts";
import { keyArrayOf, lookupWith, mayBeHashOfPairs } from "../../facts/hashes.ts";
import { ifKind, surely } from "../../facts/kinds.ts";
import { isSame, referenceOf } from "../../facts/references.ts";
import { callOn } from "../../facts/uses.ts";
import type { Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import {
  argumentsOf,
  blockCall,
  FIND,
  integerOf,
  isScalar,
  plainCall,
  sidesOf,
  unwrap,
  type Call,
} from "../../syntax.ts";

function firstOf(file: Source, node: Node | undefined): Call | undefined {
  const call = node && callOn(file, node);
  const index = plainCall(call, "[]", 1);
  return index && integerOf(argumentsOf(index)[0]) === 0 ? index : plainCall(call, "first");
}

/** The first and the last call of a search that ends with a key, and what stands for an entry's value in its block. */
function searchOf(file: Source, call: Call): [Call, Call, (side: Node) => boolean] | undefined {
  const block = blockOf(file, blockCall(call, call.name));
  const keys = keyArrayOf(file, call.receiver, "keys");
  if (keys === call.receiver) {
    const [key, more] = block?.parameters ?? [];
    const lookup = FIND.has(call.name) && !more ? lookupWith(file, key?.reads[0]) : undefined;
    return isSame(file, lookup?.receiver, keys.receiver) ? [keys, call, (side) => unwrap(side) === lookup] : undefined;
  }
  const [, value] = (block && pairOf(block)) ?? [];
  const last = firstOf(file, FIND.has(call.name) ? call : plainCall(callOn(file, call), "keys"));
  return last && mayBeHashOfPairs(file, call.receiver)
    ? [call, last, (side) => isParameter(file, side, value)]
    : undefined;
}

const given = { codes: '{ 31 => "NL", 49 => "DE" }', country: '"DE"' };

export const findToKey: CallRule = {
  id: "ruby/find-to-key",
  summary: "A block that searches for the key of a value",
  message: "A block is run for each entry, to find a key that the hash can search for itself.",
  why: "`key` compares the values without a block call or a pair for each. Like `find`, it gives the first key that has the value.",
  grows: true,
  recipe: "fastkeyforvalue",
  examples: [
    {
      given,
      slow: "codes.find { |_, name| name == country }&.first",
      fast: "codes.key(country)",
      holds: "codes.is_a?(Hash)",
    },
    { given, slow: 'codes.to_h.select { |_, name| name == "DE" }.keys.first', fast: 'codes.to_h.key("DE")' },
    {
      given,
      slow: "codes.keys.find { |code| codes[code] == country }",
      fast: "codes.key(country)",
      holds: "codes.is_a?(Hash)",
    },
  ],
  workloads: [
    {
      setup: 'codes = (1..size).to_h { |n| [n, "land-#{n}"] }\ncountry = "land-#{size / 2}"',
      slow: "codes.find { |_, name| name == country }.first",
    },
  ],
  methods: [...FIND, "select", "filter"],
  clues: ["=="],
  match(call, file) {
    const [first, last, isValue] = searchOf(file, call) ?? [];
    const block = first && blockOf(file, call);
    const sides = sidesOf(block?.result);
    const found = sides.findIndex(([side]) => isValue?.(side));
    const sought = sides[found]?.[1];
    if (!first || !last || !block || !sought) return undefined;
    if (!isScalar(sought) && changeOf(file, sought, stretchOf(file, block.node)) === "yes") return undefined;
    // `&.` also skips the rest of the chain.
    if (last.isSafeNavigation() && last !== call && callOn(file, last)?.isSafeNavigation() === false) return undefined;

    const isPlain =
      isScalar(sought) ||
      (surely(file, sought, "string", "symbol", "integer") && referenceOf(file, sought)?.isVariable);
    const isOrdinary = isPlain && found === 0 && first === call;
    return {
      span: spanOf(file, first, last),
      edits: [replaceCalls(file, first, last, `key(${textAs(file, sought, Binding.argument)})`)],
      conditions: [
        ifKind(file, first.receiver, "hash") ||
          (!isOrdinary && `${quoted(file.text(sought))} is not NaN, and \`==\` gives the same either way round`),
      ],
    };
  },
};
