import type { Match } from "../../../engine/finding.ts";
import { mayBe, seems } from "../../facts/kinds.ts";
import { isInLoop, MAY_LOOP } from "../../facts/loops.ts";
import { referenceOf } from "../../facts/references.ts";
import { homeOf } from "../../facts/scopes.ts";
import { callWith } from "../../facts/uses.ts";
import * as N from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, isScalar, plainCall, words } from "../../syntax.ts";

const BY_KEY = words("[] []= fetch key? has_key? store");

/** The hash in which the array is the key. */
function tableOf(file: Source, key: N.ArrayNode): N.Node | undefined {
  const list = file.parent(key);
  const user = list instanceof N.ArgumentsNode ? file.parent(list) : undefined;
  const updates = user instanceof N.IndexOperatorWriteNode || user instanceof N.IndexOrWriteNode;
  const call = updates ? user : callWith(file, key);
  if (!call?.receiver || argumentsOf(call)[0] !== key) return undefined;
  return (updates || ("name" in call && BY_KEY.has(call.name))) && mayBe(file, call.receiver, "hash")
    ? call.receiver
    : undefined;
}

/** A field of a row whose keys are text is mostly text too. */
function seemsText(file: Source, part: N.Node): boolean {
  const field = plainCall(part, "[]", 1);
  return seems(file, part, "string") || (!!field && argumentsOf(field)[0] instanceof N.StringNode);
}

/** Neither form raises where the first key is missing. */
function nestedForm(file: Source, table: N.Node, key: N.ArrayNode): string {
  const parts = key.elements.map((each) => file.text(each));
  const call = callWith(file, key);
  if (call && call.name !== "[]=" && call.name !== "store") return `${file.text(table)}.dig(${parts.join(", ")})`;
  const inner = parts.slice(0, -1).reduce((outer, part) => `(${outer}[${part}] ||= {})`, file.text(table));
  return `${inner}[${parts.at(-1)}]`;
}

export const arrayKey: GroupRule = {
  id: "ruby/array-key",
  summary: "An array as a hash key, in a loop",
  message: "Every lookup builds an array, hashes each part of it and compares it part by part.",
  why: "Integers and symbols are hashed and compared without a method call, so two lookups in nested hashes cost a fraction of one with an array. Every use of the hash has to change, so there is no fix.",
  since: "2.3",
  recipe: "fasttwokeytable",
  examples: [
    {
      given: { cells: "[[1, 2]]", heights: "{ [1, 2] => 9 }" },
      slow: "cells.sum { |x, y| heights[[x, y]] }",
      fast: "cells.sum { |x, y| heights.dig(x, y) }",
      advice: true,
    },
  ],
  workloads: [
    {
      setup: [
        "cells = (1..size).map { |n| n.divmod(7) }",
        "heights = cells.to_h { |cell| [cell, 1] }",
        "nested = cells.group_by(&:first).transform_values { |row| row.to_h { |_, y| [y, 1] } }",
      ].join("\n"),
      slow: "cells.sum { |x, y| heights[[x, y]] }",
      fast: "cells.sum { |x, y| nested.dig(x, y) }",
    },
  ],
  *matches(file) {
    const reported = new Set<string>();
    for (const key of file.inside(N.ArrayNode, MAY_LOOP)) {
      const parts = key.elements;
      const table = parts.length === 2 || parts.length === 3 ? tableOf(file, key) : undefined;
      if (!table || parts.every(isScalar) || parts.some((each) => each instanceof N.SplatNode)) continue;
      // Text is hashed and compared the slow way in a nested hash too.
      if (parts.some((each) => seemsText(file, each))) continue;
      // A table that is looked up by flags has a handful of entries.
      if (parts.some((each) => each instanceof N.OrNode || each instanceof N.AndNode)) continue;
      // One finding for each hash is enough.
      const name = `${homeOf(file, key).nodeID} ${referenceOf(file, table)?.key ?? table.nodeID}`;
      if (reported.has(name) || !isInLoop(file, key)) continue;
      reported.add(name);
      const faster = nestedForm(file, table, key);
      yield [key, { span: file.tree.span(key), faster } satisfies Match];
    }
  },
};
