import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { userLine } from "../../../src/bench/job.ts";
import { toFillIn } from "../../../src/bench/select/fill-in.ts";
import { draft, failure, lineOf, results, sampleNames } from "./support.ts";

describe("what is taken from the file", () => {
  test("only the declarations and imports that are needed, and nothing else runs", async () => {
    const made = await draft(
      "shop.js",
      `import { basename, dirname } from "node:path";
import "./starts.js";
process.exit(3);
export const RATE = 3, OTHER = process.exit(4);
const prices = [1, 2];
prices.push(4);
«basename(prices.map(scaled).join("-"));»
prices.push(5);
function scaled(n) { return n * RATE; }`,
    );
    assert.deepEqual(made.setup, [
      'import { basename } from "node:path";',
      "const RATE = 3;",
      "const prices = [1, 2];",
      "prices.push(4);",
      "function scaled(n) { return n * RATE; }",
    ]);
    assert.deepEqual(await results(made), ["'3-6-12'"]);
  });

  test("`this` gives its fields and methods, private ones too", async () => {
    const made = await draft(
      "cart.ts",
      `class Cart extends Missing {
  #rate = 2;
  private readonly prices: number[];
  constructor() { super(); this.prices = [1, 2]; connect(); }
  get first(): number { return this.prices[0]!; }
  total() { «return this.taxed(this.first);» }
  private taxed(n: number): number { return n * this.#rate; }
}`,
    );
    assert.doesNotMatch(made.source, /Missing|connect/);
    assert.deepEqual(await results(made), ["2"]);
  });

  test("a value that comes from outside, or with an effect, is replaced by a sample", async () => {
    for (const value of ['fs.readFileSync("a", "utf8")', "process.env.A", "await (await fetch(address)).text()"]) {
      const made = await draft("a.mjs", `import fs from "fs";\nconst text = ${value};\n«text.trim()»`);
      assert.deepEqual(sampleNames(made), ["text"], value);
      assert.doesNotMatch(made.source, /fs|env|fetch/);
    }
  });
});

describe("TypeScript and imports", () => {
  const files = {
    "rates.ts": 'import { BASE } from "./lib";\nexport const rates: Record<string, number> = { eu: BASE };',
    "lib/index.ts": 'export { BASE, Rate, Zone } from "./base";',
    "lib/base.ts":
      "export type Rate = number;\nexport const BASE: Rate = 2;\nexport interface Zone {}\nexport class Zone {}",
    "node_modules/broken/index.js": 'throw new Error("no");',
    "server.ts": 'export const table = { eu: 1 };\nconsole.log("started");',
    "back.ts": 'import "./shop.js";\nexport const table = { eu: 1 };',
    "node_modules/money/index.js": "exports.cents = (n) => n * 100;",
  };
  const fix = (marked: string) => draft("shop.ts", marked, { files, rule: "js/keys-includes" });

  test("a fix is measured on what the file imports, and types are left behind", async () => {
    const made = await fix(`import type { Zone } from "./missing.js";
import { rates } from "./rates.js";
enum Region { Europe = "eu" }
export function knows<T>(zone: T): boolean {
  return «Object.keys(rates).includes(Region.Europe as Zone)»;
}`);
    assert.deepEqual(made.setup, ['import { rates } from "./rates.js";', 'enum Region { Europe = "eu" }']);
    assert.deepEqual(await results(made), ["true", "true"]);
  });

  test("an installed package is loaded, by import and by require", async () => {
    for (const [name, head] of [
      ["a.ts", 'import { cents } from "money";'],
      ["a.cjs", 'const { cents } = require("money");'],
    ] as const) {
      assert.deepEqual(await results(await draft(name, `${head}\n«cents(2)»`, { files })), ["200"]);
    }
  });

  test("a module that is missing, starts something or would run the user's file gives a sample", async () => {
    for (const module of ["not-installed", "@/alias", "./server", "./back"]) {
      const made = await fix(`import { table } from "${module}";\n«Object.keys(table).includes("eu")»;`);
      assert.deepEqual(sampleNames(made), ["table"], module);
      assert.doesNotMatch(made.source, /import/);
    }
  });

  test("an import that fails is the place to fill in", async () => {
    const made = await draft("a.ts", 'import { cents } from "broken";\nconst f = (n: number) => «cents(n)»;', {
      files,
    });
    assert.match(lineOf(made, toFillIn(made.job, await failure(made))?.line), /^import /);
  });

  test("advice has no rewrite, so its rule's workload is measured and marked", async () => {
    const text =
      "function f(rows: Row[], seed: Row[]) {\n  return rows.reduce((all, row) => «all.concat(row)», seed);\n}";
    const made = await draft("a.ts", text, { rule: "js/copy-in-reduce" });
    assert.match(made.source, /^\/\/ Sample code, not yours/m);
    assert.deepEqual([made.finding, sampleNames(made)], [undefined, ["the workload of js/copy-in-reduce"]]);
    assert.equal(new Set(await results(made)).size, 1);
  });

  test("a declared type decides the kind of a sample", async () => {
    const made = await draft("a.ts", "function f(a: string, b: number[], c: Set<string>) {\n  «[a, b, c]»;\n}");
    assert.match(made.source, /^\/\/ Sample values, made up/);
    assert.match(made.samples.map(({ code }) => code).join("\n"), /^sampleText.*\nsampleRange\(100\)\nnew Set\(/);
  });

  test("JSX runs without React", async () => {
    const text = "const List = ({ rows }) => «rows.map((row) => <li key={row.id}>{row.name}</li>).length»;";
    assert.deepEqual(await results(await draft("list.jsx", text)), ["100"]);
  });
});

describe("a fix of several statements", () => {
  test("what it adds after a loop brings in the whole loop, and a library is loaded once", async () => {
    const made = await draft(
      "a.js",
      `const sep = require("node:path").sep;
function f(rows) {
  const all = [];
  for (const row of rows) {
    «all.unshift(row[0][1] + sep)»;
  }
  return all;
}`,
      { rule: "js/unshift-in-loop" },
    );
    assert.match(made.codes[1] ?? "", /^for [^]*\n}\nall\.reverse\(\);\nreturn all;$/);
    assert.equal(new Set(await results(made)).size, 1);
  });

  test("both variants end in what the loop changes, on a list and not on a text", async () => {
    const text = `function common(lists) {
  let result = lists.flat().filter((name) => name === "x");
  for (const ids of lists) {
    result = result.filter((name) => «ids.includes(name)»);
  }
  return result;
}`;
    const made = await draft("a.js", text, { rule: "js/includes-in-loop" });
    assert.ok(made.finding?.fix);
    assert.match(made.codes[1] ?? "", /new Set\(ids\)[^]*return result;$/);
    const [slow, fast] = await results(made);
    assert.equal(fast, slow);
  });
});

