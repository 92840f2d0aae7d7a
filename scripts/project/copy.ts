import fs from "node:fs";
import path from "node:path";
import { unifiedDiff } from "../../src/cli/check/diff.ts";
import type { Finding } from "../../src/engine/finding.ts";
import { fixAll, isFixable, isSafe } from "../../src/engine/fix.ts";
import { discover } from "../../src/project/discover.ts";
import { loadLanguage } from "../../src/project/languages.ts";
import { Project } from "../../src/project/project.ts";
import { decodeSource } from "../../src/project/source.ts";
import { checkFolder } from "../tools/hasten.ts";

export interface Fixes {
  /** Of the files that were checked. */
  readonly lines: number;
  readonly applied: readonly { readonly file: string; readonly finding: Finding }[];
  readonly patch: Buffer;
}

/** Every run gets a new copy at one place, so that none sees what another left behind. */
export function copyAnew(folder: string, copy: string): void {
  fs.rmSync(copy, { recursive: true, force: true });
  fs.cpSync(folder, copy, { recursive: true, verbatimSymlinks: true });
}

/** A fix is written through a link, which could lead back to the original. */
function detach(file: string, copy: string): void {
  const real = fs.realpathSync(file);
  if (real.startsWith(copy + path.sep)) return;
  fs.rmSync(file);
  fs.copyFileSync(real, file);
}

/** The built command makes the fixes. It only counts them, so the engine is asked which they were. */
export async function fixCopy(copy: string, flags: readonly string[]): Promise<Fixes> {
  const project = new Project();
  const files = discover(project, [copy]).files.map((file) => ({ ...file, bytes: fs.readFileSync(file.path) }));
  files.forEach((file) => detach(file.path, copy));
  const report = checkFolder(copy, flags);
  for (const problem of report.problems) console.error(`${problem.level}: ${problem.path}: ${problem.message}`);
  const skipped = new Set(report.skipped.map((each) => each.path));
  const wanted = flags.includes("--unsafe") ? isFixable : isSafe;

  let lines = 0;
  const applied: Fixes["applied"][number][] = [];
  const patches: Buffer[] = [];
  for (const { path: location, language, bytes } of files) {
    const file = path.relative(copy, location).replaceAll(path.sep, "/");
    if (skipped.has(file)) continue;
    lines += bytes.toString("latin1").match(/.*(?:\r\n?|\n)|.+/g)?.length ?? 0;
    if (bytes.equals(fs.readFileSync(location))) continue;
    const [analyzer, source] = await Promise.all([loadLanguage(language), decodeSource(bytes, language)]);
    const fixed = fixAll(analyzer, source.text, project.settingsFor(location, analyzer).options, wanted);
    applied.push(...fixed.applied.map((finding) => ({ file, finding })));
    patches.push(unifiedDiff(file, source, fixed.edits));
  }
  return { lines, applied, patch: Buffer.concat(patches) };
}
