import { evidence, isLoss, type Measurement } from "../../src/engine/evidence.ts";
import type { LanguageId } from "../../src/engine/language.ts";
import { markdownTable } from "../../src/engine/markdown.ts";
import { formatCount } from "../../src/engine/words.ts";
import { ADMISSION, byRuntime, isClearGain, LEAST_RATIO } from "../evidence/admission.ts";
import type { Claim } from "../evidence/folklore/claim.ts";
import { CLAIMS } from "../evidence/subjects.ts";
import type { Generator } from "./generator.ts";

const INTRODUCTION = `<!-- Written by \`npm run generate\` from scripts/evidence/folklore and the measurements. -->

# Folklore

Common advice that Hasten does not give, with what it measured. A figure is how many times as fast the advised form
ran, with its 95% interval: below 1, the advice makes the code slower.

${ADMISSION}`;

const TITLES: Record<LanguageId, string> = { ruby: "Ruby", javascript: "JavaScript and TypeScript" };

function outcome(figures: readonly Measurement[]): string {
  const at = (some: readonly Measurement[]): string => `at size ${formatCount(some[0]?.size ?? 0)}`;
  const [gains, losses] = [figures.filter(isClearGain), figures.filter(isLoss)];
  if (gains.length === figures.length) return "faster";
  if (losses.length === figures.length) return "slower";
  if (gains.length > 0)
    return losses.length > 0 ? `faster ${at(gains)} but slower ${at(losses)}` : `faster only ${at(gains)}`;
  return losses.length > 0 ? `slower ${at(losses)}` : `not clearly ${LEAST_RATIO}× faster`;
}

/** What the figures say, in one sentence. */
export function verdictOn(figures: readonly Measurement[]): string {
  const runtimes = byRuntime(figures);
  const outcomes = runtimes.map(outcome);
  const both = outcomes[0]?.startsWith("not") ? " on either runtime" : " on both runtimes";
  if (new Set(outcomes).size === 1) return `It is ${outcomes[0]}${runtimes.length > 1 ? both : ""}.`;
  const each = runtimes.map((own, index) => `${outcomes[index]} on ${own[0]?.runtime}`).join(", and ");
  const gaining = runtimes.filter((own) => own.some(isClearGain));
  return gaining.length === 1 ? `It gains on one runtime only: it is ${each}.` : `It is ${each}.`;
}

function table(figures: readonly Measurement[]): string {
  const shown = (ratio: number): string => (ratio >= 100 ? formatCount(ratio) : ratio.toPrecision(ratio < 1 ? 2 : 3));
  const runtimes = byRuntime(figures);
  return markdownTable([
    ["Runtime", ...(runtimes[0] ?? []).map(({ size }) => `Size ${formatCount(size)}`)],
    ...runtimes.map((own) => [
      own[0]?.runtime ?? "",
      ...own.map(({ ratio, low, high }) => `${shown(ratio)}× (${shown(low)} to ${shown(high)})`),
    ]),
  ]);
}

function code(text: string): string {
  const line = text.replace(/\s*\n\s*/g, " ");
  return line.includes("`") ? `\`\` ${line} \`\`` : `\`${line}\``;
}

function section({ id, slow, fast, note }: Claim): string[] {
  const figures = evidence.folklore[id] ?? [];
  const verdict = figures.length > 0 ? verdictOn(figures) : "It has not been measured yet.";
  const text = [`${code(fast)} in place of ${code(slow)}.`, `**${verdict}**`, ...(note ? [note] : [])].join(" ");
  return [`### ${id}`, text, ...(figures.length > 0 ? [table(figures)] : [])];
}

export const folklorePage: Generator = {
  name: "folklore",
  generate() {
    const parts = [
      INTRODUCTION,
      ...(["ruby", "javascript"] as const).flatMap((id) => [`## ${TITLES[id]}`, ...CLAIMS[id].flatMap(section)]),
      ...(evidence.method ? ["## Method", evidence.method, `Machine: ${evidence.machine}`] : []),
    ];
    return { "docs/folklore.md": `${parts.join("\n\n")}\n` };
  },
};
