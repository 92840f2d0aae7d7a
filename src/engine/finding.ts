import { applyEdits, type Edit } from "./edits.ts";
import type { Rule } from "./rule.ts";
import { contains, type Span } from "./text.ts";

/** What a rule answers when it finds something. Without edits it is advice. */
export interface Match {
  /** What to underline. */
  readonly span: Span;
  readonly edits?: readonly Edit[];
  /** What must be true for the edits to be right, each a clause in the user's names. With none, the fix is safe. */
  readonly conditions?: readonly (string | false | undefined)[];
  readonly message?: string;
  /** The faster form, where the edited span does not show it. */
  readonly faster?: string;
  /** The name of the workload that measures this rewrite, where it is not the first. */
  readonly workload?: string;
}

export interface Fix {
  readonly edits: readonly Edit[];
  /** Follows the word "if". Absent for a safe fix. */
  readonly condition?: string;
}

export interface Finding extends Span {
  readonly rule: Rule;
  readonly message: string;
  readonly severity: "information" | "hint";
  /** The faster form on one line, in the user's names where there is a fix. */
  readonly faster: string;
  readonly workload?: string;
  readonly fix?: Fix;
}

export type Tier = "safe" | "conditional" | "none";

export function tierOf({ fix }: Finding): Tier {
  if (!fix) return "none";
  return fix.condition === undefined ? "safe" : "conditional";
}

const LONGEST_QUOTE = 80;

/** Code as a message shows it: on one line, and cut in the middle where it is long. */
export function abridge(code: string, longest = LONGEST_QUOTE): string {
  const kept = code.length > 8 * longest ? code.slice(0, 4 * longest) + code.slice(-4 * longest) : code;
  const flat = kept.trim().replace(/\s*[\r\n]\s*([&?]?\.)?/g, (_, dot?: string) => dot ?? " ");
  if (flat.length <= longest) return flat;
  const characters = Array.from(flat);
  return `${characters.slice(0, longest / 2).join("")}…${characters.slice(1 - longest / 2).join("")}`;
}

export function listed(clauses: readonly string[]): string | undefined {
  if (clauses.length <= 1) return clauses[0];
  return `${clauses.slice(0, -1).join(", ")} and ${clauses.at(-1)}`;
}

/** Joins conditions. Of neighbours with one subject, the later ones leave it out: "`a` is a String and has no NUL". */
function conditionOf(clauses: readonly string[]): string | undefined {
  const sentences: { subject: string; claims: string[] }[] = [];
  for (const clause of clauses) {
    const [, subject = "", claim = clause] = /^(`[^`]+` )((?:is|has|does) .*)/s.exec(clause) ?? [];
    const last = sentences.at(-1);
    if (subject && last?.subject === subject) last.claims.push(claim);
    else sentences.push({ subject, claims: [claim] });
  }
  return listed(sentences.map(({ subject, claims }) => subject + (listed(claims) ?? "")));
}

/** The line that holds an edit, as far as a message could show it. */
function lineAround(text: string, { start, end }: Span): Span {
  const [before, after] = [text.slice(Math.max(0, start - LONGEST_QUOTE), start), text.slice(end, end + LONGEST_QUOTE)];
  return { start: start - (before.length - before.lastIndexOf("\n") - 1), end: end + after.search(/[\r\n]|$/) };
}

/** How many more round brackets stand open after the edit than before it. */
function bracketsOpenedBy(edit: Edit, text: string): number {
  const depth = (code: string): number => code.split("(").length - code.split(")").length;
  return depth(edit.text) - depth(text.slice(edit.start, edit.end));
}

function fasterForm(rule: Rule, { span, edits }: Match, text: string): string {
  const near = edits?.filter((edit) => edit.start <= span.end && edit.end >= span.start) ?? [];
  const last = edits?.at(-1);
  if (!last) return rule.examples[0].fast;
  if (near.length === 0) return fasterForm(rule, { span: lineAround(text, last), edits }, text);
  // A bracket that the fix closes here, it opens further left.
  const closes = near.reduce((sum, edit) => sum + bracketsOpenedBy(edit, text), 0) < 0;
  const opening = closes ? edits?.find((edit) => edit.end < span.start && bracketsOpenedBy(edit, text) > 0) : undefined;
  const start = near.reduce((least, edit) => Math.min(least, edit.start), opening?.start ?? span.start);
  const end = near.reduce((most, edit) => Math.max(most, edit.end), span.end);
  const shown = edits?.filter((edit) => contains({ start, end }, edit)) ?? [];
  return applyEdits(text, shown, { start, end });
}

export function toFinding(rule: Rule, match: Match, text: string, inLoop: boolean): Finding {
  const clauses = new Set(match.conditions?.filter((clause) => typeof clause === "string"));
  return {
    rule,
    start: match.span.start,
    end: match.span.end,
    message: match.message ?? rule.message,
    severity: rule.grows || inLoop ? "information" : "hint",
    faster: abridge(match.faster ?? fasterForm(rule, match, text)),
    workload: match.workload,
    fix: match.edits && { edits: match.edits, condition: conditionOf([...clauses]) },
  };
}
