import { remove, replace } from "../../../engine/edits.ts";
import type { Match } from "../../../engine/finding.ts";
import { rename, rewriteAround, spanOf } from "../../edits/calls.ts";
import { isNameUsed, statementAround } from "../../edits/locals.ts";
import { blockOf, shapeOf } from "../../facts/blocks.ts";
import { changeOf } from "../../facts/changes.ts";
import { referenceOf } from "../../facts/references.ts";
import { isRead, siblingOf } from "../../facts/scopes.ts";
import { runsWith, useOf } from "../../facts/uses.ts";
import { allOf, ifCollection, ifNoEffects } from "../../facts/walks.ts";
import * as N from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { blockCall, isAssignment, plainCall, SELECT, symbolBlockOf, unwrap, type Call } from "../../syntax.ts";
import { quoted } from "../../../engine/names.ts";

interface Half {
  readonly call: Call;
  readonly statement: N.Node;
  /** Equal for two halves of one collection, by one test, in one list of statements. */
  readonly key: string;
  /** It keeps the items that pass the test. */
  readonly passing: boolean;
}

function halfOf(file: Source, node: N.Node): Half | undefined {
  const call = blockCall(node, [...SELECT, "reject"]);
  const [source, statement] = call ? [referenceOf(file, call.receiver), statementAround(file, call)] : [];
  if (!call || call.isSafeNavigation() || !source || !statement || !runsWith(file, call, statement)) return undefined;
  const block = blockOf(file, call);
  const negation = block?.result && plainCall(unwrap(block.result), "!");
  const tested = negation?.receiver ?? block?.result;
  const test = block && tested ? block.parameters.length + shapeOf(file, unwrap(tested), block.parameters) : undefined;
  if (!test && !symbolBlockOf(call)) return undefined;
  const key = [file.parent(statement)?.nodeID, source.key, test ?? symbolBlockOf(call)].join(" ");
  return { call, statement, key, passing: (call.name === "reject") === !!negation };
}

/** The first call's block is kept, so its own half comes first unless it is a `reject`. */
function editsFor(file: Source, first: Half, second: Half): Match["edits"] {
  const { tree } = file;
  const [pair, partition] = [file.parent(first.call), rename(file, first.call, "partition")];
  if (pair instanceof N.ArrayNode && pair.elements.length === 2 && pair.elements[1] === second.call) {
    return first.call.name === "reject" ? undefined : [partition, ...rewriteAround(file, pair, "", first.call, "")];
  }
  const [a, b] = [first.statement, second.statement];
  if (!isAssignment(a) || !isAssignment(b) || a.value !== first.call || b.value !== second.call) return undefined;
  if (siblingOf(file, a, 1) !== b || a.name === b.name || useOf(file, b) !== "ignored") return undefined;
  if (isNameUsed(file, first.call, b.name)) return undefined;
  const names = first.call.name === "reject" ? [b.name, a.name] : [a.name, b.name];
  return [replace(tree.span(a.nameLoc), names.join(", ")), partition, remove(tree.end(a), tree.end(b))];
}

function matchOf(file: Source, first: Half, second: Half): Match | undefined {
  const { tree } = file;
  const { receiver, block } = first.call;
  const between = { from: tree.place(first.statement), to: tree.place(second.call) };
  const inputs = tree
    .subtree(block ?? receiver)
    .filter((each) => isRead(each) && !("depth" in each && each.depth === 0));
  const isOuter = (each: N.Node): boolean => !(each instanceof N.ItLocalVariableReadNode);
  if ([receiver, ...inputs.filter(isOuter)].some((each) => changeOf(file, each, between) === "yes")) return undefined;
  const steady = !referenceOf(file, receiver)?.isVariable && `${quoted(file.text(receiver))} gives the same each time`;
  // `select` and `reject` make hashes of a Hash, where `partition` makes arrays.
  const conditions = allOf(ifCollection(file, first.call), ifNoEffects(file, first.call), [steady]);
  const edits = editsFor(file, first, second);
  const faster = edits ? undefined : `${file.text(receiver)}.partition { … }`;
  return conditions && { span: spanOf(file, first.call), edits, conditions, faster };
}

export const selectAndReject: GroupRule = {
  id: "ruby/select-and-reject",
  summary: "`select` and `reject` with one test",
  message: "The collection is walked twice with the same test, once for each half.",
  why: "`partition` tests each item once and gives both halves. On a Hash it gives arrays of pairs, so a Hash is left alone.",
  recipe: "fastpartition",
  examples: [
    {
      given: { delays: "[4, 22, 9]" },
      slow: "late = delays.select { |minutes| minutes > 15 }\nprompt = delays.reject { |minutes| minutes > 15 }\n[late, prompt]",
      fast: "late, prompt = delays.partition { |minutes| minutes > 15 }\n[late, prompt]",
      holds: "delays.is_a?(Array)",
    },
    {
      given: { list: "[4, 7]" },
      slow: "ids = list.to_a\neven = ids.reject(&:odd?)\nodd = ids.select(&:odd?)\n[even, odd]",
      fast: "ids = list.to_a\nodd, even = ids.partition(&:odd?)\n[even, odd]",
    },
    {
      given: { list: "[4, 7]" },
      slow: "ids = list.to_a\n[ids.select { _1 > 5 }, ids.select { !(_1 > 5) }]",
      fast: "ids = list.to_a\nids.partition { _1 > 5 }",
    },
  ],
  workloads: [
    {
      setup: 'names = (1..size).map { |n| "file#{n}.#{n.even? ? "rb" : "md"}" }',
      slow: '[names.select { |name| name.end_with?(".rb") }, names.reject { |name| name.end_with?(".rb") }]',
    },
  ],
  *matches(file) {
    const { tree } = file;
    const calls = [...SELECT, "reject"].flatMap((name) => file.calls(name));
    if (calls.length < 2) return;
    const waiting = new Map<string, Half>();
    for (const half of calls
      .sort((a, b) => tree.place(a) - tree.place(b))
      .flatMap((each) => halfOf(file, each) ?? [])) {
      const first = waiting.get(half.key);
      const match = first && first.passing !== half.passing ? matchOf(file, first, half) : undefined;
      if (first && match) yield [first.call, match];
      if (match) waiting.delete(half.key);
      else waiting.set(half.key, half);
    }
  },
};
