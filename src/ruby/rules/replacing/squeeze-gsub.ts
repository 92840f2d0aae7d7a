import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { ifString } from "../../facts/kinds.ts";
import { characterOf, repetitionOf, soleBranch } from "../../facts/patterns.ts";
import { substitutionOf } from "../../facts/regex-calls.ts";
import { useOf } from "../../facts/uses.ts";
import type { Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { isBang, likeCall } from "../../syntax.ts";

export const squeezeGsub: CallRule = {
  id: "ruby/squeeze-gsub",
  summary: "`gsub` that shortens runs of one character",
  message: "A regex match is built for each run of this character, which `squeeze` shortens in one pass.",
  why: "`gsub` starts the regex engine for every run, and with `+` even for a single character that it then writes back unchanged.",
  examples: [
    { given: { text: '"a   b c"' }, slow: 'text.gsub(/ +/, " ")', fast: 'text.squeeze(" ")' },
    { given: { path: '"a//b/c"' }, slow: 'path.gsub!(%r{/{2,}}, "/")', fast: 'path.squeeze!("/")' },
  ],
  workloads: [{ setup: 'text = "one  two " * size', slow: 'text.gsub(/ +/, " ")' }],
  methods: ["gsub", "gsub!"],
  match(call, file) {
    const isWanted = (target: Node, by: string): boolean => /^[\0-\x7f]$/.test(by) && /[*+,]/.test(file.text(target));
    const { pattern, replacement, text } = substitutionOf(file, call, isWanted) ?? {};
    const branch = soleBranch(pattern);
    if (!pattern || !replacement || !branch || branch.start || branch.end) return undefined;
    const parts = branch.body.map(repetitionOf);
    const shortest = parts.reduce((sum, { min }) => sum + min, 0);
    if (!parts.every(({ body }) => characterOf(body, pattern) === text) || !parts.some(({ max }) => max === Infinity))
      return undefined;
    if (shortest !== 1 && shortest !== 2) return undefined;
    // With `+`, `gsub!` returns the text for a lone character too, where `squeeze!` returns nil.
    if (shortest === 1 && isBang(call) && useOf(file, call) !== "ignored") return undefined;
    return {
      span: spanOf(file, call),
      edits: [replaceCalls(file, call, call, `${likeCall(call, "squeeze")}(${file.text(replacement)})`)],
      conditions: [ifString(file, call)],
    };
  },
};
