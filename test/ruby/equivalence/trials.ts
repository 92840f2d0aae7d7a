// Puts a rule's examples into other code, applies the real fix, and has a real Ruby compare the two.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { check } from "../../../src/engine/check.ts";
import { applyEdits } from "../../../src/engine/edits.ts";
import type { Language } from "../../../src/engine/language.ts";
import type { Example } from "../../../src/engine/rule.ts";
import { createRuby } from "../../../src/ruby/language.ts";
import type { RubyRule } from "../../../src/ruby/rule.ts";
import { method, OPTIONS, parser } from "../support.ts";

/** Places for an example's last expression. Those that do not parse, or in which the rule is silent, drop out. */
const SURROUNDINGS = [
  ...["…", "[…, 1]", "….inspect", "… || :none", "nil || …", "… && 1", "!…", "… == nil", "… ? 1 : 2", "[*…]", "p …"],
  ...['"#{…}"', "outcome = …\noutcome", "…\n:done", "return 1 unless …\n2", "{ outcome: … }", "-> { … }.call"],
  ...["2.times.map { … }", "0.times { … }", "outcome = (…)\n[outcome, $~&.to_a]", "[(…), (…)]"],
  ...["outcome = (…)\noutcome.clear if outcome.respond_to?(:clear)\n(…)"],
];

/** In milliseconds. A fix that makes a loop endless must fail its test, and not hang the run. */
const PATIENCE = 300_000;

/** Seed 0 gives the example's own values. */
const seedsFrom = (first: number, count: number) => [0, ...Array.from({ length: count }, (_, index) => first + index)];

function surround(code: string, surrounding: string) {
  // The last statement starts at the last line that is neither indented nor closes something.
  const start = [...code.matchAll(/^(?![\s}\])]|end\b|else\b)/gm)].at(-1)?.index ?? 0;
  return code.slice(0, start) + surrounding.replaceAll("…", () => code.slice(start));
}

function trialsOf(language: Language, example: Example) {
  const program = (code: string) => method(Object.keys(example.given).join(", "), code);
  const fixIn = (source: string) => {
    const { findings, syntaxErrors } = check(language, source, OPTIONS);
    return syntaxErrors.length > 0 ? undefined : findings[0]?.fix;
  };
  const stated = fixIn(program(example.slow))?.condition;
  return SURROUNDINGS.flatMap((surrounding, index) => {
    const slow = program(surround(example.slow, surrounding));
    const fix = fixIn(slow);
    // `holds` speaks for the example's own condition alone.
    if (!fix || (fix.condition !== undefined && fix.condition !== stated)) return [];
    return {
      isBare: index === 0,
      slow,
      fast: applyEdits(slow, fix.edits),
      holds: program(fix.condition === undefined ? "true" : example.holds),
      given: Object.values(example.given),
      seeds: seedsFrom(1 + 1000 * index, index === 0 ? 300 : 16),
    };
  });
}

export function runTrials(rule: RubyRule) {
  const language = createRuby(parser, [rule]);
  const trials = rule.examples.filter(({ advice }) => !advice).flatMap((example) => trialsOf(language, example));
  const script = fileURLToPath(new URL("compare.rb", import.meta.url));
  const input = JSON.stringify(trials);
  const output = execFileSync("ruby", ["-W0", "--disable-gems", "-EUTF-8", script], {
    input,
    encoding: "utf8",
    timeout: PATIENCE,
    maxBuffer: 1 << 28,
  });
  const results = JSON.parse(output) as { compared: number[]; difference: string | null }[];
  return trials.map((trial, index) => ({ ...trial, ...results[index] }));
}
