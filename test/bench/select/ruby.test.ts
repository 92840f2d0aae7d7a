import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { userLine } from "../../../src/bench/job.ts";
import { toFillIn } from "../../../src/bench/select/fill-in.ts";
import { draft, failure, lineOf, results, sampleNames } from "./support.ts";

const ruby = (marked: string, files?: Record<string, string>) => draft("shop.rb", marked, { files });
const fix = (rule: string, marked: string) => draft("shop.rb", marked, { rule: `ruby/${rule}` });

describe("what is taken from the file", () => {
  test("only the assignments, constants, methods and requires that are needed, and nothing else runs", async () => {
    const made = await ruby(`require "json"
require "yaml"
abort "the file ran"
RATE = 3
OTHER = abort("a constant ran")
def scaled(n) = n * RATE
def unused = abort("a method ran")
prices = [1, 2]
other = abort("an assignment ran")
prices << 4
«JSON.generate(prices.map { |n| scaled(n) })»
prices << 5`);
    assert.deepEqual(made.setup, [
      'require "json"',
      "RATE = 3",
      "def scaled(n) = n * RATE",
      "prices = [1, 2]",
      "prices << 4",
    ]);
    assert.deepEqual(made.samples, []);
    assert.deepEqual(await results(made), ['"[3,6,12]"']);
  });

  test("a class gives its constants, its methods and what its constructor sets", async () => {
    const made = await ruby(`module Shop
  class Cart < Missing
    RATE = 2
    attr_reader :prices
    def initialize; @prices = [1, 2]; connect; end
    def total; «prices.sum { |n| taxed(n) }»; end
    private def taxed(n); n * RATE; end
  end
end`);
    assert.doesNotMatch(made.source, /Missing|connect/);
    assert.deepEqual(await results(made), ["6"]);
  });

  test("a class that is used keeps only the methods that are called", async () => {
    const made = await ruby(`class Cart
  def initialize(n); @n = n; end
  def total; @n * 2; end
  def pay; system("pay"); end
end
«Cart.new(4).total»`);
    assert.doesNotMatch(made.source, /pay/);
    assert.deepEqual(await results(made), ["8"]);
  });

  test("a neighbour is required for its names, unless loading it has an effect", async () => {
    const text = 'require_relative "rates"\nrequire_relative "unused"\n«RATE * 2»';
    const made = await ruby(text, { "rates.rb": "RATE = 4", "unused.rb": "abort" });
    assert.deepEqual(made.setup, ['require_relative "rates"']);
    assert.deepEqual(await results(made), ["8"]);
    assert.deepEqual(sampleNames(await ruby(text, { "rates.rb": 'RATE = 4\nFile.write("log", "")' })), ["RATE"]);
  });

  test("a value that comes from outside, or with an effect, is replaced by a sample", async () => {
    for (const value of ['File.read("a")', "`ls`", 'ENV["A"]', "gets", 'Net::HTTP.get("a", "/")']) {
      const made = await ruby(`text = ${value}\n«text.upcase»`);
      assert.deepEqual(made.setup, ['text = "sample50"'], value);
    }
  });

  test("the frozen_string_literal comment and a heredoc keep their meaning", async () => {
    const made = await ruby('# frozen_string_literal: true\ndef f\n  «["".frozen?, <<-A]»\n  x\n  A\nend');
    assert.deepEqual(await results(made), ['[true, "  x\\n"]']);
  });
});

