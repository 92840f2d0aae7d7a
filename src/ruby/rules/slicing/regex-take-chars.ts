import { replaceArgument, spanOf } from "../../edits/calls.ts";
import { ifKind, mayBe } from "../../facts/kinds.ts";
import { isMatchReadLater } from "../../facts/last-match.ts";
import { lineConditions } from "../../facts/line-breaks.ts";
import { dotsOf, patternOf, soleBranch } from "../../facts/patterns.ts";
import { ifLongEnough } from "../../facts/regex-calls.ts";
import { RegularExpressionNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, plainCall } from "../../syntax.ts";

export const regexTakeChars: CallRule = {
  id: "ruby/regex-take-chars",
  summary: "A regex that takes characters by count",
  message: "A regex is run just to take a fixed number of characters, which an index does directly.",
  why: "The regex engine is started and a match object is built, to find a position that is known beforehand. On a string that is too short the regex gives nil, where `text[0, 3]` gives what there is.",
  examples: [
    {
      given: { iban: '"NL91"' },
      slow: "iban[/\\A.{2}/m]",
      fast: "iban[0, 2]",
      holds: "iban.is_a?(String) && iban.size >= 2",
    },
    { given: { id: '"a-1234"' }, slow: "id.to_s[/.{4}\\z/m]", fast: "id.to_s[-4, 4]" },
    { given: { id: '"a-1234"' }, slow: "id.to_s.slice(/\\A.{0,3}/m)", fast: "id.to_s.slice(0, 3)" },
    { given: { name: '"Ada"' }, slow: "name.to_s[/^./]", fast: "name.to_s[0]", holds: '!name.to_s.include?("\\n")' },
  ],
  workloads: [{ setup: 'iban = "NL" + "9" * size', slow: "iban[/\\A.{2}/m]" }],
  methods: ["[]", "slice", "slice!"],
  clues: [RegularExpressionNode],
  match(call, file) {
    const pattern = plainCall(call, call.name, 1) && patternOf(file, argumentsOf(call)[0]);
    const branch = soleBranch(pattern);
    const { min, max = Infinity } = dotsOf(branch) ?? {};
    if (!branch || min === undefined || max === 0 || max === Infinity || !branch.start === !branch.end)
      return undefined;
    if (branch.end && min !== max) return undefined;
    const lines = lineConditions(file, call.receiver, branch.start, branch.end, pattern?.dotAll ? undefined : ".");
    if (!lines || !mayBe(file, call.receiver, "string", "symbol") || isMatchReadLater(file, call)) return undefined;

    const isOne = min === 1 && max === 1;
    // `text[0]` and `text[-3, 3]` give nil for a short text, as the regex does.
    const needsLength = branch.start && min > 0 && !isOne;
    return {
      span: spanOf(file, call),
      edits: [replaceArgument(file, call, 0, `${branch.start ? 0 : -max}${isOne ? "" : `, ${max}`}`)],
      conditions: [
        ifKind(file, call.receiver, "string", "symbol"),
        ...lines,
        needsLength && ifLongEnough(file, call.receiver, min),
      ],
    };
  },
};
