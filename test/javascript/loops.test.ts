import { test } from "node:test";
import { fn, jsRule, TS, verdicts } from "./support.ts";

test("a list that stays the same becomes a Set", () => {
  const check = verdicts("includes-in-loop");
  check("safe", [fn("a: string[], b: string[]", "return a.filter((x) => b.includes(x));")], TS);
  check("safe", ["const b = []; b.push(1); for (const x of a) if (b.includes(x)) use(x);"]);
  check(/never NaN/, ["const b = [...c]; for (const x of a) if (b.indexOf(x) >= 0) use(x);"]);
  check(/no holes/, ["const b = new Array(9); for (const x of a) b.indexOf(`${x}`) >= 0;"]);
  check(/worked out before/, ["a.filter((x) => b.map((y) => y.id).includes(x))"]);
  check("advice", [fn("Set, b", "a.filter((x) => b.includes(x))"), "o.ids && a.filter((x) => o.ids.includes(x))"]);
  check(/never falsy/, [fn("b", "a.filter((x) => b.find((y) => y === x))")]);
});

test("a string, a short list and a list that changes are searched as they are", () => {
  verdicts("includes-in-loop")("silent", [
    "for (const rule of rules) if (leftSelector.indexOf(rule.name) > -1) go()",
    ...["a.filter((x) => text.includes(x))", "a.filter((x) => [1, 2].includes(x))", 'a.filter((x) => b.includes("c"))'],
    ...["const b = [1, 2]; a.filter((x) => b.includes(x))", "[1, 2].filter((x) => b.includes(x))"],
    ...["a.filter((x) => x.tags.includes(x.id))", "for (const x of a) if (b.includes(x)) b.pop();"],
    ...[
      "a.filter((x) => b.includes(x, 1))",
      "a.filter((x) => Object.keys(o).includes(x))",
      "a.map((x) => b.indexOf(x))",
    ],
    "class B { includes() {} } a.filter((x) => b.includes(x))",
    ...["a.filter((x) => only && only.includes(x))", "a.filter((x) => read().includes(`${x}:`))"],
    ...["a.filter((x) => b.includes(x.type))", fn("...b", "a.filter((x) => b.includes(x))")],
    ...["a.filter((x) => KNOWN.includes(x))", "a.filter((x) => lower(s).includes(x))"],
    "let n = start; while (n) { b.includes(n.id); n = n.parent; }",
    'const steps = path.split("."); for (let i = 0; i < steps.length; i++) b.includes(steps[i]);',
    "const table = { a: 1, b: 2 }, b = Object.values(table).map(f); a.filter((x) => b.includes(x))",
  ]);
});

test("a list is indexed out of the outermost loop in which it stays the same", () => {
  jsRule("includes-in-loop").fixes(
    "const b = [...c];\nfor (const row of rows) {\n  for (const x of row) b.includes(x);\n}",
    "const b = [...c];\nconst bSet = new Set(b);\nfor (const row of rows) {\n  for (const x of row) bSet.has(x);\n}",
  );
});

test("a search by key becomes an index only where the keys stay the same", () => {
  const check = verdicts("find-in-loop");
  check(
    "safe",
    ["interface U { id: string }\nconst f = (a: string[], b: U[]) => a.map((x) => b.find((u) => u.id === x));"],
    TS,
  );
  check("advice", ["a.map((x) => b.filter((u) => u.id === x))", "a.map((x) => b.findIndex((u) => u.id === x))"]);
  check("silent", [
    ...["u.id === x && u.on", "u.id === u.other", "u.id === 1", "u.id === n++"].map(
      (each) => `a.map((x) => b.find((u) => ${each}))`,
    ),
    "for (const x of a) b.find((u) => u.id === x).id = 0;",
  ]);
  check(/does not change/, ["const b = [...c]; for (const x of [...a]) rename(b.find((u) => u.id === x));"]);
});

test("a search by key is found in every spelling", () => {
  const { fixesIf } = jsRule("find-in-loop");
  const each = (search: string) => `x = a.map((n) => ${search});`;
  const map = "const bById = new Map([...b].reverse().map((item) => [item.id, item]));\n";
  fixesIf(/`b` holds no null/, each("b.find(({ id }) => id === n)"), map + each("bById.get(n)"));
  fixesIf(/`n` has the same type as `item.id`/, each("b.find((item) => n == item.id)"), map + each("bById.get(n)"));
  fixesIf(
    /array/,
    each("b.every((u) => u.id !== n)"),
    `const bIdSet = new Set(b.map((u) => u.id));\n${each("!bIdSet.has(n)")}`,
  );
  const others = ["b.every((u) => u.id === n)", "b.find(({ id = 1 }) => id === n)", "b.some(({ id, k }) => id === k)"];
  verdicts("find-in-loop")("silent", others.map(each));
});

