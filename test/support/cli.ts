import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { HASTEN, type JsonReport } from "../../scripts/tools/hasten.ts";

export { HASTEN };

export interface Run {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly bytes: Buffer;
}

interface RunOptions {
  readonly input?: string | Buffer;
  readonly env?: NodeJS.ProcessEnv;
}

export function hasten(cwd: string, args: readonly string[], { input, env }: RunOptions = {}): Run {
  const { status, stdout, stderr } = spawnSync(process.execPath, [HASTEN, ...args], {
    cwd,
    input,
    // The test runner sets FORCE_COLOR when it has a terminal.
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    maxBuffer: 1 << 28,
  });
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
}

export function checkJson(cwd: string, args: readonly string[] = [], options?: RunOptions): Run & JsonReport {
  const run = hasten(cwd, ["check", "--format", "json", ...args], options);
  return { ...run, ...(JSON.parse(run.stdout) as JsonReport) };
}

export function textOf(folder: string, name: string): string {
  return fs.readFileSync(path.join(folder, name), "utf8");
}
