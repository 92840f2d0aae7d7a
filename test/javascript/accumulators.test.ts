import assert from "node:assert/strict";
import { test } from "node:test";
import { fn, jsRule, TS, verdicts } from "./support.ts";

test("an accumulator grows in place in every spelling", () => {
  const { fixes, fixesIf } = jsRule("copy-in-reduce");
  const reduce = (body: string, seed = "[]") => `x = a.reduce((all, n) => ${body}, ${seed});`;
  const block = (line: string) => `{\n  ${line};\n  return all;\n}`;
  fixes(reduce("all.concat([n, 1])"), reduce(block("all.push(n, 1)")));
  fixes(reduce("[...all, ...n]"), reduce(block("for (const item of n) all.push(item)")));
  fixes(reduce("(n > 1 ? [...all, n] : all)"), reduce(block("if (n > 1) all.push(n)")));
  fixes(reduce("(n > 1 ? all : [...all, n])"), reduce(block("if (!(n > 1)) all.push(n)")));
  fixes(reduce("{\n  return [...all, n];\n}"), reduce(block("all.push(n)")));
  fixes(reduce("({ ...all, last: n })", "{}"), reduce(block("all.last = n"), "{}"));
  fixes(reduce("({ ...all, a: n, b: all.a })", "{}"), reduce("Object.assign(all, { a: n, b: all.a })", "{}"));
  fixesIf(/__proto__/, reduce("Object.assign({}, all, n)", "{}"), reduce("Object.assign(all, n)", "{}"));
  fixesIf(/holes/, reduce("all.concat(n)"), reduce(block("for (const item of [].concat(n)) all.push(item)")));
  fixesIf(/copy can stand for `start`/, reduce("[...all, n]", "start"), reduce(block("all.push(n)"), "[...start]"));
});

test("an argument of `concat` that may be one item is never spread", () => {
  const { findings } = jsRule("copy-in-reduce");
  const shown = (more: string, start = ", []", options = {}) =>
    findings(`x = rows.reduce((all, n) => all.concat(${more})${start});`, options).map(({ faster }) => faster);
  for (const more of ["n.leaf ? n : n.members", "n.one || n.members", "n && n.members", "n?.members", "n"]) {
    assert.deepEqual(shown(more), [`for (const item of [].concat(${more})) all.push(item)`]);
    assert.deepEqual(shown(more, ""), [`all.push(...[].concat(${more})), on a copy that is made once`]);
    assert.deepEqual(shown(more, ", []", TS), [`all.push(...[].concat(${more}))`]);
  }
  assert.deepEqual(shown("...n.lists"), ["all.push(...[].concat(...n.lists))"]);
  for (const more of ["n.open ? n.members : []", "n.members ?? []"])
    assert.deepEqual(shown(more), [`for (const item of ${more}) all.push(item)`]);
  verdicts("copy-in-reduce")(/array/, [
    "x = rows.reduce((all, n) => all.concat(n.open ? 1 : [n]), []);",
    "x = rows.reduce((all, n) => all.concat(n.members), []);",
  ]);
});

test("an accumulator that anything else holds keeps its copies", () => {
  const check = verdicts("copy-in-reduce");
  const bodies = [
    ...["{ steps.push(all); return [...all, n]; }", "[...all, all]", "[...all, () => all.length]", "[...all, f(all)]"],
    "{ all.forEach(() => {}, (last = all)); return [...all, n]; }",
  ];
  check(
    "silent",
    bodies.map((body) => `a.reduce((all, n) => ${body}, [])`),
  );
  check("silent", ['a.reduce((all, n) => all.concat(n), "")', "a.reduce(async (all, n) => [...all, n], [])"]);
  check("advice", [
    "a.reduce((all, n) => (n.reset ? n.items : [...all, n]), [])",
    "a.reduce((all, n) => [...all, all.pop()], [])",
    "a.reduce((all, n) => all.concat(n))",
    "a.reduce((all, n) => [n, ...all], [])",
  ]);
  check(/fewer than/, ["a.reduce((all, n) => [...all, n, ...n.more], [])"]);
  check(/copy can stand/, [
    "a.reduce((all, n) => [...all, n], [, 1])",
    "a.reduce((all, n) => ({ ...all, n }), { set n(v) {} })",
  ]);
});

test("TypeScript gets only what its types allow", () => {
  const { fixesIf, advises } = jsRule("copy-in-reduce");
  fixesIf(
    /proto/,
    "a.reduce((o, k) => ({ ...o, [k]: 1 }), {})",
    "a.reduce((o, k) => Object.assign(o, { [k]: 1 }), {})",
    TS,
  );
  advises("a.reduce((all, n) => [...all, n], [] as readonly number[])", TS);
  advises("use(a.reduce((all, n) => [...all, n], []))", TS);
});

const gathering = (body: string, before = "let all = [];", after = "return all;") =>
  fn("xs, given", `${before}\nfor (const x of xs) { ${body} }\n${after}`);

