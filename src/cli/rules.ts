import { measurementsOf } from "../engine/evidence.ts";
import { ruleMarkdown, tiersOf } from "../engine/rule-page.ts";
import type { Rule } from "../engine/rule.ts";
import { didYouMean } from "../engine/suggest.ts";
import { plural } from "../engine/words.ts";
import { findRule, loadRules } from "../project/rules.ts";
import { EXIT, UsageError, type ExitCode } from "./exit.ts";
import { paintFor, print } from "./terminal.ts";

async function ruleNamed(id: string): Promise<Rule> {
  const rule = await findRule(id);
  if (rule) return rule;
  const known = (await loadRules()).map((each) => each.id);
  throw new UsageError(`unknown rule "${id}".${didYouMean(id, known) || " `hasten rules` lists them."}`);
}

function asJson(rules: readonly Rule[]): string {
  const entries = rules.map(({ id, summary, message, why, since, examples: [{ slow, fast }] }) => {
    return { id, summary, message, why, since, slow, fast, evidence: measurementsOf(id) };
  });
  return `${JSON.stringify({ version: 1, rules: entries }, undefined, 2)}\n`;
}

function asList(rules: readonly Rule[]): string {
  const paint = paintFor("stdout");
  const width = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map(
    (rule) => `${paint("bold", rule.id.padEnd(width))}  ${rule.summary} ${paint("dim", `(${tiersOf(rule)})`)}\n`,
  );
  return `${lines.join("")}\n${plural(rules.length, "rule")}. \`hasten rules ID\` explains one.\n`;
}

export async function runRules(id: string | undefined, { format }: { readonly format: string }): Promise<ExitCode> {
  const rule = id === undefined ? undefined : await ruleNamed(id);
  const rules = rule ? [rule] : await loadRules();
  await print(format === "json" ? asJson(rules) : rule ? ruleMarkdown(rule) : asList(rules));
  return EXIT.clean;
}
