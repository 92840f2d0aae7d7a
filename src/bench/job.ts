import type { LanguageId } from "../engine/language.ts";
import { LINE_END } from "../engine/text.ts";
import type { Draft } from "./draft.ts";

/** A benchmark file, whether the user wrote it or it was made from a selection. Plain data, to cross processes. */
export interface Job {
  readonly language: LanguageId;
  readonly source: string;
  /** The user's file. */
  readonly path: string;
  /** As `Draft.origins`, with null for a line that has none. Absent where the source is the user's file. */
  readonly origins?: readonly (number | null)[];
  readonly samples: Draft["samples"];
  /** What must hold for the second variant to be right in general. */
  readonly condition?: string;
}

export function jobOfFile(language: LanguageId, source: string, path: string): Job {
  return { language, source, path, samples: [] };
}

export function jobOf({ language, source, origins, samples, finding }: Draft, path: string): Job {
  const condition = finding?.fix?.condition;
  return { language, source, path, origins: Array.from(origins, (line) => line ?? null), samples, condition };
}

/** The line of the user's file for a line of the benchmark. A line that was made up has none. */
export function userLine({ origins }: Job, line: number | undefined): number | undefined {
  return line === undefined || !origins ? line : (origins[line - 1] ?? undefined);
}

/** The text on a line of the benchmark. */
export function codeAt({ source }: Job, line: number | undefined): string {
  return source.split(LINE_END)[(line ?? 0) - 1] ?? "";
}
