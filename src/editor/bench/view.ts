import { splitAtVariants } from "../../bench/file.ts";
import type { Job } from "../../bench/job.ts";
import type { Outcome } from "../../bench/requests.ts";
import { toFillIn, type FillIn } from "../../bench/select/fill-in.ts";

export type Action = "again" | "edit" | "apply" | "copy" | "reveal";

/** All that the panel shows. */
export interface View {
  readonly job: Job;
  readonly outcome: Outcome;
  /** Where the set-up may be why the benchmark failed. */
  readonly fillIn?: FillIn;
  /** Absent where no fix was measured. `stale`: the file has changed since. */
  fix?: "ready" | "applied" | "stale";
}

export function viewOf(job: Job, outcome: Outcome, fix?: View["fix"]): View {
  return { job, outcome, fix, fillIn: "failure" in outcome ? toFillIn(job, outcome.failure) : undefined };
}

/** The line that the user most likely wants to change: one that failed, a sample, or the set-up's first. */
export function inputLine({ job, outcome, fillIn }: View): number {
  if (fillIn) return fillIn.line;
  const failed = "failure" in outcome ? outcome.failure.line : undefined;
  const sample = job.samples[0]?.code.split("\n", 1)[0];
  const { setup } = splitAtVariants(job);
  if (failed !== undefined && (failed <= setup.length || sample === undefined)) return failed;
  const index = setup.findIndex((line) => (sample ? line.includes(sample) : /^\s*[^\s#/]/.test(line)));
  return Math.max(0, index) + 1;
}
