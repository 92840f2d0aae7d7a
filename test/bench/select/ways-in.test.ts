import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { runBenchmark } from "../../../src/bench/run.ts";
import { reportBlocks, visibleEffects } from "../../../src/bench/select/index.ts";
import { Unselectable } from "../../../src/bench/select/reader.ts";
import { draft, results } from "./support.ts";

const codes = async (name: string, marked: string) => (await draft(name, marked)).codes;

describe("one selection", () => {
  test("with a finding, it is compared with its rewrite", async () => {
    const made = await draft("a.rb", "prices = { a: 1 }\n«prices.keys.include?(:a)»");
    assert.deepEqual(made.codes, ["prices.keys.include?(:a)", "prices.key?(:a)"]);
    assert.equal(made.finding?.rule.id, "ruby/keys-include");
    const [run] = (await runBenchmark({ ...made.job, runtime: "ruby" })).runs;
    assert.deepEqual([run?.sameResult, run?.variants.map(({ name }) => name)], [true, ["keys.include?", "key?"]]);
  });

  test("without one, it stands alone", async () => {
    const made = await draft("a.rb", "«[1, 2].sum»");
    assert.deepEqual([made.codes, made.finding], [["[1, 2].sum"], undefined]);
  });

  test("a ragged one grows to whole code, and loses its comments and indentation", async () => {
    assert.deepEqual(await codes("a.rb", "[1, «2].ro»tate(1)"), ["[1, 2].rotate(1)"]);
    assert.deepEqual(await codes("a.rb", "def f\n«  # why\n  a = 1\n  a + 1 # how\n»end"), ["a = 1\na + 1"]);
    assert.deepEqual(await codes("a.js", "[1, «2].jo»in('');"), ["[1, 2].join('')"]);
  });

  test("a method or a function stands for its body", async () => {
    assert.deepEqual(await codes("a.rb", "«def f(n)\n  n + 1\nend»"), ["n + 1"]);
    assert.deepEqual(await codes("a.ts", "«export function f(n: number) {\n  return n + 1;\n}»"), ["return n + 1;"]);
  });

  test("text outside ASCII and CRLF line ends do not shift it", async () => {
    const made = await draft("a.rb", 'name = "é😀"\r\nother = 1\r\n«name * 2»\r\n');
    assert.deepEqual([made.setup, made.codes], [['name = "é😀"'], ["name * 2"]]);
  });

  test("what cannot be timed is refused, with the reason", async () => {
    for (const [name, marked, reason] of [
      ["a.rb", "1\n«# a comment»", /no code to benchmark on line 2/],
      ["a.rb", "«class A\n  def f; end\nend»", /only defines/],
      ["a.rb", "«def f; end»", /`f` is empty/],
      ["a.rb", "1\n«[1, 2»", /does not parse/],
      ["a.ts", "«interface A { n: number }»", /only defines/],
      ["a.js", "«const a = ;»", /Line 1 does not parse/],
    ] as const) {
      await assert.rejects(draft(name, marked), (error) => error instanceof Unselectable && reason.test(error.message));
    }
    await assert.rejects(draft("a.rb", "«1 + 1»", { rule: "ruby/keys-include" }), /The code has changed/);
  });
});

describe("the cursor", () => {
  for (const [what, name, marked, code] of [
    ["its statement", "a.rb", "a = 1\na +«» 2\na", "a + 2"],
    ["one of several on a line", "a.rb", "1 + 1; 2 «»+ 2; 3", "2 + 2"],
    ["a call of several lines", "a.rb", "[1].push(\n  «»2\n)", "[1].push(\n  2\n)"],
    ["the statement inside a block", "a.rb", "[1].each do |n|\n  n «»* 2\nend", "n * 2"],
    ["the condition on the line that opens a branch", "a.rb", "if 1 «»> 2\n  exit\nend", "1 > 2"],
    ["its statement", "a.js", "let a = 1;\na +«» 2;\n", "a + 2;"],
    ["a call of several lines", "a.js", "Math.max(\n  «»1,\n  2,\n);", "Math.max(\n  1,\n  2,\n);"],
    ["the condition on the line that opens a branch", "a.js", "if (1 «»> 2) {\n  stop();\n}", "1 > 2"],
  ] as const) {
    test(`takes ${what} in ${name}`, async () => assert.deepEqual(await codes(name, marked), [code]));
  }
});

