import { test } from "node:test";
import { javascript, jsRule, TS, verdicts } from "./support.ts";

test("a prefix or suffix is cut where the regex means just that", () => {
  const { fixes, fixesIf } = jsRule("prefix-replace");
  fixesIf("`s` is a string", "x = s.replace(/^\\.\\//, '')", "x = s.startsWith('./') ? s.slice(2) : s");
  fixes('const s = `${a}`; s.replace(/[/]$/g, "") + 1', 'const s = `${a}`; (s.endsWith("/") ? s.slice(0, -1) : s) + 1');
  fixesIf(/string/, 's.endsWith("a") ? s.replace(/a$/, "") : 0', 's.endsWith("a") ? s.slice(0, -1) : 0');
  const samples = [
    "/^a/m",
    "/^a/i",
    "/^a/y",
    "/^\\x61/i",
    "/^é/i",
    "/^a|b/",
    "/^a+/",
    "/a/g",
    "/^a$/",
    "/^a-long-prefix/",
  ];
  verdicts("prefix-replace")(
    "silent",
    samples.map((regex) => `s.replace(${regex}, "")`),
  );
  verdicts("prefix-replace")("silent", ['next().replace(/^a/, "")', 's.replace(/^a/, "b")', 's?.replace(/^a/, "").x']);
});

test("a prefix that has just been tested for is only sliced off", () => {
  const { fixesIf } = jsRule("prefix-replace");
  const [cut, choice] = ['s.replace(/^a/, "")', 's.startsWith("a") ? s.slice(1) : s'];
  const tested = (code: string) => [
    `if (on && s.startsWith('a')) s = ${code};`,
    `if (s.startsWith("a")) { const t = ${code}; }`,
  ];
  const untested = (code: string) => [
    ...[`if (s.startsWith("a")) { next(); x = ${code}; }`, `if (s.startsWith("a") && next()) x = ${code};`],
    ...[`if (s.startsWith("a")) go(); else x = ${code};`, `if (on || s.startsWith("a")) x = ${code};`],
    ...[`if (s.startsWith("a", 1)) x = ${code};`, `if (s.startsWith("b")) x = ${code};`],
    ...[`if (t.startsWith("a")) x = ${code};`, `if (s.startsWith("a")) o[next()] = ${code};`],
  ];
  const fixed = [...tested("s.slice(1)"), ...untested(choice)];
  [...tested(cut), ...untested(cut)].forEach((code, at) => fixesIf(/string/, code, fixed[at] ?? ""));
});

test("a getter is not read three times", () => {
  verdicts("prefix-replace")("silent", [
    'const o = { get name() { return next(); } }; o.name.replace(/^a/, "")',
    'Object.defineProperty(o, "name", { get: next }); o.name.replace(/^a/, "")',
    'const o = new Proxy({}, traps); o.name.replace(/^a/, "")',
  ]);
});

test("a new bracket does not continue the line above", () => {
  jsRule("prefix-replace").fixes(
    'const s = `${a}`\ns.replace(/^a/, "").length',
    'const s = `${a}`\n;(s.startsWith("a") ? s.slice(1) : s).length',
  );
  jsRule("match-as-test").fixes(
    "const s = `${a}`\ns.match(/a/) ? go() : 0",
    "const s = `${a}`\n;/a/.test(s) ? go() : 0",
  );
  jsRule("match-as-test").fixes("a\n'b'.match(/a/) ? go() : 0", "a\n;/a/.test('b') ? go() : 0");
});

test("a dot is a slice only without the `u` flag", () => {
  verdicts("regex-slice")("silent", ['s.replace(/^./u, "")', 's.replace(/^./gm, "")', 's.replace(/./, "")']);
  verdicts("regex-slice")("safe", ['String(s).replace(/^[\\s\\S]/, "")']);
  verdicts("regex-slice")(/does not end with a line break/, ['String(s).replace(/.$/, "")']);
});

test("capitalising is found with any name for the letter", () => {
  const check = verdicts("regex-capitalize");
  check("safe", ["const s = `${a}`; s.replace(/^(.)/, function (_, c) { return c.toUpperCase(); })"]);
  check("advice", ["next().replace(/^\\w/, (c) => c.toUpperCase())"]);
  check("silent", ["s.replace(/\\b\\w/g, (c) => c.toUpperCase())", "s.replace(/^./, (c) => other.toUpperCase())"]);
});

