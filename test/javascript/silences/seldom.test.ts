import { test } from "node:test";
import { fn, FOUND, long, verdicts } from "../support.ts";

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