test("duplicates are dropped by a Set only where the list is searched for its own items", () => {
  const check = verdicts("filter-duplicates");
  check(/neither NaN nor -0/, ["a.filter(function (x, i) { return a.indexOf(x) == i; })"]);
  check("advice", ["a.filter((x, i, all) => all.indexOf(x) !== i)"]);
  check("silent", [
    ...["a.filter((x, i) => b.indexOf(x) === i)", "a.filter((x, i, all) => all.findIndex((y) => y == x) === i)"],
    ...["a.filter((x, i, all) => all.lastIndexOf(x) === i)", "a.filter((x, i, all) => all.indexOf(x.id) === i)"],
  ]);
});

test("a growing list gets a Set beside it", () => {
  const { fixes } = jsRule("push-if-new");
  fixes(
    "const out = [];\nfor (const x of a) if (!out.includes(x)) out.push(x);",
    "const outSet = new Set();\nconst out = [];\nfor (const x of a) if (!outSet.has(x)) {\n  outSet.add(x);\n  out.push(x);\n}",
  );
  const check = verdicts("push-if-new");
  check("safe", ["a.reduce((out, x) => { if (!out.includes(x)) out.push(x); return out; }, [])"]);
  check(/`y.id` does not change/, [
    "const out = []; for (const x of a) if (!out.some((y) => y.id === x.id)) out.push(x);",
  ]);
  check(/no other code/, ["const out = []; for (const x of a) { if (!out.includes(x)) out.push(x); trim(out); }"]);
  check("advice", [
    "const out = []; for (const x of a) if (!out.includes(x)) out.push(f(x));",
    "const out = []; a.forEach((x) => out.includes(x) || out.push(x));",
  ]);
  check("silent", ["const out = []; for (const x of a) { if (!out.includes(x)) out.push(x); else out.pop(); }"]);
});

test("a regex leaves a loop only where it keeps no position", () => {
  const check = verdicts("regexp-in-loop");
  check("safe", ['const p = "a+"; for (const s of a) { const re = RegExp(p, "i"); re.test(s); }']);
  check(/would be valid/, [
    'for (const s of a) new RegExp("(").test(s);',
    fn("p", "const q = `${p}`; for (const s of a) new RegExp(q).test(s);"),
  ]);
  check(/gives the same each time/, ["for (const s of a) new RegExp(escape(p), 'i').test(s);"]);
  check(
    "silent",
    [
      ...[
        'new RegExp(p, "g").test(s)',
        's.replace(new RegExp(p, "y"), "")',
        "new RegExp(s).test(p)",
        "out.push(new RegExp(p))",
      ],
      ...[
        "new RegExp(`${n++}`).test(s)",
        "new RegExp(p).test(s), (p += 1)",
        "const re = new RegExp(p); re.lastIndex = 1",
      ],
    ].map((body) => `for (const s of a) { ${body} }`),
  );
});

test("an Intl object leaves a loop only where its options stay the same", () => {
  const check = verdicts("intl-in-loop");
  check("safe", ['for (const n of a) new Intl.NumberFormat("en", { style: "percent" }).format(n);']);
  check(/would be valid/, ['for (const n of a) new Intl.NumberFormat("en", { style: "currency" }).format(n);']);
  check("silent", [
    'for (const n of a) new Intl.NumberFormat("en", { currency: n.currency }).format(n);',
    'for (const n of a) { options.currency = n; new Intl.NumberFormat("en", options).format(n); }',
    fn("Intl", "for (const n of a) new Intl.Collator().compare(n, 1);"),
  ]);
});

test("a date is formatted by a formatter only where that shows the same parts", () => {
  const check = verdicts("locale-in-loop");
  const each = (call: string) => `for (const d of a) d.${call};`;
  check(
    /valid Date/,
    ['toLocaleString("en", { hour: "numeric" })', 'toLocaleTimeString("en", { minute: "numeric" })'].map(each),
  );
  check(
    "advice",
    ['toLocaleString("en", { timeZone: "UTC" })', 'toLocaleDateString("en", { hour: "numeric" })'].map(each),
  );
  check("silent", ['toLocaleString("en")', 'localeCompare(b, "en")', 'toLocaleString("en", undefined)'].map(each));
});

test("a search that only some rounds reach is reported where the list points to data", () => {
  const check = verdicts("includes-in-loop");
  check("silent", [fn("ids", "const kept = load(); for (const id of ids) if (id.rare && kept.includes(id)) use(id);")]);
  check(/is an array/, [
    fn("a, kept", "return a.filter((x) => x.rare && kept.includes(x));"),
    "const keptIds = load(); for (const x of a) if (x.rare && keptIds.includes(x)) use(x);",
  ]);
});

test("a property that the source says nothing about gets no Set", () => {
  verdicts("includes-in-loop")("silent", ["a.filter((x) => node.parts.includes(x))"]);
});

test("work for one key only, or for the text of an error, is not repeated", () => {
  verdicts("keys-in-loop")("silent", ['for (const key in a) if (key === "debug") use(Object.keys(o).length);']);
  verdicts("regexp-in-loop")("silent", ["report(new ParseError(a.map((x) => new RegExp(s).exec(x))));"]);
});