test("trimming needs both ends to be global, and ES2019 for one end", () => {
  const { fixes, silent } = jsRule("regex-trim");
  fixes('String(s).replace(/(^\\s*)|(\\s*$)/g, "")', "String(s).trim()");
  silent('s.replace(/^\\s+|\\s+$/, "")');
  fixes('String(s).replace(/^\\s+/, "").replace(/\\s+$/gi, "")', "String(s).trim()");
  silent('s.replace(/^ +/, "")');
  silent('s.replace(/^\\s+/, "")', { version: "2018" });
});

test("an exact regex is a comparison, but not where a missing value would match", () => {
  jsRule("regex-equals").fixes("x = 1 + /^it's$/.test(`${a}`)", 'x = 1 + (`${a}` === "it\'s")');
  verdicts("regex-equals")("silent", ["/^null$/.test(s)", "/^(a)$/.test(s)", "/^a$/i.test(s)", "/^a$/.test(12)"]);
});

test("`indexOf` is a prefix test only on a string", () => {
  jsRule("index-of-prefix").fixesIf("`s` is a string", 'x = 0 != s.indexOf("a")', 'x = !s.startsWith("a")');
  jsRule("index-of-prefix").fixesIf("`s` is a string", 'x = !s.indexOf("a")', 'x = s.startsWith("a")');
  verdicts("index-of-prefix")("silent", [
    '!s?.indexOf("a")',
    'items.indexOf("a") === 0',
    's.indexOf("a") > 0',
    's.indexOf("a", 1) === 0',
  ]);
  verdicts("index-of-prefix")("silent", ['s.indexOf("a") === 0'], { version: "2009" });
});

test("`match` is a test only where nothing but its truth is used", () => {
  const check = verdicts("match-as-test");
  check("safe", ["if (`${s}`.match(/a/g)) go()", "x = !!`${s}`.match(/a/)"]);
  check("silent", ["x = s.match(/a/) || []", 'if (s.match("a")) go()', "const re = /a/g; if (s.match(re)) go()"]);
});

test("a helper that is named like a string's method proves no string", () => {
  verdicts("match-as-test")("safe", ["if (line.trimEnd().match(/a/)) go()"]);
  verdicts("match-as-test")(/is a string/, ["if (helper.trimEnd(line).match(/a/)) go()"]);
});

test("one piece of a split", () => {
  jsRule("split-first").fixes('const [a] = `${s}`.split("/")', 'const [a] = `${s}`.split("/", 1)');
  verdicts("split-first")("silent", ['const [a, b] = s.split("/")', 's.split("/")[0] = 1', 's.split("/", 2)[0]']);
  verdicts("split-last")("`s` is a string", [
    's.split("/").slice(-1)[0]',
    's.split("/").reverse()[0]',
    's.split(".").at(-1)',
  ]);
  verdicts("split-last")("silent", ['s.split("aa").pop()', 's.split("").pop()', "s.split(/,/).pop()"]);
});

test("annotations, JSDoc and guards prove a string", () => {
  const check = verdicts("regex-trim");
  const use = '.replace(/^\\s+/, "")';
  check("safe", [`function f(s: string) { s${use} }`, `interface U { s: string } function f(u: U) { u.s${use} }`], TS);
  check("safe", [
    `/** @param {string} s */\nfunction f(s) { s${use} }`,
    `function f(s) { if (typeof s === "string") s${use} }`,
  ]);
  check(/is a string/, [
    `function f(s = "") { s${use} }`,
    `let s = ""; s = other; s${use}`,
    `let s = ""; eval(code); s${use}`,
  ]);
});

test("a regex stays in a file that reads the last match", () => {
  verdicts("regex-slice")("silent", ['String(s).replace(/^(.)/s, ""); use(RegExp.$1)']);
  verdicts("regex-trim")("silent", ['String(s).replace(/^\\s+/, ""); use(RegExp["$&"])']);
});

test("the text of an error is left alone", () => {
  verdicts("split-first")("silent", ['throw new Error(s.split("/")[0])']);
});

test("folklore gets no finding", () => {
  const folklore = [
    ...["a.map(f).flat()", "a.indexOf(x) !== -1", "if (a.find(f)) go()", "s.split(/,/)", 's.replace(/a/g, "b")'],
    ...[
      "JSON.parse(JSON.stringify(o))",
      "[...set].map(f)",
      "a.filter(f).pop()",
      "a.sort((x, y) => x.localeCompare(y))",
    ],
    ...["a.concat(b)", "a.filter((s) => /a/.test(s))", "/^ab/.test(s)", "for (const n of a) n.toLocaleString()"],
  ];
  for (const { id } of javascript.rules) verdicts(id.slice("js/".length))("silent", folklore);
});
