import { replace, type Edit } from "../../../engine/edits.ts";
import type { Match } from "../../../engine/finding.ts";
import { singular } from "../../../engine/names.ts";
import { rename, spanOf } from "../../edits/calls.ts";
import { freshLocal, insertBefore, statementAround } from "../../edits/locals.ts";
import { requireSet } from "../../edits/requires.ts";
import { ifHashable } from "../../facts/equality.ts";
import { seemsHandful } from "../../facts/handfuls.ts";
import { mostRoundsOfAll } from "../../facts/lists.ts";
import { callsInLoops, loopsAround } from "../../facts/loops.ts";
import { isChange, keepsPrivate } from "../../facts/ownership.ts";
import { isSame } from "../../facts/references.ts";
import { seemsBrief } from "../../facts/rounds.ts";
import { variableOf } from "../../facts/scopes.ts";
import { FEW } from "../../facts/searches.ts";
import { callOn, useOf } from "../../facts/uses.ts";
import * as N from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, INCLUDE, isEmptyLiteral, plainCall, soleStatement, type Call } from "../../syntax.ts";

const ADDS = ["<<", "push", "append"];

/** The list is only ever asked and added to, so a Set can take its place. */
function asSet(file: Source, write: N.LocalVariableWriteNode, adds: readonly Call[]): Edit[] {
  const renames = adds.filter((add) => add.name !== "<<").map((add) => rename(file, add, "add"));
  return [replace(file.tree.span(write.value), "Set.new"), ...renames];
}

/** `list << item unless list.include?(item)`: the list stays, and a Set beside it answers. */
function withSet(file: Source, write: N.LocalVariableWriteNode, test: Call, add: Call): Edit[] | undefined {
  const guard = file.parent(test);
  if (!(guard instanceof N.UnlessNode) || guard.elseClause || soleStatement(guard.statements) !== add) return undefined;
  if (!isSame(file, argumentsOf(test)[0], argumentsOf(add)[0]) || statementAround(file, write) !== write)
    return undefined;
  const seen = freshLocal(file, write, `${singular(write.name)}_set`);
  return [
    insertBefore(file, write, `${seen} = Set.new`),
    replace(
      { start: file.tree.start(guard.unlessKeywordLoc), end: file.tree.end(test.messageLoc ?? test) },
      `if ${seen}.add?`,
    ),
  ];
}

function matchOf(file: Source, write: N.LocalVariableWriteNode): Match | undefined {
  const variable = isEmptyLiteral(write.value, N.ArrayNode) ? variableOf(file, write) : undefined;
  if (variable?.writes.length !== 1 || useOf(file, write) !== "ignored") return undefined;
  const calls = variable.reads.map((read) => callOn(file, read));
  const tests = calls.flatMap((call) => plainCall(call, INCLUDE, 1) ?? []);
  const adds = calls.flatMap((call) => (call && useOf(file, call) !== "value" && plainCall(call, ADDS, 1)) || []);
  const loopsOf = (node: N.Node): N.Node[] => loopsAround(file, node).filter((loop) => !file.tree.holds(loop, write));
  const test = tests.find((each) => mostRoundsOfAll(file, loopsOf(each)) >= FEW);
  const loop = test && loopsOf(test).at(-1);
  const [add, another] = adds;
  if (!test || !loop || !add || file.tree.within(adds, loop).length === 0) return undefined;
  if (seemsHandful(file, test.receiver) || seemsBrief(file, loop, test)) return undefined;

  const others = variable.reads.filter((read) => read !== add.receiver);
  // Once the loop is over the Set is not asked again, and the list may go anywhere.
  const isOwn = (read: N.Node): boolean =>
    file.tree.place(read) >= file.tree.placeAfter(loop) || (keepsPrivate(file, read) && !isChange(file, read));
  const edits =
    tests.length + adds.length === calls.length
      ? asSet(file, write, adds)
      : !another && others.every(isOwn)
        ? withSet(file, write, test, add)
        : undefined;
  const loads = requireSet(file, write);
  const [wanted = test] = argumentsOf(test);
  return {
    span: spanOf(file, test),
    edits: edits && loads && [...loads, ...edits],
    faster: `${write.name} = Set.new`,
    conditions: [ifHashable(file, test.receiver, wanted), "no item changes once it is in the list"],
  };
}

export const seenList: GroupRule = {
  id: "ruby/seen-list",
  summary: "A growing array that remembers what was seen",
  message: "The growing list is scanned again for every item; from a few dozen items on, a Set is faster.",
  why: "Asking `include?` of an array that gains an item each round grows with the square of the data. A Set answers in constant time. It compares with `eql?`, so `1` does not find `1.0`. Where the array is the result too, the Set stands beside it.",
  grows: true,
  recipe: "fastset",
  examples: [
    {
      given: { ids: "[3, 1, 3]" },
      slow: "seen = []\nids.count do |id|\n  repeated = seen.include?(id)\n  seen << id\n  repeated\nend",
      fast: "seen = Set.new\nids.count do |id|\n  repeated = seen.include?(id)\n  seen << id\n  repeated\nend",
      holds: "ids.to_a.none?(Float)",
    },
    {
      given: { ids: "[3, 1, 3]" },
      slow: "firsts = []\nids.each { |id| firsts << id unless firsts.include?(id) }\nfirsts",
      fast: "first_set = Set.new\nfirsts = []\nids.each { |id| firsts << id if first_set.add?(id) }\nfirsts",
      holds: "ids.to_a.none?(Float)",
    },
  ],
  workloads: [
    {
      setup: 'require "set"\nids = Array.new(size) { "id-#{_1}" }',
      slow: "firsts = []\nids.each { |id| firsts << id unless firsts.include?(id) }\nfirsts",
      sizes: [100, 1000],
    },
  ],
  *matches(file) {
    const asked = callsInLoops(file, [...INCLUDE]).map(({ receiver }) => variableOf(file, receiver)?.writes[0]);
    for (const write of new Set(asked)) {
      const match = write instanceof N.LocalVariableWriteNode && matchOf(file, write);
      if (match) yield [write, match];
    }
  },
};
