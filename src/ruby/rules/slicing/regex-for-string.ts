import { replaceArgument, spanOf } from "../../edits/calls.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { showingBlock } from "../../edits/shown.ts";
import { ifString, mayBe } from "../../facts/kinds.ts";
import { isMatchReadLater } from "../../facts/last-match.ts";
import { mayBeTexts, patternOf, plainTextOf } from "../../facts/patterns.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf } from "../../syntax.ts";
import { characterSwapOf } from "../replacing/single-char-gsub.ts";

export const regexForString: CallRule = {
  id: "ruby/regex-for-string",
  summary: "A regex where a string argument does the same",
  message: "This regex matches only fixed text, which a string argument finds without the regex engine.",
  why: '`split` and `gsub` search for a string directly, and start the regex engine for each match of a regex. A single space is left alone in `split`, where `" "` means any run of white space.',
  examples: [
    { given: { row: '"a,b,,c"' }, slow: "row.to_s.split(/,/)", fast: 'row.to_s.split(",")' },
    { given: { row: '"a\\tb"' }, slow: "row.split(/\\t/, 2)", fast: 'row.split("\\t", 2)', holds: "row.is_a?(String)" },
    { given: { name: '"A::B::C"' }, slow: 'name.gsub(/::/, "/")', fast: 'name.gsub("::", "/")' },
  ],
  workloads: [
    { name: "split", setup: 'row = "cell," * size', slow: "row.split(/,/)" },
    { name: "gsub", setup: 'name = "Name::" * size', slow: 'name.gsub(/::/, "/")' },
  ],
  methods: ["split", "gsub", "gsub!"],
  match(call, file) {
    const [target, second] = argumentsOf(call);
    const text = mayBeTexts(target) ? plainTextOf(patternOf(file, target)) : undefined;
    const splits = call.name === "split";
    if (text === undefined || (splits ? text === " " : !second && !call.block)) return undefined;
    // A block's `$~` would hold another kind of match.
    if (call.block && isMatchReadLater(file, call.block)) return undefined;
    if (!mayBe(file, call.receiver, "string") || isMatchReadLater(file, call) || characterSwapOf(file, call))
      return undefined;
    return showingBlock(file, call, {
      span: spanOf(file, call),
      edits: [replaceArgument(file, call, 0, stringLiteral(file, text, second))],
      conditions: [ifString(file, call)],
      workload: splits ? "split" : "gsub",
    });
  },
};
