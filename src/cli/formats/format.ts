import type { Tier } from "../../engine/finding.ts";
import type { Skipped } from "../../project/discover.ts";
import type { Mode } from "../check/file.ts";
import type { Notice, Result } from "../check/result.ts";
import { paintFor, type Channel } from "../terminal.ts";
import { jsonFormat } from "./json.ts";
import { diffFormat, textFormat } from "./text.ts";

export interface Totals {
  /** Those that were checked; skipped ones do not count. */
  files: number;
  /** Those that remain. A fix is `withheld` by an error: a bad config, or a file that cannot be written. */
  readonly findings: Record<Tier | "withheld", number>;
  fixed: number;
  fixedFiles: number;
  readonly skipped: Skipped[];
  readonly notices: Notice[];
}

/** Turns results into output: what to print after each file, and what at the end. */
export interface Format {
  file(result: Result): string | Buffer;
  end(totals: Totals): string | Promise<string>;
  /** Where the end is no part of the data. */
  readonly endsOn?: Channel;
}

export type FormatName = "text" | "json" | "sarif" | "github";

export async function loadFormat(name: FormatName, mode: Mode, channel: Channel): Promise<Format> {
  if (name === "json") return jsonFormat(mode);
  if (name === "sarif") return (await import("./sarif.ts")).sarifFormat();
  if (name === "github") return (await import("./github.ts")).githubFormat(mode);
  return (mode.action === "diff" ? diffFormat : textFormat)(mode, paintFor(channel));
}
