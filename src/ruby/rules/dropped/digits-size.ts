import { dotOf, replaceCalls, spanOf } from "../../edits/calls.ts";
import { ifKind, mayBe } from "../../facts/kinds.ts";
import { defines } from "../../facts/methods.ts";
import type { CallRule } from "../../rule.ts";
import { plainCall, SIZE } from "../../syntax.ts";

export const digitsSize: CallRule = {
  id: "ruby/digits-size",
  summary: "Digits listed only to be counted",
  message: "The digits are split off one by one, into an array that is only counted.",
  why: "`to_s` writes all digits into one string, and gains the more the longer the number is.",
  recipe: "fastdigitcount",
  examples: [
    {
      given: { number: "90210" },
      slow: "number.digits.count",
      fast: "number.to_s.size",
      holds: "number.is_a?(Integer)",
    },
    { given: { number: "-90210" }, slow: "number.to_i.abs.digits.length", fast: "number.to_i.abs.to_s.length" },
  ],
  workloads: [{ setup: "number = 10**size - 1", slow: "number.digits.count", sizes: [6, 100] }],
  methods: SIZE,
  clues: ["digits"],
  match(call, file) {
    const digits = plainCall(call, SIZE) && plainCall(call.receiver, "digits");
    if (!digits || defines(file, "digits") || !mayBe(file, digits.receiver, "integer")) return undefined;
    const text = `to_s${dotOf(call)}${call.name === "count" ? "size" : call.name}`;
    const conditions = [ifKind(file, digits.receiver, "integer")];
    return { span: spanOf(file, digits, call), edits: [replaceCalls(file, digits, call, text)], conditions };
  },
};
