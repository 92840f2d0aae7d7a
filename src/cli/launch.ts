#!/usr/bin/env node
// The program that `hasten` names. It loads the chunks of the build itself, as Node 20 keeps no compiled code.
import { createRequire } from "node:module";
import type { Script } from "node:vm";
import type { Plan } from "./ahead/plan.ts";
import type * as Ahead from "./ahead/worker.ts";
import type * as Program from "./main.ts";

// An `import` of a built-in module would also load all that the module itself leaves until it is used.
const builtIn = createRequire(import.meta.url);
const fs = builtIn("node:fs") as typeof import("node:fs");
const url = builtIn("node:url") as typeof import("node:url");
const v8 = builtIn("node:v8") as typeof import("node:v8");
const threads = builtIn("node:worker_threads") as typeof import("node:worker_threads");
const vm = builtIn("node:vm") as typeof import("node:vm");

/** What scripts/build/chunks.mjs makes of each chunk. */
type Chunk = (require: (name: string) => unknown, module: { exports: object }, fileUrl: string) => void;

const isCheck = threads.isMainThread && process.argv[2] === "check";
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
  v8.setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  // Code that is optimised less is ready sooner, which counts for more in a run of seconds.
  v8.setFlagsFromString(v8Version >= V8_WITH_MAGLEV ? "--max-opt=2" : "--max-inlined-bytecode-size-cumulative=200");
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
  const filename = url.fileURLToPath(new URL(`program/${name}`, import.meta.url));
  const compiled = `${filename}.${tag}.cache`;
  const cachedData = fs.existsSync(compiled) ? fs.readFileSync(compiled) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, "utf8"), { filename, cachedData });
  if (isCheck && !cachedData) uncached.set(script, compiled);
  const module = { exports: {} };
  (script.runInThisContext() as Chunk)(load, module, import.meta.url);
  // The exports are getters, and a copy is faster to read.
  return { __esModule: true, ...module.exports };
}

function load(name: string): unknown {
  if (!name.startsWith("./")) return builtIn(name);
  if (!loaded.has(name)) loaded.set(name, run(name));
  return loaded.get(name);
}

if (threads.isMainThread) await (load("./main.js") as typeof Program).main();
else await (load("./ahead.js") as typeof Ahead).main(threads.workerData as Plan);
