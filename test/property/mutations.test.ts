/** `MUTATIONS=20000 SEED=7` runs these for longer, on other sources. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { seededRandom } from "../../src/bench/random.ts";
import { check } from "../../src/engine/check.ts";
import { applyEdits } from "../../src/engine/edits.ts";
import { fixAll, isFixable, isSafe } from "../../src/engine/fix.ts";
import type { Language, Options } from "../../src/engine/language.ts";
import { loadLanguage } from "../../src/project/languages.ts";
import { mutate } from "./mutate.ts";
import { sourcesOf } from "./sources.ts";

const MUTATIONS = Number(process.env.MUTATIONS ?? 800);
const SEED = Number(process.env.SEED ?? 1);

const LANGUAGES = [
  { id: "ruby", cases: "ruby", paths: ["a.rb"] },
  { id: "javascript", cases: "js", paths: ["a.js", "a.ts", "a.tsx"] },
] as const;

/** Answers whether the text both parsed and had a fix, so that the test can tell that it tested something. */
function holdsFor(language: Language, text: string, options: Options): boolean {
  const { findings, syntaxErrors, failures } = check(language, text, options);
  assert.deepEqual(failures, [], "a rule throws");
  const parses = syntaxErrors.length === 0;

  for (const { rule, start, end, fix } of findings) {
    for (const span of [{ start, end }, ...(fix?.edits ?? [])]) {
      assert.ok(0 <= span.start && span.start <= span.end && span.end <= text.length, `${rule.id} leaves the text`);
    }
    // The editor makes one fix at a time, without the check that `fixAll` has.
    const after = applyEdits(text, fix?.edits ?? []);
    if (fix && parses) assert.deepEqual(check(language, after, options).syntaxErrors, [], `${rule.id} gives\n${after}`);
  }
  if (!findings.some(isFixable)) return false;

  for (const wanted of [isSafe, isFixable]) {
    const fixed = fixAll(language, text, options, wanted);
    assert.equal(applyEdits(text, fixed.edits), fixed.text, "the edits give another text");
    assert.equal(fixAll(language, fixed.text, options, wanted).text, fixed.text, "a second run changes more");
    const { syntaxErrors: errors, failures: refused } = fixed.report;
    if (parses) assert.deepEqual([...errors, ...refused], [], [...errors, ...refused][0]?.message);
  }
  return parses;
}

for (const { id, cases, paths } of LANGUAGES) {
  test(`on mutated ${id}, nothing throws, fixes converge, and what parsed still parses`, async () => {
    const language = await loadLanguage(id);
    const sources = sourcesOf(language, cases);
    const random = seededRandom(SEED);
    const faults: string[] = [];
    let fixable = 0;
    for (let count = 0; count < MUTATIONS; count += 1) {
      const text = mutate(id, sources[count % sources.length], sources, random);
      const options = { path: paths[count % paths.length] };
      try {
        fixable += Number(holdsFor(language, text, options));
      } catch (error) {
        faults.push(`${options.path}:\n${text}\n=> ${String(error).slice(0, 400)}`);
      }
    }
    const shortest = faults.sort((a, b) => a.length - b.length).slice(0, 10);
    assert.ok(faults.length === 0, `${faults.length} faults, of which the shortest:\n\n${shortest.join("\n\n")}`);
    assert.ok(fixable > MUTATIONS / 20, `only ${fixable} sources parsed and had a fix`);
  });
}

test("a fix stays inside a text that breaks off", async () => {
  const text = "-const a\nlet all = {};\nfor (const row of rows) all = { ...all, [row.id]: row.pr";
  holdsFor(await loadLanguage("javascript"), text, { path: "a.tsx" });
});
