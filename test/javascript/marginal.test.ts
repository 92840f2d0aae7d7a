import { test } from "node:test";
import { fn, FOUND, long, TS, verdicts } from "./support.ts";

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

test("a copy is left alone where it holds one batch, or its round does far more", () => {
  const gather = (step: string, start = "[]", list = "a") => `let all = ${start}; for (const x of ${list}) { ${step} }`;
  const [one, many] = ["all = [...all, x];", "all = all.concat(x.items);"];
  verdicts("copy-in-loop")("silent", [
    fn("a", gather(`${one} if (x.last) all = [];`)),
    fn("a", `${gather(`${one} if (x.last) flush();`)} function flush() { all = []; }`),
    ...[fn("a, n", gather(many, "n.items")), long("a", gather(many))],
    ...[fn("a", gather("all = [...all, fs.readFileSync(x)];")), `async ${fn("a", gather(`await go(x); ${one}`))}`],
  ]);
  verdicts("copy-in-loop")(FOUND, [
    ...[fn("a", `${gather(one)} use(all); all = [];`), fn("a, n", gather(one, "n.items"))],
    ...[fn("a", gather(many)), long("a", gather(one)), long("rows", gather(many, "[]", "rows"))],
    gather(one, "[]", "readSync(p).lines"),
  ]);
  const merge = "x = a.reduce((all, part) => ({ ...all, ...part }), {});";
  verdicts("copy-in-reduce")("silent", [long("a", merge)]);
  verdicts("copy-in-reduce")(FOUND, [fn("a", merge)]);
  const prepend = (start: string) => fn("n, a", `const all = ${start}; for (let i = 0; i < n; i++) all.unshift(i);`);
  verdicts("unshift-in-loop")("silent", [prepend("[...a]")]);
  verdicts("unshift-in-loop")(FOUND, [prepend("[]")]);
});

test("a caller's regex is not tested round after round", () => {
  verdicts("match-as-test")("silent", [fn("a, regex", "return a.filter((s) => s.match(regex));")]);
  verdicts("match-as-test")(FOUND, [
    fn("s, regex", "return !s.match(regex);"),
    fn("s, a", "return a.some((regex) => s.match(regex));"),
  ]);
});

test("a fallback for `performance` and a long function's fixed table are left alone", () => {
  const time = "return new Date().getTime();";
  verdicts("date-now")("silent", [fn("", `if (performance) return performance.now(); ${time}`)]);
  verdicts("date-now")(FOUND, [fn("", `log(performance.now()); ${time}`)]);
  const table = (length: string) => `use(Array.from({ length: ${length} }, () => 0));`;
  verdicts("array-from-fill")("silent", [long("", table("256"))]);
  verdicts("array-from-fill")(FOUND, [fn("", table("256")), long("n", table("n"))]);
});

test("failure, exit and debug paths are left alone", () => {
  const ask = "s.match(/a/) ? 1 : 2";
  const use = `use(${ask});`;
  const labelled = (label: string) => `switch (s.kind) { case ${label}: ${use} }`;
  const inMode = (test: string) => `if (s && process.env.NODE_ENV ${test}) ${use}`;
  verdicts("match-as-test")("silent", [
    ...[`if (bad) { ${use} throw oops; }`, `if (done) { ${use} process.exit(1); }`],
    ...["debug", "console.warn", "this.logger.error"].map((log) => `${log}(${ask});`),
    ...[labelled('"Failed"'), labelled("Kind.ERROR"), inMode('=== "development"'), inMode('!== "production"')],
    ...["failedToConnect", "onUncaughtFailure", "unhandledListener"].map((name) => `function ${name}(s) { ${use} }`),
    "use(!process.platform.match(/^win/));",
  ]);
  verdicts("match-as-test")(FOUND, [
    ...[fn("s", `if (s) { if (${ask}) return; throw oops; }`), `if (${ask}) { throw oops; }`],
    ...[`if (main) { ${use.repeat(3)} process.exit(0); }`, `console.log(${ask});`],
    ...[labelled('"Open"'), inMode('=== "production"'), `function hasFailedJobs(s) { ${use} }`],
    "use(!process.argv[2].match(/^-/));",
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

test("work that grows with the square needs a list that may be long", () => {
  const unique = (list: string) => `use(${list}.filter((x, i, all) => all.indexOf(x) === i));`;
  verdicts("filter-duplicates")("silent", [
    ...[long("o", unique("Object.keys(o).map(f)")), long("", unique("this.parts"))],
    fn("a", unique("this.options.names.concat(a)")),
  ]);
  verdicts("filter-duplicates")(FOUND, [fn("a", unique("a")), long("a", unique("a")), long("", unique("this.rows"))]);

  const gather = (list: string, more: string) => `use(${list}.reduce((all, x) => [...all, ${more}], []));`;
  verdicts("copy-in-reduce")("silent", [
    ...[fn("a", gather("a", '"--tag", x')), fn("o", gather("Object.values(o).map(f)", "...x"))],
    fn("n", `a(); b(); ${gather("n.parts", "...x")}`),
    fn("fields", `return () => { ${gather("fields", "x")} };`),
  ]);
  verdicts("copy-in-reduce")(FOUND, [
    ...[fn("a", gather("a", '"-", x')), fn("o", gather("Object.values(o)", "...x"))],
    ...[fn("fields", gather("fields", "x")), fn("n", gather("n.parts", "...x"))],
  ]);

  const drain = (list: string, step = "use") => `const q = ${list}; while (q.length) ${step}(q.shift());`;
  verdicts("shift-in-loop")("silent", [fn("s", drain("s.split(path.sep)")), long("a", drain("[...a]"))]);
  verdicts("shift-in-loop")(FOUND, [
    ...[fn("a", drain("[...a]")), long("rows", drain("[...rows]"))],
    long("a", drain("[a]", "q.push")),
  ]);

  const prepend = (list: string) => `const all = []; for (const x of ${list}) all.unshift(x);`;
  verdicts("unshift-in-loop")("silent", [long("a", prepend("a"))]);
  verdicts("unshift-in-loop")(FOUND, [fn("a", prepend("a")), long("rows", prepend("rows"))]);

  const search = (holder: string) => fn(`a, ${holder}`, `return a.filter((x) => ${holder}.files.includes(x));`);
  verdicts("includes-in-loop")("silent", [search("argv")]);
  verdicts("includes-in-loop")(FOUND, [search("commit")]);
});

test("keys are left alone where they are few, or are built again far away", () => {
  const ask = "const sides = { top: 1, left: 2 }; use(Object.keys(sides).includes(s));";
  verdicts("keys-includes")("silent", [long("s", ask), fn("s", "use(Object.keys(this.options).includes(s));")]);
  verdicts("keys-includes")(FOUND, [fn("s", ask), long("o, s", "use(Object.keys(o).includes(s));")]);
  const twice = (gap: number) =>
    long("o", `a = Object.keys(o).join(); ${"n += 1; ".repeat(gap)} b = Object.keys(o)[0];`);
  verdicts("repeated-keys")("silent", [twice(30)]);
  verdicts("repeated-keys")(FOUND, [twice(1)]);
});

test("a regex that only some rounds of a long function build needs a loop over data", () => {
  const build = (list: string, test = "if (x.on)") => `for (const x of ${list}) ${test} use(new RegExp(p).test(x));`;
  verdicts("regexp-in-loop")("silent", [long("n, p", build("n.parts"))]);
  verdicts("regexp-in-loop")(FOUND, [
    ...[fn("n, p", build("n.parts")), long("a, p", build("a"))],
    long("n, p", build("n.parts", "")),
  ]);
});
