import { test } from "node:test";
import { fn, FOUND, long, TS, verdicts } from "./support.ts";

test("a search is reported where both the loop and the list grow with the data", () => {
  const search = "a.filter((x) => b.includes(x));";
  verdicts("includes-in-loop")(FOUND, [
    ...["a, b", "{ a, b }", "{ a = [], b } = {}"].map((parameters) => fn(parameters, search)),
    ...[
      "const b = c.filter(isOpen).map(nameOf);",
      "const b = [...c, ...more()];",
      ...["const b = c ?? [];", "const b = [].concat(c);", "let b; b = c.slice();"],
      "const b = []; for (const each of c) b.push(each.name);",
      "const b = JSON.parse(read());",
      "const b = loadUsers();",
      "const { b } = c;",
    ].map((made) => fn("a, c", `${made} ${search}`)),
    `async ${fn("a", `const b = await load(); ${search}`)}`,
    `const a = load(), b = load(); ${search}`,
    fn("a, b", "for (let i = 0, n = a.length; i < n; i++) b.includes(a[i]);"),
    fn("a, b", "let i = 0; while (i < a.length) { b.includes(a[i]); i++; }"),
    fn("a, b", "for (let i = a.length - 1; i >= 0; i--) b.includes(a[i]);"),
    fn("a, b", "for (const group of a) for (const x of group.members) b.includes(x);"),
    fn("keys, fields", "keys.filter((x) => fields.includes(x));"),
    fn("stock, sold", "Object.keys(stock).filter((x) => sold.includes(x));"),
    "class A { f() { return this.orders.filter((x) => this.blockedIds.includes(x.by)); } }",
  ]);
});

test("a search is left alone where the loop or the list shows no sign of data", () => {
  verdicts("includes-in-loop")("silent", [
    fn("a, c", "const b = partsOf(c); a.filter((x) => b.includes(x));"),
    fn("node, b", "node.parts.filter((x) => b.includes(x));"),
    fn("a, options", "const { ignore } = options; a.filter((x) => ignore.includes(x.id));"),
    fn("all, b", "all.filter((c) => b.some((x) => c.includes(x)));"),
    fn("record, keys", "Object.keys(record).filter((x) => keys.includes(x));"),
    fn("options, known", "for (const x in options) known.includes(x);"),
    `const b = [...first, ...second]; ${fn("a", "a.filter((x) => b.includes(x));")}`,
    fn("a, b", "a.filter((x) => isRare(x) && b.includes(x));"),
    fn(
      "a, s",
      "const b = []; for (let i = 0; i < s.length; i++) if (s[i] === q) b.push(i); a.some((x) => b.includes(x));",
    ),
    fn("a, b", "b.push(...a.filter((x) => !b.includes(x)));"),
  ]);
});

test("a search by id is one among records", () => {
  const check = verdicts("find-in-loop");
  const by = (key: string) => fn("s", `s.picked.map((x) => s.all.find((each) => each.${key} === x));`);
  check(FOUND, [by("id"), by("ownerId")]);
  check("silent", [by("name"), fn("a, s", "a.map((x) => s.plugins.find((each) => each.id === x));")]);
});

test("a stream or a container of another kind is no array", () => {
  verdicts("find-in-loop")("silent", ["const b = streamAll(n).filter(f); a.map((x) => b.find((u) => u.id === x));"]);
  verdicts("shift-in-loop")(
    "silent",
    [fn("", "const queue: List<Job> = load(); while (queue.length) run(queue.shift());")],
    TS,
  );
  verdicts("filter-first")("silent", [fn("nodes, root", "return isText(root) ? nodes.filter(root)[0] : root[0];")]);
  verdicts("filter-first")(FOUND, [fn("nodes, test", "return nodes.filter(test)[0];")]);
});

test("a list that is built in a loop is reported where the loop grows with the data", () => {
  const steps = {
    "push-if-new": "if (!out.includes(x)) out.push(x);",
    "unshift-in-loop": "out.unshift(x);",
    "copy-in-loop": "out = [x, ...out];",
  };
  for (const [id, step] of Object.entries(steps)) {
    const inLoop = (head: string) => fn("a, node", `let out = []; ${head} { ${step} }\nreturn out;`);
    const heads = ["for (const x of a)", "for (let x = 0; x < a; x++)", "for (let x = node; x; x = x.next)"];
    verdicts(id)(FOUND, heads.map(inLoop));
    verdicts(id)("silent", ["for (const x of node.parts)", "for (let x = node; x.parent; x = x.parent)"].map(inLoop));
  }
  const check = verdicts("copy-in-reduce");
  const gather = (list: string, seed: string) => fn("s", `${list}.reduce((all, x) => [...all, x], ${seed})`);
  check("safe", [gather("s.parts", "[]")]);
  check("silent", [gather("s.parts", "first()"), gather("s.options.levels", "[]")]);
});

