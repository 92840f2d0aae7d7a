import { fileOf, type SourceFile } from "../file.ts";
import { bare, isInvocation, isMember, isTarget, keyName, stringValue, wrapped, type Node } from "../nodes.ts";
import { asCall, callTaking } from "./calls.ts";
import { nameOf } from "./names.ts";
import { pathKey } from "./paths.ts";
import { once, words } from "./remember.ts";
import { comparisonOf } from "./results.ts";
import { globalName, referencesOf, resolved } from "./scopes.ts";
import { isCondition, isNothing, variableHolding } from "./uses.ts";

const ofYear = (year: number, names: string): [string, number][] => Array.from(words(names), (name) => [name, year]);

/** The built-ins that a rewrite may write, and those that came with them. A method starts with its dot. */
const YEARS = new Map([
  ...ofYear(2009, "Date.now Object.keys .trim .some .reduce"),
  ...ofYear(2015, "Set Map Array.from Object.assign .startsWith .endsWith .find .findIndex .fill"),
  ...ofYear(2017, "Object.values Object.entries"),
  ...ofYear(2019, ".trimStart .trimEnd .trimLeft .trimRight"),
  ...ofYear(2022, "Object.hasOwn"),
]);
const NAMES = new Set(["Intl", ...Array.from(YEARS.keys(), (name) => name.slice(name.indexOf(".") + 1))]);

/** Whether code asks if a value is there, or has something else at hand in case it is not. */
function isAskedFor(value: Node): boolean {
  const node = wrapped(value);
  const { parent } = node;
  if (parent.type === "UnaryExpression") return parent.operator === "typeof" || parent.operator === "!";
  if (parent.type === "LogicalExpression") return parent.left === node || isAskedFor(parent);
  if (parent.type === "OptionalCallExpression" && parent.callee === node) return parent.optional;
  const [other, taker] = [comparisonOf(node)?.other, callTaking(node)];
  if (taker) return /^is(?:Function|Native|Defined|Undefined)$/.test(nameOf(taker.callee) ?? "");
  return other ? isNothing(other) : isCondition(node);
}

/** The same, at once or through the variable that the value is put in. */
function isTested(value: Node): boolean {
  const variable = variableHolding(value);
  return variable ? referencesOf(variable).some(isAskedFor) : isAskedFor(value);
}

/** Whether a value has a built-in class's methods whatever the input: `String.prototype`, `""` or `[]`. */
function isSpecimen(node: Node): boolean {
  if (isMember(node)) return keyName(node) === "prototype" && /^(?:String|Array)$/.test(globalName(node.object) ?? "");
  return node.type === "StringLiteral" || (node.type === "ArrayExpression" && node.elements.length === 0);
}

/** The built-in that a property is, as `YEARS` names it, where its holder shows that. */
function builtinIn(holder: Node, name: string): string | undefined {
  const node = resolved(holder);
  if (/^(?:window|globalThis|global|self|root)$/.test(nameOf(holder) ?? "")) return name;
  return isSpecimen(node) ? `.${name}` : globalName(node) && `${globalName(node)}.${name}`;
}

interface Doubts {
  /** The year of the oldest built-in that the file tests for, or supplies itself. */
  year: number;
  /** The same for the methods of single values, by their path. */
  readonly byValue: Map<string | undefined, number>;
  intl: boolean;
}

const doubtsOf = once(({ index }: SourceFile): Doubts => {
  const doubts: Doubts = { year: Infinity, byValue: new Map(), intl: false };
  const doubt = (builtin = ""): void => {
    doubts.year = Math.min(doubts.year, YEARS.get(builtin) ?? Infinity);
    doubts.intl ||= /^Intl\b/.test(builtin);
  };
  const doubtIn = (holder: Node, name: string): void => {
    doubt(builtinIn(holder, name));
    const [path, year] = [pathKey(holder), YEARS.get(`.${name}`)];
    if (path && year) doubts.byValue.set(path, Math.min(year, doubts.byValue.get(path) ?? year));
  };
  const isWanted = (holder: Node, name: string): boolean =>
    NAMES.has(name) || (holder.type === "Identifier" && holder.name === "Intl");

  for (const name of ["Set", "Map", "Intl"]) {
    if (index.variables.get(name)?.some((id) => globalName(id) && isTested(id))) doubt(name);
  }
  for (const type of ["MemberExpression", "OptionalMemberExpression"] as const) {
    for (const member of index.all(type)) {
      const name = keyName(member) ?? "";
      if (isWanted(member.object, name) && (isTarget(member) || isTested(member))) doubtIn(member.object, name);
    }
  }
  for (const { operator, left, right } of index.all("BinaryExpression")) {
    const name = operator === "in" && stringValue(left);
    if (name && isWanted(right, name)) doubtIn(right, name);
  }
  return doubts;
});

/** What a call works on: its receiver, or the `value` of `String(value)`. */
function subjectOf(node: Node): Node | undefined {
  const call = bare(node);
  return (
    asCall(call)?.receiver ??
    (isInvocation(call) && globalName(call.callee) === "String" ? call.arguments[0] : undefined)
  );
}

const MOST_STEPS = 4;

/**
 * Whether a node may be the fallback for the built-ins of a year: its file tests for one that is no newer, as in
 * `Date.now || …`, or the value that it works on is tested for such a method, as in `text.trim ? … : …`.
 */
export function mayRunWithout(node: Node, year: number): boolean {
  const { year: oldest, byValue } = doubtsOf(fileOf(node));
  if (oldest <= year) return true;
  for (let value = subjectOf(node), steps = 0; value && steps < MOST_STEPS; value = subjectOf(value), steps += 1) {
    if ((byValue.get(pathKey(value)) ?? Infinity) <= year) return true;
  }
  return false;
}

/** Whether a file tests for `Intl` or one of its classes, which an engine of any year may lack. */
export function testsForIntl(near: Node): boolean {
  return doubtsOf(fileOf(near)).intl;
}
