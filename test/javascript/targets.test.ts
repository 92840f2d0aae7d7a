import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdits } from "../../src/engine/edits.ts";
import { fn, FOUND, javascript, jsRule, OPTIONS, TS, verdicts } from "./support.ts";

/** What came with each edition of ECMAScript, as far as a rewrite may write it. */
const ARRIVALS: Readonly<Record<number, readonly RegExp[]>> = {
  2009: [/Date\.now/, /Object\.keys/, /\.trim\(/, /\.some\(/, /\.reduce\(/],
  2015: [/\b(?:const|let) /, /\bSet\b/, /\bMap\b/, /\.(?:starts|ends)With\(/, /\.(?:find|fill|has|add)\(/, /\.size\b/],
  2017: [/Object\.values/],
  2019: [/\.trim(?:Start|End)\(/],
  2021: [/\?\?=/],
  2022: [/Object\.hasOwn\b/],
};

test("no example gets a rewrite with anything newer than its project", () => {
  const tooNew = javascript.rules.flatMap(({ id, examples }) =>
    examples.flatMap(({ given, slow }) =>
      Object.entries(ARRIVALS).flatMap(([year, patterns]) => {
        const code = fn(Object.keys(given).join(), slow);
        const findings = jsRule(id.replace("js/", "")).findings(code, { ...OPTIONS, version: `${Number(year) - 1}` });
        const texts = findings.map(({ fix, faster }) => (fix ? applyEdits(code, fix.edits) : (faster ?? "")));
        const isAdded = (pattern: RegExp) => !pattern.test(code) && texts.some((text) => pattern.test(text));
        return patterns.filter(isAdded).map((pattern) => `${id}: ${pattern} before ${year}`);
      }),
    ),
  );
  assert.deepEqual(tooNew, []);
});

const TRIM = 's.replace(/^\\s+|\\s+$/g, "")';

test("what came with ES5 is offered from ES5 on", () => {
  const samples = {
    "date-now": "x = +new Date();",
    "regex-trim": `x = ${TRIM};`,
    "filter-any": "x = a.filter(isOpen).length > 0;",
  };
  for (const [id, code] of Object.entries(samples)) {
    verdicts(id)("silent", [code], { version: "1999" });
    verdicts(id)(FOUND, [code], { version: "2009" });
  }
});

test("`Object.values` needs ES2017, and `Object.keys` does not", () => {
  const half = (pattern: string) => [`x = Object.entries(o).map((${pattern}) => a + 1);`];
  verdicts("entries-for-half")("silent", half("[, a]"), { version: "2016" });
  verdicts("entries-for-half")("safe", half("[, a]"), { version: "2017" });
  verdicts("entries-for-half")("safe", half("[a]"), { version: "2016" });
});

test("a start value is copied in the way that the code copies its accumulator", () => {
  const written = (step: string) => {
    const code = fn("rows, start", `return rows.reduce((all, row) => ${step}, start);`);
    return applyEdits(code, jsRule("copy-in-reduce").findings(code)[0]?.fix?.edits ?? []);
  };
  assert.match(written("Object.assign({}, all, row)"), /, Object\.assign\(\{\}, start\)\);/);
  assert.match(written("({ ...all, ...row })"), /, \{ \.\.\.start \}\);/);
});

test("TypeScript is not given a spread of a Set, which it cannot compile to ES5", () => {
  const unique = "a.filter((x, i, all) => all.indexOf(x) === i)";
  const around = (code: string) => fn("a: string[]", `return ${code};`);
  jsRule("filter-duplicates").fixes(around(unique), around("Array.from(new Set(a))"), TS);
});

test("advice keeps to the project's syntax", () => {
  const advice = (id: string, code: string, version: string) => jsRule(id).findings(code, { version })[0]?.faster ?? "";
  const group = fn("rows", "const by = {}; for (const r of rows) by[r.k] = [...(by[r.k] || []), r];");
  assert.match(advice("copy-group", group, "2020"), /^\(by\[r\.k\] = by\[r\.k\] \|\| \[\]\)\.push\(r\)/);
  assert.match(advice("copy-group", group, "2021"), /^\(by\[r\.k\] \?\?= \[\]\)\.push\(r\)/);
  const last = 'x = read().split("\\n").pop();';
  assert.match(advice("split-last", last, "2009"), /^var text/);
  assert.match(advice("split-last", last, "2015"), /^const text/);
  const front = fn("rows, all", "for (var i = 0; i < rows.length; i++) all.unshift(rows[i]);");
  assert.match(advice("unshift-in-loop", front, "2009"), /all\.unshift\.apply\(all, added\.reverse\(\)\)/);
  assert.match(advice("unshift-in-loop", front, "2015"), /all\.unshift\(\.\.\.added\.reverse\(\)\)/);
});

test("a value that is tested for a method keeps its fallback", () => {
  verdicts("regex-trim")("silent", [
    ...["s.trim", 'typeof s.trim === "function"', "isFunction(s.trim)"].map(
      (has) => `x = ${has} ? s.trim() : ${TRIM};`,
    ),
    ...[fn("s", `if (s.trim) return s.trim(); return ${TRIM};`), `x = s.trim?.() ?? ${TRIM};`],
    'x = s.trim ? s.trim() : String(s).replace(/^\\s+/, "").replace(/\\s+$/, "");',
    'x = s.trimLeft ? s.trimLeft() : s.replace(/^\\s+/, "");',
  ]);
  verdicts("regex-trim")(FOUND, [
    ...[fn("s, how", `return how.trim ? ${TRIM} : s;`), `x = s.trim() ? ${TRIM} : "";`],
    fn("s", "return s.trim && s.trim();") + `const other = (s) => ${TRIM};`,
    `x = s.trimStart ? ${TRIM} : s;`,
  ]);
  verdicts("index-of-prefix")("silent", ['x = s.startsWith ? s.startsWith("a") : s.indexOf("a") === 0;']);
  verdicts("filter-first")("silent", ["x = a.find ? a.find(isOpen) : a.filter(isOpen)[0];"]);
  verdicts("filter-any")(FOUND, ["x = a.find ? a.find(isOpen) : a.filter(isOpen).length > 0;"]);
});

test("a file that tests for a built-in, or supplies it, gets nothing of that year or later", () => {
  const withTrim = (lead: string) => `${lead}\n${fn("s", `return ${TRIM};`)}`;
  const [doubts, uses] = [
    ["if (!String.prototype.trim) load();", 'if (!("trim" in String.prototype)) load();', 'const ok = !!"".trim;'],
    ["String.prototype.trim.call(a);", "const { keys } = Object; a.map(Object.keys);", "if (!Object.hasOwn) load();"],
  ];
  verdicts("regex-trim")("silent", doubts.map(withTrim));
  verdicts("regex-trim")("silent", [withTrim("const own = String.prototype.trim; if (own) use(own);")]);
  verdicts("regex-trim")(FOUND, uses.map(withTrim));
  verdicts("date-now")("silent", [
    "const now = Date.now || function () { return new Date().getTime(); };",
    "x = Date.now ? Date.now() : +new Date();",
  ]);
  verdicts("index-of-prefix")("silent", [
    "String.prototype.startsWith = function (s) { return String(this).indexOf(s) === 0; };",
  ]);

  const search = (lead: string) => lead + fn("a, b", "return a.filter((x) => b.includes(x));");
  verdicts("includes-in-loop")("silent", ['x = typeof Set === "function";', "if (window.Set) go();"].map(search));
  verdicts("includes-in-loop")(FOUND, ["if (x instanceof Set) go();", "if (x.constructor === Set) go();"].map(search));
  const ask = (test: string) => `x = Object.hasOwn ? 1 : ${test};`;
  jsRule("keys-includes").fixesIf(
    /hidden/,
    ask('Object.keys(o).includes("a")'),
    ask('Object.prototype.hasOwnProperty.call(o, "a")'),
  );
});

test("an `Intl` object is not moved past a test for it", () => {
  const each = (step: string) => fn("rows", `for (const row of rows) ${step};`);
  const split = 'use(new Intl.Segmenter("en").segment(row))';
  const tests = ["Intl.Segmenter", '"Segmenter" in Intl', 'typeof Intl !== "undefined"', "globalThis.Intl"];
  verdicts("intl-in-loop")(
    "silent",
    tests.map((has) => each(`if (${has}) ${split}`)),
  );
  verdicts("intl-in-loop")(FOUND, [each(`if (row) ${split}`)]);
  const compare = 'use(row.localeCompare("a", "en", { numeric: true }))';
  verdicts("locale-in-loop")("silent", [each(`if (typeof Intl === "undefined") ${compare}`)]);
  verdicts("locale-in-loop")(FOUND, [each(compare)]);
});

test("a file that keeps to ES5 gets nothing newer", () => {
  const variables = Array.from({ length: 20 }, (_, n) => `var v${n};`).join("");
  const first = "var x = a.filter(function (n) { return n > 1; })[0];";
  verdicts("filter-first")("silent", [variables + first]);
  verdicts("filter-first")(FOUND, [first, `${variables + first} let y;`]);
  verdicts("date-now")("safe", [`${variables} var t = new Date().getTime();`]);
});
