import { plainTest } from "../../edits/text-tests.ts";
import { CLUES_OF_MATCHES, MATCHES, regexTestOf } from "../../facts/regex-calls.ts";
import type { CallRule } from "../../rule.ts";

export const regexAffix: CallRule = {
  id: "ruby/regex-affix",
  summary: "A regex that tests a fixed start or end",
  message: "A regex match is built just to test how the text starts or ends.",
  why: "`=~` and `match` run the regex engine and build a match object, where `start_with?` and `end_with?` compare a few bytes. `=~` also accepts nil, and `^`, `$` and `\\Z` look at lines rather than at the whole text.",
  since: "2.3",
  examples: [
    {
      given: { url: '"https://a"' },
      slow: "url =~ /\\Ahttps:/ ? 1 : 2",
      fast: 'url.start_with?("https:") ? 1 : 2',
      holds: "url.is_a?(String)",
    },
    {
      given: { file: '"a.rake"' },
      slow: ":ruby if file.to_s.match(/\\.(?:rb|rake)\\z/)",
      fast: ':ruby if file.to_s.end_with?(".rb", ".rake")',
    },
    {
      given: { line: '"# note"' },
      slow: "line.to_s !~ /^#/",
      fast: '!line.to_s.start_with?("#")',
      holds: "line.to_s.lines.size < 2",
    },
  ],
  workloads: [
    { name: "start", setup: 'url = "https://" + "a" * size', slow: "url =~ /\\Ahttps:/ ? 1 : 2" },
    { name: "end", setup: 'file = "a" * size + ".rb"', slow: "file =~ /\\.rb\\z/ ? 1 : 2" },
  ],
  methods: MATCHES,
  cluesByMethod: CLUES_OF_MATCHES,
  match(call, file) {
    const test = regexTestOf(file, call);
    const match = test && plainTest(file, call, test);
    if (!match || match.method === "include?") return undefined;
    return { ...match, workload: match.method === "start_with?" ? "start" : "end" };
  },
};
