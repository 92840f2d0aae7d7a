import { spawnSync } from "node:child_process";
import path from "node:path";
import manifest from "../../package.json" with { type: "json" };
import type { Notice, Reported } from "../../src/cli/check/result.ts";
import { packageRoot } from "../../src/project/assets.ts";
import type { Skipped } from "../../src/project/discover.ts";

/** The built command. */
export const HASTEN = path.join(packageRoot(), manifest.bin.hasten);

export interface JsonReport {
  readonly version: number;
  readonly files: number;
  readonly fixed?: number;
  readonly diff?: string;
  readonly findings: Reported[];
  readonly skipped: Skipped[];
  readonly problems: Notice[];
}

/** What `hasten check` reports for a folder. @throws where it ends in an error */
export function checkFolder(cwd: string, flags: readonly string[]): JsonReport {
  const args = [HASTEN, "check", "--format", "json", ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0 && status !== 1) throw new Error(`hasten check ${flags.join(" ")} failed:\n${stderr}`);
  return JSON.parse(stdout) as JsonReport;
}
