import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../src/engine/check.ts";
import { applyEdits } from "../../src/engine/edits.ts";
import { tierOf } from "../../src/engine/finding.ts";
import type { Language, Options } from "../../src/engine/language.ts";
import { tierOfExample } from "../../src/engine/rule-page.ts";
import type { Example } from "../../src/engine/rule.ts";

/**
 * One-call checks of one rule. Each looks at the rule's first finding, and applies that finding's fix alone.
 * `options` may be given again with each call, for another file name or language version.
 * `onFixed` makes further checks on each source that has a fix.
 */
export function checksOf(language: Language, ruleId: string, defaults: Options, onFixed?: (source: string) => void) {
  assert.ok(
    language.rules.some(({ id }) => id === ruleId),
    `no rule ${ruleId}`,
  );

  function findings(source: string, options?: Partial<Options>) {
    const report = check(language, source, { ...defaults, ...options });
    assert.deepEqual([...report.syntaxErrors, ...report.failures], [], source);
    return report.findings.filter(({ rule }) => rule.id === ruleId);
  }

  function first(source: string, tier: string, options?: Partial<Options>) {
    const [finding] = findings(source, options);
    assert.ok(finding, `no finding in: ${source}`);
    assert.equal(tierOf(finding), tier, `${source} (${finding.fix?.condition ?? "no condition"})`);
    return finding;
  }

  function fixed(source: string, tier: string, expected: string, options?: Partial<Options>) {
    const finding = first(source, tier, options);
    assert.equal(applyEdits(source, finding.fix.edits), expected);
    findings(expected, options);
    onFixed?.(source);
    return finding;
  }

  return {
    findings,
    /** A safe fix turns `source` into `expected`. */
    fixes(source: string, expected: string, options?: Partial<Options>) {
      fixed(source, "safe", expected, options);
    },
    /** A conditional fix does, and states this condition. */
    fixesIf(condition: string | RegExp, source: string, expected: string, options?: Partial<Options>) {
      const stated = fixed(source, "conditional", expected, options).fix.condition;
      if (typeof condition === "string") assert.equal(stated, condition);
      else assert.match(stated, condition);
    },
    /** There is a finding, without a fix. */
    advises(source: string, options?: Partial<Options>) {
      first(source, "none", options);
    },
    silent(source: string, options?: Partial<Options>) {
      assert.deepEqual(
        findings(source, options).map(({ faster }) => faster),
        [],
        source,
      );
    },
  };
}

/** Tests that each example of each rule gets its tier and its exact fix. `wrap` makes a function of an example's code. */
export function testExamples(
  language: Language,
  defaults: Options,
  wrap: (example: Example, code: string) => string,
  header = "",
) {
  for (const rule of language.rules) {
    test(`${rule.id} treats its examples as it declares`, () => {
      const { fixes, fixesIf, advises, silent } = checksOf(language, rule.id, defaults);
      for (const example of rule.examples) {
        const slow = header + wrap(example, example.slow);
        const fast = header + (example.above ? `${example.above}\n\n` : "") + wrap(example, example.fast);
        const tier = tierOfExample(example);
        if (tier === "advice") advises(slow);
        else if (tier === "safe") fixes(slow, fast);
        else fixesIf(/`|\w/, slow, fast);
        silent(fast);
      }
    });
  }
}
