import { remove, replace, type Edit } from "../../../engine/edits.ts";
import { argumentsEnd, nameStart, rewriteAround, spanOf } from "../../edits/calls.ts";
import { freshParameter } from "../../edits/locals.ts";
import { renameReads, setParameters } from "../../edits/parameters.ts";
import { showingBlock } from "../../edits/shown.ts";
import { isParameter, jumpsOut } from "../../facts/blocks.ts";
import { changeOf, stretchOf } from "../../facts/changes.ts";
import { hashBuildOf } from "../../facts/hash-builds.ts";
import { ifPlainHash, mayBeHashOfPairs } from "../../facts/hashes.ts";
import { referenceOf } from "../../facts/references.ts";
import { ArgumentsNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { INJECT, MAP } from "../../syntax.ts";

const given = { prices: '{ "tea" => 2, "jam" => 5 }' };
const holds = "prices.instance_of?(Hash) && !prices.compare_by_identity?";
const setup = "prices = (1..size).to_h { |n| [n, n] }";

export const transformHash: CallRule = {
  id: "ruby/transform-hash",
  summary: "A hash rebuilt pair by pair",
  message: "The hash is taken apart into pairs and built again, although only one side changes.",
  why: "`transform_values` copies the table and hashes no key again, and `transform_keys` builds no pairs. An array of pairs has neither, and a subclass of Hash may answer with its own class.",
  since: "2.5",
  grows: true,
  examples: [
    {
      given,
      holds,
      slow: "Hash[prices.map { |sku, price| [sku, price * 100] }]",
      fast: "prices.transform_values { |price| price * 100 }",
    },
    {
      given,
      holds,
      slow: "prices.map { [_1.to_s.upcase, _2] }.to_h",
      fast: "prices.transform_keys { |key| key.to_s.upcase }",
    },
    {
      given,
      holds,
      slow: "prices.each_with_object({}) { |(sku, price), all| all[sku] = [price] }",
      fast: "prices.transform_values { |price| [price] }",
    },
    {
      given: { rate: "3" },
      slow: "prices = { tea: 2, jam: 5 }\nprices.to_h { |sku, price| [sku, price * rate] }",
      fast: "prices = { tea: 2, jam: 5 }\nprices.transform_values { |price| price * rate }",
    },
  ],
  workloads: [
    { name: "values", setup, slow: "Hash[prices.map { |sku, price| [sku, price * 100] }]" },
    { name: "keys", setup, slow: "prices.map { |sku, price| [sku + 1, price] }.to_h" },
  ],
  methods: [...MAP, "to_h", "each_with_object", ...INJECT],
  match(call, file) {
    const build = hashBuildOf(file, call);
    if (!build || !mayBeHashOfPairs(file, call.receiver) || jumpsOut(file, build.block.node)) return undefined;
    const { block, whole, parameters, entry, stores } = build;
    const same = [0, 1].filter(
      (side) => parameters[side]?.reads.length === 1 && isParameter(file, entry[side], parameters[side]),
    );
    const side = same.length === 1 ? 1 - (same[0] ?? 0) : -1;
    const [parameter, result] = [parameters[side], entry[side]];
    if (!parameter || !result) return undefined;
    if (referenceOf(file, call.receiver) && changeOf(file, call.receiver, stretchOf(file, block.node)) === "yes")
      return undefined;

    const { tree } = file;
    const name = parameter.node ? parameter.name : freshParameter(file, block.node, side === 0 ? "key" : "value");
    const workload = side === 0 ? "keys" : "values";
    const edits: Edit[] = [
      replace({ start: nameStart(file, call), end: argumentsEnd(file, call) }, `transform_${workload}`),
      setParameters(file, block, name),
      ...renameReads(file, parameter.reads, name),
      remove(stores.start, tree.start(result)),
      remove(tree.end(result), stores.end),
    ].filter((edit) => edit.start < edit.end || edit.text !== "");
    // Outside the brackets, a `do` block would go to the method that takes this as an argument.
    const isArgument = [...tree.ancestors(whole, 8)].some((each) => each instanceof ArgumentsNode);
    const [open = "", close = ""] =
      tree.start(whole) < tree.start(call) && isArgument && file.text(block.node.openingLoc) === "do" ? "()" : "";
    edits.push(...rewriteAround(file, whole, open, call, close));
    const conditions = [ifPlainHash(file, call.receiver)];
    return showingBlock(file, call, { span: spanOf(file, call), edits, conditions, workload });
  },
};
