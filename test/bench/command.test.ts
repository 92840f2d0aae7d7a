import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { assertEnded } from "../support/benchmarks.ts";
import { HASTEN, hasten } from "../support/cli.ts";
import { eventually } from "../support/eventually.ts";
import { folderWith } from "../support/folders.ts";

function bench(name: string, text: string, ...flags: string[]) {
  const folder = folderWith({ [name]: text });
  return { ...hasten(folder, ["bench", name, ...flags]), folder };
}

const LOOKUP = `# hasten:sizes 10 1000
prices = (1..size).to_h { |n| [n, n] }
puts "noise"
# hasten:variant keys
prices.keys.include?(size)
# hasten:variant direct
prices.key?(size)
`;

test("JSON has a run for each size, and what the code prints stays out of it", () => {
  const { status, stdout, stderr, folder } = bench("a.rb", LOOKUP, "--format", "json");
  const { version, runtime, runs } = JSON.parse(stdout);
  assert.deepEqual([status, version, runs.map(({ size }) => size)], [0, 1, [10, 1000]]);
  assert.match(runtime, /^ruby \d/);
  const { name, result, allocationsPerOp, verdict, ratio } = runs[1].variants[1];
  assert.deepEqual(
    [runs[1].sameResult, name, result, allocationsPerOp, verdict],
    [true, "direct", "true", 0, "faster"],
  );
  assert.ok(ratio.low <= ratio.value && ratio.value <= ratio.high);
  assert.match(stderr, /^The code printed:\n {2}noise\n/);
  assert.deepEqual(fs.readdirSync(folder), ["a.rb"]);
});

test("results that differ come first, are both shown, and fail the run", () => {
  const { status, stdout } = bench("a.js", "// hasten:variant a\n'one'\n// hasten:variant b\n'two'\n");
  assert.equal(status, 1);
  assert.match(stdout, /^The results differ.*\n +a +'one'\n +b +'two'\n/);
});

test("one range is compared with its rewrite, and Markdown holds the benchmark to run again", () => {
  const text = 'raise "not this"\nname = "ab"\nname.gsub(/\\Aa/, "")\n';
  const { status, stdout } = bench("a.rb", text, "--lines", "3", "--format", "markdown");
  assert.equal(status, 0);
  assert.match(stdout, /^\*\*.*prefix.*same result\.\*\*\n[^]*```ruby\n[^]*name = "ab"[^]*hasten:variant/);
});

test("a failure in a selection names the line of the user's file", () => {
  const { status, stdout, stderr } = bench("a.rb", "# one\n\nn = 0\n\n1 / n\n", "--lines", "5", "--format", "json");
  assert.deepEqual([status, JSON.parse(stdout).error.line], [1, 5]);
  assert.match(stderr, /^error: a\.rb:5: ZeroDivisionError/);
});

test("a long line of output is cut", () => {
  const { stderr } = bench("a.rb", "puts 'x' * 10_000\n# hasten:variant a\n1\n");
  assert.match(stderr, /^ {2}x{200}…$/m);
});

test("code with effects runs only with the flag", () => {
  const text = '# hasten:variant writes\nFile.write("made", "")\n';
  const refused = bench("a.rb", text);
  assert.deepEqual([refused.status, fs.readdirSync(refused.folder)], [2, ["a.rb"]]);
  assert.match(refused.stderr, /a\.rb:2: [^]*--allow-effects/);
  const allowed = bench("a.rb", text, "--allow-effects");
  assert.deepEqual([allowed.status, fs.readdirSync(allowed.folder)], [0, ["a.rb", "made"]]);
});

test("a Pathname that writes is seen through the names that hold it", () => {
  const text =
    'require "pathname"\nROOT = Pathname(".")\nlog = ROOT + "made"\n# hasten:variant writes\nlog.write("a")\n';
  const refused = bench("a.rb", text);
  assert.deepEqual([refused.status, fs.readdirSync(refused.folder)], [2, ["a.rb"]]);
});

for (const [what, name, text, flags, message] of [
  ["no variant", "a.rb", "1 + 1\n", [], /no hasten:variant.*--lines/],
  ["another language", "a.py", "1\n", [], /not a Ruby, JavaScript or TypeScript file/],
  ["lines past the end", "a.rb", "1\n", ["--lines", "1-9"], /ends at line 1/],
  ["a backward range", "a.rb", "1\n2\n", ["--lines", "2-1"], /--lines takes/],
  ["bad sizes", "a.rb", LOOKUP.replace("1000", "many"), [], /a\.rb:1: .*"many"/],
  ["a bad timeout", "a.rb", LOOKUP, ["--timeout", "soon"], /--timeout takes/],
  ["a missing Ruby", "a.rb", LOOKUP, ["--ruby", "no-such-ruby"], /cannot find the program/],
] as const) {
  test(`${what} is wrong usage`, () => {
    const { status, stdout, stderr } = bench(name, text, ...flags);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, message);
  });
}

test("Ctrl+C ends the measured process too", async () => {
  const cwd = folderWith({ "a.rb": 'File.write("id", $$)\n# hasten:variant endless\nloop {}\n' });
  const command = spawn(process.execPath, [HASTEN, "bench", "a.rb", "--allow-effects"], { cwd, stdio: "ignore" });
  const id = await eventually(() => Number(fs.readFileSync(path.join(cwd, "id"), "utf8")) || assert.fail());
  command.kill("SIGINT");
  assert.deepEqual(await once(command, "exit"), [null, "SIGINT"]);
  await assertEnded(String(id), 1);
});
