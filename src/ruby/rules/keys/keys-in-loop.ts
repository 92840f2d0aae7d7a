import type { Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { spanOf } from "../../edits/calls.ts";
import { invariantsAmong, shareValue, type Invariant, type Work } from "../../edits/hoist.ts";
import { nameForPart } from "../../edits/locals.ts";
import { ifKind, valueOf } from "../../facts/kinds.ts";
import { mostItems } from "../../facts/lists.ts";
import { definitionOf } from "../../facts/methods.ts";
import { referenceOf } from "../../facts/references.ts";
import { isLocalRead, reachingWrite, scopeOf } from "../../facts/scopes.ts";
import { runsWith } from "../../facts/uses.ts";
import { CallNode, ConstantReadNode, DefNode } from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import { remembered, type Source } from "../../source.ts";
import { argumentsOf, statementsOf, type Call } from "../../syntax.ts";
import { ifLeftAlone, isShareable, keyArrays } from "./key-arrays.ts";

/** `node` is the key array itself, or a call of the method that builds it. */
interface Build extends Work {
  readonly node: CallNode;
  readonly keys: Call;
}

const SMALL_METHOD = 3;
const FEW_KEYS = 10;

function buildsThroughMethod(file: Source, keys: Call): Build[] {
  const method = scopeOf(file, keys);
  const statements = method instanceof DefNode ? statementsOf(method.body) : [];
  if (
    !(method instanceof DefNode) ||
    statements.length > SMALL_METHOD ||
    !statements.some((each) => runsWith(file, keys, each))
  )
    return [];
  const position = method.parameters?.requireds.findIndex((each) => each === reachingWrite(file, keys.receiver)) ?? -1;
  if (position < 0 && referenceOf(file, keys.receiver)?.roots.some(isLocalRead)) return [];
  // A few written keys are the least of what a method that does more spends.
  if (statements[0] !== keys && mostItems(file, keys.receiver) < FEW_KEYS && keys.receiver instanceof ConstantReadNode)
    return [];
  // Where a method makes the hash, its key array is the lesser cost.
  if (keys.receiver instanceof CallNode && definitionOf(file, keys.receiver)) return [];
  return file.calls(method.name).flatMap((node) => {
    const hash = position < 0 ? keys.receiver : argumentsOf(node)[position];
    return hash && definitionOf(file, node) === method && !file.tree.holds(method, node)
      ? { node, keys, inputs: [hash] }
      : [];
  });
}

export const repeatedInLoops = remembered((file): Invariant<Build>[] => {
  const arrays = keyArrays(file);
  const direct = arrays
    .filter((keys) => isShareable(file, keys))
    .map((keys) => ({ node: keys, keys, inputs: [keys.receiver] }));
  const firstOfMethods = [...new Map(arrays.toReversed().map((keys) => [scopeOf(file, keys), keys])).values()];
  return invariantsAmong(file, [...direct, ...firstOfMethods.flatMap((keys) => buildsThroughMethod(file, keys))]);
});

function matchOf(file: Source, { works, before, conditions }: Invariant<Build>): Match {
  const [{ node, keys }] = works;
  const nodes = works.map((work) => work.node);
  const hash = keys.receiver;
  const message =
    node === keys
      ? undefined
      : `${quoted(node.name)} builds ${quoted(file.text(keys))} again on every pass of the loop.`;
  const found = { span: spanOf(file, node), message, faster: `${nameForPart(hash, keys.name)} = ${file.text(keys)}` };
  const method = node === keys ? undefined : definitionOf(file, node);
  const [sole, more] = statementsOf(method?.body);
  const isJustArray =
    !method ||
    (sole === keys && !more && !method.parameters && !node.block && nodes.every((each) => isShareable(file, each)));
  if (!before || !isJustArray) return found;
  return {
    ...found,
    ...shareValue(file, before, nameForPart(hash, keys.name), nodes),
    conditions: [
      // The array is now built for a loop that never runs, too.
      ifKind(file, hash, "hash") || (!!valueOf(file, hash)?.nilable && `${quoted(file.text(hash))} is not nil`),
      ...conditions,
      !!method && conditions.length === 0 && `no subclass overrides ${quoted(method.name)}`,
      ifLeftAlone(file, nodes),
    ],
  };
}

export const keysInLoop: GroupRule = {
  id: "ruby/keys-in-loop",
  summary: "A key array built on every pass of a loop",
  message: "This array is built again on every pass, from a hash that the loop does not change.",
  why: "`keys` and `values` copy the whole hash each time, so the work grows with the passes times the entries. The rule also follows a call into a small method of the same file. It is silent where the loop changes the hash or the array.",
  grows: true,
  examples: [
    {
      given: { cells: "[1, 2]", columns: "{ id: 0, qty: 0 }" },
      slow: "cells.each_with_index.map { |cell, index| [columns.keys[index], cell] }",
      fast: "column_keys = columns.keys\ncells.each_with_index.map { |cell, index| [column_keys[index], cell] }",
      holds: "columns.is_a?(Hash)",
    },
    {
      given: { rounds: "3" },
      slow: "prices = { a: 1, b: 2 }\nrounds.times { |round| p prices.values.first(round) }",
      fast: "prices = { a: 1, b: 2 }\nprice_values = prices.values\nrounds.times { |round| p price_values.first(round) }",
    },
  ],
  workloads: [
    {
      setup: "columns = (1..size).to_h { |n| [n, n] }\ncells = (1..size).to_a",
      slow: "cells.each_with_index.map { |cell, index| columns.keys[index] + cell }",
    },
  ],
  clues: ["keys", "values"],
  matches: (file) => repeatedInLoops(file).map((invariant) => [invariant.works[0].node, matchOf(file, invariant)]),
};
