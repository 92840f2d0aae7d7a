import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { checkJson, hasten, textOf } from "../support/cli.ts";
import { folderWith } from "../support/folders.ts";
import { BOTH, CONDITIONAL, RULE, SAFE } from "./samples.ts";

test("the JSON report follows the contract, with columns in UTF-16 units", () => {
  const line = `puts "😀", ${CONDITIONAL.slow}`;
  const report = checkJson(folderWith({ "lib/é x.rb": `\uFEFF# one\r\n${line}\n`, "clean.ts": "let a: 1;" }));
  assert.deepEqual([report.status, report.stderr, report.version, report.files, report.skipped], [1, "", 1, 2, []]);
  const [finding, ...others] = report.findings;
  assert.deepEqual([finding?.path, finding?.rule, finding?.fix, others], ["lib/é x.rb", RULE, "conditional", []]);
  assert.match(finding?.condition ?? "", /`title` has one line/);
  assert.deepEqual([finding?.start.line, finding?.end], [2, { line: 2, column: line.length + 1 }]);
});

test("the text report shows the line, the faster form, the condition and what --fix would do", () => {
  const { status, stdout } = hasten(folderWith({ "a.rb": BOTH.slow }), ["check"]);
  assert.equal(status, 1);
  for (const piece of [`2 | b = ${CONDITIONAL.slow}`, `faster | ${CONDITIONAL.fast}`, "if `title` has one line"]) {
    assert.ok(stdout.includes(piece), piece);
  }
  assert.match(stdout, /^a\.rb:1:\d+: hint: /);
  assert.match(stdout, /Checked 1 file: 2 findings\.\n--fix would fix 1; --fix --unsafe would fix 1 more/);
});

test("--fix makes the safe fixes, --unsafe the rest, and then nothing is left", () => {
  const folder = folderWith({ "a.rb": BOTH.slow });
  const first = checkJson(folder, ["--fix"]);
  assert.deepEqual([first.status, first.fixed, first.findings.length, textOf(folder, "a.rb")], [1, 1, 1, BOTH.fixed]);
  const second = hasten(folder, ["check", "--fix", "--unsafe"]);
  assert.deepEqual([second.status, textOf(folder, "a.rb")], [0, BOTH.fast]);
  assert.equal(second.stdout, "Checked 1 file: fixed 1 finding in 1 file, no findings left.\n");
});

test("--diff prints a patch that git applies, and changes nothing itself", () => {
  const cwd = folderWith({ "lib/a.rb": BOTH.slow });
  const { status, bytes, stderr } = hasten(cwd, ["check", "--diff", "--fix", "--unsafe"]);
  assert.deepEqual([status, textOf(cwd, "lib/a.rb")], [1, BOTH.slow]);
  assert.match(stderr, /would fix 2 findings in 1 file/);
  assert.equal(checkJson(cwd, ["--diff", "--unsafe"]).diff, bytes.toString());
  execFileSync("git", ["apply"], { cwd, input: bytes });
  assert.equal(textOf(cwd, "lib/a.rb"), BOTH.fast);
});

test("standard input is checked under its name, and --fix prints the source", () => {
  const folder = folderWith({ "lib/a.rb": "on disk", ".hasten.json": '{ "exclude": ["old/"] }' });
  const input = BOTH.slow;
  const { findings } = checkJson(folder, ["--stdin-filename", "lib/a.rb"], { input });
  assert.deepEqual(
    findings.map(({ path }) => path),
    ["lib/a.rb", "lib/a.rb"],
  );

  const fixed = hasten(folder, ["check", "-", "--fix", "--stdin-filename", "lib/a.rb"], { input });
  assert.deepEqual([fixed.status, fixed.stdout, textOf(folder, "lib/a.rb")], [1, BOTH.fixed, "on disk"]);
  assert.match(fixed.stderr, /fixed 1 finding/);
  assert.equal(checkJson(folder, ["-"], { input: `#!/usr/bin/env ruby\n${input}` }).findings.length, 2);
});

test("--fix gives back standard input that it does not check", () => {
  const folder = folderWith({ ".hasten.json": '{ "exclude": ["old/"] }' });
  for (const [name, input] of [
    ["old/a.rb", BOTH.slow],
    ["a.rb", "\0\x01"],
    ["a.py", "pass\n"],
  ] as const) {
    const { status, stdout } = hasten(folder, ["check", "--fix", "--stdin-filename", name], { input });
    assert.deepEqual([status, stdout], [0, input], name);
  }
});

test("the config and the Ruby version decide what is reported", () => {
  const folder = folderWith({
    "off/.hasten.json": `{ "rules": { "${RULE}": false } }`,
    "old/.ruby-version": "2.4.10",
    "strict/.hasten.json": `{ "rules": { "${RULE}": "error" } }`,
    ...Object.fromEntries(["off", "old", "strict"].map((name) => [`${name}/a.rb`, `puts ${SAFE.slow}`])),
  });
  const reported = (...args: string[]) =>
    checkJson(folder, args).findings.flatMap(({ path, rule, severity }) =>
      rule === RULE ? `${path} ${severity}` : [],
    );
  assert.deepEqual(reported(), ["strict/a.rb error"]);
  assert.deepEqual(reported("--ruby-version", "3.2"), ["old/a.rb hint", "strict/a.rb error"]);
});

test("a generated file is left alone in a walk, and checked when it is named", () => {
  const folder = folderWith({ "a.js": "// @generated\nlog(new Date().getTime());\n" });
  const walked = checkJson(folder);
  assert.deepEqual([walked.status, walked.skipped], [0, [{ path: "a.js", reason: "it is generated" }]]);
  assert.equal(checkJson(folder, ["a.js"]).findings.length, 1);
});

for (const [args, message] of [
  [["check", "--fxi"], /unknown option '--fxi'\n\(Did you mean --fix\?\)/],
  [["chekc"], /Did you mean check\?/],
  [["check", "--format", "xml"], /text, json, sarif, github/],
  [["check", "--unsafe"], /--unsafe needs --fix or --diff/],
  [["check", "--ruby-version", "new"], /such as 3\.2, not "new"/],
  [["check", "-"], /add --stdin-filename/],
  [["check", "lib", "--stdin-filename", "a.rb"], /together with paths/],
  [["rules", "ruby/prefix-gsbu"], /Did you mean "ruby\/prefix-gsub"\?/],
] as const) {
  test(`hasten ${args.join(" ")} is wrong usage`, () => {
    const { status, stdout, stderr } = hasten(folderWith({}), args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  });
}

test("--help has examples", () => {
  for (const args of [["--help"], ["check", "--help"], ["rules", "--help"]]) {
    const { status, stdout } = hasten(folderWith({}), args);
    assert.deepEqual([status, stdout.includes("Examples:\n  hasten ")], [0, true]);
  }
});

test("JSX is read in a .js file, before and after files that have none", () => {
  const jsx = "export const has = (rows) => <p>{rows.filter((row) => row.ok).length > 0}</p>;\n";
  const plain = "export const has = (rows) => rows.filter((row) => row.ok).length > 0;\n";
  const { findings, stderr } = checkJson(folderWith({ "a.js": plain, "b.js": jsx, "c.js": plain, "d.js": jsx }));
  assert.deepEqual([findings.map(({ path }) => path), stderr], [["a.js", "b.js", "c.js", "d.js"], ""]);
});
