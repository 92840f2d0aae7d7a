import { test } from "node:test";
import { fn, FOUND, long, TS, verdicts } from "../support.ts";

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

test("a match that its branch makes again, and a function for debugging, are left alone", () => {
  const check = verdicts("match-as-test");
  check("silent", [
    fn("s", "if (s.match(/a(b)/)) use(s.match(/a(b)/)[1]);"),
    "function toDebugString(s) { if (s.match(/a(b)/)) use(s); }",
  ]);
  check(FOUND, [fn("s", "if (s.match(/a(b)/)) use(s.match(/c(d)/)[1]);")]);
});

for (const [id, piece] of Object.entries({ "split-first": "[0]", "split-last": ".pop()" })) {
  test(`${id} needs a text of many pieces, or little code that works on its input`, () => {
    const cut = (text: string, mark = ":") => `use(${text}.split("${mark}")${piece});`;
    verdicts(id)(FOUND, [
      ...["s", "s.route", "s.trim()", '(s ?? "")', "String(s)", "`/${s}`"].map((text) => fn("s", cut(text))),
      ...[fn("a", `for (const s of a) ${cut("s")}`), fn("a", `a.map((s) => { ${cut("s.name")} });`)],
      ...[long("s", cut("s", "\\n")), long("s", cut("s", " ")), long("line", cut("line", ","))],
      `const s = read(); ${cut("s")}`,
      fn("a, b", cut("a.name") + cut("b.name")),
      fn("s", cut("s")) + `const other = (s) => s.split(":")[1];`,
    ]);
    verdicts(id)("silent", [
      ...[long("s", cut("s")), long("a", `for (const s of a) ${cut("s")}`)],
      ...[fn("", cut("this.url")), fn("s", cut("nameOf(s)")), cut("new Date().toISOString()", "T")],
      fn("n", `for (const s of n.parts) ${cut("s")}`),
      fn("s", `${cut("s.route", " ")} use(s.route.split(" ")[1]);`),
    ]);
    verdicts(id)("silent", [fn("s: Corner", cut("s", "-"))], TS);
    verdicts(id)(FOUND, [fn("s: string", cut("s", "-"))], TS);
  });
}

test("a key gets no limit, which would slow its split down", () => {
  const keys = (piece: string) => [
    fn("key", `use(key.split(".")${piece});`),
    fn("o", `for (const s of Object.keys(o)) use(s.split(".")${piece});`),
  ];
  verdicts("split-first")("silent", keys("[0]"));
  verdicts("split-last")(FOUND, keys(".pop()"));
});

test("a caller's regex is not tested round after round", () => {
  verdicts("match-as-test")("silent", [fn("a, regex", "return a.filter((s) => s.match(regex));")]);
  verdicts("match-as-test")(FOUND, [
    fn("s, regex", "return !s.match(regex);"),
    fn("s, a", "return a.some((regex) => s.match(regex));"),
  ]);
});

test("a tag, and a function's own name for a region or a folder, are left alone", () => {
  const first = (name: string, mark: string) => fn(name, `return ${name}.split("${mark}")[0];`);
  verdicts("split-first")("silent", [
    ...[first("locale", "-"), first("contentType", ";")],
    long("n", 'use(roleOf(n).split(" ")[0]);'),
  ]);
  verdicts("split-first")(FOUND, [first("email", "@"), first("code", "\\n"), fn("n", 'use(nameOf(n).split(" ")[0]);')]);
  const tidied = (name: string) => fn(name, `const s = ${name}.trim(); return !s.match(/^a/);`);
  verdicts("match-as-test")("silent", [tidied("region"), tidied("workDir")]);
  verdicts("match-as-test")(FOUND, [tidied("title"), fn("version", "return !version.match(/^v/);")]);
  const cut = 'if (s.startsWith("a:")) t = s.replace(/^a:/, "");';
  verdicts("prefix-replace")("silent", [long("s", cut)]);
  verdicts("prefix-replace")(FOUND, [fn("s", cut), long("n", `for (const s of n.parts) ${cut}`)]);
});

test("a regex that only some rounds of a long function build needs a loop over data", () => {
  const build = (list: string, test = "if (x.on)") => `for (const x of ${list}) ${test} use(new RegExp(p).test(x));`;
  verdicts("regexp-in-loop")("silent", [long("n, p", build("n.parts"))]);
  verdicts("regexp-in-loop")(FOUND, [
    ...[fn("n, p", build("n.parts")), long("a, p", build("a"))],
    long("n, p", build("n.parts", "")),
  ]);
});
