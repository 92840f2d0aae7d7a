import { bare, isMember, keyName, wrapped, type Node } from "../nodes.ts";
import { kindOf } from "./kinds.ts";
import { words } from "./remember.ts";

/** The name that the user gave a value: that of the variable or of the last property. */
export function nameOf(expression: Node): string | undefined {
  const node = bare(expression);
  return node.type === "Identifier" ? node.name : isMember(node) ? keyName(node) : undefined;
}

/** The name under which a function is declared or stored. */
export function functionName(fn: Node): string | undefined {
  const { parent } = wrapped(fn);
  if ("id" in fn && fn.id) return nameOf(fn.id);
  if (parent.type === "VariableDeclarator") return nameOf(parent.id);
  return parent.type === "AssignmentExpression" ? nameOf(parent.left) : (keyName(fn) ?? keyName(parent));
}

/** The words of a name in camel or snake case, in lower case. */
export function wordsIn(name: string): string[] {
  return Array.from(name.matchAll(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\d]+|\p{Lo}+/gu), ([word]) => word.toLowerCase());
}

/** The last word of the name that the user gave a value. */
export function lastWordOf(expression: Node): string {
  return wordsIn(nameOf(expression) ?? "").at(-1) ?? "";
}

const endsIn = (list: string): ((node: Node) => boolean) => {
  const endings = words(list);
  return (node) => endings.has(lastWordOf(node));
};

export const namesData = endsIn(`ids rows records documents docs files lines words messages posts pages users customers
  accounts orders products transactions employees students invoices payments emails contacts articles tickets`);

export const namesText = endsIn("text content contents body csv line row sentence");

export const namesSettings = endsIn("options opts config settings");

export const namesError = endsIn("err error");

/** Where a program runs, which it works out once. */
export const namesInstallation = endsIn("region platform version dir directory folder");

/** A string of two or three pieces, such as `en-GB` or `text/html; charset=utf-8`. */
export const namesTag = endsIn("lang hreflang language locale code tag type mime mimetype");

/** The links of a chain of parents, which are few wherever they come from. */
export const namesLevels = endsIn("ancestors parents inheritance");

const namesKinds = endsIn(`type types kind kinds category categories ext extension extensions method methods
  channel channels operator operators prefixes suffixes args arguments argument indexes indices
  schema plugins modifiers origins protocols segments patterns globs`);

/** What one record or one declaration is made of. */
export const namesMembers = endsIn(
  "keys props properties fields attrs attributes params parameters flags classes headers locales",
);

/** One of those. `key` and `field` are left out, as they also name parts of the data. */
export const namesMember = endsIn("prop property attr attribute param parameter flag header");

/**
 * Whether a name says that a list, or the list that an item is from, is a small vocabulary and not data.
 * So does the name of a constant that is made somewhere else.
 */
export function namesVocabulary(node: Node): boolean {
  return namesKinds(node) || (/^[A-Z][A-Z\d_]{2,}$/.test(nameOf(node) ?? "") && !kindOf(node));
}

/** Whether a name suggests that a list describes the program, its settings or the shape of a record. */
export function namesStructure(node: Node): boolean {
  return namesMembers(node) || namesSettings(node) || namesVocabulary(node);
}
