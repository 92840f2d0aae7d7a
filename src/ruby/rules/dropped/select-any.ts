import { insert } from "../../../engine/edits.ts";
import type { Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { dropCall, rename, rewriteAround, spanOf } from "../../edits/calls.ts";
import { Binding, bindingNeeded } from "../../edits/precedence.ts";
import { readerOf } from "../../facts/blocks.ts";
import { countTestOf, TESTS_COUNT } from "../../facts/ends.ts";
import { seems } from "../../facts/kinds.ts";
import { allOf, holdsOnly, ifCollectionOrHash, ifNoEffects, refusesFalsy } from "../../facts/walks.ts";
import type { Conditions } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { blockCall, plainCall, SELECT, SIZE, unwrap, type Call } from "../../syntax.ts";

const FILTERS = [...SELECT, "reject"];
const DELAYS = "delays = (1..size).map { |n| n * 7 % 30 }";

/** Validating a record also fills in its errors, which is why people write `reject(&:valid?).empty?`. */
const VALIDATES = /(?:&:|[\s.])(?:in)?valid(?:_\w+)?\?/;

/** Makes `walk` answer the whole test; `cuts` take the rest of the test away. */
function ask(file: Source, test: Call, walk: Call, some: boolean, cuts: Match["edits"] = [], more: Conditions = []) {
  if (walk.block && VALIDATES.test(file.text(walk.block))) return undefined;
  const conditions = allOf(ifCollectionOrHash(file, walk), ifNoEffects(file, walk), more);
  const negates = walk.name === "reject" && some;
  if (negates && (walk.isSafeNavigation() || bindingNeeded(file, test) > Binding.unary)) return undefined;
  const name = walk.name === "reject" ? "all?" : some ? "any?" : "none?";
  const edits = [...(negates ? [insert(file.tree.start(test), "!")] : []), rename(file, walk, name), ...cuts];
  const span = file.tree.start(test) < file.tree.start(walk) ? file.tree.span(test) : spanOf(file, walk, test);
  return conditions && { span, edits, conditions, workload: walk.name === "count" ? "count" : "select" };
}

/** `any?` and `none?` without a block pass over the matches that are nil or false. */
function ifTruthy(file: Source, walk: Call): Conditions | undefined {
  if (refusesFalsy(file, walk) || holdsOnly(file, walk.receiver, "integer", "string", "symbol")) return [];
  if (["nil?", "!", "blank?"].includes(readerOf(file, walk) ?? "")) return undefined;
  return [!seems(file, walk.receiver, "hash") && `${quoted(file.text(walk.receiver))} holds neither nil nor false`];
}

export const selectAny: CallRule = {
  id: "ruby/select-any",
  summary: "All matches collected or counted to see whether there is one",
  message: "Every item is tested, though the first match settles the answer.",
  why: "`any?`, `none?` and `all?` stop as soon as the answer is known, and build no array. The block then runs for fewer items, so it must have no side effects. `any?` after `select` does not count a match that is nil or false.",
  grows: true,
  examples: [
    {
      given: { delays: "[4, 22, 9]" },
      slow: "delays.select { |minutes| minutes > 15 }.any?",
      fast: "delays.any? { |minutes| minutes > 15 }",
      holds: "delays.is_a?(Array)",
    },
    { given: { ids: "[4, 7]" }, slow: "ids.to_a.select(&:odd?).empty?", fast: "ids.to_a.none?(&:odd?)" },
    { given: { ids: "[4, 7]" }, slow: "ids.to_a.reject(&:odd?).empty?", fast: "ids.to_a.all?(&:odd?)" },
    { given: { ids: "[4, 7]" }, slow: "ids.to_a.reject(&:odd?).size > 0", fast: "!ids.to_a.all?(&:odd?)" },
    { given: { ids: "[4, 7]" }, slow: "ids.to_a.count { _1 > 5 } > 0", fast: "ids.to_a.any? { _1 > 5 }" },
    {
      given: { ids: "[4, 7]" },
      slow: "ids.to_a.select { _1 != 4 }.none?",
      fast: "ids.to_a.none? { _1 != 4 }",
      holds: "ids.to_a.all?",
    },
  ],
  workloads: [
    { name: "select", setup: DELAYS, slow: "delays.select { |minutes| minutes > 15 }.any?" },
    { name: "count", setup: DELAYS, slow: "delays.count { |minutes| minutes > 15 } > 0" },
  ],
  methods: ["any?", "none?", "empty?", "present?", "blank?", ...TESTS_COUNT],
  clues: [...FILTERS, "count"],
  match(call, file) {
    if (!TESTS_COUNT.includes(call.name)) {
      const walk = plainCall(call, call.name) && blockCall(unwrap(call.receiver), FILTERS);
      // nil answers `blank?` and `present?`.
      if (!walk || (walk.isSafeNavigation() && !call.isSafeNavigation() && /^[bp]/.test(call.name))) return undefined;
      const truthy = call.name === "any?" || call.name === "none?" ? ifTruthy(file, walk) : [];
      const some = call.name === "any?" || call.name === "present?";
      return truthy && ask(file, call, walk, some, [dropCall(file, call)], truthy);
    }
    const test = countTestOf(call);
    const size = test && plainCall(unwrap(test.count), SIZE);
    const walk = test && (size ? blockCall(unwrap(size.receiver), FILTERS) : blockCall(unwrap(test.count), "count"));
    if (!walk) return undefined;
    const cuts = rewriteAround(file, call, "", test.count, "");
    if (size) cuts.push(dropCall(file, size));
    return ask(file, call, walk, test.some, cuts);
  },
};
