import type { Value } from "../../src/bench/protocol.ts";
import { startHarness, withSession, type BenchmarkSource } from "../tools/harness.ts";

/**
 * What each variant gives on fresh input, in the real harness but without timing it. `calls` picks the variants.
 *
 * @throws {BenchmarkError}
 */
export function resultsOf(job: BenchmarkSource, calls?: readonly number[]): Promise<Value[]> {
  const child = startHarness(job.language, job.language === "ruby" ? "ruby" : process.execPath, job.path);
  return withSession(child, job, async (session) => {
    const { sizes, variants } = session.file;
    const subject = session.subject(sizes[0] ?? null);
    const results: Value[] = [];
    for (const index of calls ?? variants.keys()) {
      await subject.setup();
      results.push(await subject.call(index));
    }
    return results;
  }).finally(() => child.close());
}
