import { quoted } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { asArguments, ifFitsStack } from "../../edits/splats.ts";
import { blockOf, isParameter, pairOf, type Parameter } from "../../facts/blocks.ts";
import { changeOf, stretchOf } from "../../facts/changes.ts";
import { mutates } from "../../facts/core.ts";
import { findsOtherwise, keyArrayOf, lookupConditions, mayBeHashOfPairs } from "../../facts/hashes.ts";
import { mayBe, seems, valueOf } from "../../facts/kinds.ts";
import { referenceOf } from "../../facts/references.ts";
import { useOf } from "../../facts/uses.ts";
import type { Value } from "../../facts/value.ts";
import { ArrayNode, OrNode, StringNode, SymbolNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, blockCall, INCLUDE, isBang, isScalar, plainCall, sidesOf, unwrap } from "../../syntax.ts";

/** The keys that a test lets through, or with `negated` all but those. */
interface Choice {
  readonly keys: string;
  readonly item: Value | undefined;
  readonly negated: boolean;
  readonly condition?: string | false;
}

/** In links of `||` and `!`. */
const LONGEST_TEST = 64;

function choiceOf(file: Source, outer: Node | undefined, key: Parameter, hops = LONGEST_TEST): Choice | undefined {
  if (hops === 0) return undefined;
  const test = outer && unwrap(outer);
  const not = plainCall(test, "!");
  const inner = not && choiceOf(file, not.receiver, key, hops - 1);
  if (inner) return { ...inner, negated: !inner.negated };
  if (test instanceof OrNode) {
    const [a, b] = [test.left, test.right].map((side) => choiceOf(file, side, key, hops - 1));
    return a && b && !a.negated && !b.negated && a.condition === undefined && b.condition === undefined
      ? { ...a, keys: `${a.keys}, ${b.keys}` }
      : undefined;
  }
  const [, literal] = sidesOf(test, ["==", "!="]).find(([side]) => isParameter(file, side, key)) ?? [];
  if (literal instanceof StringNode || literal instanceof SymbolNode) {
    return { keys: file.text(literal), item: valueOf(file, literal), negated: !!plainCall(test, "!=", 1) };
  }
  const search = plainCall(test, INCLUDE, 1);
  if (!search || search.isSafeNavigation() || !isParameter(file, argumentsOf(search)[0], key)) return undefined;
  const list = unwrap(search.receiver);
  const isFixed =
    list instanceof ArrayNode
      ? list.elements.every(isScalar)
      : changeOf(file, keyArrayOf(file, list)?.receiver ?? list, stretchOf(file, file.boundary(search) ?? search)) !==
        "yes";
  const keys = isFixed && mayBe(file, list, "array") ? asArguments(file, list) : undefined;
  return keys
    ? { keys, item: valueOf(file, list)?.item, negated: false, condition: ifFitsStack(file, list) }
    : undefined;
}

const KEEPS = ["select", "filter", "select!", "filter!", "keep_if"];
const DROPS = ["reject", "reject!", "delete_if"];

const setup = 'params = (1..size).to_h { |n| [:"key#{n}", n] }\nnames = params.keys.last(3)';
const given = { params: '{ user: "u", token: "t", page: 2 }', names: "[:user, :page]" };
const holds =
  "params.instance_of?(Hash) && !params.compare_by_identity? && names.is_a?(Array) && (params.keys + names).none?(Float)";

export const selectToSlice: CallRule = {
  id: "ruby/select-to-slice",
  summary: "`select` or `reject` by a list of keys",
  message: "Every entry is tested against the wanted keys, where those keys can be looked up directly.",
  why: "`slice` looks up just the keys that it is given, and `except` copies the table and deletes them; neither runs a block. The result of `slice` follows the order of its arguments, not of the hash. `except` needs Ruby 3.0.",
  since: "2.5",
  grows: true,
  recipe: "fastkeepkeys",
  examples: [
    {
      given,
      slow: "params.select { |key, _| names.include?(key) }",
      fast: "params.slice(*names)",
      holds: `${holds} && (names & params.keys) == (params.keys & names)`,
    },
    { given, holds, slow: "params.reject { |key, _| names.include?(key) }", fast: "params.except(*names)" },
    {
      given,
      slow: "params.delete_if { |key, _| names.include?(key) }",
      fast: "params.replace(params.except(*names))",
      holds: `${holds} && params.default.nil? && !params.default_proc`,
    },
    {
      given: { user: '"u"' },
      slow: 'params = { user: user, token: "t" }\nparams.select { |key, _| key != :token }',
      fast: 'params = { user: user, token: "t" }\nparams.except(:token)',
    },
  ],
  workloads: [
    { name: "slice", setup, slow: "params.select { |key, _| names.include?(key) }" },
    { name: "in place", setup, slow: "params.delete_if { |key, _| names.include?(key) }" },
    { name: "except", setup, slow: "params.reject { |key, _| names.include?(key) }" },
  ],
  methods: [...KEEPS, ...DROPS],
  clues: ["==", "!=", ...INCLUDE],
  match(call, file) {
    const hash = call.receiver;
    const block = blockOf(file, blockCall(call, call.name));
    // A Hash hands a lone parameter its key, where an array hands it the item.
    const lone = block?.parameters.length === 1 && seems(file, hash, "hash") ? block.parameters[0] : undefined;
    const key = block && (pairOf(block)?.[0] ?? lone);
    const choice = key && mayBeHashOfPairs(file, hash) ? choiceOf(file, block.result, key) : undefined;
    if (!choice || findsOtherwise(file, hash, choice.item)) return undefined;
    const name = choice.negated === DROPS.includes(call.name) ? "slice" : "except";
    if (name === "except" && !isAtLeast(file.version, "3.0")) return undefined;
    const chosen = `${name}(${choice.keys})`;
    const isInPlace = mutates(call.name);
    // A bang form returns nil where it drops nothing.
    if (isInPlace && (!referenceOf(file, hash) || (isBang(call) && useOf(file, call) !== "ignored"))) return undefined;
    return {
      span: spanOf(file, call),
      edits: [replaceCalls(file, call, call, isInPlace ? `replace(${file.text(hash)}.${chosen})` : chosen)],
      conditions: [
        ...lookupConditions(file, hash, choice.item, "each listed key"),
        isInPlace && `${quoted(file.text(hash))} has no default`,
        choice.condition,
        name === "slice" && /[*,]/.test(choice.keys) && "the order of the keys does not matter",
      ],
      workload: isInPlace ? "in place" : name,
    };
  },
};
