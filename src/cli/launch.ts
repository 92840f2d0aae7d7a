#!/usr/bin/env node
// The program that `hasten` names. It loads the chunks of the build itself, as Node 20 keeps no compiled code.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import v8 from "node:v8";
import { Script } from "node:vm";
import { AHEAD } from "./ahead/plan.ts";
import type * as Ahead from "./ahead/worker.ts";
import type * as Program from "./main.ts";

const builtIn = createRequire(__filename);
const fileUrl = pathToFileURL(__filename).href;

/** What scripts/build/chunks.mjs makes of each chunk. */
type Chunk = (require: (name: string) => unknown, module: { exports: object }, fileUrl: string) => void;

const isCheck = process.argv[2] === "check";
const isMainThread = process.argv[2] !== AHEAD;

/**
 * V8's defaults suit a program that runs for hours. In a run of seconds, it pays to optimise less
 * and later. The key is the start of V8's version, since V8 complains of an option that it does not know.
 */
const OPTIMISE_LESS = {
  "11.3.": "--max-inlined-bytecode-size-cumulative=200 --interrupt-budget=400000",
  "12.": "--max-inlined-bytecode-size-cumulative=200",
  // Maglev, the quicker optimising compiler, is on from here.
  "13.": "--no-turbofan",
};
/** V8 recompiles busy WebAssembly in the background, and a process cannot end before that is done. */
const COMPILE_PRISM_ONCE = "--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation";

const [, options] = Object.entries(OPTIMISE_LESS).find(([start]) => process.versions.v8.startsWith(start)) ?? [];
if (isCheck && options) {
  // Node's own modules lose their compiled form when an option of V8 changes, so what a check needs comes first.
  builtIn("node:os");
  v8.setFlagsFromString(`${options} ${COMPILE_PRISM_ONCE}`);
}

/**
 * Only the same V8 with the same options can use a compiled form. That of a folder's check holds many more functions
 * than that of one file, and takes longer to read.
 */
const tag = `${v8.cachedDataVersionTag()}-${/\.\w+$/.test(process.argv.at(-1) ?? "") ? "file" : "folder"}`;
const loaded = new Map<string, object>();

/** Runs at the end, as the compiled form holds only the functions that have run. */
function keepCompiled(script: Script, file: string): void {
  const scratch = `${file}.${process.pid}`;
  try {
    fs.writeFileSync(scratch, script.createCachedData());
    fs.renameSync(scratch, file);
  } catch {
    // An installation that cannot be written to does without.
    if (fs.existsSync(scratch)) fs.rmSync(scratch);
  }
}

const uncached = new Map<Script, string>();
process.once("exit", () => uncached.forEach((file, script) => keepCompiled(script, file)));

function run(name: string): object {
  const filename = path.join(__dirname, isCheck || !isMainThread ? "check" : "program", name);
  const compiled = `${filename}.${tag}.cache`;
  const cachedData = fs.existsSync(compiled) ? fs.readFileSync(compiled) : undefined;
  const script = new Script(fs.readFileSync(filename, "utf8"), { filename, cachedData });
  if (isCheck && !cachedData) uncached.set(script, compiled);
  const module = { exports: {} };
  (script.runInThisContext() as Chunk)(load, module, fileUrl);
  // The exports are getters, and a copy is faster to read.
  return { __esModule: true, ...module.exports };
}

function load(name: string): unknown {
  if (!name.startsWith("./")) return builtIn(name);
  if (!loaded.has(name)) loaded.set(name, run(name));
  return loaded.get(name);
}

if (isMainThread) void (load("./main.js") as typeof Program).main();
else void (load("./ahead.js") as typeof Ahead).main();
