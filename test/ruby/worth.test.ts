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

test("a saving for each item counts in a memo, and in a command only within a loop over data", () => {
  tells("map-flatten", `def tags = @tags ||= ${PER_ITEM}`, `class TagCommand\n  def run = ${PER_ITEM}\nend`);
  tells(
    "map-flatten",
    `class Tags < Thor\n  def run = rows.each { |posts| p ${PER_ITEM} }\nend`,
    `class Tags < Thor\n  def run = blogs.each { |posts| p ${PER_ITEM} }\nend`,
  );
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

test("a match that mostly misses is left alone", () => {
  const checks = (code: string) => method("name, names, options, fields", code);
  tells("match-predicate", checks('raise "bad" if name !~ /\\d/'));
  tells("match-predicate", checks('raise "bad" if name =~ /\\d/ && strict?'));
  tells(
    "match-predicate",
    checks('raise "bad" unless name =~ /\\d/'),
    checks('raise "bad" if name =~ /\\d/'),
    checks('name.match(/\\d/) and raise "bad"'),
    checks('warn "odd" if name.empty? || names.any? { _1 =~ /\\d/ }'),
  );
  tells(
    "match-predicate",
    checks("names.each { |each| next if each =~ /\\d/ }"),
    checks("fields.each { |each| next if each =~ /\\d/ }"),
    checks('Dir["*"].each { |each| next if each =~ /\\d/ }'),
    checks("options.any? { |key, _| key =~ /\\d/ }"),
    checks("instance_variables.reject { _1 =~ /\\d/ }"),
  );
  tells("match-predicate", "ARGV.each { p 1 if _1 =~ /\\d/ }");
  tells("regex-include", checks('raise "bad" if name =~ /ab/'));
});

test("a fallback for an old version is left alone", () => {
  tells(
    "sort-first",
    `def least(rows) = rows.respond_to?(:min) ? rows.min : ${GROWING}`,
    `def a(rows) = Stats.respond_to?(:least) ? Stats.least(rows) : ${GROWING}`,
    `def row_least(rows)\n  return rows.least if rows.respond_to?(:least)\n  ${GROWING}\nend`,
  );
  tells("sort-first", `wanted = gets\np wanted && ${GROWING}`, `wanted = nil\np wanted && ${GROWING}`);
  tells("sort-first", `p ${GROWING} if RUBY_VERSION >= "3"`, `p ${GROWING} if RUBY_VERSION < "3"`);
  tells("sort-first", `p ${GROWING} unless RUBY_VERSION < "3"`, `p ${GROWING} unless RUBY_VERSION >= "3"`);
});

test("a small saving does not count beside the disk or a database", () => {
  const loop = (code: string) => method("names", `names.each do |name|\n${code}\nend`);
  tells(
    "single-char-gsub",
    loop(`p File.basename(${SMALL})`),
    loop(`next if File.directory?(name)\np ${SMALL}`),
    loop(`Spec.load(${SMALL})`),
    loop(`db.execute(${SMALL})`),
    method("name", `File.exist?(${SMALL})`),
  );
  tells("single-char-gsub", loop(`File.delete(name) if old?(name)\np ${SMALL}`));
  tells("single-char-gsub", loop('p File.read(name).gsub("-", "_")'));
  tells("single-char-gsub", method("path", `File.open(path) { |io| io.each_line { |name| p ${SMALL} } }`));
  tells("map-flatten", "roots.map { File.split(_1) }.flatten", "roots.map { Dir.glob(_1) }.flatten");
  tells("map-flatten", "paths.map { File.readlines(_1) }.flatten");
  tells("sort-first", "paths.sort_by { File.basename(_1) }.last", "paths.sort_by { File.mtime(_1) }.last");
});

test("as a program starts, a small saving counts only in a loop over data", () => {
  const walk = (list: string) => `${list}.each { |name| p ${SMALL} }`;
  for (const wrap of [
    (code: string) => `module CLI\n  class Add\n    def run = ${code}\n  end\nend`,
    (code: string) => `class ArgumentParser\n  def run = ${code}\nend`,
    (code: string) => `def parse_options = ${code}`,
    (code: string) => `def setup = ${code}`,
  ])
    tells("single-char-gsub", wrap(walk("File.foreach(path)")), wrap(walk("names")));
  tells("single-char-gsub", walk("ARGV"), method("", walk("ENV.keys")), method("env = ENV", walk("env.keys")));
  tells("single-char-gsub", method("env", walk("env.keys")));
  tells("regex-affix", method("word", "1 if word =~ /\\A-/"), method("word", "1 if word =~ /\\A--all/"));
  tells("sort-first", `def setup = ${walk("names").replace(SMALL, GROWING)}`, `def setup = ${GROWING}`);
  const keys = (hash: string) => `def setup = names.each { p ${hash}.keys.size }`;
  tells("keys-size", keys("stock"), keys("Shop::UNITS"));
});

test("a reopened class, a filled field and a build script run once", () => {
  tells("single-char-gsub", `class A\n  on(:save) { ${SMALL} }\nend`, `class A\n  B.class_eval { ${SMALL} }\nend`);
  const fill = (test: string) => method("name", `${test}\n@slug = ${SMALL}\nend`);
  tells("single-char-gsub", fill("if @slug"), fill("if @slug.nil?"), fill("unless defined?(@slug)"));
  const script = (count: number) => Array.from({ length: count }, (_, n) => `$flag${n} = 1\n`).join("") + GROWING;
  tells("sort-first", script(5), script(20));
});

test("what the source shows to be tiny does not grow", () => {
  tells("chars-detour", '"ab".bytes.first', "?a.bytes.first");
  tells("keys-size", "p row.values.size if row.size > 1", "p row.values.size if row.size == 1");
  const grow = (loop: string) => `all = []\n${loop}\nall`;
  tells(
    "array-plus-in-loop",
    grow("steps.each { all += [_1] }"),
    `STEPS = [1, 2, 3, 4]\n${grow("STEPS.each { all += [_1] }")}`,
    grow("model.tables.each { all += [_1] }"),
    grow("while kind\n  all += kind.constants\n  kind = kind.superclass\nend"),
    grow("steps.each do |step|\n  p((all + [0]).size)\n  all += [step]\nend"),
  );
  const faults = (then: string) => `twice = names.tally.select { _2 > 1 }.map { |k, _| k }\n${then} if twice.any?`;
  tells("map-to-keys", faults("p twice"), faults('raise "twice"'));
});

test("no table is built for a schema or for a few exceptions", () => {
  const search = (walked: string, list: string) => `${walked}.each { |one| p ${list}.find { _1.name == one.name } }`;
  tells("find-in-loop", search("orders", "@users"), search("columns", "indexes"), search("orders", "@always_ship"));
  tells("merge-in-loop", "shops.map(&:stock).reduce(:merge)", "shops.map(&:stock_by_item).reduce(:merge)");
  const lookup = "p %w[yes y on].include?(word)";
  tells("literal-lookup", method("word", lookup), method("word", `if word\n${lookup} if asked?\nend`));
});

test("a block that maps a list of its own is not worth `Array.new`", () => {
  const grid = (inner: string) => `n.times.map { |i| ${inner} }`;
  assert.equal(rubyRule("times-map").findings(grid("m.times.map { 0 }")).length, 2);
  rubyRule("times-map").silent(grid("rows.map { _1[i] }"));
});

test("the faster form shows the block and the new start", () => {
  const faster = (id: string, code: string) => rubyRule(id).findings(code)[0]?.faster;
  assert.equal(
    faster("inject-sum", "words.inject(0) { |n, word|\n  n + word.size\n}"),
    "words.sum { |word| word.size }",
  );
  assert.equal(faster("times-map", "n.times.map do |i|\n  j = i * 2\n  j + 1\nend"), "Array.new(n) do |i| … end");
  assert.equal(faster("string-plus-in-loop", 'text = ""\nnames.each { text += _1 }\ntext'), 'text = +""; text << _1');
  assert.equal(faster("array-plus-in-loop", "all = []\nnames.each { all += [_1] }\nall"), "all << _1");
});

test("a condition asks for no Array where any Enumerable will do", () => {
  rubyRule("block-for-argument").fixesIf(/or another Enumerable/, "nodes.all? { Text === _1 }", "nodes.all?(Text)");
  const chunks = "words.chunk(&:size)";
  rubyRule("map-flatten").fixes(`${chunks}.map { |_, all| all }.flatten(1)`, `${chunks}.flat_map { |_, all| all }`);
});

test("half of a hash's pairs is not flattened", () => {
  tells("map-flatten", "pairs.map(&:last).flatten", "pairs.to_h.map(&:last).flatten");
});
