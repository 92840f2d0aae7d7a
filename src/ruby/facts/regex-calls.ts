// The many spellings of "replace this pattern" and "does this text match?".
import { quoted } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, constantOf, plainCall, soleStatement, stringOf, type Call } from "../syntax.ts";
import { mayBe, seems, surely, valueOf } from "./kinds.ts";
import { isMatchReadLater } from "./last-match.ts";
import { mayBeTexts, patternOf, readPattern, type Pattern } from "./patterns.ts";
import { useOf } from "./uses.ts";

export const SUBSTITUTES = ["sub", "gsub", "sub!", "gsub!"];

export interface Substitution {
  readonly target: N.Node;
  readonly replacement: N.Node;
  /** The target, if it is a regex literal. */
  readonly pattern: Pattern | undefined;
  /** The value of the replacement. */
  readonly text: string;
}

/**
 * A `sub` or `gsub` with a string literal as its replacement, on what may be a String, whose match nothing reads.
 * `isWanted` is asked first, as it costs least.
 */
export function substitutionOf(
  file: Source,
  node: N.Node | undefined,
  isWanted: (target: N.Node, text: string) => boolean,
): Substitution | undefined {
  const call = plainCall(node, SUBSTITUTES, 2);
  const [target, replacement] = call ? argumentsOf(call) : [];
  if (!call || !target || !replacement) return undefined;
  const text = stringOf(replacement);
  if (text === undefined || !isWanted(target, text)) return undefined;
  if (!mayBe(file, call.receiver, "string") || isMatchReadLater(file, call)) return undefined;
  return { target, replacement, pattern: patternOf(file, target, !text.includes("\\")), text };
}

/** A regex without flags that holds one `#{…}`. */
export interface Interpolation {
  readonly before: string;
  readonly after: string;
  /** What is put in, without any `Regexp.escape` around it. */
  readonly node: N.Node;
  readonly isEscaped: boolean;
}

export function interpolationOf(regex: N.Node): Interpolation | undefined {
  if (!(regex instanceof N.InterpolatedRegularExpressionNode) || regex.closingLoc.length > 1) return undefined;
  const at = regex.parts.findIndex((part) => !(part instanceof N.StringNode));
  const textOf = (parts: readonly N.Node[]): string => parts.map((part) => stringOf(part) ?? "?").join("");
  const part = regex.parts[at];
  const inner = part instanceof N.EmbeddedStatementsNode ? soleStatement(part.statements) : undefined;
  const escape = plainCall(inner, ["escape", "quote"], 1);
  const isEscaped = !!escape && constantOf(escape.receiver) === "Regexp";
  const node = isEscaped ? argumentsOf(escape)[0] : inner;
  return (
    node && { before: textOf(regex.parts.slice(0, at)), after: textOf(regex.parts.slice(at + 1)), node, isEscaped }
  );
}

/** That the text is long enough for a pattern of so many dots to match. */
export function ifLongEnough(file: Source, text: N.Node, count: number): string {
  return `${quoted(file.text(text))} ${count === 1 ? "is not empty" : `has at least ${count} characters`}`;
}

export const MATCHES = ["=~", "!~", "match", "===", "[]"];

/** `[]` is a match only with a regex literal. */
export const CLUES_OF_MATCHES = { "[]": [N.RegularExpressionNode] };

export interface RegexTest {
  readonly text: N.Node;
  /** A regex; for `text.match(…)` also a string, which is read as one. */
  readonly regex: N.Node;
  /** Absent where it cannot be made of plain texts. */
  readonly pattern: Pattern | undefined;
  readonly negated: boolean;
}

const BYTE_ESCAPE = /\\(?:x[89a-f]|[23][0-7]{2}|M-)/i;

function looksLikeRegex(file: Source, node: N.Node): boolean {
  if (valueOf(file, node)) return seems(file, node, "regexp");
  return /(^|_)(pattern|regexp?|re)$/i.test(nameOf(node) ?? "");
}

function sidesOfTest(
  file: Source,
  { receiver, name }: Call,
  argument: N.Node,
): [text: N.Node, regex: N.Node] | undefined {
  if (name === "[]") return patternOf(file, argument) ? [receiver, argument] : undefined;
  // `===` is what people write where a pattern may be something other than a regex.
  if (name === "===") return surely(file, receiver, "regexp") ? [argument, receiver] : undefined;
  if (looksLikeRegex(file, receiver)) return [argument, receiver];
  if (looksLikeRegex(file, argument)) return [receiver, argument];
  // Routers and matchers have a `match` too, so one side must show that this is about text.
  if (name.startsWith("match"))
    return seems(file, receiver, "string") || argument instanceof N.StringNode ? [receiver, argument] : undefined;
  // Versions and platforms have a `=~` of their own.
  const isUnknownConstant = (node: N.Node): boolean => constantOf(node) !== undefined && !valueOf(file, node);
  if (seems(file, receiver, "string") || isUnknownConstant(argument)) return [receiver, argument];
  return seems(file, argument, "string") || isUnknownConstant(receiver) ? [argument, receiver] : undefined;
}

/** A match of which only the truth is used: not its position, its captures or `$~`. */
export const regexTestOf = remembered((file, call: Call): RegexTest | undefined => {
  const argument = plainCall(call, call.name, 1) && argumentsOf(call)[0];
  const isBoolean = ["!~", "===", "match?"].includes(call.name);
  if (!argument || file.parent(call) instanceof N.MatchWriteNode) return undefined;
  if ((!isBoolean && useOf(file, call) !== "tested") || isMatchReadLater(file, call)) return undefined;
  const [text, regex] = sidesOfTest(file, call, argument) ?? [];
  if (!text || !regex || !mayBe(file, text, "string", "symbol")) return undefined;
  // For nil this gives nil, where a `!` in front of the call would give true.
  if (call.name === "!~" && call.isSafeNavigation()) return undefined;
  const takesString = call.name.startsWith("match") && text === call.receiver;
  if (!mayBe(file, regex, "regexp", ...(takesString ? (["string"] as const) : []))) return undefined;

  // Which character `"\xC3\xA9"` is depends on the file's encoding.
  const source = regex instanceof N.StringNode && BYTE_ESCAPE.test(file.text(regex)) ? undefined : stringOf(regex);
  return {
    text,
    regex,
    pattern: source !== undefined ? readPattern(source) : mayBeTexts(regex) ? patternOf(file, regex, true) : undefined,
    negated: call.name === "!~",
  };
});
