/** Runs "Benchmark this fix" on findings picked at random, and counts what it ends in. It runs the folder's code. */
import { Command } from "commander";
import path from "node:path";
import type { Selection } from "../src/bench/draft.ts";
import { seededRandom, shuffled } from "../src/bench/random.ts";
import { check } from "../src/engine/check.ts";
import { abridge } from "../src/engine/finding.ts";
import { Unreadable } from "../src/engine/language.ts";
import { Lines } from "../src/engine/text.ts";
import { discover } from "../src/project/discover.ts";
import { loadLanguage } from "../src/project/languages.ts";
import { Project } from "../src/project/project.ts";
import { readSource } from "../src/project/source.ts";
import { outcomeOf, OUTCOMES, type Outcome } from "./selection/outcome.ts";
import { whole } from "./tools/arguments.ts";
import { rubyLibrary } from "./tools/ruby.ts";

/** The share of findings that has to give a result. */
const WANTED = 0.9;
const GOOD: readonly Outcome["kind"][] = ["result", "blank", "workload"];

const command = new Command("npm run trial:selection --")
  .argument("[folders...]", "where to look for findings (default: Ruby's standard library)")
  .option("--seed <number>", "which findings are picked", whole, 1)
  .option("--count <number>", "how many are picked", whole, 50)
  .option("--untimed", "call each variant once, and do not measure it")
  .option("--show <outcomes...>", `print the benchmark files that end so (${Object.keys(OUTCOMES).join(", ")})`)
  .parse();
const { seed, count, untimed, show } = command.opts<{ seed: number; count: number; untimed?: true; show?: string[] }>();

async function findingsIn(folders: readonly string[]): Promise<Selection[]> {
  const project = new Project();
  const found: Selection[] = [];
  for (const { path, language } of discover(project, folders).files) {
    try {
      const [analyzer, { text }] = await Promise.all([loadLanguage(language), readSource(path, language)]);
      const { options } = project.settingsFor(path, analyzer);
      for (const finding of check(analyzer, text, options).findings) {
        found.push({ language, path, text, version: options.version, spans: [finding], rule: finding.rule.id });
      }
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
    }
  }
  return found;
}

async function main(): Promise<void> {
  const folders = command.args.length > 0 ? command.args : [rubyLibrary()];
  const all = (await findingsIn(folders)).filter(({ language }) => command.args.length > 0 || language === "ruby");
  const picked = shuffled(all, seededRandom(seed)).slice(0, count);
  const kinds: Outcome["kind"][] = [];
  for (const selection of picked) {
    const { kind, detail, source } = await outcomeOf(selection, !untimed);
    const line = new Lines(selection.text).lineAt(selection.spans[0]?.start ?? 0);
    const place = `${path.relative(folders[0] ?? "", selection.path)}:${line}`;
    console.log(`${kind.padEnd(8)}  ${place}  ${selection.rule}  ${abridge(detail, 160)}`);
    if (show?.includes(kind)) console.log(source?.replace(/^/gm, "    "));
    kinds.push(kind);
  }

  console.log(`\n${picked.length} of the ${all.length} findings in ${folders.join(", ")}, seed ${seed}:`);
  for (const [kind, text] of Object.entries(OUTCOMES)) {
    console.log(`${String(kinds.filter((each) => each === kind).length).padStart(5)}  ${text}`);
  }
  const good = kinds.filter((kind) => GOOD.includes(kind)).length;
  const isMet = good > 0 && good >= WANTED * picked.length && !kinds.includes("error");
  process.exitCode = isMet ? 0 : 1;
}

void main();
