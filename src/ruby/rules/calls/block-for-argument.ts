import { insert } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { Binding, bindingNeeded } from "../../edits/precedence.ts";
import { blockOf, isParameter, readsParameter, type Parameter } from "../../facts/blocks.ts";
import { surely, valueOf } from "../../facts/kinds.ts";
import { isMatchReadLater } from "../../facts/last-match.ts";
import { isRead } from "../../facts/scopes.ts";
import { ifCollection } from "../../facts/walks.ts";
import { ConstantPathNode, ConstantReadNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, blockCall, isScalar, plainCall, sidesOf } from "../../syntax.ts";

/** The method that takes a value in place of a block that compares with it. */
const BY_VALUE: Readonly<Record<string, string>> = {
  ...{ "any?": "include?", "none?": "include?" },
  ...{ count: "count", index: "index", find_index: "find_index" },
};
const TAKES_CLASS = ["any?", "all?", "none?", "one?"];
const IDS = "ids = (1..size).to_a\nwanted = size";

/** The class in `item.is_a?(Class)` or `Class === item`. */
function classIn(file: Source, test: Node, item: Parameter): Node | undefined {
  const call = plainCall(test, ["is_a?", "kind_of?", "==="], 1);
  if (!call || call.isSafeNavigation()) return undefined;
  const [tested, kind] =
    call.name === "===" ? [argumentsOf(call)[0], call.receiver] : [call.receiver, argumentsOf(call)[0]];
  return isParameter(file, tested, item) ? kind : undefined;
}

export const blockForArgument: CallRule = {
  id: "ruby/block-for-argument",
  summary: "A block for a test that the method can make itself",
  message: "A block is called for every item, for a test that the method makes faster when given an argument.",
  why: "`include?`, `count` and `index` compare with a value, and `all?` and `any?` test for a class, without calling a block. An object always equals itself there, even NaN, and a class is asked with `===`, which an item cannot override as it can `is_a?`.",
  since: "2.5",
  examples: [
    {
      given: { roles: "%i[guest admin]" },
      slow: "roles.any? { |role| role == :admin }",
      fast: "roles.include?(:admin)",
      holds: "roles.is_a?(Array)",
    },
    { given: { ids: "[4, 7, 4]" }, slow: "ids.to_a.count { _1 == 4 }", fast: "ids.to_a.count(4)" },
    { given: { ids: "[4, 7]" }, slow: "ids.to_a.none? { _1 == 4 }", fast: "!ids.to_a.include?(4)" },
    { given: { parts: '[1, "b"]' }, slow: "parts.to_a.any? { String === _1 }", fast: "parts.to_a.any?(String)" },
    {
      given: { ids: "[4, 7]" },
      slow: "ids.all? { |id| id.is_a?(Integer) }",
      fast: "ids.all?(Integer)",
      holds: "ids.is_a?(Array)",
    },
  ],
  workloads: [
    { name: "value", setup: IDS, slow: "ids.any? { |id| id == wanted }" },
    { name: "class", setup: IDS, slow: "ids.all? { |id| id.is_a?(Integer) }" },
  ],
  methods: new Set([...Object.keys(BY_VALUE), ...TAKES_CLASS]),
  match(call, file) {
    const block = blockOf(file, blockCall(call, call.name));
    const [item, more] = block?.parameters ?? [];
    if (!block?.result || !item?.name || more) return undefined;
    const kind = classIn(file, block.result, item);
    const sides = sidesOf(block.result);
    const side = sides.findIndex(([own]) => isParameter(file, own, item));
    const [sought, name] = kind
      ? [kind, TAKES_CLASS.find((each) => each === call.name)]
      : [sides[side]?.[1], BY_VALUE[call.name]];
    if (!sought || !name || readsParameter(file, sought, item)) return undefined;
    // The argument is worked out once, and even for an empty list.
    const isConstant = sought instanceof ConstantReadNode || sought instanceof ConstantPathNode;
    if (!(isConstant || (!kind && (isScalar(sought) || isRead(sought))))) return undefined;
    // The constant may be a regex, whose `===` sets the last match.
    if (kind && isMatchReadLater(file, block.node)) return undefined;
    const negates = !kind && call.name === "none?";
    if (negates && (call.isSafeNavigation() || bindingNeeded(file, call) > Binding.unary)) return undefined;

    const text = quoted(file.text(sought));
    // A class is tried on the items of any Enumerable, such as a Set or a list of nodes.
    const admitsOthers = !!kind && !valueOf(file, call.receiver);
    const isList = ifCollection(file, call, ["array"]);
    const conditions = isList
      ?.map((each) => (each && admitsOthers ? `${each} or another Enumerable of single items` : each))
      .concat(
        kind && !plainCall(block.result, "===", 1) && `\`is_a?\` and \`===\` agree on ${text}`,
        !kind && !isScalar(sought) && !surely(file, sought, "string", "symbol", "integer") && `${text} is not NaN`,
        side === 1 && `\`==\` on ${text} works the same both ways round`,
      );
    const edits = [replaceCalls(file, call, call, `${name}(${file.text(sought)})`)];
    if (negates) edits.push(insert(file.tree.start(call), "!"));
    return conditions && { span: spanOf(file, call), edits, conditions, workload: kind ? "class" : "value" };
  },
};