describe("samples", () => {
  test("they stand under a comment that says so, and are listed", async () => {
    const made = await ruby("LIMIT = 3\ndef f(title)\n  «title.upcase.size + @counts.sum + LIMIT»\nend");
    assert.match(made.source, /^# Sample values, made up.*\ntitle = "\w+"\n@counts = .*\n\nLIMIT = 3\n/);
    assert.deepEqual(sampleNames(made), ["title", "@counts"]);
  });

  test("a run that does not end on samples points to them", async () => {
    const timeout = { kind: "timeout", message: "", output: "" };
    assert.match(toFillIn((await ruby("def f(text)\n  «text.upcase»\nend")).job, timeout).advice, /`text`/);
    assert.equal(toFillIn((await ruby('«"a".upcase»')).job, timeout), undefined);
  });

  test("what is compared with a time is a time", async () => {
    assert.deepEqual(await results(await ruby("def f(order)\n  «order.due < Time.now»\nend")), ["true"]);
  });

  test("a text matches its regex, and a collection holds what is looked up", async () => {
    const code = '[line[/\\A(\\d{3})-x/], row.fetch(:id) > 0, table.key?(key), tags.include?("new")].all?';
    assert.deepEqual(await results(await ruby(`def f(line, row, table, key, tags)\n  «${code}»\nend`)), ["true"]);
  });

  test("an item has the fields that are read from it, also inside a method that it is handed to", async () => {
    const text = "def adult?(user); user.age > 17; end\ndef f(users)\n  «users.count { |u| adult?(u) && u.name }»\nend";
    assert.deepEqual(await results(await ruby(text)), ["83"]);
  });

  test("self, next and the last match work outside their place", async () => {
    const made = await ruby(`class Shop
  def f(lines)
    lines.each do |line|
      line =~ /(\\w+)/
      «next if line.empty?
      [$1, line, self].size»
    end
  end
end`);
    assert.deepEqual(await results(made), ["3"]);
  });

  test("beside a rewrite, code from elsewhere is a sample too", async () => {
    const made = await fix("keys-include", "def f(id)\n  Stock.levels(id).«keys.include?(id)»\nend");
    assert.deepEqual(sampleNames(made), ["Stock", "id"]);
    assert.deepEqual(await results(made), ["true", "true"]);
  });
});

describe("a value that cannot be made", () => {
  test("is a line to fill in, which says so if it is run", async () => {
    for (const [code, name] of [
      ["Billing::Gateway.new(1).charge", "Billing_Gateway"],
      ["price_of(1) * 2", "price_of"],
      ["yield(1) * 2", "block"],
      ["File.read(name).size", "name"],
    ]) {
      const made = await ruby(`def f(name)\n  «${code}»\nend`);
      const [missing, ...more] = made.missing;
      assert.deepEqual([missing?.name, more], [name, []]);
      assert.match(lineOf(made, missing?.line), new RegExp(`^(?:def )?${name}.*Fill in`));
      assert.match((await failure(made)).message, new RegExp(`^RuntimeError: Fill in ${name}`));
    }
  });

  test("a sample that the code fails on is the place to fill in", async () => {
    const made = await ruby("def f(a, text)\n  «a.size\n  Complex(text.upcase)»\nend");
    const wanted = toFillIn(made.job, await failure(made));
    assert.match(lineOf(made, wanted?.line), /^text = /);
    assert.match(wanted?.advice ?? "", /real values: `text`\.$/);
  });

  test("a name that shows only at run time leads to the end of the set-up", async () => {
    const made = await ruby('name = "Rate"\n«Object.const_get(name)»');
    const wanted = toFillIn(made.job, await failure(made));
    assert.equal(wanted?.line, 2);
    assert.match(wanted.advice, /Define or load/);
  });
});

test("an error is at the user's own line, also inside a method that was taken", async () => {
  const made = await ruby('\n\ndef check(n)\n  raise "no" if n\nend\n\n«size = 1\ncheck(size)»');
  const failed = await failure(made);
  assert.equal(userLine(made.job, failed.line), 4);
  assert.equal(toFillIn(made.job, failed), undefined);
});

describe("a fix of several statements", () => {
  test("each variant has the whole loop, what the fix puts before it, and the library that it needs", async () => {
    const text =
      "def f(users, banned)\n  kept = []\n  users.each do |user|\n    kept << user if «banned.include?(user)»\n  end\n  kept\nend";
    const made = await fix("include-in-loop", text);
    assert.ok(made.setup.includes('require "set"'));
    assert.match(made.codes[0] ?? "", /^users\.each do[^]*\nend\nkept$/);
    assert.match(made.codes[1] ?? "", /^\w+ = banned\.to_set\nusers\.each do[^]*\nend\nkept$/);
    const [slow, fast] = await results(made);
    assert.match(slow ?? "", /sample/);
    assert.equal(fast, slow);
  });

  test("a line of the rewrite belongs to the line that it rewrites", async () => {
    const made = await fix("include-in-loop", "def f(a, b)\n  a.map do |n|\n    «b.include?(n)»\n  end\nend");
    const lines = made.source.split("\n");
    assert.equal(made.origins[lines.findLastIndex((line) => line.includes("include?(n)"))], 3);
  });
});

describe("a value that meets a Date or a Time is one", () => {
  for (const [condition, sample] of [
    ["order.placed >= Date.today - 30", "Date.today - i"],
    ["(Date.today << 1) > order.placed + 7", "Date.today - i"],
    ["(Date.today - 30..Date.today).include?(order.placed)", "Date.today - i"],
    ["order.placed < Time.now - 3600", "Time.at("],
    ["Time.now - order.created_at > 60", "Time.at("],
    ["order.placed.year > 2000 && order.placed < Date.today", "Date.today - i"],
    ["order.placed.hour >= 0 && order.placed <= order.paid", "Time.at("],
  ] as const) {
    test(condition, async () => {
      const made = await ruby(`def f(orders)\n  «[orders.any? { |order| ${condition} }, { a: 1 }.keys.size]»\nend`);
      assert.ok(made.samples[0]?.code.includes(sample), made.source);
      assert.deepEqual(await results(made), ["[true, 1]", "[true, 1]"]);
    });
  }
});

describe("a value that is compared with a number is one", () => {
  for (const [name, body] of [
    ["x", "«[x > 15, x > 15, x.between?(1, 99)].size»"],
    ["created_at", "«[created_at > 15, 15 < created_at, created_at <= 1.5].size»"],
    ["x", "log(x.year, x.month, x.day, x.hour, x.sec)\n  «[x > 15, 1, 2].size»"],
    ["text", "return if text > 15\n  «[text, text, text].size»"],
    ["x", "log(x > 1, x > 2, x > 3, x > 4, x > 5, x > 6, x > 7)\n  «[x + 1, x > 8, x].size»"],
  ] as const) {
    test(body, async () => {
      const made = await ruby(`def f(${name})\n  ${body}\nend`);
      assert.match(made.setup.join("\n"), new RegExp(`^${name} = [\\d.]+$`));
      assert.deepEqual(await results(made), ["3"]);
    });
  }
});
