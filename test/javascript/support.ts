import assert from "node:assert/strict";
import type { Options } from "../../src/engine/language.ts";
import { createJavaScript } from "../../src/javascript/language.ts";
import { checksOf } from "../support/rules.ts";

export const javascript = createJavaScript();
export const OPTIONS = { path: "sample.js" };
export const TS = { path: "sample.ts" };

export const jsRule = (id: string) => checksOf(javascript, `js/${id}`, OPTIONS);

/** Code as the body of a function with these parameters. */
export const fn = (parameters: string, code: string) => `function sample(${parameters}) {\n${code}\n}\n`;

export const FOUND = /^(?!silent$)/;

/** Code in a function that does much else. */
export const long = (parameters: string, code: string) =>
  fn(parameters, `${code}\n${"doSomethingElse();\n".repeat(40)}`);

/** The tier of a rule's first finding in some code, with the condition of a conditional fix. */
export function verdicts(id: string) {
  const { findings } = jsRule(id);
  const verdictOn = (code: string, options?: Partial<Options>) => {
    const [finding] = findings(code, options);
    return !finding ? "silent" : !finding.fix ? "advice" : (finding.fix.condition ?? "safe");
  };
  return (expected: string | RegExp, samples: readonly string[], options?: Partial<Options>) => {
    const fits = (verdict: string) => (typeof expected === "string" ? verdict === expected : expected.test(verdict));
    const wrong = samples.filter((code) => !fits(verdictOn(code, options)));
    assert.deepEqual(
      wrong.map((code) => `${code} → ${verdictOn(code, options)}`),
      [],
    );
  };
}
