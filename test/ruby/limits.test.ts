// Text that the parser does not nest, or reads in a loop, and that a rule may still descend into.
import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../src/engine/check.ts";
import { method, OPTIONS, ruby, rubyRule } from "./support.ts";

const nested = (open: string, inner: string, close: string, depth = 50_000) =>
  open.repeat(depth) + inner + close.repeat(depth);

test("a type of any length is ignored, and a short one believed", () => {
  const { fixes, fixesIf } = rubyRule("regex-for-string");
  const under = (head: string): [string, string] => [
    `${head}\n${method("row", "row.split(/,/)")}`,
    `${head}\n${method("row", 'row.split(",")')}`,
  ];
  for (const type of [nested("Array[", "String", "]"), nested("", "String", "?"), nested("", "a", " ") + "B"]) {
    fixesIf("`row` is a String", ...under(`#: (${type}) -> void`));
    fixesIf("`row` is a String", ...under(`# @rbs row: ${type}`));
    fixesIf("`row` is a String", ...under(`#: (String) -> void\n#: (${type}) -> void`));
  }
  fixesIf("`row` is a String", ...under(`sig { params(row: ${nested("T.nilable(", "String", ")", 200)}) }`));
  fixes(...under("sig { params(row: T.nilable(String)) }"));
  fixes(...under("#: (String?) -> void"));
});

const LINKS = 12_000;
const chain = (link: string, count = LINKS) => link.repeat(count);

const LONG = {
  "a pattern in a string": `1 if a.match('${nested("(", "a", ")")}')\nRegexp.new('${nested("[", "a", "]")}').match(a)`,
  "a constant's path": `a[/#{A${chain("::A", 30_000)}}/]`,
  "the flags of a regex": `Regexp.new("a", Regexp::EXTENDED${chain(" | Regexp::EXTENDED")}).match(a)`,
  "a test of keys": `a.select { |key, _| key == :a${chain(" || key == :a", 6000)} }`,
  "a guard": `a.split(/,/) if a.is_a?(String)${chain(" && b", 6000)}`,
  "a compared field": `a.map { |id| b.find { |user| user${chain(".to_s")} == id } }`,
  "an index": `a${chain("[0]")}.map(&:a).map(&:b)`,
  "a walk": `b.each { p a.keys${chain(".each")}.size }`,
  "the result of a `reduce`": `a.reduce([]) { |all, x| if x then all + x ${chain("elsif x then all + x\n", 4000)} end }`,
};

for (const [name, code] of Object.entries(LONG)) {
  test(`no rule fails on ${name} of thousands of links`, () => {
    const { syntaxErrors, failures } = check(ruby, method("a, b", code), OPTIONS);
    assert.deepEqual([...syntaxErrors, ...failures], []);
  });
}
