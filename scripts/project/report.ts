import { tierOf } from "../../src/engine/finding.ts";
import { markdownTable } from "../../src/engine/markdown.ts";
import { plural } from "../../src/engine/words.ts";
import type { Fixes } from "./copy.ts";
import { tally, type Change } from "./outcomes.ts";
import type { Run } from "./suite.ts";

export function describeRun({ outcomes, ending }: Run): string {
  return `${tally(outcomes.map(({ status }) => status)) || "the output names no test"}; ${ending}`;
}

export function describeFixes({ lines, applied }: Fixes): string {
  const counts = (rule?: string): string[] => {
    const own = applied.filter(({ finding }) => rule === undefined || finding.rule.id === rule);
    return ["safe", "conditional"].map((tier) => String(own.filter(({ finding }) => tierOf(finding) === tier).length));
  };
  const rules = [...new Set(applied.map(({ finding }) => finding.rule.id))].sort();
  const rows = [
    ["Fixes", "Safe", "Conditional"],
    ...rules.map((rule) => [rule, ...counts(rule)]),
    ["all", ...counts()],
  ];
  return `Checked ${plural(lines, "line")}.\n\n${markdownTable(rows)}`;
}

export function listConditions({ applied }: Fixes): string {
  return applied
    .filter(({ finding }) => tierOf(finding) === "conditional")
    .map(({ file, finding }) => `${file}: ${finding.faster} [${finding.rule.id}] if ${finding.fix?.condition}\n`)
    .join("");
}

export function describeChanges(title: string, changes: readonly Change[]): string {
  const lines = changes.map(({ test, before, after }) => `  ${test}: ${before} → ${after}`);
  return [`${title}: ${changes.length}`, ...lines].join("\n");
}
