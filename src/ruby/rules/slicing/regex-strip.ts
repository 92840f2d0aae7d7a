import { quoted } from "../../../engine/names.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { namesProse } from "../../facts/hints.ts";
import { ifString } from "../../facts/kinds.ts";
import { lineConditions } from "../../facts/line-breaks.ts";
import { repetitionOf, type Branch } from "../../facts/patterns.ts";
import { SUBSTITUTES, substitutionOf } from "../../facts/regex-calls.ts";
import { useOf } from "../../facts/uses.ts";
import type { CallRule } from "../../rule.ts";
import { isBang, likeCall } from "../../syntax.ts";

function takesSpaces({ start, end, body: [element, more] }: Branch): boolean {
  if (!element || more || !start === !end) return false;
  const { body, min, max } = repetitionOf(element);
  return min <= 1 && max === Infinity && body.type === "CharacterSet" && body.kind === "space" && !body.negate;
}

export const regexStrip: CallRule = {
  id: "ruby/regex-strip",
  summary: "A regex that trims white space",
  message: "A regex searches the whole text for white space that can only be at its ends.",
  why: "The regex is tried at every run of white space in the text, while `strip` looks at the two ends alone. `strip` also drops NUL characters, which `\\s` does not match.",
  examples: [
    {
      given: { text: '" a b\\n"' },
      slow: 'text.gsub(/\\A\\s+|\\s+\\z/, "")',
      fast: "text.strip",
      holds: '!text.include?("\\0")',
    },
    {
      given: { text: '" a b "' },
      slow: 'text.to_s.sub(/\\s+$/, "")',
      fast: "text.to_s.rstrip",
      holds: 'text.to_s.count("\\0\\n").zero?',
    },
    {
      given: { text: '" a b "' },
      slow: 'text.sub!(/\\A\\s+/, "")',
      fast: "text.lstrip!",
      holds: '!text.include?("\\0")',
    },
  ],
  workloads: [{ setup: 'text = " " + "word " * size', slow: 'text.gsub(/\\A\\s+|\\s+\\z/, "")' }],
  methods: SUBSTITUTES,
  match(call, file) {
    const { pattern } = substitutionOf(file, call, (target, text) => !text && file.text(target).includes("\\s")) ?? {};
    const branches = pattern?.branches ?? [];
    if (branches.length > 2 || !branches.every(takesSpaces)) return undefined;
    const [start, end] = [branches.find((each) => each.start)?.start, branches.find((each) => each.end)?.end];
    // `sub` stops after one end.
    if (branches.length === 0 || (branches.length === 2 && !(start && end && call.name.startsWith("gsub"))))
      return undefined;
    // `\s*` always matches, so that the bang form never returns nil.
    const alwaysMatches = branches.some(({ body: [element] }) => element && repetitionOf(element).min === 0);
    if (isBang(call) && alwaysMatches && useOf(file, call) !== "ignored") return undefined;
    // `gsub(/^\s+/, "")` is how people unindent every line, and with `$` they trim every line of a text.
    const isPerLine = branches.length === 1 && (start === "^" || (end === "$" && namesProse(call.receiver)));
    if (isPerLine && call.name.startsWith("gsub")) return undefined;
    // Before `\Z`, the white space takes the last line break along.
    const lines = lineConditions(file, call.receiver, start, end === "\\Z" ? undefined : end);
    if (!lines) return undefined;
    return {
      span: spanOf(file, call),
      edits: [replaceCalls(file, call, call, likeCall(call, start && end ? "strip" : start ? "lstrip" : "rstrip"))],
      conditions: [ifString(file, call), ...lines, `${quoted(file.text(call.receiver))} has no NUL character`],
    };
  },
};
