import assert from "node:assert/strict";
import path from "node:path";
import { describe, test } from "node:test";
import { runBenchmark } from "../../src/bench/run.ts";
import { benchmarkOf, failureOf, firstRun, resultsOf } from "../support/benchmarks.ts";
import { folderWith } from "../support/folders.ts";

const js = (setup: string, ...variants: string[]) => benchmarkOf("javascript", setup, ...variants);

describe("JavaScript", { concurrency: 2 }, () => {
  test("other output gets a warning, and is another result where the variants give nothing", async () => {
    const variants = ['console.log("a")', 'process.stdout.write("a\\n"); console.error("aside")', 'console.log("b")'];
    for (const [end, isSame] of [
      ["", false],
      ["; 1", true],
    ] as const) {
      const run = await firstRun(js("", ...variants.map((code) => code + end)));
      assert.deepEqual(
        run.variants.map(({ sameResult }) => sameResult),
        [true, true, isSame],
      );
      assert.equal(run.warnings[0], "“v3” does not print the same as the baseline.");
    }
  });

  test("TypeScript imports TypeScript, JSON, packages and built-in modules", async () => {
    const folder = folderWith({
      "lib/index.ts": 'export { twice } from "./math.js"; export interface Shape { n: number }; export default 1;',
      "lib/math.ts": "enum By { Two = 2 }\nexport const twice = (n: number): number => n * By.Two;",
      "data.json": '{ "n": 5 }',
      "far.mjs": "export const far = await 100;",
      "old.cjs": "module.exports = 7;",
      "node_modules/pack/index.js": "Object.assign(module.exports, { hidden: 3 });",
    });
    const setup = `// hasten:sizes 4
import one, { twice, Shape } from "./lib";
import data from "./data.json";
import { far } from ${JSON.stringify(path.join(folder, "far.mjs"))};
import { hidden } from "pack";
import * as paths from "node:path";
export class Box<T> { constructor(readonly value: T) {} }
export const shape: Shape = { n: <number>size };`;
    const values = 'twice(new Box<number>(shape.n).value), one, data.n, far, hidden, require("./old.cjs")';
    const variant = `[${values}, paths.basename(import.meta.url)]`;
    const report = await runBenchmark({ ...js(setup, variant), path: path.join(folder, "a.ts") });
    assert.deepEqual(report.runs.map(resultsOf), [["[ 8, 1, 5, 100, 3, 7, 'a.ts' ]"]]);
    assert.match(`${report.runtime} ${report.jit}`, /^node \d+\.\d+\.\d+ V8$/);
  });

  test("a variant's result is its last expression, however it is written", async () => {
    const run = await firstRun(
      js(
        "const size = await 2",
        "const x = size\nx + 1 // three",
        "const y = size + 1",
        "if (size > 5) { 0 } else if (size) 3; else { 1 }",
        "try { JSON.parse('{') } catch { 3 }",
        "for (const n of [3]) return n",
        "(await Promise.resolve(size)) + 1",
        "Promise.resolve(3)",
      ),
    );
    assert.deepEqual([run.sameResult, ...new Set(resultsOf(run))], [true, "3"]);
  });

  const CHANGES = {
    "an array": ["const queue = [1, 2, 3];", "queue.shift()"],
    "a map in an object": ["const { cache } = { cache: { map: new Map() } };", "cache.map.set({}, 1).size"],
    "a reassigned variable": ["let total = 0;", "++total"],
    "a closure's state": ["const next = ((n) => () => ++n)(0);", "next()"],
    "a private field": ["const ids = new (class { #n = 0; next() { return ++this.#n; } })();", "ids.next()"],
  } as const;
  for (const [what, [setup, code]] of Object.entries(CHANGES)) {
    test(`every call gets fresh input when a variant changes ${what}`, async () => {
      const run = await firstRun(js(setup, `if (${code} !== 1) throw new Error("stale");\n1`));
      assert.deepEqual([run.renewed, run.sameResult], [true, true]);
    });
  }

  test("$turn varies the input from call to call, and needs no renewal", async () => {
    const run = await firstRun(js("const words = ['a', 'b'];", "words[$turn % 2]"));
    assert.deepEqual([run.renewed, ...resultsOf(run)], [false, "'a'"]);
    assert.match((await failureOf(js("", "if ($turn === 1000) throw new Error('reached')"))).message, /reached/);
  });

  test("a variant that ends in a loop is told that it gives nothing to compare", async () => {
    const run = await firstRun(
      js("const list = [1, 2];", "let sum = 0;\nfor (const n of list) sum += n", "list[0] + list[1]"),
    );
    assert.match(
      run.warnings.filter((warning) => warning.includes("undefined")).join(),
      /^“v1” gives `undefined`[^“]*$/,
    );
  });

  test("a random set-up is the same for every variant, and a random variant is not compared", async () => {
    const setup = "const list = Array.from({ length: 20 }, Math.random);";
    assert.equal((await firstRun(js(setup, "list.sort((a, b) => a - b)[0]", "Math.min(...list)"))).sameResult, true);
    assert.equal((await firstRun(js("const { random } = Math;", "random()", "random()"))).sameResult, null);
  });

  test("results that only look alike differ", async () => {
    const run = await firstRun(js("", "({ a: [1], b: NaN })", "({ b: NaN, a: [1] })", "({ a: ['1'], b: NaN })"));
    assert.deepEqual(
      run.variants.map(({ sameResult }) => sameResult),
      [true, true, false],
    );
  });

  const FAILURES = {
    "a syntax error": [js("const x: number = 1;", "x", "x;\nx +* 2;"), 6, /^SyntaxError: Unexpected token/],
    "an unclosed block": [js("const x = 1;", "if (x) {\n", "x"), 3, /^SyntaxError/],
    "an exception": [js("interface A {\n}\nconst f = (a: any) => a.b.c;", "f({})"), 3, /^TypeError: .*\(in “v1”\)$/],
    "a late exception": [
      js("", "1", "1;\nif ((globalThis.n = (globalThis.n ?? 0) + 1) > 5e6) null.x;\n1"),
      6,
      /^TypeError/,
    ],
    "a thrown string": [js("", "throw 'up'"), 3, /threw 'up'/],
    "process.exit": [js("", "1;\nprocess.exit(3)"), 4, /called exit with status 3/],
    "a missing module": [js('1;\nimport x from "./nowhere.ts";', "x"), 2, /Cannot find module.*nowhere.*set-up/],
    "a missing export": [js('import { nope } from "node:path";', "nope"), 1, /no export named "nope"/],
    "a promise that never settles": [js("", "await new Promise(() => {})"), 3, /never settles/],
  } as const;
  for (const [what, [benchmark, line, message]] of Object.entries(FAILURES)) {
    test(`${what} is reported at its line`, async () => {
      const failure = await failureOf(benchmark);
      assert.match(failure.message, message);
      assert.deepEqual([failure.kind, failure.line], ["code", line]);
    });
  }
});