describe("several selections", () => {
  test("are compared with each other on one set-up, and are not rewritten", async () => {
    const made = await draft("a.rb", "def f(row)\n  «row.keys.size»\n  «row.size»\n  «row.count»\nend");
    assert.deepEqual(made.names, ["row.keys.size", "row.size", "row.count"]);
    assert.deepEqual(await results(made), ["100", "100", "100"]);
  });

  test("share one sample across functions, and equal ones get different names", async () => {
    const made = await draft("a.js", "const f = (list) => «list.length»;\nconst g = (list) => «list.length»;");
    assert.deepEqual(made.names, ["list.length", "list.length (2)"]);
    assert.deepEqual(await results(made), ["100", "100"]);
  });
});

describe("Benchmark blocks", () => {
  const file = (call: string, cursor = "«»") => `require "benchmark/ips"
WORDS = %w[a b]
${cursor}Benchmark.${call} do |x|
  x.config(time: 5)
  glue = "-"
  x.report("join:") { WORDS.join(glue) }
  x.report("times") do
    WORDS * glue
  end
  x.compare!
end`;

  for (const call of ["bm(7)", "bmbm", "ips"]) {
    test(`the reports of ${call} become the variants, and need no gem`, async () => {
      const made = await draft("a.rb", file(call));
      assert.deepEqual(made.names, ["join", "times"]);
      assert.deepEqual(made.codes, ["WORDS.join(glue)", "WORDS * glue"]);
      assert.deepEqual(made.setup, ["WORDS = %w[a b]", 'glue = "-"']);
    });
  }

  test("a selection of the whole file compares them too", async () => {
    assert.deepEqual(await results(await draft("a.rb", `«${file("ips", "")}»`)), ['"a-b"', '"a-b"']);
  });

  test("a report that takes the number of turns makes one", async () => {
    const text = '«»Benchmark.ips do |x|\n  x.report("own loop") { |times| n = 0; n += 1 while n < times; n }\nend';
    assert.deepEqual(await results(await draft("a.rb", text)), ["1"]);
  });

  test("a report that is passed an object calls it, and one with code in a string is refused", async () => {
    const text = (code: string) => `def two; 2; end\n«»Benchmark.ips do |x|\n  x.report("a", ${code})\nend`;
    assert.deepEqual(await results(await draft("a.rb", text("&method(:two)"))), ["2"]);
    await assert.rejects(draft("a.rb", text('"two + 1"')), /line 3 has its code in a string/);
  });

  test("only a block with reports gets a lens", async () => {
    const text = `Benchmark.bm { |x| }\nOther.bm { |x| x.report { 1 } }\nBenchmark.bm { |x| x.report { 1 } }`;
    assert.deepEqual(await reportBlocks("ruby", text), [{ start: text.lastIndexOf("Benchmark"), end: text.length }]);
  });
});

test("writing files, starting processes and using the network are seen, and reading is not", async () => {
  const seen = async (language: "ruby" | "javascript", lines: string[]) =>
    (await visibleEffects(language, lines.join("\n"), "a.ts")).map(({ line, what }) => `${line} ${what}`);
  const expected = ["2 writes or deletes files", "3 starts or stops a process", "4 uses the network"];
  assert.deepEqual(await seen("ruby", ['File.open("a")', 'File.open("a", "w")', "`ls`", "Net::HTTP.get(u)"]), expected);
  const head = 'import { rmSync as rm, readFileSync } from "node:fs"; readFileSync("a");';
  assert.deepEqual(
    await seen("javascript", [head, 'rm("a");', 'require("child_process").exec(c);', "fetch(u);"]),
    expected,
  );
});
