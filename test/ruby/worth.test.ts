// Each pair is code that is reported, and nearly the same code where nobody would feel the rewrite.
import assert from "node:assert/strict";
import { test } from "node:test";
import { method, rubyRule } from "./support.ts";

function tells(id: string, reported: string, ...quiet: string[]) {
  const { findings, silent } = rubyRule(id);
  assert.ok(findings(reported).length > 0, `no finding in: ${reported}`);
  for (const code of quiet) silent(code);
}

const SMALL = 'name.gsub("-", "_")';
const PER_ITEM = "posts.map { _1.tags }.flatten";
const GROWING = "rows.sort.first";

test("the handling of a failure is left alone, whatever the rule", () => {
  tells(
    "sort-first",
    `def a\n  return ${GROWING} if b\n  raise "none"\nend`,
    `def a\n  b\nrescue\n  ${GROWING}\nend`,
    `if bad\n  worst = ${GROWING}\n  flunk(worst)\nend`,
    `logger.debug { ${GROWING} }`,
    `puts "Warning: #{${GROWING}}"`,
    `warnings << ${GROWING}`,
    `p ${GROWING} if $VERBOSE`,
    `p ${GROWING} if options[:debug]`,
    `p ${GROWING} if ENV["VERBOSE"]`,
    `def inspect = ${GROWING}`,
    `def explain(error) = ${GROWING}`,
    `define_method(:warn) { ${GROWING} }`,
    `class Clash < StandardError\n  def to_s = ${GROWING}\nend`,
    `def worst = ${GROWING}\ndef a = raise(worst)`,
  );
});

test("code beside a failure is still reported", () => {
  for (const code of [
    `raise "none" unless ${GROWING}`,
    `begin\n  ${GROWING}\nrescue\n  0\nend`,
    `p ${GROWING} unless $VERBOSE`,
    `def count_errors = ${GROWING}`,
    `def worst = ${GROWING}\ndef a = worst || raise(worst)`,
    `p ${GROWING}\nabort "done"`,
  ])
    tells("sort-first", code);
});

test("a small saving counts at the top level and in a method, but not where the code runs once", () => {
  tells("single-char-gsub", `require "set"\nname = ARGV[0]\n${SMALL}`);
  tells(
    "single-char-gsub",
    method("name", SMALL),
    `class A\n  NAMES.each { |name| ${SMALL} }\nend`,
    `def self.included(name) = ${SMALL}`,
    `def slug = @slug ||= ${SMALL}`,
    `def slug\n  return @slug if defined?(@slug)\n  @slug = ${SMALL}\nend`,
    `parser.on("--name NAME") { |name| ${SMALL} }`,
    method("", `name = ENV["NAME"]\n${SMALL}`),
    'RUBY_PLATFORM.gsub("-", "_")',
    method("argv", `while name = argv.shift\n  p ${SMALL}\nend`),
    method("names", `names.each { |name| p $cc, $flags, $libs, ${SMALL} }`),
    `def configure(name) = ${SMALL}`,
    `def a(name) = $name = ${SMALL}`,
  );
});

test("a small saving does not count beside a process or in a long method, unless a loop repeats it", () => {
  tells(
    "single-char-gsub",
    method("names", `system("make")\nnames.each { |name| p ${SMALL} }`),
    method("name", `system("make", ${SMALL})`),
    method("name", `${Array.from({ length: 24 }, (_, n) => `step${n}\n`).join("")}${SMALL}`),
    method("name", `FileUtils.touch(${SMALL})`),
    method("pair", `system("make")\npair.split("=").each { |name| p ${SMALL} }`),
  );
  tells("times-map", "n.times.map { _1 * 2 }", "n.times.map { Thread.new { work } }");
  const long = `def work(job)\n${"job.step(1)\n".repeat(20)}end\n`;
  tells("method-block", "def work(job) = job\njobs.each(&method(:work))", `${long}jobs.each(&method(:work))`);
});

test("a saving for each item counts in a memo, and in a command only within a loop", () => {
  tells("map-flatten", `def tags = @tags ||= ${PER_ITEM}`, `class TagCommand\n  def run = ${PER_ITEM}\nend`);
  tells("map-flatten", `class Tags < Thor\n  def run = blogs.each { |posts| p ${PER_ITEM} }\nend`);
});

test("growing work counts in a class body only within a loop", () => {
  tells("sort-first", `class A\n  load.each { |rows| p ${GROWING} }\nend`, `class A\n  FIRST = ${GROWING}\nend`);
});

test("work is not moved out of a branch that few rounds reach", () => {
  const search = "p users.find { _1.id == order.user_id }";
  const loop = (code: string) => method("orders, users", `orders.each do |order|\n${code}\nend`);
  tells("find-in-loop", loop(`next unless order.paid?\n${search}`));
  tells(
    "find-in-loop",
    loop(`${search} if order.paid?`),
    loop(`${search} if @detailed`),
    loop(`next if order.void?\n${search} if order.paid?`),
    loop(`case order.kind\nwhen :a then 1\nwhen :b then ${search}\nend`),
  );
});

