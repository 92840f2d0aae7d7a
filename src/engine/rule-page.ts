import { LINE_COMMENT } from "./comments.ts";
import { formatRatio, measurementsOf, type Measurement } from "./evidence.ts";
import { markdownTable } from "./markdown.ts";
import type { Example, Rule } from "./rule.ts";
import { formatCount } from "./words.ts";

const isRuby = (rule: Rule): boolean => rule.id.startsWith("ruby/");
const commentIn = (rule: Rule): string => LINE_COMMENT[isRuby(rule) ? "ruby" : "javascript"];

/** Where a rule's page lies, from the root of the package. */
export function rulePagePath(ruleId: string): string {
  return `docs/rules/${ruleId}.md`;
}

export function tierOfExample({ advice, holds }: Example): string {
  return advice ? "advice" : holds === undefined ? "safe" : "conditional";
}

/** The tiers that a rule's examples show: "safe, conditional". */
export function tiersOf(rule: Rule): string {
  const shown = rule.examples.map(tierOfExample);
  return ["safe", "conditional", "advice"].filter((tier) => shown.includes(tier)).join(", ");
}

function exampleBlock(rule: Rule, example: Example): string {
  const [fence, comment] = [isRuby(rule) ? "ruby" : "js", commentIn(rule)];
  const { slow, above, holds, advice } = example;
  const fast = above ? `${above}\n\n${example.fast}` : example.fast;
  const condition = holds?.replace(/\s*\n\s*/g, " ");
  const label = advice ? "faster, by hand" : condition ? `faster, and the same if ${condition}` : "faster";
  return ["```" + fence, `${comment} slow`, slow.trim(), "", `${comment} ${label}`, fast.trim(), "```"].join("\n");
}

function measured(all: readonly Measurement[]): string {
  if (all.length === 0) return "Not measured yet.";
  const rows = [
    ["Workload", "Runtime", "Size", "Faster by", "95% interval"],
    ...all.map(({ workload = "", runtime, size, ratio, low, high }) => [
      workload,
      runtime,
      formatCount(size),
      formatRatio(ratio),
      `${formatRatio(low)} to ${formatRatio(high)}`,
    ]),
  ];
  return markdownTable(all.some(({ workload }) => workload) ? rows : rows.map((row) => row.slice(1)));
}

function factsOf(rule: Rule): string {
  return [
    `- Fixes: ${tiersOf(rule)}`,
    rule.since && `- Needs: ${isRuby(rule) ? `Ruby ${rule.since}` : `ES${rule.since.replace("2009", "5")}`} or later`,
    rule.recipe && `- Snippet: \`${rule.recipe}\``,
    `- Silence it on one line: \`${commentIn(rule)} hasten:disable-line ${rule.id}\``,
  ]
    .filter((line) => line)
    .join("\n");
}

/** A rule's page. */
export function ruleMarkdown(rule: Rule): string {
  const parts = [
    `# ${rule.id}`,
    `**${rule.summary}.** ${rule.message}`,
    rule.why,
    factsOf(rule),
    "## Examples",
    ...rule.examples.map((example) => exampleBlock(rule, example)),
    "## Measured",
    measured(measurementsOf(rule.id)),
  ];
  return `${parts.join("\n\n")}\n`;
}