test("a variable grows in place where it is the only holder", () => {
  const check = verdicts("copy-in-loop");
  check("safe", [
    gathering("all = [...all, x];"),
    gathering("all = all.concat([x]); use(all.length);", "let all = [1];", "use(all);"),
    gathering("all = { ...all, last: x };", "let all = {};"),
    fn("xs", "let all = []; xs.forEach((x) => (all = [...all, x])); return all;"),
  ]);
  check(/nothing else holds/, [
    gathering("all = [...all, x];", "let all = []; const first = all;"),
    gathering("all = [...all, x]; show(all);"),
    gathering("all = [...all, x]; later(() => all);"),
    "export let all = []; for (const x of xs) all = [...all, x];",
  ]);
  check("advice", [
    ...["let all = given;", "let all = given ?? [];", "let { all } = given;"].map((start) =>
      gathering("all = [...all, x];", start),
    ),
    gathering("given = [...given, x];"),
    gathering("all = [...all, x]; if (x.reset) all = given;"),
    gathering("all = all.concat([x]);", "let all = given.first;"),
  ]);
  check("silent", [
    gathering("all = [...all, x]; steps.push(all);"),
    gathering("all = all.concat(x);", 'let all = "";'),
    gathering("let row = []; row = [...row, x];"),
    gathering("other = [...all, x];"),
    "let all = [1]; for (const x of all) all = [...all, x];",
    "let all = [1]; all.forEach((x) => { all = [...all, x]; });",
    "let all = {}; for (const key in all) all = { ...all, [key + 1]: 1 };",
  ]);
});

test("a group is reported where its table is made here", () => {
  const check = verdicts("copy-group");
  check("advice", [
    "xs.reduce((all, x) => { all[x.k] = [...(all[x.k] || []), x]; return all; }, {})",
    gathering("all[x.k] = (all[x.k] ?? []).concat(x);", "const all = {};"),
    gathering("const old = all.get(x.k) ?? []; all.set(x.k, [...old, x]);", "const all = new Map();"),
  ]);
  check("silent", [
    gathering("given[x.k] = [...given[x.k], x];"),
    gathering("all[x.k] = [...all[x.other], x];", "const all = {};"),
    gathering("const row = { tags: [] }; row.tags = [...row.tags, x];"),
  ]);
});

test("a Set or Map is reported where its copy takes its place", () => {
  const check = verdicts("copy-set-in-loop");
  check("advice", [gathering("all = new Map([...all, [x.k, x]]);", "let all = new Map();")]);
  check("silent", [gathering("use(new Set([...all, x]));"), gathering("all = new Set([...all, x]); steps.push(all);")]);
});

test("a queue is counted through where nothing sees that it is not emptied", () => {
  const check = verdicts("shift-in-loop");
  const draining = (body: string, after = "") =>
    fn("root", `const q = [root];\nwhile (q.length) { ${body} }\n${after}`);
  check("safe", [draining("const n = q.shift(); if (!n) continue; n.kids.forEach((kid) => q.push(kid));")]);
  check(/no longer emptied/, [fn("", "const jobs = load(); while (jobs.length > 0) print(jobs.shift());")]);
  check("advice", [
    draining("if (ready()) q.shift();"),
    draining("q.shift(); log(q.length);"),
    draining("if (q.shift()) break;", "return q;"),
    "const q = [1]; for (const x of xs) { q.push(x); while (q.length) q.shift(); }",
    "const q = [1]; while ((n = q.shift())) use(n);",
    "const q = [1]; do use(q.shift()); while (q.length);",
    "const q = [1]; while (q.length && !done) use(q.shift());",
    draining("for (let left = q.length; left > 0; left--) use(q.shift());"),
  ]);
  check("silent", [
    draining("q.unshift(q.shift());"),
    draining("pair(q.shift(), q.shift());"),
    "for (const row of rows) row.shift();",
    "const q = read(); while (q.length && !q[0]) q.shift();",
  ]);
});

test("`unshift` becomes `push` only where the order is mended before anyone looks", () => {
  const check = verdicts("unshift-in-loop");
  check("safe", [gathering("if (x) all.unshift(x); else all.unshift(0);", "const all = [];")]);
  check("advice", [
    gathering("all.unshift(x);", "const all = [0];"),
    "xs.reduce((all, x) => { all.unshift(x); return all; }, [])",
    gathering("all.unshift(x); peek();", "const all = [];", "function peek() { return all[0]; }"),
    fn("xs", "const all = []; try { for (const x of xs) all.unshift(x.y); } catch {} return all;"),
    fn("xs", "const all = []; xs.forEach(async (x) => { all.unshift(await x); }); return all;"),
  ]);
  check("silent", [
    gathering("all.unshift(x); use(all[0]);"),
    gathering("all.unshift(x, 1);"),
    gathering("n = all.unshift(x);"),
  ]);
});

test("numbers as keys are assigned, or else left to the user", () => {
  const indexed = (type: string, step = "({ ...all, [id]: 1 })") =>
    fn("ids: number[]", `return ids.reduce((all, id) => ${step}, {} as ${type});`);
  verdicts("copy-in-reduce")("advice", [indexed("Counts")], TS);
  const [finding] = jsRule("copy-in-reduce").findings(indexed("Record<number, number>"), TS);
  assert.equal(finding.faster, "all[id] = 1");
});
