import fs from "node:fs";
import path from "node:path";
import { CACHE, QUIET_INSTALL, run } from "../setup/commands.mjs";
import { requireTools } from "../setup/system.mjs";
import { nodeProgram } from "../tools/node.ts";

const CODE_SERVER = "4.139.1";

const FOLDER = path.join(CACHE, `workbench-${CODE_SERVER}`);
const SERVER_FOLDER = path.join(FOLDER, "node_modules", "code-server");
const DONE = path.join(FOLDER, "installed");

/** The workbench needs a newer Node than Hasten does. */
export const workbenchNode = (): string => nodeProgram(24);
export const WORKBENCH_ENTRY = path.join(SERVER_FOLDER, "out", "node", "entry.js");

/** Puts code-server, which is VS Code's workbench for a browser, into the cache, unless it is there. */
export function installWorkbench(): void {
  if (process.platform !== "linux") {
    throw new Error("The browser workbench is set up only on Linux. Install VS Code and put `code` on the PATH.");
  }
  const bin = path.dirname(workbenchNode());
  if (fs.existsSync(DONE)) return;
  requireTools("compiler", "make", "python");
  console.error(`Installing the browser workbench into ${FOLDER} (once, about 800 MB)…`);

  fs.rmSync(FOLDER, { recursive: true, force: true });
  fs.mkdirSync(FOLDER, { recursive: true });
  fs.writeFileSync(path.join(FOLDER, "package.json"), '{ "private": true }\n');
  const install = ["install", "--omit=dev", ...QUIET_INSTALL];
  run("npm", [...install, `code-server@${CODE_SERVER}`], { cwd: FOLDER });

  const cwd = path.join(SERVER_FOLDER, "lib", "vscode");
  // The second holds the TypeScript that the editor's own JavaScript support runs on.
  for (const folder of [cwd, path.join(cwd, "extensions")]) run("npm", install, { cwd: folder });
  const PATH = [bin, process.env.PATH].join(path.delimiter);
  const home = path.dirname(bin);
  // conda-forge keeps libuv's headers beside Node's folder of them, not in it.
  const env = { ...process.env, PATH, npm_config_nodedir: home, CPATH: path.join(home, "include") };
  run("npm", ["rebuild", "@vscode/spdlog", "@vscode/native-watchdog"], { cwd, env });
  fs.writeFileSync(DONE, "");
}
