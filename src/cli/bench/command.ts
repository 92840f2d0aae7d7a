import { BenchmarkError, type Failure } from "../../bench/error.ts";
import { userLine, type Job } from "../../bench/job.ts";
import { toMarkdown } from "../../bench/render/markdown.ts";
import { toText } from "../../bench/render/text.ts";
import { caveats, disagreement } from "../../bench/render/wording.ts";
import type { Report } from "../../bench/report.ts";
import { runBenchmark } from "../../bench/run.ts";
import { toFillIn } from "../../bench/select/fill-in.ts";
import { visibleEffects } from "../../bench/select/index.ts";
import { EXIT, UsageError, type ExitCode } from "../exit.ts";
import { canOverwrite, ERASE_LINE } from "../progress.ts";
import { complain, print, printable } from "../terminal.ts";
import { prepare } from "./prepare.ts";

export interface BenchFlags {
  readonly lines?: readonly string[];
  readonly format: "text" | "json" | "markdown";
  readonly ruby?: string;
  readonly node?: string;
  readonly timeout?: string;
  readonly precise?: boolean;
  readonly allowEffects?: boolean;
  readonly print?: boolean;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MOST_OUTPUT_LINES = 10;
const LONGEST_OUTPUT_LINE = 200;

const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join("\n");

const FORMATS: Record<BenchFlags["format"], (report: Report, job: Job) => string> = {
  text: (report, job) => printableLines(toText(report, job)),
  markdown: toMarkdown,
  json: (report, { samples, condition }) => toJson({ ...report, samples, condition }),
};

function placeOf(job: Job, line: number | undefined): string {
  const own = userLine(job, line);
  return own === undefined ? job.path : `${job.path}:${own}`;
}

async function refuseEffects(job: Job): Promise<void> {
  const effects = await visibleEffects(job.language, job.source, job.path);
  for (const { line, what } of effects) await complain("warning", `${placeOf(job, line)}: ${what}`);
  if (effects.length > 0) {
    throw new UsageError("this code has effects, and may run thousands of times. Pass --allow-effects to run it.");
  }
}

function secondsOf(timeout: string): number {
  if (Number(timeout) > 0) return Number(timeout);
  throw new UsageError(`--timeout takes a number of seconds above 0, not "${timeout}"`);
}

function showProgress(message: string): void {
  if (canOverwrite(process.stderr)) process.stderr.write(ERASE_LINE + message);
}

/** A signal does not reach the child's process group by itself, so it ends that first, and then this process. */
async function measure(job: Job, flags: BenchFlags, timeoutSeconds: number | undefined): Promise<Report> {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => {
    controller.abort();
    // Windows raises SIGHUP when the console closes, but cannot send it.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await runBenchmark({
      ...job,
      runtime: job.language === "ruby" ? flags.ruby : flags.node,
      precise: flags.precise,
      timeoutSeconds,
      signal: controller.signal,
      onProgress: (message) => showProgress(`${message}…`),
    });
  } finally {
    showProgress("");
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

async function showOutput(output = ""): Promise<void> {
  if (!output.trim()) return;
  const cut = (line: string): string =>
    line.length > LONGEST_OUTPUT_LINE ? `${line.slice(0, LONGEST_OUTPUT_LINE)}…` : line;
  const lines = printableLines(output.trimEnd()).split("\n").map(cut);
  const shown = lines.length > MOST_OUTPUT_LINES ? [...lines.slice(0, MOST_OUTPUT_LINES), "…"] : lines;
  await print(`The code printed:\n${shown.map((line) => `  ${line}\n`).join("")}\n`, "stderr");
}

async function fail(failure: Failure, job: Job, flags: BenchFlags): Promise<ExitCode> {
  const { kind, message, line, runtime, output } = failure;
  await showOutput(output);
  const said = `${placeOf(job, line)}: ${message.replace(/\s*\n\s*/g, " ")}`;
  if (kind === "format" || kind === "runtime") throw new UsageError(said);
  await complain("error", said);
  for (const caveat of caveats({ ...job, condition: undefined })) await complain("warning", caveat);
  const wanted = toFillIn(job, failure);
  if (wanted)
    await complain("warning", `${wanted.advice} Save the benchmark with --print, and see line ${wanted.line}.`);
  const error = { kind, message, line: userLine(job, line) ?? null };
  if (flags.format === "json") await print(toJson({ version: 1, runtime, runs: [], error }));
  return EXIT.findings;
}

export async function runBench(file: string, flags: BenchFlags): Promise<ExitCode> {
  const timeoutSeconds = flags.timeout === undefined ? undefined : secondsOf(flags.timeout);
  const job = await prepare(file, flags.lines ?? [], flags.print === true);
  if (flags.print) {
    await print(job.source);
    return EXIT.clean;
  }
  if (!flags.allowEffects) await refuseEffects(job);
  try {
    const report = await measure(job, flags, timeoutSeconds);
    await showOutput(report.output);
    await print(FORMATS[flags.format](report, job));
    return disagreement(report) ? EXIT.findings : EXIT.clean;
  } catch (error) {
    if (error instanceof BenchmarkError) return fail(error.failure, job, flags);
    throw error;
  }
}
