import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { isAtLeast } from "../../engine/rule.ts";
import { remembered } from "../source.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\x1b": "\\e" };
// eslint-disable-next-line no-control-regex -- control characters are what must be escaped
const CONTROL = /[\0-\x1f\x7f]/g;

const quoteOf = (file: Source, node: N.Node | undefined): string | undefined =>
  node instanceof N.StringNode && node.openingLoc ? /^["']$/.exec(file.text(node.openingLoc))?.[0] : undefined;

const usualQuote = remembered((file) => {
  const quotes = file.first(N.StringNode, 50).map((each) => quoteOf(file, each));
  return quotes.filter((each) => each === "'").length > quotes.filter((each) => each === '"').length ? "'" : '"';
});

/** A string literal, in the quotes of `like` or else of the file, where those can hold the text. */
export function stringLiteral(file: Source, text: string, like?: N.Node): string {
  const fitsSingle = !text.includes("'") && text.search(CONTROL) < 0;
  const wantsSingle = text.includes('"') || (quoteOf(file, like) ?? usualQuote(file)) === "'";
  if (fitsSingle && wantsSingle) return `'${text.replaceAll("\\", "\\\\")}'`;
  const escaped = text
    .replace(/[\\"]|#(?=[{$@])/g, "\\$&")
    .replace(CONTROL, (each) => ESCAPES[each] ?? `\\x${each.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `"${escaped}"`;
}

/** The range from an index to the end. */
export function toTheEnd(file: Source, from: number): string {
  return isAtLeast(file.version, "2.6") ? `${from}..` : `${from}..-1`;
}
