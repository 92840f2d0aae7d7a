import { formatRatio, type Measurement } from "../../src/engine/evidence.ts";
import { markdownTable } from "../../src/engine/markdown.ts";
import { formatCount } from "../../src/engine/words.ts";
import { readMeasurements, type Measured } from "./measurements.ts";
import { GROUPS, type Recipe } from "./read.ts";

const USE = `![Insert Snippet lists the jobs, and shows the code of one below](images/snippets.png)

- **By job.** Run **Hasten: Insert Snippet** and type a few words. The code shows below the list, and Enter inserts it.
- **By prefix.** Type \`fast\` and a part of the name, such as \`fastkeys\`. Each prefix is one word, because the editor would otherwise offer it for ordinary words such as \`do\`.
- **From the light bulb.** Advice that has a recipe offers it. The snippet goes above the slow code, which stays for you to change.

Tab moves between the names, and a name changes everywhere in the snippet at once. The measuring snippets wrap the selection. For whole lines use the command, which keeps their indentation and last line break outside the snippet.

The Ruby snippets need Ruby 3.0, and the others ES2022. The JavaScript ones are the TypeScript ones without their types; they are offered in JSX and TSX too. Those for nested data use no recursion, so depth is no limit.`;

const SOURCES = `## Adding a recipe

A recipe is one file, \`recipes/GROUP/NAME.rb\` or \`.ts\`. Its prefix is \`fast\` and the name without hyphens. [\`same-keys.rb\`](../recipes/keys/same-keys.rb) is a short example.

${markdownTable([
  ["Part", "Meaning"],
  ["`title`, `cost`, `note`", "The description. These and the next three are comments at the top of the file."],
  ["`stops`", "The tab stops in order, each linked wherever it stands as a whole word. Quote one that has a comma."],
  ["`wraps`", "The code whose place the selection takes."],
  ["`replaces`", "The naive form, in words."],
  ["`recipe:snippet` to `recipe:end`", "What is inserted."],
  ["`recipe:checks`", "Assertions. The tests run them on the expanded snippet, in Ruby or Node."],
  ["`recipe:naive`", "The naive form and a workload, as a [benchmark file](benchmarking.md) with the recipe second."],
])}

Then run \`npm run bench:snippets\` and \`npm run generate\`. The tests fail for a recipe that has a finding, that changed since it was measured, or that names a naive form and is not at least 1.2× faster than it at one size.`;

const distinct = <T>(all: readonly T[]): T[] => [...new Set(all)];

/** "1.5× at 10, 2.0× at 1,000", with the lowest ratio of all runtimes at each size. */
function ratios(figures: readonly Measurement[]): string {
  const lowestAt = (size: number): number =>
    Math.min(...figures.filter((each) => each.size === size).map(({ ratio }) => ratio));
  return distinct(figures.map(({ size }) => size))
    .map((size) => `${formatRatio(lowestAt(size))} at ${formatCount(size)}`)
    .join(", ");
}

function table(recipes: readonly Recipe[], measured: ReadonlyMap<string, Measured>): string {
  const rows = recipes.map(({ prefix, file, title, cost, note, replaces }) => {
    const figures = measured.get(file)?.figures;
    const job = `**${title}**: ${cost}. ${note ?? ""}`.trim();
    return [`[${prefix}](../${file})`, job, replaces ?? "", figures ? ratios(figures) : replaces ? "not measured" : ""];
  });
  const columns = recipes.some(({ replaces }) => replaces) ? 4 : 2;
  return markdownTable([["Prefix", "Job", "Naive form", "Ratio"], ...rows].map((row) => row.slice(0, columns)));
}

function method(measured: readonly Measured[]): string {
  const runtimes = distinct(measured.flatMap(({ figures }) => figures.map(({ runtime }) => runtime))).sort();
  return `## Method

A ratio is the naive form's time over the snippet's, at the size given: below 1, the naive form is faster. \`npm run bench:snippets -- recipes\` measures them all as \`hasten bench\` does, after checking that both give the same result. Each recipe's source holds its naive form and workload, and [measurements.json](../recipes/measurements.json) the 95% intervals. A recipe without a naive form makes no claim of speed beyond its cost.

Runtimes: ${runtimes.join(", ")}. Of the two Nodes, the lower ratio is shown. Machine: ${distinct(measured.map(({ machine }) => machine)).join("; ")}.`;
}

export function snippetsPage(recipes: readonly Recipe[]): string {
  const measured = readMeasurements(recipes);
  const ruby = recipes.filter(({ language }) => language === "ruby");
  const others = recipes.filter(({ language }) => language !== "ruby");
  const groups = (own: readonly Recipe[]): string[] =>
    Object.values(GROUPS).flatMap((title) => {
      const members = own.filter(({ group }) => group === title);
      return [`### ${title}`, table(members, measured)];
    });
  const parts = [
    "<!-- Written by `npm run generate` from recipes/. -->",
    "# Snippets",
    `Each snippet is the fast, correct way to do one job. There are ${ruby.length} for [Ruby](#ruby), and ${others.length} each for [JavaScript and TypeScript](#javascript-and-typescript). The [method](#method) says how to read a ratio.`,
    USE,
    "## Ruby",
    ...groups(ruby),
    "## JavaScript and TypeScript",
    ...groups(others),
    method([...measured.values()]),
    SOURCES,
  ];
  return `${parts.join("\n\n")}\n`;
}