test("lists that are short by nature are left alone", () => {
  const search = (list: string) => `${list}.each { |name| p columns.find { _1.name == name } }`;
  tells("find-in-loop", search("names"), search("primary_key[:columns]"), search("settings.pins"));
  tells("find-in-loop", search("ARGV[0].to_i.times"), search("ARGV"));
  tells("map-to-values-at", "keys.map { row[_1] }", "keys = Array(primary_key)\nkeys.map { row[_1] }");
  tells("merge-in-loop", "layers.inject({}) { _1.merge(_2) }", "Other::LAYERS.inject({}) { _1.merge(_2) }");
  const sort = "routes.sort! { |a, b| a.rank <=> b.rank }";
  tells("sort-block", method("routes", sort), method("routes", `${sort} if routes.size > 1`));
  tells("inject-sum", "parts.inject(0) { _1 + _2.size }", "[head, tail].inject(0) { _1 + _2.size }");
});

test("what is more likely an array of pairs or a record is not taken for a Hash", () => {
  tells(
    "map-to-keys",
    "ages = load\nages.map { |key, _| key }",
    "ages = load\nages.map { |name, _| name }",
    "$files.map { |_, dir| dir }",
    "ages.partition { _2 > 1 }.map { |half| half.map { |name, _| name } }",
  );
  tells("map-to-keys", "ages = JSON.parse(text)\nages.map { |name, _| name }");
  const build = "needs = needs.map { |name, all| [name.to_sym, all] }.to_h";
  tells("transform-hash", method("needs", build), `id, needs = parse\n${build}`);
  tells("map-to-values-at", "keys.map { row[_1] }", "keys.map { first[_1] }", "picks.map { |i| mails[i] }");
  tells("repeated-keys", "r.values.min + r.values.max", "r.values.values_at(*a) + r.values.values_at(*b)");
});

test("a class with its own == gets no lookup by hash for its items", () => {
  const code = "def a(mine, others) = mine.any? { others.include?(_1) }";
  tells("list-difference", code, `def ==(other) = true\n${code}`);
  rubyRule("include-in-loop").silent(`def ==(other) = true\n${code}`);
});

test("a condition on line breaks is not offered where it is most likely false", () => {
  tells("regex-affix", "1 if name =~ /,\\Z/", "1 if message.to_s =~ /,\\Z/");
  tells("match-predicate", "1 if message.to_s =~ /,\\Z/");
  tells("regex-strip", 'name.gsub(/\\s+$/, "")', 'name.gsub(/^\\s*/, "")', 'text.gsub(/\\s+$/, "")');
  tells("anchored-gsub", 'code.gsub(/^key /, "id ")', 'code.gsub(/^key /, "  id ")', 'text.gsub(/^key /, "id ")');
  tells("suffix-gsub", 'name.sub(/,$/, "")', 'name.sub(/\\r$/, "")', '$\'.sub(/,$/, "")');
});

test("what is put into a regex is plain text only where nothing shows otherwise", () => {
  const code = 'price.sub(/#{mark}\\z/, "")';
  tells("suffix-gsub", method("price, mark", code), `mark = Regexp.escape(sign)\n${code}`);
});

test("a value of two kinds, and a pattern that may be no regex, are left alone", () => {
  tells("regex-affix", "1 if name =~ /x\\z/", method("spec_or_name", "1 if spec_or_name =~ /x\\z/"));
  tells("match-predicate", "1 if /a+/ === name", method("re", "1 if re === name"));
});

test("conditions admit all for which the fix is right", () => {
  rubyRule("slice-compare").fixesIf("`name` is a String or a Symbol", 'name[0] == "_"', 'name.start_with?("_")');
  rubyRule("slice-compare").fixesIf("`name` is a String", 'name[0] == "_"', 'name.start_with?("_")', {
    version: "2.6",
  });
  rubyRule("regex-include").fixesIf(/or nil/, "1 if io.gets =~ /ab/", '1 if io.gets&.include?("ab")');
  rubyRule("map-flatten").fixesIf(/or a Hash/, "h.map { |_, v| v.all }.flatten", "h.flat_map { |_, v| v.all }");
  rubyRule("inject-sum").fixesIf(/or a Hash/, "h.inject(0) { |n, (_, v)| n + v }", "h.sum { |_, v| v }");
});

test("the nested form of an array key does not raise for a missing key", () => {
  const faster = (code: string) => rubyRule("array-key").findings(`cells.each { |x, y| ${code} }`)[0]?.faster;
  assert.equal(faster("p grid[[x, y]]"), "grid.dig(x, y)");
  assert.equal(faster("grid[[x, y]] = 1"), "(grid[x] ||= {})[y]");
  assert.equal(faster('p grid[[x["a"], y]]'), undefined);
  assert.equal(faster("p grid[[x || a, y]]"), undefined);
});

test("constants for several tables are named after what they hold", () => {
  const code = "tokens.each { |t| p %i[open close end].include?(t.kind), %w[yes y on].include?(peek) }";
  const names = rubyRule("literal-lookup")
    .findings(code)
    .map(({ faster }) => faster.split(" ")[0]);
  assert.deepEqual(names, ["OPEN_KINDS", "YES_VALUES"]);
});

test("a method that only repeats itself is reported, however long it is", () => {
  const { findings } = rubyRule("single-char-gsub");
  assert.equal(findings(method("name", `p ${SMALL}\n`.repeat(500))).length, 500);
});

test("a match is left alone where its regex is compiled for each call", () => {
  tells("match-predicate", "p 1 if name =~ /#{MARK}\\d/o", "p 1 if name =~ /#{mark}\\d/");
});

test("what only the first round does is not repeated", () => {
  const loop = (reset: string) =>
    method(
      "names",
      `text = ""\nfirst = true\nnames.each do |name|\nif first\ntext += name\nfirst = ${reset}\nend\nend\ntext`,
    );
  tells("string-plus-in-loop", loop("name.empty?"), loop("false"));
});
