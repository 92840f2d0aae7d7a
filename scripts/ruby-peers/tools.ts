import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { packageRoot } from "../../src/project/assets.ts";
import { cachePath } from "../tools/cache.ts";
import { VERSIONS, withGems } from "../tools/gems.ts";
import { checkFolder } from "../tools/hasten.ts";
import { TARGET, type Library } from "./corpus.ts";

/** A finding of any of the three tools, by its first and last line. */
export interface Spot {
  readonly check: string;
  readonly path: string;
  readonly from: number;
  readonly to: number;
}

export interface Output {
  readonly findings: readonly Spot[];
  /** The files that the tool could not parse. */
  readonly unread: readonly string[];
}

interface RubocopReport {
  files: { path: string; offenses: { cop_name: string; location: { start_line: number; last_line: number } }[] }[];
}

function outputOf(program: string, args: readonly string[], cwd: string, env?: NodeJS.ProcessEnv): string {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
  if ((status !== 0 && status !== 1) || !stdout) throw new Error(`${args[0]} failed in ${cwd}: ${stderr}`);
  return stdout;
}

/** The peers take minutes, so each runs only once for a version and a library. */
function saved(gem: keyof typeof VERSIONS, { name }: Library, run: () => Output): Output {
  const file = cachePath("ruby-peers", `${gem}-${VERSIONS[gem]} on ${name}.json`);
  if (!fs.existsSync(file)) fs.writeFileSync(file, JSON.stringify(run()));
  return JSON.parse(fs.readFileSync(file, "utf8")) as Output;
}

/** Every cop is named, so that those run too which are off by default. */
export function runRubocop(library: Library, cops: readonly string[]): Output {
  return saved("rubocop-performance", library, () => {
    const env = withGems("rubocop", "rubocop-performance");
    const config = cachePath("ruby-peers", "all-cops.yml");
    fs.writeFileSync(
      config,
      `plugins: rubocop-performance\nAllCops:\n  TargetRubyVersion: ${TARGET}\n  ParserEngine: parser_prism\n`,
    );
    const only = cops.map((cop) => `Performance/${cop}`).join(",");
    const options = [
      "--config",
      config,
      "--only",
      only,
      "--cache",
      "false",
      "--ignore-disable-comments",
      "--format",
      "json",
    ];
    const text = outputOf("ruby", [cachePath("gems", "bin", "rubocop"), ...options, "."], library.folder, env);
    const all = (JSON.parse(text) as RubocopReport).files.flatMap((file) =>
      file.offenses.map(({ cop_name, location }): Spot => {
        return {
          check: cop_name.replace("Performance/", ""),
          path: file.path,
          from: location.start_line,
          to: location.last_line,
        };
      }),
    );
    const unread = new Set(all.filter(({ check }) => check === "Lint/Syntax").map((each) => each.path));
    const wanted = new Set(cops);
    return { findings: all.filter(({ check }) => wanted.has(check)), unread: [...unread] };
  });
}

export function runFasterer(library: Library): Output {
  const script = path.join(packageRoot(), "scripts", "ruby-peers", "fasterer.rb");
  return saved(
    "fasterer",
    library,
    () => JSON.parse(outputOf("ruby", [script], library.folder, withGems("fasterer"))) as Output,
  );
}

export function runHasten({ folder }: Library): Output {
  const { findings, skipped } = checkFolder(folder, ["--ruby-version", TARGET]);
  return {
    findings: findings
      .filter(({ rule }) => rule.startsWith("ruby/"))
      .map((each) => ({ check: each.rule, path: each.path, from: each.start.line, to: each.end.line })),
    unread: skipped.map((each) => each.path),
  };
}
