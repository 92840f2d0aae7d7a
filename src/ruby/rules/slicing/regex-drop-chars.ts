import { replace } from "../../../engine/edits.ts";
import { replaceCalls, replaceWithIndex, spanOf } from "../../edits/calls.ts";
import { toTheEnd } from "../../edits/literals.ts";
import { ifKind, ifString, mayBe } from "../../facts/kinds.ts";
import { isMatchReadLater } from "../../facts/last-match.ts";
import { lineConditions } from "../../facts/line-breaks.ts";
import { dotsOf, patternOf, soleBranch } from "../../facts/patterns.ts";
import { ifLongEnough, SUBSTITUTES } from "../../facts/regex-calls.ts";
import { useOf } from "../../facts/uses.ts";
import { RegularExpressionNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, isBang, plainCall, stringOf } from "../../syntax.ts";

export const regexDropChars: CallRule = {
  id: "ruby/regex-drop-chars",
  summary: "A regex that drops characters by count",
  message: "A regex is run just to drop a fixed number of characters, which a slice does directly.",
  why: "The regex engine is started, and a match object and a new string are built, to find a position that is known beforehand. A regex leaves a string that is too short alone, where a slice may give nil; and without the `m` flag a dot does not take a line break.",
  examples: [
    {
      given: { line: '"*bold"' },
      slow: 'line.sub(/\\A./m, "")',
      fast: "line[1..]",
      holds: "line.is_a?(String) && !line.empty?",
    },
    { given: { list: '"a,b,"' }, slow: 'list.gsub(/.\\z/m, "")', fast: "list[0...-1]" },
    { given: { list: '"a,b,"' }, slow: 'list.gsub(/.$/, "")', fast: "list.chop", holds: '!list.include?("\\n")' },
    {
      given: { code: '"NL-91"' },
      slow: 'code.gsub(/^.{3}/, "")',
      fast: "code[3..]",
      holds: 'code.size >= 3 && !code.include?("\\n")',
    },
    { given: { name: '"q1.csv"' }, slow: 'name.sub!(/.{4}\\z/m, "")\nname', fast: "name.slice!(-4, 4)\nname" },
    {
      given: { line: '"*bold"' },
      slow: 'line[/\\A./m] = ""\nline',
      fast: 'line[0] = ""\nline',
      holds: "line.is_a?(String)",
    },
  ],
  workloads: [
    { name: "start", setup: 'line = "*" + "a" * size', slow: 'line.sub(/\\A./m, "")' },
    { name: "end", setup: 'list = "a" * size + ","', slow: 'list.sub(/.\\z/m, "")' },
  ],
  methods: [...SUBSTITUTES, "[]="],
  clues: [RegularExpressionNode],
  match(call, file) {
    const [target, replacement] = plainCall(call, call.name, 2) ? argumentsOf(call) : [];
    if (!target || stringOf(replacement) !== "" || !file.text(target).includes(".")) return undefined;
    const pattern = patternOf(file, target, true);
    const branch = soleBranch(pattern);
    const { min: count = 0, max } = dotsOf(branch) ?? {};
    if (!branch || count === 0 || count !== max || !branch.start === !branch.end) return undefined;
    const lines = lineConditions(file, call.receiver, branch.start, branch.end, pattern?.dotAll ? undefined : ".");
    if (!lines || !mayBe(file, call.receiver, "string") || isMatchReadLater(file, call)) return undefined;

    const isLongEnough = ifLongEnough(file, call.receiver, count);
    const dropped = `${branch.start ? 0 : -count}${count === 1 ? "" : `, ${count}`}`;
    const found = { span: spanOf(file, call), workload: branch.start ? "start" : "end" };
    if (call.name === "[]=") {
      // Without a match the original raises, so the string is long enough.
      const edits = [replace(file.tree.span(target), dropped)];
      return { ...found, edits, conditions: [ifKind(file, call.receiver, "string"), ...lines] };
    }
    const conditions = [ifString(file, call), ...lines];
    if (isBang(call)) {
      // `slice!` returns what it took out.
      if (useOf(file, call) !== "ignored") return undefined;
      if (branch.start && count > 1) conditions.push(isLongEnough);
      return { ...found, conditions, edits: [replaceCalls(file, call, call, `slice!(${dropped})`)] };
    }
    if (branch.start || count > 1) conditions.push(isLongEnough);
    // `chop` takes CRLF as one, so it needs the condition on line breaks.
    if (branch.end && count === 1 && lines.length > 0)
      return { ...found, conditions, edits: [replaceCalls(file, call, call, "chop")] };
    return {
      ...found,
      conditions,
      edits: [replaceWithIndex(file, call, call, branch.start ? toTheEnd(file, count) : `0...-${count}`)],
    };
  },
};
