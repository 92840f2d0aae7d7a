import type { Language, Problem } from "./language.ts";
import { didYouMean } from "./suggest.ts";
import type { Lines, Span } from "./text.ts";

/** People also write the ids after a colon, in brackets or in quotes, and without their language. */
const DIRECTIVE = /hasten:disable-(line|next-line|file)(?![\w-])((?:[ \t,:=([\])"'`]+\w+[/-][\w/-]+)*)/g;
/** Opens a comment as a directive does, but is none: `hasten:disable`, as other linters have it. */
const MISSPELT = /^(\W*)(hasten:disable(?!-(?:line|next-line|file)(?![\w-]))[\w-]*)/;
const WHOLE_FILE = 0;
const EVERY_RULE = "*";

interface Directive {
  readonly reach: string;
  readonly start: number;
  readonly comment: Span;
  /** None stands for every rule. */
  readonly ids: readonly string[];
}

export const mayHoldDirective = (text: string): boolean => text.includes("hasten:disable");

/** The disable comments of a text, and the words in them that do not do what they seem to. */
export function readDirectives(
  text: string,
  comments: readonly Span[],
  { rules }: Language,
): { directives: Directive[]; mistakes: Problem[] } {
  const directives: Directive[] = [];
  const mistakes: Problem[] = [];
  if (!mayHoldDirective(text)) return { directives, mistakes };

  const known = rules.map(({ id }) => id);
  const hints = new Map<string, string>();
  const mark = (start: number, word: string, message: string): void => {
    mistakes.push({ start, end: start + word.length, message });
  };

  /** A word that names no language and no rule may be the user's reason, and narrows nothing. */
  function idsOf(word: string, start: number): string[] {
    const id = known.find((each) => each === word || each.endsWith(`/${word}`));
    if (id) return [id];
    const hint = hints.get(word) ?? didYouMean(word, known);
    hints.set(word, hint);
    const isId = word.includes("/");
    if (isId || hint) mark(start, word, `no rule "${word}" applies to this file.${hint}`);
    return isId ? [word] : [];
  }

  for (const comment of comments) {
    const words = text.slice(comment.start, comment.end);
    if (!mayHoldDirective(words)) continue;
    const [, opener = "", misspelt] = MISSPELT.exec(words) ?? [];
    if (misspelt) {
      const advice = "Write hasten:disable-line, hasten:disable-next-line or hasten:disable-file.";
      mark(comment.start + opener.length, misspelt, `"${misspelt}" disables nothing. ${advice}`);
    }
    for (const { 0: whole, 1: reach = "", 2: list = "", index } of words.matchAll(DIRECTIVE)) {
      const start = comment.start + index;
      const listStart = start + whole.length - list.length;
      const ids = [...list.matchAll(/[\w/-]+/g)].flatMap((word) => idsOf(word[0], listStart + word.index));
      directives.push({ reach, start, comment, ids });
    }
  }
  return { directives, mistakes };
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
    for (const id of ids.length > 0 ? ids : [EVERY_RULE]) disabled.add(`${line} ${id}`);
  }
  return (ruleId, offset) =>
    disabled.size > 0 &&
    [WHOLE_FILE, lines.lineAt(offset)].some(
      (line) => disabled.has(`${line} ${ruleId}`) || disabled.has(`${line} ${EVERY_RULE}`),
    );
}
