import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export { rubyLibrary, rubyVersion } from "../tools/ruby.ts";

export function filesIn(folder: string, extension: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(extension))
    .map((name) => path.join(folder, name))
    .sort();
}

export function linesIn(file: string): number {
  return fs.readFileSync(file, "latin1").split("\n").length - 1;
}

const scratchFolders: string[] = [];
process.once("exit", () => scratchFolders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** An empty folder outside any project, so that no config and no ignore file applies. It lasts for the run. */
export function scratchFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "hasten-speed-")));
  scratchFolders.push(folder);
  return folder;
}

/** A copy of the files with this extension, so that every program finds the same ones. */
export function copyOf(source: string, extension: string): { folder: string; files: number; lines: number } {
  const folder = scratchFolder();
  const files = filesIn(source, extension);
  for (const file of files) fs.cpSync(file, path.join(folder, path.relative(source, file)), { dereference: true });
  return { folder, files: files.length, lines: files.reduce((sum, file) => sum + linesIn(file), 0) };
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}
