// Ways in which surrounding code can tell a rewrite from its original.
import assert from "node:assert/strict";
import { test } from "node:test";
import { method, rubyRule } from "./support.ts";

const rescued = (code: string) => method("parts", `${code}\nrescue ArgumentError\nnil`);

test("a rescued error would show a change that is half made", () => {
  rubyRule("copy-over-own").silent(rescued("ids = [1, 2]\nids = ids.map { 6 / _1 }\nids.size"));
  rubyRule("string-plus-in-loop").fixesIf(
    "adding to `text` never raises",
    rescued('text = ""\nparts.each { |part| text += part }\ntext.size'),
    rescued('text = +""\nparts.each { |part| text << part }\ntext.size'),
  );
  rubyRule("array-plus-in-loop").fixes(
    rescued("all = []\nparts.each { |part| all += [part] }\nall.size"),
    rescued("all = []\nparts.each { |part| all << part }\nall.size"),
  );
});

test("a rescued error may come from an item that a shorter walk never meets", () => {
  rubyRule("select-first").fixesIf(
    "no item makes the block raise",
    rescued("[1, 0].select { 4 / _1 > 0 }.first"),
    rescued("[1, 0].find { 4 / _1 > 0 }"),
  );
});

test("a jump out of a sum would leave its first part added", () => {
  const code = 'text = ""\nparts.each { |part| text = text + part + (part.suffix or next) }\ntext';
  rubyRule("string-plus-in-loop").silent(method("parts", code));
});

test("the least and the greatest of a range are not those of its steps", () => {
  rubyRule("sort-first").silent('("9".."10").sort.first');
  rubyRule("plain-comparison").silent("(1..3.5).max { |a, b| a <=> b }");
});

test("a guard admits a subclass, which a copy would keep", () => {
  const guarded = (code: string) => method("list", `${code} if list.is_a?(Array)`);
  rubyRule("map-itself").fixesIf("`list` is a plain Array", guarded("list.map { _1 }"), guarded("list.dup"));
});

test("a sum that is moved out of a loop may raise where the loop never ran", () => {
  const start = "names = %i[a b c d e]\n";
  rubyRule("rebuilt-in-loop").fixesIf(
    "`names.sum` never raises",
    method("parts", `${start}parts.map { names.sum }`),
    method("parts", `${start}name_total = names.sum\nparts.map { name_total }`),
  );
});

test("a binding reaches every local", () => {
  rubyRule("repeated-keys").fixesIf(
    /does not change/,
    method("", "row = { a: 1 }\nall = row.keys\nrender(binding)\nall.first + row.keys.last"),
    method("", "row = { a: 1 }\nall = row.keys\nrender(binding)\nall.first + all.last"),
  );
});

test("Ruby's own constants need no condition", () => {
  rubyRule("regex-include").fixes("a.any? { RUBY_PLATFORM =~ /java/ }", 'a.any? { RUBY_PLATFORM.include?("java") }');
});

test("tally gives the hash that it is handed, with its default and its other holders", () => {
  for (const counts of ["Hash.new(0)", "shared"]) {
    const code = `all = [1, 2].tally(${counts})\nall = all.select { |_, n| n > 1 }\nall`;
    rubyRule("copy-over-own").silent(method("shared", code));
  }
});

test("work whose every outcome raises is not repeated", () => {
  const code = 'parts.each { |part| if names.map(&:to_s).join == part then raise "a" else raise "b" end }';
  rubyRule("rebuilt-in-loop").silent(method("parts, names", code));
});

test("a method may give nil, which only the match operator takes", () => {
  rubyRule("match-predicate").silent(method("", '1 if ask("Sure?") =~ Regexp.union(words)'));
});

test("what a block is handed counts as a hash only by its name", () => {
  const { silent, findings } = rubyRule("map-to-values-at");
  silent(method("rows, columns", "rows.each { |r| p columns.map { |column| r[column] } }"));
  assert.equal(findings(method("rows, columns", "rows.each { |row| p columns.map { row[_1] } }")).length, 1);
});

test("the faster form shows a call that is put around the code", () => {
  const [finding] = rubyRule("match-predicate").findings("1 if source.line(3)[0...4] !~ /\\S/");
  assert.equal(finding.faster, "!/\\S/.match?(source.line(3)[0...4])");
});
