import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";
import { runBenchmark } from "../../src/bench/run.ts";
import { benchmarkOf, failureOf, firstRun, resultsOf } from "../support/benchmarks.ts";
import { folderWith } from "../support/folders.ts";

const ruby = (setup: string, ...variants: string[]) => ({
  ...benchmarkOf("ruby", setup, ...variants),
  runtime: "ruby",
});

const EVERYTHING = `# frozen_string_literal: true
# hasten:sizes 2 20
require "json"
require "set"
require_relative "lib/helper"
class Point < Struct.new(:x); end
module Scale
  FACTOR = 3
end
def scaled(n); twice(n) * Scale::FACTOR; end
@points = Set[Point.new(size)]
note = File.read("note.txt")`;

describe("Ruby", { concurrency: 2 }, () => {
  for (const [runtime, name] of [
    ["ruby", /^ruby \d/],
    ["embedded", /^ruby\.wasm 4\.0/],
  ] as const) {
    test(`the set-up may hold all that a file may, on ${runtime}`, async () => {
      const folder = folderWith({ "lib/helper.rb": "def twice(n); n * 2; end", "note.txt": "é" });
      const variant = 'return [scaled(@points.first.x), note, "".frozen?].to_json if note\n:never';
      const report = await runBenchmark({ ...ruby(EVERYTHING, variant), runtime, path: path.join(folder, "a.rb") });
      assert.match(report.runtime, name);
      assert.deepEqual(report.runs.map(resultsOf), [['"[12,\\"é\\",true]"'], ['"[120,\\"é\\",true]"']]);
      assert.deepEqual(
        report.runs.map(({ renewed }) => renewed),
        [false, false],
      );
      assert.deepEqual(fs.readdirSync(folder), ["lib", "note.txt"]);
    });

    test(`objects are counted exactly, also on renewed input, on ${runtime}`, async () => {
      const run = await firstRun({ ...ruby("list = [1, 2]", "list.pop", "[Object.new, list.pop].last"), runtime });
      assert.equal(run.renewed, true);
      assert.deepEqual(
        run.variants.map(({ allocationsPerOp }) => allocationsPerOp),
        [0, 2],
      );
    });

    test(`a syntax error names its line, on ${runtime}`, async () => {
      const failure = await failureOf({ ...ruby("x = 1", "x", "y = 2\nx + * )\ny"), runtime });
      assert.deepEqual([failure.kind, failure.line], ["code", 6]);
      assert.match(failure.message, /^SyntaxError: .*unexpected/);
    });

    test(`code that gives nothing is judged by what it prints, unless it is printed only once, on ${runtime}`, async () => {
      const once = 'puts "loaded" unless ENV["SEEN"]; ENV["SEEN"] = "1"; puts "é"';
      const variants = ['puts "é"', 'STDOUT << "é" << "\\n"; warn "aside"', once, 'p "é"; nil'];
      const run = await firstRun({ ...ruby("", ...variants), runtime });
      assert.deepEqual(
        run.variants.map(({ sameResult }) => sameResult),
        [true, true, true, false],
      );
      assert.equal(run.warnings[0], "“v4” does not print the same as the baseline.");
    });

    test(`an exception names the line that raised it, with what was printed, on ${runtime}`, async () => {
      const failure = await failureOf({ ...ruby("def check(x)\n  Integer(x)\nend", "puts 'hi'\ncheck('z')"), runtime });
      assert.deepEqual([failure.kind, failure.line, failure.output], ["code", 2, "hi\n"]);
      assert.match(failure.message, /^ArgumentError: invalid value.*\(in “v1”\)$/);
    });
  }

  const CHANGES = {
    "an array": ["queue = [1, 2, 3]", "queue.shift", "1"],
    "a nested string": ['user = { name: +"a" }', 'user[:name] << "b"', '"ab"'],
    "a reassigned local": ["total = 1", "total += 1", "2"],
    "an instance variable": ["@seen ||= []", "(@seen << 1).size", "1"],
    "a constant": ["LOG = []", "(LOG << 1).size", "1"],
    "a global": ["$count ||= 0", "$count += 1", "1"],
    "a class's own state": ["class Ids; def self.next; @n = (@n || 0) + 1; end; end", "Ids.next", "1"],
    "an enumerator's hidden position": ["steps = [7].each", "steps.next", "7"],
  } as const;
  for (const [what, [setup, code, result]] of Object.entries(CHANGES)) {
    test(`every call gets fresh input when a variant changes ${what}`, async () => {
      const run = await firstRun(ruby(setup, `(${code}).tap { |it| raise "stale" unless it == ${result} }`));
      assert.deepEqual([run.renewed, run.sameResult, ...resultsOf(run)], [true, true, result]);
      assert.match(run.warnings[0] ?? "", /“v1” (changes|acts differently) .*before each call/);
    });
  }

  test("one variant does not eat the other's input, even where that is random", async () => {
    const run = await firstRun(ruby("list = Array.new(50) { rand(1000) }", "list.sort!.shift", "list.min"));
    assert.equal(run.sameResult, true);
  });

  test("results are compared by content and class", async () => {
    const setup = "class Box; def initialize(v); @v = v; end; end";
    const values = ["{ a: 1, b: 0.0 / 0 }", "{ b: 0.0 / 0, a: 1 }", "{ a: 1.0, b: 0.0 / 0 }"];
    const run = await firstRun(ruby(setup, ...values.map((value) => `Box.new(${value})`)));
    assert.deepEqual([run.sameResult, ...run.variants.map(({ sameResult }) => sameResult)], [false, true, true, false]);
  });

  test("a difference beyond the shown part of a result is named", async () => {
    const run = await firstRun(ruby('text = "a" * 999', 'text + "b"', 'text + "c"'));
    assert.equal(run.warnings[0], "The result of “v2” differs in a part that is not shown.");
  });

  test("loops that give nothing are compared by what they leave", async () => {
    const run = await firstRun(ruby("n = 0", "n += 1 while n < 3", "n += 2 while n < 3"));
    assert.deepEqual([run.sameResult, ...resultsOf(run)], [false, "nil, leaving n = 3", "nil, leaving n = 4"]);
  });

  test("random results are not compared", async () => {
    const run = await firstRun(ruby("list = (1..9).to_a", "list.shuffle.first", "list.sample"));
    assert.deepEqual([run.sameResult, run.renewed], [null, false]);
  });

  test("cycles, bytes and objects that cannot be inspected are results too", async () => {
    const run = await firstRun(ruby("", "a = []; a << a", '"\\xff".b', "BasicObject.new"));
    assert.deepEqual(resultsOf(run), ["[[...]]", '"\\xFF"', "#<BasicObject>"]);
  });

  test("exit is reported at its line, and exit! at its variant", async () => {
    const failure = await failureOf(ruby("", "1\nexit 3"));
    assert.deepEqual([failure.line, failure.message], [4, "the code called exit with status 3 (in “v1”)"]);
    const sudden = await failureOf(ruby("", "1", "exit!(4)"));
    assert.deepEqual([sudden.line, sudden.message], [5, "the process ended with exit code 4 (in “v2”)"]);
  });

  test("an unclosed block is blamed on its own variant", async () => {
    const { line, message } = await failureOf(ruby("x = 1", "[x].each do |y|\n", "x", "x"));
    assert.deepEqual([line, message], [3, "SyntaxError: “v1” is incomplete, or has an unmatched block or bracket"]);
  });

  test("the embedded Ruby has the gems that come with Ruby", async () => {
    const run = await firstRun({ ...ruby('require "ostruct"', "OpenStruct.new(a: 1).a"), runtime: "embedded" });
    assert.deepEqual(resultsOf(run), ["1"]);
  });

  test("code may reopen standard output", async () => {
    assert.deepEqual(resultsOf(await firstRun(ruby("", "STDOUT.reopen(STDERR); 1"))), ["1"]);
  });

  test("code that reads standard input finds it empty", async () => {
    assert.deepEqual(resultsOf(await firstRun(ruby("line = $stdin.gets", "line"))), ["nil"]);
  });
});
