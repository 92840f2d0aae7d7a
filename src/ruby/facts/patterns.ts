// What does this regex match?
import { parse, type AlternativeElementNode, type AlternativeNode } from "oniguruma-parser/parser";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";

export type Element = AlternativeElementNode;
export type Anchor = "\\A" | "^" | "\\z" | "\\Z" | "$";

/** One alternative of a pattern, with its anchors taken off. */
export interface Branch {
  readonly start?: Anchor;
  readonly end?: Anchor;
  readonly body: readonly Element[];
}

export interface Pattern {
  readonly branches: readonly Branch[];
  readonly ignoresCase: boolean;
  /** The `m` flag: a dot takes a line break too. */
  readonly dotAll: boolean;
}

const STARTS: Readonly<Record<string, Anchor>> = { string_start: "\\A", line_start: "^" };
const ENDS: Readonly<Record<string, Anchor>> = { string_end: "\\z", string_end_newline: "\\Z", line_end: "$" };

/** Longer patterns are never simple ones, and their nesting could exhaust the parser. */
const LONGEST = 1000;
/** Escapes that name bytes, or that Ruby's engine and the parser's read differently. */
const AWKWARD = /\\(?:[cCMoNOyYuG0-9]|x(?![0-7][0-9a-fA-F]))|\uFFFD|\(\?[imxadu-]+\)/;

function isPlainGroup(element: Element | undefined): element is Element & { type: "Group" } {
  return element?.type === "Group" && !element.atomic && !element.flags;
}

function flatten(elements: readonly Element[]): Element[] {
  return elements.flatMap((each) =>
    isPlainGroup(each) && each.body.length === 1 ? flatten(each.body[0]?.body ?? []) : each,
  );
}

function uncaptured(alternative: AlternativeNode): AlternativeNode {
  const body = alternative.body.map((each): Element =>
    each.type === "CapturingGroup" ? { type: "Group", body: each.body.map(uncaptured) } : each,
  );
  return { ...alternative, body };
}

function branchesOf(alternative: AlternativeNode): Branch[] {
  const elements = flatten(alternative.body);
  if (elements.length === 1 && isPlainGroup(elements[0])) return elements[0].body.flatMap(branchesOf);
  const [first, last] = [elements[0], elements.at(-1)];
  const start = first?.type === "Assertion" ? STARTS[first.kind] : undefined;
  const end = last?.type === "Assertion" ? ENDS[last.kind] : undefined;
  const body = elements.slice(start ? 1 : 0, end ? -1 : undefined);
  const [group, other] = body.filter(isPlainGroup);
  if (!group || other) return [{ start, end, body }];
  return group.body.map((each) => ({
    start,
    end,
    body: body.toSpliced(body.indexOf(group), 1, ...flatten(each.body)),
  }));
}

/** With `dropsCaptures`, for a use that reads none, a group that captures counts as one that only groups. */
export function readPattern(source: string, flags = "", dropsCaptures = false): Pattern | undefined {
  if (source.length > LONGEST || AWKWARD.test(source.replaceAll("\\\\", ""))) return undefined;
  try {
    const { body } = parse(source, { flags });
    const alternatives = dropsCaptures ? body.map(uncaptured) : body;
    return {
      branches: alternatives.flatMap(branchesOf),
      ignoresCase: flags.includes("i"),
      dotAll: flags.includes("m"),
    };
  } catch {
    // Ruby may know syntax that the parser does not; such a pattern is left alone.
    return undefined;
  }
}

function readLiteral(node: N.Node, dropsCaptures: boolean): Pattern | undefined {
  if (!(node instanceof N.RegularExpressionNode)) return undefined;
  if (node.isEucJp() || node.isAscii8bit() || node.isWindows31j() || node.isUtf8()) return undefined;
  const flags = (node.isIgnoreCase() ? "i" : "") + (node.isMultiLine() ? "m" : "") + (node.isExtended() ? "x" : "");
  return readPattern(node.unescaped.value, flags, dropsCaptures);
}

const withCaptures = remembered((_, node: N.Node) => readLiteral(node, false));
const withoutCaptures = remembered((_, node: N.Node) => readLiteral(node, true));

/** For a regex literal without interpolation. */
export function patternOf(file: Source, node: N.Node | undefined, dropsCaptures = false): Pattern | undefined {
  if (!(node instanceof N.RegularExpressionNode)) return undefined;
  return (dropsCaptures && node.unescaped.value.includes("(") ? withoutCaptures : withCaptures)(file, node);
}

/** A glance that spares most patterns a parse: false where one repeats freely, or holds a dot or a set such as `\d`. */
export function mayBeTexts(node: N.Node | undefined): boolean {
  if (!(node instanceof N.RegularExpressionNode)) return false;
  return node.isExtended() || !/[*+.\\]/.test(node.unescaped.value.replace(/\(\?#[^)]*\)|\[\\?.\]|\\[^dhsw]/gi, ""));
}

export function soleBranch(pattern: Pattern | undefined): Branch | undefined {
  return pattern?.branches.length === 1 ? pattern.branches[0] : undefined;
}

/** The character that an element matches, if it is just one: `a`, `\.` or `[.]`. */
export function characterOf(element: Element | undefined, pattern: Pattern): string | undefined {
  const only =
    element?.type === "CharacterClass" && !element.negate && element.body.length === 1 ? element.body[0] : element;
  if (only?.type !== "Character") return undefined;
  const character = String.fromCodePoint(only.value);
  return pattern.ignoresCase && /[^\0-@[-`{-\x7f]/.test(character) ? undefined : character;
}

/** The one text, never empty, that a branch matches between its anchors. */
export function textOf(branch: Branch | undefined, pattern: Pattern | undefined): string | undefined {
  if (!branch || !pattern || branch.body.length === 0) return undefined;
  const pieces = branch.body.map((element) => {
    const { body, min, max } = repetitionOf(element);
    return min === max && min > 0 && min <= 16 ? characterOf(body, pattern)?.repeat(min) : undefined;
  });
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

/** The one text that a pattern without anchors matches. */
export function plainTextOf(pattern: Pattern | undefined): string | undefined {
  const branch = soleBranch(pattern);
  return branch?.start || branch?.end ? undefined : textOf(branch, pattern);
}

export interface Repetition {
  readonly body: Element;
  readonly min: number;
  readonly max: number;
}

/** An element as a greedy repetition of something, once where it has no quantifier. */
export function repetitionOf(element: Element): Repetition {
  return element.type === "Quantifier" && element.kind === "greedy" ? element : { body: element, min: 1, max: 1 };
}

/** How many characters a branch of nothing but dots takes. */
export function dotsOf(branch: Branch | undefined): { min: number; max: number } | undefined {
  const parts = branch?.body.map(repetitionOf) ?? [];
  if (parts.length === 0 || !parts.every(({ body }) => body.type === "CharacterSet" && body.kind === "dot"))
    return undefined;
  return { min: parts.reduce((sum, { min }) => sum + min, 0), max: parts.reduce((sum, { max }) => sum + max, 0) };
}

/** True if each match of the elements takes at least one character. */
export function takesText(elements: readonly Element[]): boolean {
  return elements.some((element) => {
    if (element.type === "Quantifier") return element.min > 0 && takesText([element.body]);
    if (element.type === "Group" || element.type === "CapturingGroup")
      return element.body.every(({ body }) => takesText(body));
    return element.type === "Character" || element.type === "CharacterClass" || element.type === "CharacterSet";
  });
}
