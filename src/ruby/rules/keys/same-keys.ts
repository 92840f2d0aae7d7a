import { quoted } from "../../../engine/names.ts";
import { freshParameter } from "../../edits/locals.ts";
import { Binding, replaceExpression } from "../../edits/precedence.ts";
import { findsAlike, findsOtherwise, keyArrayOf } from "../../facts/hashes.ts";
import { isSame, referenceOf } from "../../facts/references.ts";
import { AndNode, CallNode, ArrayNode, type Node } from "../../nodes.ts";
import type { NodeRule } from "../../rule.ts";
import { nameOf, type Source } from "../../source.ts";
import { argumentsOf, constantOf, isEmptyLiteral, plainCall, sidesOf, unwrap, type Call } from "../../syntax.ts";

interface Comparison {
  readonly arrays: readonly (Call | undefined)[];
  readonly workload: "sort" | "set" | "differences";
}

function sideOf(file: Source, outer: Node): [Call | undefined, "sort" | "set"] {
  const node = unwrap(outer);
  const set = plainCall(node, "new", 1);
  if (set && constantOf(set.receiver) === "Set") return [keyArrayOf(file, argumentsOf(set)[0], "keys"), "set"];
  const call = plainCall(node, ["sort", "sort!", "to_set"]);
  return [keyArrayOf(file, call?.receiver, "keys"), call?.name === "to_set" ? "set" : "sort"];
}

/** The `x` of `x.empty?` or `x == []`. */
function emptyOne(node: Node): Node | undefined {
  return (
    plainCall(unwrap(node), "empty?")?.receiver ??
    sidesOf(node).find(([, side]) => isEmptyLiteral(side, ArrayNode))?.[0]
  );
}

function comparisonOf(file: Source, node: Node): Comparison | undefined {
  const emptied = emptyOne(node);
  const both =
    node instanceof AndNode ? [node.left, node.right].map(emptyOne) : emptied && sidesOf(emptied, ["+", "|"])[0];
  if (both) {
    const arrays = both.flatMap((each) => sidesOf(each, "-")[0] ?? []).map((each) => keyArrayOf(file, each, "keys"));
    const [a, b, c, d] = arrays.map((each) => each?.receiver);
    return isSame(file, a, d) && isSame(file, b, c) ? { arrays, workload: "differences" } : undefined;
  }
  const [left, right] = sidesOf(node, ["==", "!="])[0]?.map((side) => sideOf(file, side)) ?? [];
  return left && left[1] === right?.[1] ? { arrays: [left[0], right[0]], workload: left[1] } : undefined;
}

const setup =
  'require "set"\na = (1..size).to_h { |n| ["key-#{n}", n] }\nb = a.to_a.shuffle(random: Random.new(1)).to_h';
const given = { a: "{ x: 1, y: nil }", b: "{ y: 2, x: 3 }" };
const holds = "[a, b].all? { _1.instance_of?(Hash) && !_1.compare_by_identity? && _1.keys.none?(Float) }";

export const sameKeys: NodeRule<CallNode | AndNode> = {
  id: "ruby/same-keys",
  summary: "Key arrays sorted or subtracted to compare them",
  message: "Key arrays are built and rearranged, only to learn whether two hashes have the same keys.",
  why: "Two hashes have the same keys if their sizes are equal and each key of one is in the other. That needs no sorting and no second table, and stops at the first difference.",
  grows: true,
  recipe: "fastsamekeys",
  examples: [
    { given, holds, slow: "a.keys.sort == b.keys.sort", fast: "a.size == b.size && a.keys.all? { |key| b.key?(key) }" },
    {
      given,
      holds,
      slow: "a.keys.to_set != b.keys.to_set",
      fast: "a.size != b.size || !a.keys.all? { |key| b.key?(key) }",
    },
    {
      given,
      holds,
      slow: "!((a.keys - b.keys).empty? && (b.keys - a.keys).empty?)",
      fast: "!(a.size == b.size && a.keys.all? { |key| b.key?(key) })",
    },
  ],
  workloads: [
    { name: "sort", setup, slow: "a.keys.sort == b.keys.sort" },
    { name: "set", setup, slow: "a.keys.to_set == b.keys.to_set" },
    { name: "differences", setup, slow: "(a.keys - b.keys).empty? && (b.keys - a.keys).empty?" },
  ],
  nodes: [CallNode, AndNode],
  clues: ["keys"],
  match(node, file) {
    if (node instanceof CallNode && node.name !== "==" && node.name !== "!=" && node.name !== "empty?")
      return undefined;
    const { arrays = [], workload } = comparisonOf(file, node) ?? {};
    const [a, b] = arrays.map((each) => each?.receiver);
    if (!a || !b || [a, b].some((hash) => findsOtherwise(file, hash, undefined))) return undefined;
    const span = file.tree.span(node);
    // Each hash is named twice, and `_1` or `it` cannot be read inside another block.
    const roots = referenceOf(file, a) && referenceOf(file, b)?.roots;
    const isImplicit = roots?.some((root) => /^(it|_\d)$/.test(nameOf(root) ?? ""));
    if (!roots || isImplicit || arrays.some((each) => each?.isSafeNavigation())) return { span, workload };

    const [left, right, key] = [file.text(a), file.text(b), freshParameter(file, node, "key")];
    const all = `${left}.keys.all? { |${key}| ${right}.key?(${key}) }`;
    const edit =
      nameOf(node) === "!="
        ? replaceExpression(file, node, `${left}.size != ${right}.size || !${all}`, Binding.or)
        : replaceExpression(file, node, `${left}.size == ${right}.size && ${all}`, Binding.and);
    const isSure = findsAlike(file, a, undefined) && findsAlike(file, b, undefined);
    const plain = `${quoted(left)} and ${quoted(right)} are plain Hashes${workload === "sort" ? " with keys of one class" : ""}`;
    return { span, workload, edits: [edit], conditions: [!isSure && plain] };
  },
};
