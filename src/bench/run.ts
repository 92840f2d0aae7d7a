import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { LanguageId } from "../engine/language.ts";
import { isAtLeast } from "../engine/rule.ts";
import type { Driver } from "./driver.ts";
import { BenchmarkError, type Failure } from "./error.ts";
import { readBenchmarkFile } from "./file.ts";
import { crossoversOf, growthOf } from "./growth.ts";
import { measure } from "./measure.ts";
import { Child, type Command } from "./process/child.ts";
import type { About } from "./protocol.ts";
import type { Report, Run } from "./report.ts";
import { PRECISE, QUICK } from "./sampling.ts";
import { Session } from "./session.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
const CANCELLED: Failure = { kind: "cancelled", message: "cancelled" };
/** Node's timers fire at once beyond this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Benchmark {
  readonly language: LanguageId;
  /** In the benchmark file format. */
  readonly source: string;
  /**
   * The file that the source is, or was made from. The code runs in its folder and resolves requires and imports from
   * there, and its ending tells TypeScript from JavaScript. Without one it is TypeScript in the working folder.
   */
  readonly path?: string;
  /** A command such as "ruby --yjit" or a path to Node, or "embedded". Without one, the project's own is looked for. */
  readonly runtime?: string;
  /** Measures for longer, for narrower intervals. */
  readonly precise?: boolean;
  /** For the whole run. */
  readonly timeoutSeconds?: number;
  readonly signal?: AbortSignal;
  /** `done` runs from 0 to 1. */
  readonly onProgress?: (message: string, done: number) => void;
}

const DRIVERS: Record<LanguageId, () => Promise<{ driver: Driver }>> = {
  ruby: () => import("./ruby/driver.ts"),
  javascript: () => import("./javascript/driver.ts"),
};

/** The first command that starts and is new enough. A version manager's shim can exist and still fail. */
async function start(
  commands: readonly Command[],
  driver: Driver,
  open: (command: Command) => Child,
): Promise<[Child, About]> {
  let reason = "";
  for (const command of commands) {
    const child = open(command);
    try {
      const about = await child.ask("about");
      if (commands.length === 1 || isAtLeast(about.version, driver.oldestVersion)) return [child, about];
      reason = `${command.program} is older than ${driver.oldestVersion}`;
    } catch (error) {
      if (!(error instanceof BenchmarkError) || ["timeout", "cancelled"].includes(error.failure.kind)) throw error;
      reason = `${command.program} did not start: ${error.message}`;
    }
    await child.close();
  }
  throw new BenchmarkError({ kind: "runtime", message: reason });
}

/**
 * Runs a benchmark file in a child process, and measures its variants at each size.
 *
 * @throws {BenchmarkError}
 */
export async function runBenchmark(benchmark: Benchmark): Promise<Report> {
  const { language, signal, onProgress, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = benchmark;
  const file = readBenchmarkFile(language, benchmark.source);
  const place = path.resolve(benchmark.path ?? (language === "ruby" ? "benchmark.rb" : "benchmark.ts"));
  const folder = fs.existsSync(path.dirname(place)) ? path.dirname(place) : os.homedir();
  const { driver } = await DRIVERS[language]();

  let child: Child | undefined;
  let runtime: string | undefined;
  let stopped: Failure | undefined;
  const stop = (failure: Failure): void => child?.abort((stopped ??= failure));
  const cancel = (): void => stop(CANCELLED);
  const expire = (): void => stop({ kind: "timeout", message: `timed out after ${timeoutSeconds} s` });
  const timer = setTimeout(expire, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS));
  signal?.addEventListener("abort", cancel);

  function open(command: Command): Child {
    if (signal?.aborted) stopped ??= CANCELLED;
    if (stopped) throw new BenchmarkError(stopped);
    return (child = new Child(command, folder));
  }

  try {
    onProgress?.("Starting", 0);
    const [harness, { name, version }] = await start(driver.commands(benchmark.runtime, place), driver, open);
    runtime = `${name} ${version}`;
    const session = new Session(harness, driver, file);
    await session.load(place);

    const runs: Run[] = [];
    for (const size of file.sizes.length > 0 ? file.sizes : [null]) {
      const at = size === null ? "" : ` at size ${size}`;
      onProgress?.(`Measuring${at} on ${runtime}`, (runs.length + 1) / (Math.max(file.sizes.length, 1) + 1));
      runs.push(await measure(session, size, benchmark.precise ? PRECISE : QUICK));
    }
    // The set-up may have turned a JIT on.
    const { jit } = await harness.ask("about");
    await harness.close();
    return {
      version: 1,
      runtime,
      jit,
      runs,
      growth: growthOf(runs),
      crossovers: crossoversOf(runs),
      output: harness.output,
    };
  } catch (error) {
    await child?.close();
    if (!(error instanceof BenchmarkError)) throw error;
    throw new BenchmarkError({ ...error.failure, runtime, output: child?.output });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  }
}
