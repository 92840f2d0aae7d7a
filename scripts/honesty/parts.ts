import { execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { writeBenchmarkFile } from "../../src/bench/file.ts";
import type { Report, VariantResult } from "../../src/bench/report.ts";
import { runBenchmark } from "../../src/bench/run.ts";
import type { LanguageId } from "../../src/engine/language.ts";
import { withGems } from "../tools/gems.ts";
import { HASTEN } from "../tools/hasten.ts";
import type { Figure } from "./figures.ts";
import { LINEAR, REPEATED, RUBY_PAIRS, SETUP, SINGLES, SMALL_PAIRS } from "./workloads.ts";

export interface Target {
  readonly language: LanguageId;
  readonly runtime: string;
}

export interface Scope {
  readonly targets: readonly Target[];
  /** Narrows a list of ten cases to those that were asked for. */
  readonly pick: <T>(cases: readonly T[]) => readonly T[];
}

export type Part = (scope: Scope) => AsyncIterable<Figure> | Iterable<Figure>;

const RUNS_PER_CASE = 10;

function fileOf(language: LanguageId, setup: string, codes: readonly string[], sizes: readonly number[] = []): string {
  const variants = codes.map((code, index) => ({ name: `variant ${index + 1}`, code }));
  return writeBenchmarkFile(language, { setup, variants, sizes });
}

function challengers({ runs }: Report): VariantResult[] {
  return runs.flatMap(({ variants }) => variants[1] ?? []);
}

/** The set-up ignores the size, so each size is one more whole run (set-up, warm-up, verdict) in the same process. */
async function* againstItself(part: "same" | "same-busy", { targets, pick }: Scope): AsyncIterable<Figure> {
  const sizes = Array.from({ length: RUNS_PER_CASE }, (_, index) => index + 1);
  for (const target of targets) {
    for (const code of pick(SINGLES[target.language])) {
      const source = fileOf(target.language, SETUP[target.language], [code, code], sizes);
      const report = await runBenchmark({ ...target, source, timeoutSeconds: 600 });
      const wins = challengers(report).filter(({ verdict }) => verdict !== "tie").length;
      yield { part, runtime: report.runtime, code, runs: report.runs.length, wins };
    }
  }
}

const same: Part = (scope) => againstItself("same", scope);

const sameBusy: Part = async function* (scope) {
  const spinner = spawn(process.execPath, ["-e", "for (;;);"], { stdio: "ignore" });
  try {
    yield* againstItself("same-busy", scope);
  } finally {
    spinner.kill();
  }
};

const twice: Part = async function* ({ targets }) {
  for (const target of targets) {
    for (const code of LINEAR[target.language]) {
      const codes = ["twice", "once"].map((list) => code.replace("list", list));
      const source = fileOf(target.language, `${SETUP[target.language]}\n${REPEATED[target.language]}`, codes);
      const report = await runBenchmark({ ...target, source });
      yield { part: "twice", runtime: report.runtime, code, ratio: challengers(report)[0]?.ratio.value ?? NaN };
    }
  }
};

function timed(program: string, args: readonly string[], env?: NodeJS.ProcessEnv): [string, number] {
  const start = performance.now();
  const output = execFileSync(program, args, { encoding: "utf8", env });
  return [output, Math.round(performance.now() - start) / 1000];
}

/** The whole `hasten bench` process, as a user waits for it. */
function verdictOf({ language, runtime }: Target, pair: readonly string[]): [Report, number] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hasten-"));
  try {
    const file = path.join(folder, language === "ruby" ? "pair.rb" : "pair.js");
    fs.writeFileSync(file, fileOf(language, SETUP[language], pair));
    const flags = ["--format", "json", language === "ruby" ? "--ruby" : "--node", runtime];
    const [json, seconds] = timed(process.execPath, [HASTEN, "bench", file, ...flags]);
    return [JSON.parse(json) as Report, seconds];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const wait: Part = function* ({ targets }) {
  for (const target of targets) {
    for (const pair of SMALL_PAIRS[target.language]) {
      const [{ runtime }, seconds] = verdictOf(target, pair);
      yield { part: "wait", runtime, code: pair[0], seconds };
    }
  }
};

function ipsOf([first, second]: readonly [string, string]): [number, number] {
  const program = `require "benchmark/ips"
${SETUP.ruby}
report = Benchmark.ips(quiet: true) { |x| x.report("a") { ${first} }; x.report("b") { ${second} } }
puts report.entries.last.ips / report.entries.first.ips`;
  const [ratio, took] = timed("ruby", ["-e", program], withGems("benchmark-ips"));
  return [Number(Number(ratio).toPrecision(4)), took];
}

/** benchmark-ips runs with its defaults: 2 s of warm-up and 5 s of measuring for each variant. */
const ips: Part = function* ({ targets, pick }) {
  for (const target of targets.filter(({ runtime }) => runtime === "ruby")) {
    for (const pair of pick(RUBY_PAIRS)) {
      const [report, seconds] = verdictOf(target, pair);
      const [peerRatio, peerSeconds] = ipsOf(pair);
      const { ratio, verdict } = challengers(report)[0] as VariantResult;
      const [code, other] = pair;
      yield {
        part: "ips",
        runtime: report.runtime,
        code,
        other,
        ratio: ratio.value,
        verdict,
        seconds,
        peerRatio,
        peerSeconds,
      };
    }
  }
};

export const PARTS: Record<Figure["part"], Part> = { same, "same-busy": sameBusy, twice, wait, ips };
