import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { endOf, TAKES_END } from "../../facts/ends.ts";
import { ifUnseeded } from "../../facts/random.ts";
import { allOf, ifCollection } from "../../facts/walks.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, plainCall } from "../../syntax.ts";

export const shuffleFirst: CallRule = {
  id: "ruby/shuffle-first",
  summary: "A whole shuffle for a random pick",
  message: "The whole array is copied and shuffled to take from one end.",
  why: "`sample` draws only as many items as are asked for. It uses fewer random numbers, so a seeded sequence changes; a shuffle with its own generator, or in a file that calls `srand`, is left alone.",
  grows: true,
  examples: [
    {
      given: { cards: "[7, 7]" },
      slow: "cards.shuffle.first",
      fast: "cards.sample",
      holds: "cards.is_a?(Array) && cards.uniq.size < 2",
    },
    {
      given: { cards: "[7, 8, 9]" },
      slow: "cards.shuffle.take(2).size",
      fast: "cards.sample(2).size",
      holds: "cards.is_a?(Array)",
    },
  ],
  workloads: [{ setup: "cards = (1..size).to_a", slow: "cards.shuffle.first" }],
  methods: [...TAKES_END, "take", "pop", "shift"],
  clues: ["shuffle"],
  match(call, file) {
    const shuffle = plainCall(call.receiver, "shuffle");
    const [count] = plainCall(call, ["first", "last", "take"], 1) ? argumentsOf(call) : [];
    if (!shuffle || !(count ?? endOf(call) ?? plainCall(call, ["pop", "shift"]))) return undefined;
    const conditions = allOf(ifCollection(file, shuffle, ["array"]), ifUnseeded(file));
    const edits = [replaceCalls(file, shuffle, call, count ? `sample(${file.text(count)})` : "sample")];
    return conditions && { span: spanOf(file, shuffle, call), edits, conditions };
  },
};
