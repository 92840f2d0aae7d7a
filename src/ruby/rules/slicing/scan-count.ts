import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { characterSetOf, notationOf } from "../../facts/character-sets.ts";
import { ifString, mayBe } from "../../facts/kinds.ts";
import { isMatchReadLater } from "../../facts/last-match.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, plainCall, SIZE } from "../../syntax.ts";

export const scanCount: CallRule = {
  id: "ruby/scan-count",
  summary: "`scan` that only counts characters",
  message: "A string is built for every match, only to count them.",
  why: "`scan` makes an array with a new string for each match; `count` walks the text once and makes nothing. `count` reads `^`, `-` and `\\` as set notation, so the fix escapes them.",
  grows: true,
  examples: [
    { given: { route: '"/a/b/c"' }, slow: "route.to_s.scan(%r{/}).size", fast: 'route.to_s.count("/")' },
    {
      given: { word: '"a-b^c"' },
      slow: "word.scan(/[\\^a\\-z]/).count",
      fast: 'word.count("\\\\^a\\\\-z")',
      holds: "word.is_a?(String)",
    },
  ],
  workloads: [{ setup: 'route = "/dir" * size', slow: "route.scan(%r{/}).size" }],
  methods: SIZE,
  clues: ["scan"],
  match(call, file) {
    const scan = plainCall(call, SIZE) && plainCall(call.receiver, "scan", 1);
    const [target] = scan ? argumentsOf(scan) : [];
    const set = characterSetOf(file, target);
    if (!scan || !set || !mayBe(file, scan.receiver, "string") || isMatchReadLater(file, scan)) return undefined;
    return {
      span: spanOf(file, scan, call),
      edits: [replaceCalls(file, scan, call, `count(${stringLiteral(file, notationOf(set), target)})`)],
      // A StringScanner has `scan` too.
      conditions: [ifString(file, scan)],
    };
  },
};