test("a group that each key of an object adds to once is not copied again and again", () => {
  const check = verdicts("copy-group");
  const group = (head: string, key: string) => fn("o", `const g = {}; ${head} g[${key}] = [...(g[${key}] ?? []), 1];`);
  check("silent", [group("for (const k of Object.keys(o))", "k"), group("for (const [k] of Object.entries(o))", "k")]);
  check("silent", [group("const ks = Object.keys(o); for (let i = 0; i < ks.length; i++)", "ks[i]")]);
  check("advice", [
    group("for (const [, v] of Object.entries(o))", "v"),
    group("for (const p of o) for (const k in p)", "k"),
  ]);
});

test("a queue is reported only in the function that it belongs to, and where no round waits", () => {
  const drain = "while (queue.length) run(queue.shift());";
  verdicts("shift-in-loop")(FOUND, [fn("root", `const queue = [root]; ${drain}`)]);
  verdicts("shift-in-loop")("silent", [
    ...["const { queue } = this;", "const queue = state.queue;"].map((made) => fn("state", made + drain)),
    ...[fn("queue", drain), `const queue = []; ${fn("", drain)}`],
    `async ${fn("a", "const queue = [...a]; while (queue.length) await run(queue.shift());")}`,
  ]);
});

test("keys that are gone through anyway are reported only in a loop over data", () => {
  const check = verdicts("keys-in-loop");
  const walk = "for (const k of Object.keys(o)) use(x, k);";
  check(FOUND, [fn("a, o", `for (const x of a) ${walk}`)]);
  check("silent", [
    fn("a, o", `for (const x of a.parts) ${walk}`),
    fn("a, o", `for (const x of a) if (x.rare) ${walk}`),
    `import o from "o"; ${fn("a", `for (const x of a) ${walk}`)}`,
    fn("a, o", `for (const x in a) if ((x === "l" || x === "r") && on) use(Object.keys(o)[0]);`),
  ]);
});

test("keys are not reported as repeated for a mere guard, for a module, or far apart", () => {
  const check = verdicts("repeated-keys");
  const guarded = (o: string) => fn("o", `if (Object.keys(${o}).length > 0) use(Object.keys(${o})[0]);`);
  check(FOUND, [guarded("o")]);
  check("silent", [
    guarded("o.extras"),
    fn("o", "a = Object.keys(o.config.apis)[0]; b = Object.keys(o.config.apis)[1];"),
    fn("o", "if (Object.keys(o).length) a(); if (!Object.keys(o).length) b();"),
    'const o = require("o"); a = Object.keys(o)[0]; b = Object.keys(o)[1];',
    fn("o", `a = Object.keys(o)[0]; ${"unknown(); ".repeat(50)} b = Object.keys(o)[1];`),
  ]);
});

test("set-up, tests, failures and the misses of a cache are left alone", () => {
  const check = verdicts("keys-includes");
  const slow = "Object.keys(o).includes(k);";
  check("silent", [
    ...["init", "setupRoutes", "normalizeOptions"].map((name) => `function ${name}(o, k) { ${slow} }`),
    ...[`test("a", () => { ${slow} });`, `it.each(all)("a", () => { ${slow} });`],
    ...[`try { go(); } catch { ${slow} }`, `go().catch(() => { ${slow} });`],
    fn("o, k", `if (cache.has(k)) return cache.get(k); ${slow}`),
  ]);
  check(FOUND, [
    `function initials(o, k) { ${slow} }`,
    `function init(o, all) { for (const k of all) ${slow} }`,
    `function init(o) { on("key", (k) => { ${slow} }); }`,
  ]);
  verdicts("filter-first")("silent", ["const failed = all.filter(Boolean); if (failed.length) throw failed[0];"]);
});

test("a list of settings is too short for a search to stop early", () => {
  verdicts("filter-first")("silent", ["this.options.hosts.filter((host) => host.up)[0];"]);
});

test("a few nanoseconds do not count beside a wait, a constructor, a setting or an error", () => {
  verdicts("match-as-test")("silent", [
    `async ${fn("s", "if (s.match(/a/)) await go();")}`,
    `async ${fn("a", "for (const s of a) if (s.match(/a/)) await go();")}`,
    "class A { constructor(s) { if (s.match(/a/)) go(); } }",
    ...["options.prefix", "error.message", "readFileSync(path)"].map((text) => `if (${text}.match(/a/)) go();`),
    "(options.names || []).filter((s) => s.match(/a/));",
  ]);
  verdicts("match-as-test")(FOUND, [`async ${fn("", "for (const s of await load()) if (s.match(/a/)) go();")}`]);
  const first = (separator: string) => `async ${fn("s", `await go(s.split("${separator}")[0]);`)}`;
  verdicts("split-first")("silent", [first(":")]);
  verdicts("split-first")(FOUND, [first("\\n")]);
});

