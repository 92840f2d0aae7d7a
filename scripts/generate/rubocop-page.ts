import { evidence, formatRatio } from "../../src/engine/evidence.ts";
import { markdownTable } from "../../src/engine/markdown.ts";
import { formatCount } from "../../src/engine/words.ts";
import { RULES } from "../../src/ruby/rules/index.ts";
import { byRuntime } from "../evidence/admission.ts";
import { rubyClaims } from "../evidence/folklore/ruby.ts";
import { COPS, FASTERER_CHECKS, type Check } from "../ruby-peers/checks.ts";
import { TARGET } from "../ruby-peers/corpus.ts";
import { readResults, type Results } from "../ruby-peers/results.ts";
import type { Generator } from "./generator.ts";

const INTRODUCTION = `<!-- Written by \`npm run generate\` from scripts/ruby-peers and the measurements. -->

# Coming from RuboCop

Each check of rubocop-performance and fasterer is a Hasten rule, [folklore](folklore.md), or out of scope. Hasten
checks neither style nor correctness, so keep the rest of RuboCop.

## Seeing each finding once

Turn the department off in \`.rubocop.yml\`, or take \`rubocop-performance\` out of its \`plugins\`:

\`\`\`yaml
Performance:
  Enabled: false
\`\`\`

fasterer needs no setting: stop running it. A few of RuboCop's own cops make the same changes for the sake of style:
\`Style/HashExcept\`, \`Style/HashSlice\`, \`Style/HashTransformKeys\`, \`Style/HashTransformValues\`,
\`Style/OpenStructUse\`, \`Style/RedundantFilterChain\`, \`Style/RedundantRegexpArgument\`, \`Style/RedundantSort\` and
\`Style/Sample\`. Code that passes them has little left for Hasten to repeat.

To keep a cop instead, set the rule in its row to \`"off"\` in [\`.hasten.json\`](configuration.md). Hasten does not read
\`rubocop:disable\` comments.`;

const LEGEND = `The figures after a folklore link say how many times as fast the advised form ran on native Ruby, at a small and at
a large size. "Found" counts the check's findings in those libraries, and "alone" those that Hasten does not report.
Besides what the last column names, that is always [code where a rewrite would not be felt](fixes.md#where-hasten-is-silent-in-ruby).
Where a check is only folklore, that is all of them.`;

const isRule = (id: string): boolean => RULES.some((rule) => rule.id === id);

function linkTo(id: string): string {
  if (isRule(id)) return `[\`${id}\`](rules/${id}.md)`;
  if (!rubyClaims.some((claim) => claim.id === id)) throw new Error(`${id} is neither a rule nor a folklore claim`);
  const [native = []] = byRuntime(evidence.folklore[id] ?? []);
  const figures = native.map(({ ratio }) => formatRatio(ratio)).join(", ");
  return `[folklore](folklore.md#${id.replace("/", "")})${figures && ` (${figures})`}`;
}

function row({ name, ids, note = "" }: Check, results: Results): string[] {
  const { findings = 0, alone = 0 } = results.checks[name] ?? {};
  const needsNote = ids.length === 0 || (alone > 0 && ids.some(isRule));
  if (needsNote && !note) throw new Error(`${name} needs a note on what Hasten leaves alone`);
  return [`\`${name}\``, ids.map(linkTo).join(", ") || "out of scope", formatCount(findings), formatCount(alone), note];
}

function comparison({ libraries, tools }: Results): string[] {
  return [
    `\`npm run compare:rubocop\` runs the three tools on ${new Intl.ListFormat("en-GB").format(libraries)}. ` +
      `Every cop is on, disable comments for RuboCop are ignored, and the target is Ruby ${TARGET}. ` +
      "Two findings are the same if they share a line, and the rule stands in the check's row below. " +
      "Add a check's name after `--` to print the lines that only it reports.",
    markdownTable([
      ["Tool", "Findings", "Not reported by the other side", "Files it skipped"],
      ...tools.map(({ name, findings, alone, unread }) => [name, ...[findings, alone, unread].map(formatCount)]),
    ]),
  ];
}

export const rubocopPage: Generator = {
  name: "rubocop",
  generate() {
    const results = readResults();
    const table = (checks: readonly Check[]): string =>
      markdownTable([
        ["Check", "In Hasten", "Found", "Alone", "What Hasten leaves alone"],
        ...checks.map((each) => row(each, results)),
      ]);
    const parts = [
      ...[INTRODUCTION, "## On the same code", ...comparison(results), LEGEND],
      ...["## rubocop-performance", table(COPS), "## fasterer", table(FASTERER_CHECKS)],
    ];
    return { "docs/rubocop.md": `${parts.join("\n\n")}\n` };
  },
};
