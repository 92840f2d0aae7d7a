import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { checkFile } from "../../src/cli/check/file.ts";
import { loadLanguage } from "../../src/project/languages.ts";
import { Project } from "../../src/project/project.ts";
import { decodeSource } from "../../src/project/source.ts";
import { checkJson, HASTEN, hasten, textOf } from "../support/cli.ts";
import { folderWith } from "../support/folders.ts";
import { SAFE_JS } from "../support/slow-code.ts";
import { BOTH, SAFE } from "./samples.ts";

const raw = (bytes: string): Buffer => Buffer.from(bytes, "latin1");
const nested = (open: string, close: string): string => open.repeat(50_000) + close.repeat(50_000);
const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=512" };

test("each bad file is named with its cause, and the next is still fixed", () => {
  const folder = folderWith({
    "a-binary.rb": raw("\x89PNG\0\0"),
    "b-deep.rb": `x = ${nested("[", "]")}`,
    "c-casts.ts": `x = ${"<T>(".repeat(60)}1${")".repeat(60)}`,
    "c-deep.js": `x = ${nested("[", "]")}`,
    "c-regex.js": `x.replace(/${nested("(", ")")}/, "")`,
    "c-regex.rb": `x.gsub(/${nested("(", ")")}/, "")`,
    "c-set.js": `x.replace(/${nested("[", "]")}/v, "")`,
    "c-set.rb": `x.gsub(/${nested("[", "]")}/, "")`,
    "d-dense.js": "a;".repeat(4_000_000),
    "d-huge.rb": "",
    "e-syntax.rb": `a = ${SAFE.slow}\n\nb = 1 +* 2\n`,
    "z.rb": BOTH.slow,
  });
  fs.truncateSync(path.join(folder, "d-huge.rb"), 60_000_000);
  const { status, files, skipped, stderr } = checkJson(folder, ["--fix", ".", "d-dense.js"], { env: SMALL_HEAP });
  assert.deepEqual([status, files, textOf(folder, "z.rb")], [1, 2, BOTH.fixed]);
  assert.deepEqual(
    skipped.map(({ path, reason }) => `${path} ${/binary|nested|heap|larger/.exec(reason)?.[0]}`),
    [
      "a-binary.rb binary",
      ...["b-deep.rb", "c-casts.ts", "c-deep.js", "c-regex.js", "c-regex.rb", "c-set.js", "c-set.rb"].map(
        (name) => `${name} nested`,
      ),
      "d-dense.js heap",
      "d-huge.rb larger",
    ],
  );
  assert.match(stderr, /^warning: a-binary\.rb: skipped: it is a binary file$/m);
  assert.match(stderr, /^warning: e-syntax\.rb:3:\d+: syntax error: ./m);
});

test("code that is nested as deeply as the manual allows is checked", () => {
  const within = (depth: number, open: string, code: string, close: string) =>
    open.repeat(depth) + code + close.repeat(depth);
  const files = {
    "blocks.rb": within(500, "list.each do |item|\n", SAFE.slow, "\nend"),
    "calls.rb": within(500, "f(", SAFE.slow, ")"),
    "elsif.rb": `if a\n${"elsif b\n".repeat(2000)}${SAFE.slow}\nend`,
    "functions.js": within(100, "f(() => {\n", SAFE_JS.slow, "\n})"),
    "objects.ts": `x = ${within(100, "{ a: ", SAFE_JS.slow, "}")}`,
  };
  const { findings, stderr } = checkJson(folderWith(files));
  assert.deepEqual([findings.map(({ path }) => path), stderr], [Object.keys(files), ""]);
});

test("a JavaScript syntax error is named with its place, once", () => {
  const { stderr } = checkJson(folderWith({ "a.js": 'let a;\nlet b = "x\n' }));
  assert.equal(stderr, "warning: a.js:2:9: syntax error: Unterminated string constant\n");
});

test("a missing path gives 2, and the others are checked", () => {
  const { status, findings, stderr } = checkJson(folderWith({ "a.rb": BOTH.slow }), ["gone", "a.rb"]);
  assert.deepEqual([status, findings.length, stderr], [2, 2, "error: gone: cannot be read: no such file or folder\n"]);
});

test("an empty path is wrong usage, and fixes nothing", () => {
  const folder = folderWith({ "a.rb": BOTH.slow });
  assert.deepEqual([hasten(folder, ["check", "--fix", ""]).status, textOf(folder, "a.rb")], [2, BOTH.slow]);
});

