import type { Match } from "../../../engine/finding.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { blockOf, isParameter, pairOf, type Block } from "../../facts/blocks.ts";
import { detectsTrouble } from "../../facts/failures.ts";
import { keyArrayOf, mayBeHashOfPairs, soleLookup, walkConditions } from "../../facts/hashes.ts";
import { namesHash } from "../../facts/hints.ts";
import { ifKind, seems } from "../../facts/kinds.ts";
import { isSame } from "../../facts/references.ts";
import { isLocalRead, originOf, variableOf } from "../../facts/scopes.ts";
import { callOn } from "../../facts/uses.ts";
import { BlockNode, GlobalVariableReadNode, LocalVariableWriteNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { nameOf, type Source } from "../../source.ts";
import {
  argumentsOf,
  blockCall,
  soleStatement,
  unwrap,
  constantOf,
  hasReceiver,
  integerOf,
  MAP,
  plainCall,
  SELECT,
  symbolBlockOf,
  type Call,
} from "../../syntax.ts";

const HALVES = new Map<unknown, string>([
  ...["first", 0].map((half) => [half, "keys"] as const),
  ...["last", 1, -1].map((half) => [half, "values"] as const),
]);

/** For `&:first`, `{ |pair| pair.last }` or `{ |pair| pair[0] }`. */
function halfOfPair(file: Source, call: Call): string | undefined {
  const { parameters: [pair, more] = [], result } = blockOf(file, call) ?? {};
  const pick = plainCall(result, ["first", "last"]) ?? plainCall(result, "[]", 1);
  if (!pick || more || !isParameter(file, pick.receiver, pair)) return HALVES.get(symbolBlockOf(call));
  return HALVES.get(integerOf(argumentsOf(pick)[0]) ?? pick.name);
}

function throughLookups(file: Source, call: Call, keys: Call): Match | undefined {
  const hash = keys.receiver;
  const lookup = soleLookup(file, blockOf(file, call));
  const conditions = lookup && isSame(file, lookup.receiver, hash) && walkConditions(file, hash, lookup);
  if (!conditions) return undefined;
  const [kind, ...others] = conditions;
  return {
    span: spanOf(file, keys, call),
    edits: [replaceCalls(file, keys, call, "values")],
    conditions: kind ? [kind] : others,
  };
}

/** Of a local or a global that was given something other than parsed data, only the block's own names can say that it is a Hash. */
function pointsToHash(file: Source, hash: Node, block: Block | undefined): boolean {
  const isAssigned = variableOf(file, hash)?.writes[0] instanceof LocalVariableWriteNode;
  if (!isAssigned && !(hash instanceof GlobalVariableReadNode)) return true;
  const origin = originOf(file, hash);
  if (hasReceiver(origin) && ["JSON", "YAML"].includes(constantOf(origin.receiver) ?? "")) return true;
  const halves = (block && pairOf(block)) ?? [];
  return namesHash(hash) || halves.some(({ name }) => /^_?(k|key|v|val|value)$/.test(name));
}

/** What a filter leaves is empty, if any of it would be an error. */
function listsFaults(file: Source, call: Call): boolean {
  const reads = blockCall(call.receiver, [...SELECT, "reject"]) && variableOf(file, file.parent(call))?.reads;
  const test = reads?.[0] && plainCall(callOn(file, reads[0]), "any?");
  return !!test && detectsTrouble(file, test);
}

/** By its shape alone: a block that gives a parameter, or a part of something. */
function mayOnlyPick({ block }: Call): boolean {
  if (!(block instanceof BlockNode)) return true;
  const result = soleStatement(block.body);
  return !!result && (isLocalRead(unwrap(result)) || /^(first|last|\[\]|fetch)$/.test(nameOf(result) ?? ""));
}

export const mapToKeys: CallRule = {
  id: "ruby/map-to-keys",
  summary: "`map` that only picks the keys or the values",
  message: "A block is run for every entry, to collect what the hash can copy out directly.",
  why: "`keys` and `values` copy straight from the table, with no block call and no pair. An array of pairs is mapped the same way, but has neither method, so there is a fix only where the source points to a Hash.",
  grows: true,
  examples: [
    { given: { ages: "{ kit: 3, rex: 9 }" }, slow: "ages.map { |name, _age| name }", fast: "ages.keys", advice: true },
    {
      given: { ages: "{ kit: 3, rex: 9 }" },
      slow: "(ages || {}).map { |name, _age| name }",
      fast: "(ages || {}).keys",
      holds: "ages.is_a?(Hash)",
    },
    { given: { ages: "{ kit: 3, rex: 9 }" }, slow: "ages.to_h.map(&:last)", fast: "ages.to_h.values" },
    {
      given: { ages: "{ kit: 3, rex: 9 }" },
      slow: "ages.keys.map { ages[_1] }",
      fast: "ages.values",
      holds: "ages.is_a?(Hash)",
    },
  ],
  workloads: [{ setup: "ages = (1..size).to_h { |n| [n, n] }", slow: "ages.map { |name, _age| name }" }],
  methods: MAP,
  match(call, file) {
    if (!blockCall(call, MAP) || !mayOnlyPick(call)) return undefined;
    const keys = keyArrayOf(file, call.receiver, "keys");
    if (keys === call.receiver) return throughLookups(file, call, keys);

    const block = blockOf(file, call);
    const picked = (block && pairOf(block))?.findIndex((half) => isParameter(file, block?.result, half));
    const byName =
      picked !== undefined && picked >= 0 && mayBeHashOfPairs(file, call.receiver)
        ? ["keys", "values"][picked]
        : undefined;
    // Far more often than a Hash, `map(&:first)` is given an array.
    const name = byName ?? halfOfPair(file, call);
    const seemsHash = !!name && seems(file, call.receiver, "hash");
    if (!name || !(byName ?? seemsHash) || listsFaults(file, call)) return undefined;
    if (!seemsHash) {
      if (!pointsToHash(file, call.receiver, block)) return undefined;
      const message = `If this is a Hash and no array of pairs, \`${name}\` collects the same without a block.`;
      return { span: spanOf(file, call), message, faster: `${file.text(call.receiver)}.${name}` };
    }
    return {
      span: spanOf(file, call),
      edits: [replaceCalls(file, call, call, name)],
      conditions: [ifKind(file, call.receiver, "hash")],
    };
  },
};
