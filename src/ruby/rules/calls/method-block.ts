import { quoted } from "../../../engine/names.ts";
import { isPlainName, itemName, KEYWORDS } from "../../edits/blocks.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { defines, definitionsOf } from "../../facts/methods.ts";
import { referenceOf } from "../../facts/references.ts";
import { ifCollection } from "../../facts/walks.ts";
import { BlockArgumentNode, CallNode, type DefNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, blockCall, symbolOf, words } from "../../syntax.ts";

/** On an Array, these hand their block one value. */
const YIELDS_ONE = words(`each reverse_each map map! collect collect! flat_map filter_map select select! filter reject
  reject! find detect find_all any? all? none? count sum sort_by min_by max_by group_by partition take_while drop_while`);
/** These look at the code that calls them. */
const SEES_CALLER = words("binding eval require_relative caller local_variables block_given?");

/** Beside a method of more nodes than this, the way in which it is called does not count. */
const SMALL_METHOD = 60;

function isUnfit({ tree }: Source, method: DefNode): boolean {
  return (method.parameters?.requireds.length ?? 0) > 1 || tree.placeAfter(method) - tree.place(method) > SMALL_METHOD;
}

export const methodBlock: CallRule = {
  id: "ruby/method-block",
  summary: "`&method(:name)` as a block",
  message: "A Method and a Proc are built, and every item is passed through both.",
  why: "A block calls the method directly. A Hash or an enumerator may yield several values, all of which the Method would take, so the receiver must be an Array.",
  examples: [
    {
      given: { words: "%w[one two]" },
      slow: "words.each(&method(:puts))",
      fast: "words.each { |word| puts(word) }",
      holds: "words.is_a?(Array)",
    },
    {
      given: { text: '"1 2"' },
      slow: "text.to_s.split.map(&method(:Integer))",
      fast: "text.to_s.split.map { |item| Integer(item) }",
    },
    {
      given: { areas: "[4, 9]" },
      slow: "areas.to_a.map(&Math.method(:sqrt))",
      fast: "areas.to_a.map { |item| Math.sqrt(item) }",
      holds: "true",
    },
  ],
  workloads: [{ setup: "def double(n) = n * 2\nids = (1..size).to_a", slow: "ids.map(&method(:double))" }],
  methods: YIELDS_ONE,
  clues: ["method"],
  match(call, file) {
    const lookup = blockCall(call, YIELDS_ONE) && call.block instanceof BlockArgumentNode && call.block.expression;
    if (!(lookup instanceof CallNode) || lookup.name !== "method" || defines(file, "method")) return undefined;
    const name = argumentsOf(lookup).length === 1 ? symbolOf(argumentsOf(lookup)[0]) : undefined;
    if (!name || !isPlainName(name.toLowerCase()) || KEYWORDS.has(name) || SEES_CALLER.has(name)) return undefined;
    // The owner would be worked out again for every item.
    const owner = lookup.receiver;
    if (lookup.isSafeNavigation() || (owner && !referenceOf(file, owner)?.isVariable)) return undefined;
    if (definitionsOf(file, name).some((method) => isUnfit(file, method))) return undefined;

    const conditions = ifCollection(file, call)?.concat(!!owner && `${quoted(name)} is public`);
    const item = itemName(file, call, call, name);
    const block = `{ |${item}| ${owner ? `${file.text(owner)}.` : ""}${name}(${item}) }`;
    const edits = [replaceCalls(file, call, call, `${call.name} ${block}`)];
    return conditions && { span: spanOf(file, call), edits, conditions };
  },
};
