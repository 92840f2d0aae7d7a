import { parse as parseWithBabel, type ParseError, type ParserOptions, type ParserPlugin } from "@babel/parser";
import { isTypeScript, Unreadable, type Problem } from "../engine/language.ts";
import type { Span } from "../engine/text.ts";
import type { Node } from "./nodes.ts";
import { repairsOf } from "./repairs.ts";

export interface Parsed {
  /** Its nodes have no links yet: `SourceFile` adds them. */
  readonly program: Node<"Program">;
  readonly comments: readonly Span[];
  readonly syntaxErrors: readonly Problem[];
  /** The parts that were left out so that the rest would parse. */
  readonly unread: readonly Span[];
}

/** Each repair costs a parse, so a text that needs more than this is given up. */
const MOST_REPAIRS = 16;

const LENIENT: ParserOptions = {
  errorRecovery: true,
  attachComment: false,
  createParenthesizedExpressions: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  allowNewTargetOutsideFunction: true,
};

const COMMON: ParserPlugin[] = ["decorators-legacy", "decoratorAutoAccessors", "deprecatedImportAssert"];

function pluginsFor(path: string, text: string): ParserPlugin[] {
  if (!isTypeScript(path)) return text.includes("@flow") ? [...COMMON, "jsx", "flow"] : [...COMMON, "jsx"];
  // Without JSX, `<T>value` is a cast.
  return /x$/i.test(path) ? [...COMMON, "typescript", "jsx"] : [...COMMON, "typescript"];
}

function problemOf({ pos, message }: ParseError, text: string): Problem {
  const start = Math.min(pos, text.length);
  return { start, end: start, message: message.replace(/\.?(?: \(\d+:\d+\))?$/, "") };
}

/** A tree, or the error at which the parser had to stop. */
function parseAs(sourceType: "module" | "script", text: string, plugins: ParserPlugin[]): Parsed | Problem {
  try {
    const { program, comments, errors } = parseWithBabel(text, { ...LENIENT, sourceType, plugins });
    return {
      program: program as unknown as Node<"Program">,
      comments: (comments ?? []) as Span[],
      syntaxErrors: (errors ?? []).map((error) => problemOf(error, text)),
      unread: [],
    };
  } catch (error) {
    if (error instanceof RangeError) throw new Unreadable("its code is nested too deeply");
    if (error instanceof SyntaxError && "pos" in error) return problemOf(error as ParseError, text);
    throw error;
  }
}

/** Nothing says whether a file is a module or a script, so it is read as the one that it fits better. */
function parseWhole(text: string, plugins: ParserPlugin[]): Parsed | Problem {
  const module = parseAs("module", text, plugins);
  const faults = (outcome: Parsed | Problem): number => ("program" in outcome ? outcome.syntaxErrors.length : Infinity);
  if (faults(module) === 0 || /^(?:import[\s{]|export\s)/m.test(text)) return module;
  const script = parseAs("script", text, plugins);
  return faults(script) < faults(module) ? script : module;
}

/** Most JavaScript has no JSX, whose plugin slows every token. Once one file needs it, the next ones will. */
let triesWithoutJsx = true;

/** The same tree as with JSX, or none. */
function parseWithoutJsx(text: string, path: string): Parsed | undefined {
  if (!triesWithoutJsx || !/\.[cm]?js$/.test(path) || text.includes("@flow")) return undefined;
  const outcome = parseWhole(text, COMMON);
  if ("program" in outcome && outcome.syntaxErrors.length === 0) return outcome;
  triesWithoutJsx = false;
  return undefined;
}

/**
 * Parses JavaScript, JSX, TypeScript or TSX, as the extension of `path` says.
 * Half-typed lines are left out, and the rest keeps its offsets.
 *
 * @throws {Unreadable}
 */
export function parse(text: string, path: string): Parsed {
  const plain = parseWithoutJsx(text, path);
  if (plain) return plain;
  const plugins = pluginsFor(path, text);
  const problems: Problem[] = [];
  const unread: Span[] = [];
  let [readable, outcome, budget] = [text, parseWhole(text, plugins), MOST_REPAIRS];

  while (!("program" in outcome)) {
    const stop: Problem = outcome;
    if (stop.start < text.length || problems.length === 0) problems.push(stop);
    for (const repair of repairsOf(readable, stop.start)) {
      const next: Parsed | Problem = (budget -= 1) < 0 ? stop : parseWhole(repair.text, plugins);
      if (!("program" in next) && next.start < repair.mustReach) continue;
      [readable, outcome] = [repair.text, next];
      unread.push(repair.unread);
      break;
    }
    if (outcome === stop) outcome = parseAs("module", "", plugins);
  }
  const later = outcome.syntaxErrors.filter(({ start }) => start < text.length);
  return { ...outcome, syntaxErrors: [...problems, ...later], unread };
}