test("a file that keeps to ES5 gets nothing newer", () => {
  const variables = Array.from({ length: 20 }, (_, n) => `var v${n};`).join("");
  const first = "var x = a.filter(function (n) { return n > 1; })[0];";
  verdicts("filter-first")("silent", [variables + first]);
  verdicts("filter-first")(FOUND, [first, `${variables + first} let y;`]);
  verdicts("date-now")("safe", [`${variables} var t = new Date().getTime();`]);
});

test("a prefix becomes a longer `?:` only where that is felt, or little else is done", () => {
  const check = verdicts("prefix-replace");
  const cut = 's.replace(/^a/, "")';
  check(FOUND, [
    ...[`const strip = (s) => ${cut};`, fn("s", `return load(${cut}.trim());`), `${"go();".repeat(200)} x = ${cut};`],
    ...[long("s", 'x = s.replace(/^a/g, "");'), long("a", `for (const s of a) use(${cut});`)],
  ]);
  check("silent", [
    ...[long("s", `x = ${cut};`), fn("s", `return one(two(three(${cut})));`)],
    ...[long("a", `for (const s of a) if (s.rare) use(${cut});`), long("n", `for (const s of n.parts) use(${cut});`)],
    ...[
      `x = on ? ${cut} : s`,
      `${cut}.split(".").map(f)`,
      `${cut}.replace(/b/, "")`,
      `${cut}\n  .trim()`,
      'element.attributes.width.replace(/px$/g, "")',
    ],
    `${"go();".repeat(200)} export const x = ${cut};`,
  ]);
});

test("a long function or a module needs more than its inputs for a Set", () => {
  const check = verdicts("includes-in-loop");
  const search = (a: string, b: string) => `x = ${a}.filter((x) => ${b}.includes(x));`;
  const loading = `const a = load(), b = load(); ${search("a", "b")} ${"go();".repeat(200)}`;
  check("silent", [long("a, b", search("a", "b")), `${loading} export { x };`, `${loading} module.exports = x;`]);
  check(FOUND, [
    ...[long("orders, b", search("orders", "b")), long("a, userIds", search("a", "userIds"))],
    ...[long("a, b", search("a", "b.map(nameOf)")), loading],
  ]);
});

test("a search is left alone where the rounds or the items are few by nature", () => {
  const check = verdicts("includes-in-loop");
  const over = (rounds: string) => fn("a, b, segments, props", `${rounds}.filter((x) => b.includes(x));`);
  check("silent", ["segments", "Object.keys(props)", "a.slice(0, 10)", "a.slice(-5)"].map(over));
  check(FOUND, ["props", "a.slice(1)", "a.slice(0, 500)", "a.slice(0, -1)"].map(over));
  const local = (made: string) => fn("n", `const ids = ${made}; n.parts.filter((x) => ids.includes(x));`);
  check("silent", [local("namesIn(n.left)"), fn("a, b", "a.filter((prop) => b.includes(prop.name));")]);
  check("silent", [fn("n", "const [, partIds] = namesIn(n); n.parts.filter((x) => partIds.includes(x));")]);
  check(FOUND, [local("n.rows.map(idOf)"), local("blockedIds()")]);

  const dedupe = (o: string) => fn(o, `const out = []; for (const k in ${o}) if (!out.includes(f(k))) out.push(f(k));`);
  verdicts("push-if-new")("silent", [dedupe("attributes")]);
  verdicts("push-if-new")(FOUND, [dedupe("stock")]);
  const reverse = (a: string) => fn(a, `const out = []; for (const x of ${a}) out.unshift(x);`);
  verdicts("unshift-in-loop")("silent", [reverse("ancestors")]);
  verdicts("unshift-in-loop")(FOUND, [reverse("segments")]);
  const gather = (n: number) => `let all = []; for (const x of Array.from({ length: ${n} }, f)) all = [...all, x];`;
  verdicts("copy-in-loop")("silent", [gather(6)]);
  verdicts("copy-in-loop")(FOUND, [gather(600)]);
  const match = (list: string) => fn("options, p", `${list}.map((s) => new RegExp(p).test(s));`);
  verdicts("regexp-in-loop")("silent", [match("options.filter(isFlag)")]);
  verdicts("regexp-in-loop")(FOUND, [match("options")]);
});

