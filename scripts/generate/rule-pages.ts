import { evidence, gainOf } from "../../src/engine/evidence.ts";
import { markdownTable } from "../../src/engine/markdown.ts";
import { ruleMarkdown, rulePagePath, tiersOf } from "../../src/engine/rule-page.ts";
import type { Rule } from "../../src/engine/rule.ts";
import { RULE_PREFIXES } from "../../src/project/config.ts";
import { loadRules } from "../../src/project/rules.ts";
import type { Generator } from "./generator.ts";

const NOTICE = "<!-- Written by `npm run generate` from the rules' declarations and measurements. -->\n\n";

const INTRODUCTION = `# Rules

Each page gives a rule's reason, its examples and its measurements; \`hasten rules ID\` prints the same.
[Configuration](../configuration.md) says how to switch a rule off.

The tier belongs to the finding, so one rule can have several:

- **safe**: wherever the original does not raise, the rewrite gives the same value, output and mutation. \`--fix\` applies it.
- **conditional**: the same if a condition holds, which the finding states. \`--fix --unsafe\` applies it.
- **advice**: the code is slow, but no mechanical edit is right.`;

function section(title: string, rules: readonly Rule[]): string[] {
  const rows = rules.map((rule) => [`[${rule.id}](${rule.id}.md)`, rule.summary, tiersOf(rule), gainOf(rule.id) ?? ""]);
  return rules.length > 0 ? [`## ${title}`, markdownTable([["Rule", "Finds", "Fixes", "Measured"], ...rows])] : [];
}

function index(rules: readonly Rule[]): string {
  const withPrefix = (prefix: string): Rule[] => rules.filter(({ id }) => id.startsWith(prefix));
  const parts = [
    INTRODUCTION,
    ...section("Ruby", withPrefix(RULE_PREFIXES.ruby)),
    ...section("JavaScript and TypeScript", withPrefix(RULE_PREFIXES.javascript)),
    ...(evidence.method ? ["## Method", evidence.method, `Machine: ${evidence.machine}`] : []),
  ];
  return `${parts.join("\n\n")}\n`;
}

export const rulePages: Generator = {
  name: "rules",
  folders: ["docs/rules"],
  async generate() {
    const rules = await loadRules();
    const pages = rules.map((rule): [string, string] => [rulePagePath(rule.id), NOTICE + ruleMarkdown(rule)]);
    return { "docs/rules/README.md": NOTICE + index(rules), ...Object.fromEntries(pages) };
  },
};
