import { remove, replace, type Edit } from "../../../engine/edits.ts";
import { singular } from "../../../engine/names.ts";
import { rename, replaceNames, spanOf } from "../../edits/calls.ts";
import { freshParameter, nameFor } from "../../edits/locals.ts";
import { renameReads, setParameters } from "../../edits/parameters.ts";
import { showingBlock } from "../../edits/shown.ts";
import { blockOf, type Block } from "../../facts/blocks.ts";
import { isSeldomReached } from "../../facts/branches.ts";
import { keyArrayOf, lookupWith, mayBeHash, soleLookup, walkConditions } from "../../facts/hashes.ts";
import { loopsAround } from "../../facts/loops.ts";
import { isSame } from "../../facts/references.ts";
import { variableOf } from "../../facts/scopes.ts";
import { useOf, wrapped } from "../../facts/uses.ts";
import { LocalVariableWriteNode, StatementsNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { blockCall, MAP, type Call } from "../../syntax.ts";

/** The value's name, and the edits that put it in place of the lookups. An opening `price = prices[sku]` gives its own. */
function nameValue(file: Source, block: Block, hash: Node, lookups: readonly Call[]): [string, Edit[]] {
  const { tree } = file;
  const [first, second] = block.statements;
  const variable =
    first instanceof LocalVariableWriteNode && first.value === lookups[0] ? variableOf(file, first) : undefined;
  const opens = first && second && variable?.scope === block.node && variable.writes.length === 1;
  const isDropped = opens && /^[\s;]*$/.test(tree.text.slice(tree.end(first), tree.start(second)));
  const whole = nameFor(hash) ?? "";
  const name = isDropped
    ? variable.name
    : freshParameter(file, block.node, singular(whole) === whole ? "value" : singular(whole));
  const edits = lookups.slice(isDropped ? 1 : 0).map((lookup) => replace(tree.span(lookup), name));
  return [name, isDropped ? [remove(tree.start(first), tree.start(second)), ...edits] : edits];
}

export const keysThenLookup: CallRule = {
  id: "ruby/keys-then-lookup",
  summary: "Walking the keys to look each one up",
  message: "Each key is looked up again, where the hash can hand over its value along with it.",
  why: "Every `hash[key]` hashes and compares a key whose value the walk has just passed. `keys` is also a snapshot: a block that adds keys needs it, and is left alone.",
  grows: true,
  examples: [
    {
      given: { totals: '{ "north" => 4, "south" => 7 }' },
      slow: 'totals.keys.each { |region| puts "#{region}: #{totals[region]}" }\nnil',
      fast: 'totals.each { |region, total| puts "#{region}: #{total}" }\nnil',
      holds: "totals.is_a?(Hash)",
    },
    {
      given: { rate: "2" },
      slow: "prices = { a: 1, b: 2 }\nprices.each_key do |sku|\n  price = prices[sku]\n  p sku, price * rate\nend\nnil",
      fast: "prices = { a: 1, b: 2 }\nprices.each do |sku, price|\n  p sku, price * rate\nend\nnil",
    },
    {
      given: { stock: "{ a: 1, b: 2 }" },
      slow: "stock.keys.map { |sku| stock[sku].to_s }",
      fast: "stock.values.map { |value| value.to_s }",
      holds: "stock.is_a?(Hash)",
    },
  ],
  workloads: [
    {
      name: "pairs",
      setup: 'totals = (1..size).to_h { |n| ["region-#{n}", n] }',
      slow: "sum = 0\ntotals.keys.each { |region| sum += region.size + totals[region] }\nsum",
    },
    {
      name: "map",
      setup: 'totals = (1..size).to_h { |n| ["region-#{n}", n] }',
      slow: "totals.keys.map { |region| region.size + totals[region] }",
    },
    {
      name: "values",
      setup: 'totals = (1..size).to_h { |n| ["region-#{n}", n] }',
      slow: "totals.keys.map { |region| totals[region] + 1 }",
    },
  ],
  methods: ["each", "each_key", ...MAP, "flat_map", "filter_map", "sum", "count", "any?", "all?", "none?"],
  clues: ["[]", "fetch"],
  match(call, file) {
    const keys = call.name === "each_key" ? call : keyArrayOf(file, call.receiver, "keys");
    const block = keys && blockOf(file, blockCall(call, call.name));
    const [key, more] = block?.parameters ?? [];
    if (!keys || (keys !== call && keys !== call.receiver) || !block || !key || more) return undefined;
    const hash = keys.receiver;
    const lookupAt = (read: Node): Call | undefined => {
      const lookup = lookupWith(file, read);
      return isSame(file, lookup?.receiver, hash) && loopsAround(file, read).includes(block.node) ? lookup : undefined;
    };
    const lookups = key.reads.flatMap((read) => lookupAt(read) ?? []);
    const isLookedUp = lookups.some((lookup) => !isSeldomReached(file, lookup, block.node));
    const conditions = isLookedUp && mayBeHash(file, hash) && walkConditions(file, hash, block.node);
    if (!conditions || (MAP.has(call.name) && soleLookup(file, block))) return undefined;
    // `each` returns its receiver, which is another one now.
    const isReturned = call.name === "each" && useOf(file, call) === "value";
    if (isReturned && !(file.parent(wrapped(file, call)) instanceof StatementsNode)) return undefined;

    const [name, edits] = nameValue(file, block, hash, lookups);
    const found = {
      span: spanOf(file, keys, call),
      conditions: [...conditions, isReturned && "nothing uses what `each` returns"],
    };
    const keyReads = key.reads.filter((read) => !lookupAt(read));
    if (keyReads.length === 0) {
      edits.push(rename(file, keys, keys === call ? "each_value" : "values"), setParameters(file, block, name));
      return showingBlock(file, call, { ...found, edits, workload: "values" });
    }
    const keyName = key.node ? key.name : freshParameter(file, block.node, name === "key" ? "name" : "key");
    edits.push(replaceNames(file, keys, call, keys === call ? "each" : call.name));
    edits.push(setParameters(file, block, `${keyName}, ${name}`), ...renameReads(file, keyReads, keyName));
    return showingBlock(file, call, { ...found, edits, workload: call.name.startsWith("each") ? "pairs" : "map" });
  },
};
