import { test } from "node:test";
import { fn, FOUND, long, verdicts } from "../support.ts";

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

test("a Set beside a list needs plain code, data or ids, and no sign that the list is short", () => {
  const add = (x: string) => `if (!out.includes(${x})) out.push(${x});`;
  const gather = (list: string, step = add("x")) => `const out = []; for (const x of ${list}) { ${step} }`;
  verdicts("push-if-new")(FOUND, [
    ...[fn("a", gather("a")), long("rows", gather("rows")), long("a", gather("a", add("x.id")))],
    fn("a", `if (a.length < 5000) { ${gather("a")} }`),
  ]);
  verdicts("push-if-new")("silent", [
    ...[long("a", gather("a")), long("a", gather("a", `if (x.rare) ${add("x.id")}`))],
    ...[`function mergeSmall(a) { ${gather("a")} }`, fn("a", `if (a.length < 8) { ${gather("a")} }`)],
    `async ${fn("a", gather("a", `await save(x); ${add("x")}`))}`,
  ]);
});

test("a search is left alone where the list is most often empty, or few rounds reach it", () => {
  const check = verdicts("includes-in-loop");
  const search = (a: string, test = "", b = "b") => `x = ${a}.filter((x) => ${test} ${b}.includes(x));`;
  check("silent", [
    ...[fn("a, b = []", search("a")), fn("a, b", search("a", "x.on && x.open && x.due &&"))],
    long("a, files", search("a", "isSheet(x) &&", "files")),
    long("orders, b", search("orders.filter(hasFailed)")),
    fn(
      "o, keysToDrop",
      "const all = Object.keys(o); for (let i = 0; i < all.length; i++) keysToDrop.includes(all[i]);",
    ),
  ]);
  check(FOUND, [
    ...[fn("orders, b = []", search("orders")), fn("a, b", search("a", "x.on && x.open &&"))],
    ...[fn("a, files", search("a", "isSheet(x) &&", "files")), fn("orders, b", search("orders.filter(hasFailed)"))],
  ]);
});
