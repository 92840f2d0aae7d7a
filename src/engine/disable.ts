import type { Language, Problem } from "./language.ts";
import { didYouMean } from "./suggest.ts";
import type { Lines, Span } from "./text.ts";

const DIRECTIVE = /hasten:disable-(line|next-line|file)(?![\w-])((?:[ \t,]+[\w-]+\/[\w-]+)*)/g;
const WHOLE_FILE = 0;
const EVERY_RULE = "*";

interface Directive {
  readonly reach: string;
  readonly start: number;
  readonly comment: Span;
  readonly ids: readonly (Span & { readonly id: string })[];
}

export const mayHoldDirective = (text: string): boolean => text.includes("hasten:disable");

export function readDirectives(text: string, comments: readonly Span[]): Directive[] {
  if (!mayHoldDirective(text)) return [];
  return comments.flatMap((comment) =>
    Array.from(text.slice(comment.start, comment.end).matchAll(DIRECTIVE), (match): Directive => {
      const { 0: whole, 1: reach = "", 2: list = "" } = match;
      const start = comment.start + match.index;
      const listStart = start + whole.length - list.length;
      const ids = Array.from(list.matchAll(/[^\s,]+/g), ({ 0: id, index }) => {
        return { id, start: listStart + index, end: listStart + index + id.length };
      });
      return { reach, start, comment, ids };
    }),
  );
}

/** Answers whether the directives silence a rule at an offset. */
export function disabledTest(
  directives: readonly Directive[],
  lines: Lines,
): (ruleId: string, offset: number) => boolean {
  const disabled = new Set<string>();
  for (const { reach, start, comment, ids } of directives) {
    const line =
      reach === "file" ? WHOLE_FILE : reach === "line" ? lines.lineAt(start) : lines.lineAt(comment.end - 1) + 1;
    for (const { id } of ids.length > 0 ? ids : [{ id: EVERY_RULE }]) disabled.add(`${line} ${id}`);
  }
  return (ruleId, offset) =>
    disabled.size > 0 &&
    [WHOLE_FILE, lines.lineAt(offset)].some(
      (line) => disabled.has(`${line} ${ruleId}`) || disabled.has(`${line} ${EVERY_RULE}`),
    );
}

/** The ids that silence nothing, because the language has no such rule. */
export function unknownIds(directives: readonly Directive[], { rules }: Language): Problem[] {
  if (directives.length === 0) return [];
  const known = new Set(rules.map(({ id }) => id));
  const messages = new Map<string, string>();
  return directives
    .flatMap(({ ids }) => ids.filter(({ id }) => !known.has(id)))
    .map(({ id, start, end }) => {
      const message = messages.get(id) ?? `no rule "${id}" applies to this file.${didYouMean(id, [...known])}`;
      messages.set(id, message);
      return { start, end, message };
    });
}
