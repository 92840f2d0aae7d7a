import fs from "node:fs";
import path from "node:path";
import { QUIET_INSTALL, ROOT, run } from "./commands.mjs";

/** @param {string} file */
function changedAt(file) {
  return fs.statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Installs the dependencies, unless those of the present lock file are there. */
export function installDependencies() {
  if (changedAt("node_modules/.package-lock.json") >= changedAt("package-lock.json")) return;
  console.log("Installing the dependencies…");
  run("npm", ["ci", "--include=dev", ...QUIET_INSTALL]);
}

/**
 * Runs the steps of a script, and shows an error as its message alone.
 * @param {() => unknown} steps
 */
export async function main(steps) {
  try {
    await steps();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
