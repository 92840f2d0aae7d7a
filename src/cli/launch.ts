#!/usr/bin/env node
// The program that `hasten` names. It loads the chunks of the build itself, as Node 20 keeps no compiled code.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import v8 from "node:v8";
import { Script } from "node:vm";
import { isMainThread, workerData } from "node:worker_threads";
import type { Plan } from "./ahead/plan.ts";
import type * as Ahead from "./ahead/worker.ts";
import type * as Program from "./main.ts";

const builtIn = createRequire(__filename);
const fileUrl = pathToFileURL(__filename).href;

/** What scripts/build/chunks.mjs makes of each chunk. */
type Chunk = (require: (name: string) => unknown, module: { exports: object }, fileUrl: string) => void;

const isCheck = isMainThread && process.argv[2] === "check";
/** A later V8 may not know the options below, and would say so on standard error. */
const NEWEST_V8 = 13;
/** The first in which Node turns on Maglev, the quicker of V8's two optimising compilers. */
const V8_WITH_MAGLEV = 13;
const v8Version = parseInt(process.versions.v8);
if (isCheck && v8Version <= NEWEST_V8) {
  // Node's own modules lose their compiled form when an option of V8 changes, so what a check needs comes first.
  builtIn("node:os");
  // V8 recompiles busy WebAssembly in the background, and a process cannot end before that is done. The Ruby parser
  // gains less from it than it costs.
  v8.setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation");
  // Code that is optimised less is ready sooner, which counts for more in a run of seconds.
  v8.setFlagsFromString(v8Version >= V8_WITH_MAGLEV ? "--no-turbofan" : "--max-inlined-bytecode-size-cumulative=200");
}

/** Only the same V8 with the same options can use a compiled form. */
const tag = v8.cachedDataVersionTag();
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
  const filename = path.join(__dirname, "program", name);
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
else void (load("./ahead.js") as typeof Ahead).main(workerData as Plan);