describe("a value that cannot be made", () => {
  test("is a line to fill in, which says so if it is run", async () => {
    for (const [code, name] of [
      ["priceOf(1) * 2", "priceOf"],
      ['document.querySelector("a")', "document"],
      ["db.find(1)?.save()", "db"],
    ]) {
      const made = await draft("a.ts", `import { priceOf, db } from "not-installed";\n«${code}»`);
      const [missing, ...more] = made.missing;
      assert.deepEqual([missing?.name, more], [name, []]);
      assert.match(lineOf(made, missing?.line), new RegExp(`^let ${name} = .*Fill in`));
      assert.match((await failure(made)).message, new RegExp(`^Error: Fill in ${name}`));
    }
  });

  test("a sample that the code fails on is the place to fill in", async () => {
    const made = await draft("a.js", "function f(a, text) {\n  «a.length;\n  BigInt(text.trim());»\n}");
    assert.match(lineOf(made, toFillIn(made.job, await failure(made))?.line), /^let text = /);
  });
});

test("an error is at the user's own line, also inside a function that was taken", async () => {
  const text = 'type N = number;\n\nfunction check(n: N) {\n  if (n) throw new Error("no");\n}\n\n«check(1);»';
  const made = await draft("a.ts", text);
  assert.equal(userLine(made.job, (await failure(made)).line), 4);
});

describe("a value that is compared with a number is one", () => {
  for (const [name, body, type] of [
    ["createdAt", "«[typeof createdAt, createdAt > 15, 15 < createdAt][0]»", "number"],
    ["text", "if (text > 15) return;\n  «[typeof text, text, text][0]»", "number"],
    ["x", "log(x.trim(), x >= 15);\n  «typeof x»", "number"],
    ["text", 'if (text > "m") return;\n  «[typeof text, text, text][0]»', "string"],
    ["text", "«[typeof text, text > 15, text.trim()][0]»", "string"],
  ] as const) {
    test(body, async () => {
      const [result = ""] = await results(await draft("sample.js", `function f(${name}) {\n  ${body};\n}`));
      assert.equal(result.slice(1, -1), type);
    });
  }
});
