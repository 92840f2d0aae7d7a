// Plain JavaScript without imports from node_modules: this runs before anything is installed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Holds what is downloaded for trying, testing and measuring Hasten. Several checkouts can share one. */
export const CACHE = path.resolve(process.env.HASTEN_CACHE ?? path.join(ROOT, ".cache"));

/** For npm. Some install scripts would try to download a binary from outside the registry. */
export const QUIET_INSTALL = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];

const ON_WINDOWS = process.platform === "win32";

/**
 * The full path of the first of these programs that is on the PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const endings = ON_WINDOWS ? [".exe", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => path.join(folder, name + ending))))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/**
 * Runs a program in the checkout, with its output on the terminal, and answers its exit code.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {number}
 */
export function exitCodeOf(program, args, options) {
  // On Windows `npm` and `code` are batch files, which only a shell starts.
  const shell = ON_WINDOWS && !program.endsWith(".exe");
  const [name = program, ...rest] = [program, ...args].map((word) => (shell && /\s/.test(word) ? `"${word}"` : word));
  const { status, error } = spawnSync(name, rest, { cwd: ROOT, stdio: "inherit", shell, ...options });
  if (error) throw new Error(`${program} could not be started: ${error.message}`);
  return status ?? 1;
}

/**
 * Like `exitCodeOf`, but a failure is an error.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const code = exitCodeOf(program, args, options);
  if (code !== 0) throw new Error(`\`${[program, ...args].join(" ")}\` ended with code ${code}`);
}
