import type { Failure } from "../error.ts";
import { splitAtVariants } from "../file.ts";
import { codeAt, type Job } from "../job.ts";
import { LOADS } from "./words.ts";

const UNDEFINED = /^(?:NameError|NoMethodError|LoadError|ReferenceError)\b/;
/** One that a call raises, such as `JSON.parse`, ends with the part that was running. */
const UNPARSED = /^SyntaxError\b(?!.*\(in .*\)$)/s;

export interface FillIn {
  /** Of the benchmark file. */
  readonly line: number;
  readonly advice: string;
}

function toReplace(job: Job, suspects: Job["samples"]): FillIn | undefined {
  const [first] = suspects;
  if (!first) return undefined;
  const place = splitAtVariants(job).setup.findIndex((text) => text.includes(first.name) && text.includes(first.code));
  const names = suspects.map(({ name }) => `\`${name}\``).join(", ");
  return { line: Math.max(place, 0) + 1, advice: `The samples may not suit this code. Put in real values: ${names}.` };
}

/** Where a benchmark made from a selection has to be filled in, if its set-up may be why it failed. */
export function toFillIn(job: Job, { kind, message, line = 0 }: Failure): FillIn | undefined {
  // A loop may never end on a sample that stands for a method, since that gives the same each time.
  if (kind === "timeout") return job.origins && toReplace(job, job.samples);
  if (kind !== "code" || !job.origins || UNPARSED.test(message)) return undefined;
  const { setup } = splitAtVariants(job);
  const code = codeAt(job, line);
  if (LOADS.test(code)) return { line, advice: "This could not be loaded. Put the values that it gives in its place." };
  const words = new Set(code.match(/[@$]?[\w$]+[?!]?/g));
  const used = job.samples.filter(({ name }) => words.has(name));
  const isUndefined = UNDEFINED.test(message);
  const lacksName = isUndefined && !message.startsWith("NoMethodError");
  const replacing = toReplace(job, lacksName ? [] : used.length > 0 ? used : job.samples);
  if (replacing || !isUndefined) return replacing;
  return {
    line: Math.max(1, Math.min(line || Infinity, setup.length)),
    advice: "The code uses something that its file does not show. Define or load that above the first variant.",
  };
}
