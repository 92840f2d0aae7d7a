import { plainTest } from "../../edits/text-tests.ts";
import { CLUES_OF_MATCHES, MATCHES, regexTestOf } from "../../facts/regex-calls.ts";
import { StringNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf } from "../../syntax.ts";

export const regexInclude: CallRule = {
  id: "ruby/regex-include",
  summary: "A regex that looks for fixed text",
  message: "A regex match is built just to test whether some fixed text occurs.",
  why: "`=~` and `match` run the regex engine and build a match object, and `match` with a string compiles a regex first. `include?` searches the bytes directly. Symbols and nil have no `include?`.",
  since: "2.3",
  examples: [
    {
      given: { input: '"1.5"' },
      slow: 'input.match("\\\\.") ? 1 : 2',
      fast: 'input.include?(".") ? 1 : 2',
      holds: "input.is_a?(String)",
    },
    { given: { log: '"no error"' }, slow: ":bad if log.to_s =~ /error/", fast: ':bad if log.to_s.include?("error")' },
  ],
  workloads: [
    { name: "regex", setup: 'log = "a" * size + " error"', slow: "log =~ /error/ ? 1 : 2" },
    { name: "string", setup: 'input = "1" * size + ".5"', slow: 'input.match("\\\\.") ? 1 : 2' },
  ],
  methods: [...MATCHES, "match?"],
  cluesByMethod: CLUES_OF_MATCHES,
  match(call, file) {
    // `match?` builds no match object: with a literal it is as fast as `include?`.
    if (call.name === "match?" && !(argumentsOf(call)[0] instanceof StringNode)) return undefined;
    const test = regexTestOf(file, call);
    const isCompiled = test?.regex instanceof StringNode;
    if (!test || (call.name === "match?" && !isCompiled)) return undefined;
    const match = plainTest(file, call, test);
    return match?.method === "include?" ? { ...match, workload: isCompiled ? "string" : "regex" } : undefined;
  },
};
