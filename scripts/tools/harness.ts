import path from "node:path";
import type { Driver } from "../../src/bench/driver.ts";
import { readBenchmarkFile } from "../../src/bench/file.ts";
import { driver as javascript } from "../../src/bench/javascript/driver.ts";
import type { Job } from "../../src/bench/job.ts";
import { Child, type Command } from "../../src/bench/process/child.ts";
import { driver as ruby } from "../../src/bench/ruby/driver.ts";
import { Session } from "../../src/bench/session.ts";
import type { LanguageId } from "../../src/engine/language.ts";

const DRIVERS: Record<LanguageId, Driver> = { ruby, javascript };
const TIMEOUT_SECONDS = 30;

export type BenchmarkSource = Pick<Job, "language" | "source" | "path">;

/** A harness on the chosen runtime, in the folder of `file`. */
export function startHarness(language: LanguageId, runtime: string, file: string): Child {
  return new Child(DRIVERS[language].commands(runtime, file)[0] as Command, path.dirname(file));
}

/** Loads a benchmark file and lends it to `use`, for a limited time. */
export async function withSession<T>(
  child: Child,
  job: BenchmarkSource,
  use: (session: Session) => Promise<T>,
): Promise<T> {
  const expire = (): void => child.abort({ kind: "timeout", message: `timed out after ${TIMEOUT_SECONDS} s` });
  const timer = setTimeout(expire, TIMEOUT_SECONDS * 1000);
  try {
    const session = new Session(child, DRIVERS[job.language], readBenchmarkFile(job.language, job.source));
    await session.load(job.path);
    return await use(session);
  } finally {
    clearTimeout(timer);
  }
}
