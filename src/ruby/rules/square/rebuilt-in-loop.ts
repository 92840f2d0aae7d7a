import { replace } from "../../../engine/edits.ts";
import type { Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { spanOf } from "../../edits/calls.ts";
import { derivedText, nameOfDerived, nameOfKey } from "../../edits/derived.ts";
import { invariantsAmong, type Invariant, type Work } from "../../edits/hoist.ts";
import { freshLocal, insertBefore } from "../../edits/locals.ts";
import { blockOf } from "../../facts/blocks.ts";
import { derivedOf, type Derived } from "../../facts/derived.ts";
import { isOnFailurePath } from "../../facts/failures.ts";
import { mayBe, seems } from "../../facts/kinds.ts";
import { isForeignConstant, isListLike, itemKindOf, mostItems } from "../../facts/lists.ts";
import { callsInLoops } from "../../facts/loops.ts";
import { isChange } from "../../facts/ownership.ts";
import { ifSteady, isItemChangedIn, isOnlyReadHere, repeatsOften } from "../../facts/repeats.ts";
import { pairsStructures, walksShortList } from "../../facts/rounds.ts";
import { callOn, callWith } from "../../facts/uses.ts";
import type { Kind } from "../../facts/value.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { hasReceiver, symbolBlockOf, words, type Call } from "../../syntax.ts";
import { mutates } from "../../facts/core.ts";
import { repeatedSearchOf } from "./repeated-searches.ts";

const REBUILDS = words("sort sort_by uniq invert to_set tally group_by flatten map collect flat_map to_h");
/** Give one value, which rounds can share. */
const SUMS_UP = words("sum min max min_by max_by");
/** Work on any collection, and on nothing else. */
const PROVES_COLLECTION = words("sort sort_by uniq invert to_set tally group_by");
const ORDERS = words("sort sort_by sum min max minmax min_by max_by");
const METHODS = [...REBUILDS, ...SUMS_UP];
const FEW = 4;

interface Rebuilding extends Work, Derived {
  readonly node: Call;
}

function rebuildingOf(file: Source, call: Call): Rebuilding | undefined {
  const derived = derivedOf(file, call);
  const next = callOn(file, call);
  if (!derived?.steps[0] || isChange(file, call)) return undefined;
  // A longer chain, or a search that gets a table of its own, is reported instead.
  const isPart = (each: Call): boolean =>
    REBUILDS.has(each.name) || SUMS_UP.has(each.name) ? !!derivedOf(file, each) : !!repeatedSearchOf(file, each);
  if (hasReceiver(next) && isPart(next)) return undefined;
  const { source, steps } = derived;
  if (!mayBe(file, source, "array", "hash", "set") || mostItems(file, source) < FEW) return undefined;
  if (!isListLike(file, source) && !steps.some((step) => PROVES_COLLECTION.has(step.name))) return undefined;
  if (isForeignConstant(file, source) || isOnFailurePath(file, call)) return undefined;
  const taker = callWith(file, call);
  const isShared = SUMS_UP.has(call.name) || isOnlyReadHere(file, call) || (!!taker && !mutates(taker.name));
  return isShared ? { ...derived, node: call, inputs: [source] } : undefined;
}

function neverRaises({ name }: Call, item: Kind | undefined): boolean {
  return !ORDERS.has(name) || item === "integer" || (item === "symbol" && name !== "sum");
}

function matchOf(file: Source, invariant: Invariant<Rebuilding>): Match | undefined {
  const { works, before, loop } = invariant;
  const [work] = works;
  const { node, source, steps } = work;
  const fields = steps.map((step) => symbolBlockOf(step) ?? nameOfKey(blockOf(file, step)?.result));
  if (!works.some((each) => repeatsOften(file, each.node, each, loop, FEW))) return undefined;
  if (walksShortList(file, loop) || pairsStructures(file, source, loop)) return undefined;
  if (fields.some((field) => isItemChangedIn(file, loop, field))) return undefined;

  const found = { span: spanOf(file, steps[0] ?? node, node), workload: SUMS_UP.has(node.name) ? "sum" : "sort" };
  const wanted = nameOfDerived(file, work);
  const name = before ? freshLocal(file, before, wanted) : wanted;
  const faster = `${name} = ${derivedText(file, work)}`;
  const isHash = steps[0]?.name === "invert" || seems(file, source, "hash");
  return {
    ...found,
    faster,
    edits: before && [
      insertBefore(file, before, faster),
      ...works.map((each) => replace(file.tree.span(each.node), name)),
    ],
    conditions: [
      ifSteady(file, work, invariant, isHash ? "Hash" : "Array"),
      // It now runs even where the loop does not.
      !steps.every((step) => neverRaises(step, itemKindOf(file, source))) &&
        `${quoted(derivedText(file, work))} never raises`,
      !SUMS_UP.has(node.name) &&
        !works.every((each) => isOnlyReadHere(file, each.node)) &&
        "nothing changes or keeps the result",
    ],
  };
}

export const rebuiltInLoop: GroupRule = {
  id: "ruby/rebuilt-in-loop",
  summary: "The same collection sorted, rebuilt or summed in a loop",
  message: "This goes through the whole collection in every round of the loop, with the same result each time.",
  why: "`sort`, `uniq`, `invert`, `to_set`, `map` and `sum` each walk all of their receiver. Where the loop leaves the receiver alone, once is enough. Moved out, the work also runs where the loop does not, and all rounds share one result.",
  grows: true,
  examples: [
    {
      given: { times: "[9, 3, 5]" },
      slow: "times.map { |time| time - times.sort[1] }",
      fast: "sorted_times = times.sort\ntimes.map { |time| time - sorted_times[1] }",
      holds: "times.is_a?(Array) && (times.sort rescue false)",
    },
    {
      given: { codes: "[1, 3]", names: "{ one: 1, two: 2 }" },
      slow: "codes.map { |code| names.invert[code] }",
      fast: "inverted_names = names.invert\ncodes.map { |code| inverted_names[code] }",
      holds: "names.is_a?(Hash)",
    },
    {
      given: { votes: "[10, 30]" },
      slow: "votes.map { |count| 100 * count / votes.sum }",
      fast: "vote_total = votes.sum\nvotes.map { |count| 100 * count / vote_total }",
      holds: "votes.is_a?(Array) && votes.all?(Numeric)",
    },
  ],
  workloads: [
    {
      name: "sort",
      setup: "times = Array.new(size) { _1 * 7919 % size }",
      slow: "times.map { |time| time - times.sort[1] }",
      sizes: [10, 300],
    },
    {
      name: "sum",
      setup: "votes = Array.new(size) { _1 + 1 }",
      slow: "votes.map { |count| 100 * count / votes.sum }",
    },
  ],
  *matches(file) {
    const works = callsInLoops(file, METHODS).flatMap((call) => rebuildingOf(file, call) ?? []);
    for (const invariant of invariantsAmong(file, works)) {
      const match = matchOf(file, invariant);
      if (match) yield [invariant.works[0].node, match];
    }
  },
};