test("a helper that is only ever given settings searches no data", () => {
  const check = verdicts("includes-in-loop");
  const helper = "function without(a, b) { return a.filter((x) => !b.includes(x)); }";
  const caller = fn("rule, a", "without(a, rule.options.ignore);");
  check("silent", [helper + caller]);
  check(FOUND, [
    `export ${helper}${caller}`,
    `${helper}${caller} register(without);`,
    helper + fn("", "without(f(), g());"),
  ]);
});

test("a search by id is left alone in a package's table, for one kind of item, and beside a wait", () => {
  const check = verdicts("find-in-loop");
  const find = "use(b.find((each) => each.id === x.id));";
  const from = (source: string) => `import b from "${source}"; ${fn("a", `for (const x of a) ${find}`)}`;
  const picked = (list: string) => fn("a, b", `for (const x of ${list}) { if (x.name !== "start") continue; ${find} }`);
  const waiting = `async ${long("a, b", `for (const x of a) await ${find}`)}`;
  check("silent", [from("some-packs"), picked("a.events"), waiting]);
  check(FOUND, [from("./store.js"), picked("a"), waiting.replaceAll(/\bb\b/g, "users")]);
  check("silent", [`async ${fn("a, b", `for (const x of a) await ${find}`)}`]);
});

test("a long function is not given a variable for two key arrays of a small object", () => {
  const check = verdicts("repeated-keys");
  const twice = (o: string) => `x = [Object.keys(${o})[0], Object.keys(${o})[1]];`;
  check("silent", [long("attributes", twice("attributes")), long("", `const o = { a: 1 }; ${twice("o")}`)]);
  check(FOUND, [
    ...[fn("attributes", twice("attributes")), long("stock", twice("stock"))],
    long("n", "const all = Object.keys(n.o); x = [all[0], Object.keys(n.o)[1]];"),
  ]);
});

test("a long function may sort a list that shows no sign of data", () => {
  const best = (list: string) => `x = ${list}.filter(fits).sort((a, b) => a.at - b.at)[0];`;
  verdicts("sort-for-one")("silent", [long("n", best("n.edges")), long("a", "const s = [...a].sort(f); return s[0];")]);
  verdicts("sort-for-one")(FOUND, [fn("n", best("n.edges")), long("all", best("all"))]);
});

test("a function for an error, and one that builds its table once, are left alone", () => {
  const check = verdicts("split-first");
  const first = 'use(s.split("\\n")[0]);';
  const lazy = (test: string, store: string) => `let table; ${fn("s", `if (${test}) return table; ${first} ${store}`)}`;
  check("silent", [
    ...[`function formatError(s) { ${first} }`, `parser.onerror = (s) => { ${first} };`, fn("error, s", first)],
    ...[lazy("table", "table = [];"), lazy("table !== null", "table = [];")],
  ]);
  check(FOUND, [
    ...[`const done = (error, s) => { ${first} };`, `function meanError(a) { for (const s of a) ${first} }`],
    ...[lazy("table", ""), fn("s, table", `if (table) return table; ${first} table = [];`)],
  ]);
});

test("a long function may copy an array of unknown length in a loop, and ask if an object is empty", () => {
  const gather = (list: string) => `x = ${list}.reduce((all, x) => [...all, x], []);`;
  verdicts("copy-in-reduce")("silent", [long("n", gather("n.parts"))]);
  verdicts("copy-in-reduce")(FOUND, [
    ...[long("a", gather("a")), long("n", gather("n.rows"))],
    long("n", "x = n.parts.reduce((all, x) => ({ ...all, [x.id]: x }), {});"),
  ]);
  const each = (test: string) => `for (const x of a) if (Object.keys(o).length ${test}) use(x);`;
  verdicts("keys-in-loop")("silent", [long("a, o", each("> 0"))]);
  verdicts("keys-in-loop")(FOUND, [fn("a, o", each("> 0")), long("a, o", each("> x"))]);
});

test("a match that its branch makes again, and a function for debugging, are left alone", () => {
  const check = verdicts("match-as-test");
  check("silent", [
    fn("s", "if (s.match(/a(b)/)) use(s.match(/a(b)/)[1]);"),
    "function toDebugString(s) { if (s.match(/a(b)/)) use(s); }",
  ]);
  check(FOUND, [fn("s", "if (s.match(/a(b)/)) use(s.match(/c(d)/)[1]);")]);
});

test("a queue of retries, and one whose rounds filter a whole list, are left alone", () => {
  const drain = (more: string) =>
    fn("a", `const queue = [...a]; while (queue.length > 0) { const next = queue.shift(); ${more} }`);
  const check = verdicts("shift-in-loop");
  check("silent", [drain("if (!ready(next)) queue.push(next);"), drain("queue.push(...a.filter(follows(next)));")]);
  check(FOUND, [drain("queue.push(...next.children.filter(fits));"), drain("if (next.up) queue.push(next.up);")]);
});
