import { disabledTest, readDirectives } from "./disable.ts";
import type { Finding } from "./finding.ts";
import type { Analysis, Language, Options, Problem } from "./language.ts";
import { Lines, startingIn, type Span } from "./text.ts";

export interface Report extends Omit<Analysis, "comments"> {
  /** Words in disable comments that name no rule, or no directive. */
  readonly mistakes: readonly Problem[];
}

function dropsComment({ fix }: Finding, text: string, comments: readonly Span[]): boolean {
  const edits = fix?.edits ?? [];
  return edits
    .flatMap((edit) => startingIn(comments, edit))
    .some(({ start, end }) => !edits.some((edit) => edit.text.includes(text.slice(start, end))));
}

function linesOf({ start, end }: Span, lines: Lines): number[] {
  const first = lines.lineAt(start);
  return Array.from({ length: lines.lineAt(Math.max(start, end - 1)) - first + 1 }, (_, index) => first + index);
}

function brokenTest(syntaxErrors: readonly Problem[], lines: Lines): (span: Span) => boolean {
  const broken = new Set(syntaxErrors.flatMap((error) => linesOf(error, lines)));
  // A parser may close what the text leaves open, and so reach past its end.
  return (span) =>
    span.end > lines.text.length || (broken.size > 0 && linesOf(span, lines).some((line) => broken.has(line)));
}

/**
 * The findings of one text, in source order. A finding loses its fix where that would drop a comment,
 * or edit a line that does not parse or on which its rule is disabled.
 *
 * @throws {Unreadable}
 */
export function check(language: Language, text: string, options: Options): Report {
  const { findings, comments, syntaxErrors, failures } = language.analyze(text, options);
  const { directives, mistakes } = readDirectives(text, comments, language);
  if (findings.length === 0) return { findings, syntaxErrors, failures, mistakes };

  const lines = new Lines(text);
  const isDisabled = disabledTest(directives, lines);
  const isBroken = brokenTest(syntaxErrors, lines);
  const mustNotFix = (finding: Finding): boolean =>
    dropsComment(finding, text, comments) ||
    !!finding.fix?.edits.some((edit) => isBroken(edit) || isDisabled(finding.rule.id, edit.start));

  return {
    findings: findings
      .filter((finding) => !isDisabled(finding.rule.id, finding.start) && !isBroken(finding))
      .map((finding) => (mustNotFix(finding) ? { ...finding, fix: undefined } : finding))
      .sort((a, b) => a.start - b.start || b.end - a.end),
    syntaxErrors,
    failures,
    mistakes,
  };
}
