// Where can code go so that it does not come between a statement and its comments?
import { siblingOf } from "../facts/scopes.ts";
import type * as N from "../nodes.ts";
import type { Source } from "../source.ts";

/** A shebang, or a setting such as `# frozen_string_literal: true`, which has to stay above all code. */
const HEADS_FILE = /^#!|-\*-|\b(frozen.string.literal|(en)?coding|typed|warn.indent|shareable.constant.value)\s*[:=]/i;
const LONGEST_SETTING = 200;

/** The first line of the comments that document a statement, or else its own. */
export function firstLineWithComments(file: Source, statement: N.Node): number {
  const { tree } = file;
  const { lines } = tree;
  const opening = `${lines.indentAt(tree.start(statement))}#`;
  const previous = siblingOf(file, statement, -1);
  const top = previous ? lines.lineAt(tree.end(previous)) + 1 : lines.lineAt(0);
  let line = lines.lineAt(tree.start(statement));
  for (; line > top; line -= 1) {
    const { start, end } = lines.span(line - 1);
    const above = tree.text.slice(start, Math.min(end, start + LONGEST_SETTING));
    if (!above.startsWith(opening) || HEADS_FILE.test(above)) break;
  }
  return line;
}
