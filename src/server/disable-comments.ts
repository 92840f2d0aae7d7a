import { check } from "../engine/check.ts";
import { LINE_COMMENT } from "../engine/comments.ts";
import { applyEdits, insert, type Edit } from "../engine/edits.ts";
import type { Finding } from "../engine/finding.ts";
import { Lines } from "../engine/text.ts";
import type { Checked } from "./inspect.ts";

/** A line that speaks about the next one, or runs on into it. Nothing may come between the two. */
const HOLDS_NEXT_LINE = /\\$|-next-line\b|@ts-(?:ignore|expect-error)|-ignore\b|ignore next\b/;

/** Lines that lose their meaning unless they open the file: a shebang, and Ruby's magic comments. */
const OPENS_FILE = /^\uFEFF?(?:#!|#.*\b(?:(?:en)?coding|frozen[_-]string[_-]literal|typed|warn_indent)\s*[:=])/i;

/** Some editors send the byte-order mark with the text, and it must stay first. */
const startOf = (text: string): number => (text.startsWith("\uFEFF") ? 1 : 0);

/** Inside a string or JSX the same characters are no comment, so only a fresh check shows whether an edit is one. */
function firstThatSilences(checked: Checked, finding: Finding, candidates: readonly Edit[]): Edit[] {
  const { language, document, options, report } = checked;
  const countIn = (findings: readonly Finding[]): number => findings.filter(({ rule }) => rule === finding.rule).length;
  const edit = candidates.find((candidate) => {
    const after = check(language, applyEdits(document.getText(), [candidate]), options);
    return (
      after.syntaxErrors.length <= report.syntaxErrors.length && countIn(after.findings) < countIn(report.findings)
    );
  });
  return edit ? [edit] : [];
}

/** The edit that silences a finding's rule on its line; none where no comment can stand. */
export function disableForLine(checked: Checked, finding: Finding): Edit[] {
  const lines = new Lines(checked.document.getText());
  const { start, rule } = finding;
  const line = lines.lineAt(start);
  const comment = LINE_COMMENT[checked.language.id];
  const candidates: Edit[] = [];

  const above = line > 1 ? lines.span(line - 1) : { start: 0, end: 0 };
  const textAbove = lines.text.slice(above.start, above.end);
  if (/hasten:disable-next-line(?:[ \t,]+[\w-]+\/[\w-]+)+$/.test(textAbove)) {
    candidates.push(insert(above.end, ` ${rule.id}`));
  } else if (!HOLDS_NEXT_LINE.test(textAbove)) {
    const text = `${lines.indentAt(start)}${comment} hasten:disable-next-line ${rule.id}${lines.lineEndAt(start)}`;
    candidates.push(insert(lines.span(line).start || startOf(lines.text), text));
  }
  const onLine = `hasten:disable-line ${rule.id}`;
  candidates.push(comment === "#" ? insert(lines.span(line).end, ` # ${onLine}`) : insert(start, `/* ${onLine} */ `));
  return firstThatSilences(checked, finding, candidates);
}

/** The edit that silences a finding's rule in the whole file. */
export function disableForFile({ document, language }: Checked, { rule }: Finding): Edit[] {
  const lines = new Lines(document.getText());
  let at = startOf(lines.text);
  for (let line = 1; line < lines.count; line += 1) {
    const { start, end } = lines.span(line);
    if (!OPENS_FILE.test(lines.text.slice(start, end))) break;
    at = lines.span(line + 1).start;
  }
  return [insert(at, `${LINE_COMMENT[language.id]} hasten:disable-file ${rule.id}${lines.lineEndAt(at)}`)];
}
