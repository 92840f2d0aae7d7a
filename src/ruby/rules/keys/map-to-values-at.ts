import { Binding, replaceExpression } from "../../edits/precedence.ts";
import { asArguments, ifFitsStack } from "../../edits/splats.ts";
import { blockOf } from "../../facts/blocks.ts";
import { changeOf, stretchOf } from "../../facts/changes.ts";
import { isShortByNature, seemsSingle } from "../../facts/handfuls.ts";
import { ifPlainHash, keyArrayOf, mayBeHash, soleLookup } from "../../facts/hashes.ts";
import { namesHash, namesPosition } from "../../facts/hints.ts";
import { mayBe, valueOf } from "../../facts/kinds.ts";
import { isSame } from "../../facts/references.ts";
import { isClosure, variableOf } from "../../facts/scopes.ts";
import { BlockNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { nameOf } from "../../source.ts";
import { argumentsOf, blockCall, constantOf, isAmong, MAP } from "../../syntax.ts";
import { spanOf } from "../../edits/calls.ts";

export const mapToValuesAt: CallRule = {
  id: "ruby/map-to-values-at",
  summary: "`map` that only looks up each key",
  message: "A block is run for every key, where the hash can look them all up in one call.",
  why: "`values_at` and `fetch_values` do the lookups without a block call for each. The keys become arguments, and Ruby's stack holds only about 130,000 of those.",
  since: "2.3",
  recipe: "fastvaluesat",
  examples: [
    {
      given: { row: "{ a: 1, b: 2 }", columns: "[:b, :c]" },
      slow: "columns.map { |column| row[column] }",
      fast: "row.values_at(*columns)",
      holds: "row.instance_of?(Hash) && columns.is_a?(Array)",
    },
    {
      given: { id: "7" },
      slow: "row = { id: id, qty: 2 }\n%i[qty id].map { row.fetch(_1) }",
      fast: "row = { id: id, qty: 2 }\nrow.fetch_values(:qty, :id)",
    },
  ],
  workloads: [
    {
      setup: "row = (1..size).to_h { |n| [n, n] }\ncolumns = row.keys.reverse",
      slow: "columns.map { |column| row[column] }",
    },
  ],
  methods: MAP,
  match(call, file) {
    const list = call.receiver;
    const lookup = soleLookup(file, blockOf(file, blockCall(call, MAP)));
    if (!lookup || !mayBeHash(file, lookup.receiver) || !mayBe(file, list, "array")) return undefined;
    const hash = lookup.receiver;
    // An item of a list is as often a record with a `[]` of its own.
    const isItem = isClosure(variableOf(file, hash)?.scope) || isAmong(nameOf(hash) ?? "", ["first", "last"]);
    if (isItem && !valueOf(file, hash) && !namesHash(hash)) return undefined;
    if (!valueOf(file, hash) && argumentsOf(lookup).some(namesPosition)) return undefined;
    if (isShortByNature(file, list) || seemsSingle(file, list)) return undefined;
    if (constantOf(hash)?.match(/[a-z]/) || isSame(file, keyArrayOf(file, list, "keys")?.receiver, hash))
      return undefined;
    // The hash is now read before the list is made. A chain with a block reads best as it stands.
    if (changeOf(file, hash, stretchOf(file, call)) === "yes" || file.tree.within(file.all(BlockNode), list).length > 0)
      return undefined;
    const keys = asArguments(file, list);
    if (keys === undefined) return undefined;
    if (call.isSafeNavigation() || file.text(list).includes("&.")) return { span: spanOf(file, call) };

    const text = `${file.text(hash)}.${lookup.name === "fetch" ? "fetch_values" : "values_at"}(${keys})`;
    return {
      span: file.tree.span(call),
      edits: [replaceExpression(file, call, text, Binding.primary)],
      conditions: [ifPlainHash(file, hash), ifFitsStack(file, list)],
    };
  },
};
