import type { Finding } from "./finding.ts";
import { isAtLeast, type Rule } from "./rule.ts";
import type { Span } from "./text.ts";

export type LanguageId = "ruby" | "javascript";

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

const MAGIC_COMMENT = /^(?:#!.*\r?\n)?[ \t]*#.*?coding[ \t]*[:=][ \t]*([\w.-]+)/i;

/** The encoding that the magic comment of a Ruby text names, unless that is UTF-8. */
export function foreignEncodingOf(text: string): string | undefined {
  const name = MAGIC_COMMENT.exec(text)?.[1];
  return name === undefined || /^(?:utf-?8|cp65001)/i.test(name) ? undefined : name;
}

export interface Options {
  /** The file's name. Its extension chooses the dialect. */
  readonly path: string;
  /** The oldest language version that the code must run on, in the form of `Rule.since`. */
  readonly version?: string;
  readonly isEnabled?: (ruleId: string) => boolean;
}

/** Something that kept a part of a file from being checked or fixed. */
export interface Problem extends Span {
  readonly message: string;
}

export interface Analysis {
  readonly findings: readonly Finding[];
  /** In source order. They may be left out where none is a disable comment, and none starts inside an edit. */
  readonly comments: readonly Span[];
  readonly syntaxErrors: readonly Problem[];
  /** Rules that threw. The other rules still ran. */
  readonly failures: readonly Problem[];
}

/** One parse and one walk. Callers go through `check` and `fixAll`, which add all that languages have in common. */
export interface Language {
  readonly id: LanguageId;
  readonly rules: readonly Rule[];
  /** @throws {Unreadable} */
  analyze(text: string, options: Options): Analysis;
}

/** The file cannot be checked at all, and is skipped. The message is the reason, as the user reads it. */
export class Unreadable extends Error {}

/** A rule whose rewrite needs a newer language than the project's stays silent. */
export function isActive(rule: Pick<Rule, "id" | "since">, version: string, { isEnabled }: Options): boolean {
  return (rule.since === undefined || isAtLeast(version, rule.since)) && (isEnabled?.(rule.id) ?? true);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function ruleFailure(rule: Rule, { start, end }: Span, error: unknown): Problem {
  return { start, end, message: `rule ${rule.id} failed: ${messageOf(error)}` };
}