test("a bad config is named once; its files are checked but not fixed, and others are fixed", () => {
  const folder = folderWith({
    "bad/.hasten.json": '{ "exlude": ["a.rb"] }',
    ...Object.fromEntries(["bad/a.rb", "bad/b.rb", "good/a.rb"].map((name) => [name, BOTH.slow])),
  });
  const { status, findings, stderr } = checkJson(folder, ["--fix"]);
  assert.equal(stderr, 'error: bad/.hasten.json:1:3: unknown key "exlude". Did you mean "exclude"?\n');
  assert.deepEqual([status, findings.length], [2, 5]);
  assert.deepEqual([textOf(folder, "bad/a.rb"), textOf(folder, "good/a.rb")], [BOTH.slow, BOTH.fixed]);
  assert.equal(hasten(folderWith({ ".hasten.json": "{" }), ["check"]).status, 2);
});

test("the summary promises no fix that a bad config withholds", () => {
  const bad = { "bad/.hasten.json": '{ "exlude": [] }', "bad/a.rb": BOTH.slow };
  const held = "2 cannot be fixed until the errors above are mended.";
  for (const flags of [[], ["--fix"]]) {
    assert.equal(
      hasten(folderWith(bad), ["check", ...flags])
        .stdout.split("\n")
        .at(-2),
      held,
    );
  }
  const folder = folderWith({ ...bad, "good.rb": BOTH.slow });
  assert.match(hasten(folder, ["check"]).stdout, /^--fix would fix 1; .* 1 more, with conditions; 2 cannot be fixed/m);
  assert.ok(hasten(folder, ["check", "--diff"]).stderr.endsWith(`would fix 1 finding in 1 file.\n${held}\n`));
});

test("a mistyped rule in a disable comment is a warning with the nearest name, also where nothing is found", () => {
  const folder = folderWith({
    "a.rb": "a = 1 # hasten:disable-line ruby/keys-size, ruby/prefix-gsup\n",
    "b.js": "/* hasten:disable-file ruby/date-now */\n",
  });
  const { status, stderr } = hasten(folder, ["check"]);
  assert.deepEqual(stderr.split("\n"), [
    'warning: a.rb:1:45: no rule "ruby/prefix-gsup" applies to this file. Did you mean "ruby/prefix-gsub"?',
    'warning: b.js:1:24: no rule "ruby/date-now" applies to this file. Did you mean "js/date-now"?',
    "",
  ]);
  assert.equal(status, 0);
});

test("a rule that fails, and a crash, are warnings that name the file", async (t) => {
  const analyze = t.mock.method(await loadLanguage("ruby"), "analyze", () => {
    const failure = { start: 2, end: 3, message: "rule ruby/x failed: oops" };
    return { findings: [], comments: [], syntaxErrors: [], failures: [failure, failure] };
  });
  const read = () => decodeSource(Buffer.from("a\nb"), "ruby");
  const input = { path: path.resolve("a.rb"), language: "ruby", isNamed: true, read, write: () => undefined } as const;
  const check = () => checkFile(new Project(), input, { action: "report", unsafe: false });
  assert.deepEqual((await check()).notices, [
    { level: "warning", path: "a.rb", start: { line: 2, column: 1 }, message: "rule ruby/x failed: oops" },
  ]);
  analyze.mock.mockImplementation(() => assert.fail("oops"));
  assert.deepEqual((await check()).skipped, { path: "a.rb", reason: "Hasten failed on it: oops" });
});

test("a closed pipe ends the command quietly", async () => {
  const cwd = folderWith({ "a.rb": BOTH.slow });
  for (const [command, expected] of [
    ["check", 1],
    ["rules", 0],
    ["--help", 0],
  ] as const) {
    const child = spawn(process.execPath, [HASTEN, command], { cwd });
    child.stdout.destroy();
    const [said, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    assert.deepEqual([status, said.join("")], [expected, ""], command);
  }
});

test("a slow reader gets all the output, also through a pipe that does not wait", async () => {
  // Opening Node's own stream sets the pipe not to wait, as another program that shares it may do.
  const cwd = folderWith({ "a.rb": `${SAFE.slow}\n`.repeat(3000), "b.rb": SAFE.slow, "open.cjs": "process.stdout;" });
  const expected = hasten(cwd, ["check"]).stdout;
  const env = { ...process.env, FORCE_COLOR: undefined };
  const child = spawn(process.execPath, ["--require", "./open.cjs", HASTEN, "check"], { cwd, env });
  const closed = once(child, "close");
  await once(child.stdout, "readable");
  await setTimeout(200);
  const output = Buffer.concat(await child.stdout.toArray()).toString();
  assert.ok(expected.length > 500_000);
  assert.deepEqual([await closed, output.length], [[1, null], expected.length]);
  assert.equal(output, expected);
});
