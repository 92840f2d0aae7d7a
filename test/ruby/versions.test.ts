import assert from "node:assert/strict";
import { test } from "node:test";
import { RULES } from "../../src/ruby/rules/index.ts";
import { tooNewIn } from "./arrivals.ts";
import { method, parser, ruby, rubyRule, sampleSources } from "./support.ts";

test("no fix writes what the project's Ruby does not have", () => {
  const examples = RULES.flatMap(({ examples }) =>
    examples.map(({ given, slow }) => method(Object.keys(given).join(", "), slow)),
  );
  const faults = [...examples, ...sampleSources()].flatMap((text) => tooNewIn(ruby, parser, text));
  assert.deepEqual([...new Set(faults)], []);
});

test("`sum` needs Ruby 2.4, and `inject(:+)` does not", () => {
  const { fixes, silent } = rubyRule("inject-sum");
  silent("[1, 2].inject(0) { |a, b| a + b }", { version: "2.3" });
  fixes("[1, 2].inject(0) { |a, b| a + b }", "[1, 2].sum", { version: "2.4" });
  fixes("[1, 2].inject { |a, b| a + b }", "[1, 2].inject(:+)", { version: "2.0" });
});

test("`min` takes a count from Ruby 2.2 on", () => {
  const { fixes, silent } = rubyRule("sort-first");
  silent("word.chars.sort.first(2)", { version: "2.1" });
  fixes("word.chars.sort.first(2)", "word.chars.min(2)", { version: "2.2" });
  fixes("word.chars.sort.first", "word.chars.min", { version: "2.0" });
});

test("items are grouped by `itself` from Ruby 2.2 on", () => {
  const { fixesIf, silent } = rubyRule("select-in-loop");
  const slow = method("ids, picks", "picks.map { |pick| ids.select { |id| id == pick }.last }");
  const fast = "ids_by_key = ids.group_by(&:itself)\npicks.map { |pick| ids_by_key.fetch(pick, []).last }";
  silent(slow, { version: "2.1" });
  fixesIf(/Array/, slow, method("ids, picks", fast), { version: "2.2" });
});

test("a library that adds a newer method need not add its bang form", () => {
  const { fixes, silent } = rubyRule("copy-over-own");
  for (const name of ["filter", "transform_values"]) {
    const body = (code: string) => method("", `row = { a: 1 }\n${code} { |n| n }\nrow`);
    silent(body(`row = row.${name}`), { version: "2.3" });
    fixes(body(`row = row.${name}`), body(`row.${name}!`), { version: "2.6" });
  }
});

test("advice shows no form that the project's Ruby lacks", () => {
  const { advises, silent } = rubyRule("array-key");
  const slow = method("cells, heights", "cells.map { |x, y| heights[[x, y]] }");
  silent(slow, { version: "2.2" });
  advises(slow, { version: "2.3" });
});

test("before Ruby 2.0, where `chars` gives no array, no fix is safe", () => {
  const { fixes, fixesIf } = rubyRule("chars-detour");
  const [slow, fast] = ["name.chars.first(2)", "name[0, 2].chars"];
  fixesIf("the code runs on Ruby 2.0 or later", slow, fast, { version: "1.9" });
  fixes(slow, fast, { version: "2.0" });
});
