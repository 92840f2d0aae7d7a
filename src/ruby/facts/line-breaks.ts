// `^`, `$`, `\Z` and `.` treat line breaks apart. May a fix assume that a text has none?
import { quoted } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { argumentsOf, hasReceiver, stringOf, unwrap, words } from "../syntax.ts";
import type { Anchor } from "./patterns.ts";
import { isLocalRead, originOf, variableOf } from "./scopes.ts";

/** `last`: one line that ends in a line break. */
type Breaks = "inner" | "last" | undefined;

const WHOLE_TEXT = words("read binread to_yaml pretty_generate pretty_inspect full_message");
const GIVES_LINES = words("lines each_line readlines foreach gets readline");
const KEEPS_BREAKS = words("to_s dup freeze downcase upcase sub gsub encode force_encoding");
const DROPS_LAST_BREAK = words("strip rstrip chomp");

function ofLiteral(text: string): Breaks {
  if (/\n./s.test(text)) return "inner";
  return text.endsWith("\n") ? "last" : undefined;
}

function givesLines(node: N.Node | null | undefined): boolean {
  return (
    node instanceof N.CallNode && GIVES_LINES.has(node.name) && !(argumentsOf(node).at(-1) instanceof N.KeywordHashNode)
  );
}

function breaksOf(file: Source, outer: N.Node, hops = 6): Breaks {
  const node = unwrap(originOf(file, outer));
  if (node instanceof N.StringNode) return ofLiteral(node.unescaped.value);
  if (node instanceof N.InterpolatedStringNode) {
    return ofLiteral(node.parts.map((part) => (part instanceof N.StringNode ? part.unescaped.value : "?")).join(""));
  }
  if (node instanceof N.XStringNode || node instanceof N.InterpolatedXStringNode) return "inner";
  // What lies before or after a match is the rest of a text.
  if (node instanceof N.BackReferenceReadNode && node.name !== "$&") return "inner";
  if (isLocalRead(node)) {
    const scope = variableOf(file, node)?.scope;
    const call = scope instanceof N.BlockNode ? file.parent(scope) : undefined;
    return givesLines(call) || (hasReceiver(call) && givesLines(call.receiver)) ? "last" : undefined;
  }
  if (!(node instanceof N.CallNode)) return undefined;
  if (WHOLE_TEXT.has(node.name) || (node.name === "join" && stringOf(argumentsOf(node)[0])?.includes("\n")))
    return "inner";
  if (givesLines(node)) return "last";
  const passes = KEEPS_BREAKS.has(node.name) || DROPS_LAST_BREAK.has(node.name);
  const before = passes && node.receiver && hops > 0 ? breaksOf(file, node.receiver, hops - 1) : undefined;
  return before === "last" && DROPS_LAST_BREAK.has(node.name) ? undefined : before;
}

/**
 * The conditions under which these parts of a pattern act as if line breaks were nothing special.
 * Undefined where the source shows that they do not: a rule is then silent.
 */
export function lineConditions(
  file: Source,
  text: N.Node,
  ...parts: readonly (Anchor | "." | undefined)[]
): string[] | undefined {
  const has = (...wanted: string[]): boolean => parts.some((part) => part !== undefined && wanted.includes(part));
  if (!has("^", "$", "\\Z", ".")) return [];
  const breaks = breaksOf(file, text);
  const name = quoted(file.text(text));
  if (!has("$", "\\Z", ".")) return breaks === "inner" ? undefined : [`${name} has one line`];
  if (breaks) return undefined;
  return [has("^", "$", ".") ? `${name} has no line break` : `${name} does not end in a line break`];
}
