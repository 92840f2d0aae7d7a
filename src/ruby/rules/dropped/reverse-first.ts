import { dotOf, replaceCalls, spanOf } from "../../edits/calls.ts";
import { endOf, TAKES_END } from "../../facts/ends.ts";
import { seems } from "../../facts/kinds.ts";
import { ifCollection } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, plainCall } from "../../syntax.ts";

export const reverseFirst: CallRule = {
  id: "ruby/reverse-first",
  summary: "A whole array reversed to take from its end",
  message: "The whole array is copied in reverse to take from one end.",
  why: "`last` and `first` read either end in place. Strings have `reverse` and `[0]` too, so an index counts only where the source points to an Array.",
  grows: true,
  examples: [
    { given: { laps: "[61, 58]" }, slow: "laps.reverse.first", fast: "laps.last", holds: "laps.is_a?(Array)" },
    { given: { laps: "[61, 58, 60]" }, slow: "laps.to_a.reverse.first(2)", fast: "laps.to_a.last(2).reverse" },
    { given: { laps: "[61, 58]" }, slow: "laps.to_a.reverse[-1]", fast: "laps.to_a.first" },
  ],
  workloads: [
    { name: "one", setup: "laps = (1..size).to_a", slow: "laps.reverse.first" },
    { name: "several", setup: "laps = (1..size).to_a", slow: "laps.reverse.first(3)" },
  ],
  methods: [...TAKES_END, "take"],
  clues: ["reverse"],
  match(call, file) {
    const reverse = plainCall(call.receiver, "reverse");
    const [count] = plainCall(call, ["first", "last", "take"], 1) ? argumentsOf(call) : [];
    const end = count ? call.name : endOf(call);
    if (!reverse || !end || (call.name === "[]" && !seems(file, reverse.receiver, "array"))) return undefined;
    const other = end === "last" ? "first" : "last";
    const text = count ? `${other}(${file.text(count)})${dotOf(call)}reverse` : other;
    const conditions = ifCollection(file, reverse, ["array"]);
    const edits = [replaceCalls(file, reverse, call, text)];
    return conditions && { span: spanOf(file, reverse, call), edits, conditions, workload: count ? "several" : "one" };
  },
};
