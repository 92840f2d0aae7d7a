import assert from "node:assert/strict";
import { test } from "node:test";
import { rubyRule } from "./support.ts";

test("method-block needs one value and a name that can be called", () => {
  const { fixes, fixesIf, silent } = rubyRule("method-block");
  fixes("[1].each &method(:p)", "[1].each { |item| p(item) }");
  fixesIf("`links` is an Array", "links.map(&method(:link))", "links.map { |item| link(item) }");
  silent("{ a: 1 }.each(&method(:show))");
  silent("rows.each_with_index.map(&method(:show))");
  silent("def show(a, b) = a\nrows.each(&method(:show))");
  silent("rows.each(&method(:+))");
  silent("rows.each(&method(name))");
  silent("rows.each(&build_printer.method(:show))");
});

test("with-object-map needs an argument that can be worked out again", () => {
  const { silent } = rubyRule("with-object-map");
  silent("rows.each_with_object(next_key).map(&:[])");
  silent("rows.each_with_object([]).map(&:push)");
  silent("rows.each_with_object(:a).map { |row, key| row[key] }");
});

test("merge-pairs writes every kind of key", () => {
  const { fixes } = rubyRule("merge-pairs");
  const forms = {
    'h.merge! "a-b": 1': 'h[:"a-b"] = 1',
    "h.merge!({ key => 1, })": "h[key] = 1",
    "h.merge!(seat:)": "h[:seat] = seat",
    "h.merge!(\n  a: b ? 1 : 2\n)": "h[:a] = b ? 1 : 2",
  };
  for (const [slow, fast] of Object.entries(forms)) fixes(`h = {}\n${slow}\nnil`, `h = {}\n${fast}\nnil`);
});

test("merge-pairs is silent where `[]=` would differ", () => {
  const { silent } = rubyRule("merge-pairs");
  silent("def stamp(h) = h.merge!(a: 1)");
  for (const code of [
    "h.merge!(a: 1, b: 2, c: 3)",
    "h.merge!(a: 1, b: h[:a])",
    "h.merge!(a: 1, b: 2) if c",
    "h.merge!(a: 1, b: (h = {}))",
    "rows.pop.merge!(a: 1, b: 2)",
    "h.merge!(**more)",
    "h.merge!(a: 1) { |_, a, _| a }",
    "h&.merge!(a: 1)",
  ]) {
    silent(`${code}\nnil`);
  }
  silent("user.update(name: 1)\nnil");
  silent("h.merge!(a: 1) rescue nil\nnil");
});

test("literal-lookup puts the constant above the method, its sig and its comment", () => {
  const { fixesIf } = rubyRule("literal-lookup");
  const method = (table: string) =>
    `  # Is it one?\n  sig { void }\n  private def vowel?(letter)\n    vowels = ${table}\n    vowels.include?(letter)\n  end\n`;
  fixesIf(
    "no other file uses the name `VOWELS` here",
    `class Word\n${method("%w[a e i]")}end`,
    `class Word\n  VOWELS = %w[a e i].freeze\n\n${method("VOWELS")}end`,
  );
  const head = "#!/usr/bin/env ruby\n# frozen_string_literal: true\n";
  fixesIf(
    /KNOWN_VALUES/,
    `${head}CODE_VALUES.each { |code| [1, 2, 3].index(code) }`,
    `${head}KNOWN_VALUES = [1, 2, 3].freeze\n\nCODE_VALUES.each { |code| KNOWN_VALUES.index(code) }`,
  );
});

test("literal-lookup says when a string gets out", () => {
  const [finding] = rubyRule("literal-lookup").findings('def a(key) = { a: "x", b: "y", c: "z" }[key]');
  assert.match(finding.fix.condition, /nothing changes a string taken from it/);
});

test("literal-lookup leaves alone what changes, is tiny, runs once or is optimised", () => {
  const { silent } = rubyRule("literal-lookup");
  silent("rows.each { |row| seen = %w[a b c]; seen << row; seen.include?(row) }");
  silent("rows.each { |row| [1, 2, row].include?(4) }");
  silent("rows.each { |row| { a: 1, b: 2 }[row] }");
  silent("rows.each { |row| { a: 1, b: 2, c: 3 }[row] = 4 }");
  silent("%w[a b c d].include?(ARGV[0])");
  silent("rows.each { |row| %i[a b c].include?(row) }", { version: "3.4" });
});

test("array-key reports each hash once, and only in a loop", () => {
  const { findings, advises, silent } = rubyRule("array-key");
  assert.equal(findings("cells.each { |x, y| seen[[x, y]] = seen.key?([y, x]) }").length, 1);
  advises("cells.each { |x, y| counts[[x, y]] += 1 }");
  silent("seen[[x, y]]");
  silent("rows.each { |row| seen[[row.to_s, 1]] }");
  silent("cells.each { |x, y| seen[x] = [x, y] }");
  silent("cells.each { |x, y| Hash[[x, y]] }");
});

test("compare-lines knows the usual ways to walk two files", () => {
  const { advises, silent } = rubyRule("compare-lines");
  advises("while (line = old.gets)\n  return false if line != new.gets\nend");
  advises("old.each_line { |line| return false unless line == new.readline }");
  advises("File.foreach(a).zip(File.foreach(b)).all? { |left, right| left == right }");
  advises("old.each_line.zip(new.each_line) { |left, right| return false if left != right }");
  silent("old.gets == new.gets");
  silent("old.each_line { |line| p line == old.gets }");
  silent('old.each_line { |line| p line == "end" }');
});

test("whole-backtrace needs a reach that the source shows", () => {
  const { fixes, silent } = rubyRule("whole-backtrace");
  fixes("Kernel.caller(2).first(3)", "Kernel.caller(2, 3).first(3)");
  fixes("caller[1, 2]", "caller(1, 3)[1, 2]");
  for (const code of ["caller[-1]", "caller[1..]", "caller[n]", "caller(1, 1).first", "call.caller.first"])
    silent(code);
  silent("module A\nFROM = caller[0]\nend");
  silent("attr_reader :caller\ncaller.first");
});

test("ancestors-include keeps precedence, and leaves trees alone", () => {
  const { fixes, fixesIf, silent } = rubyRule("ancestors-include");
  fixes("!a.class.ancestors.include?(Kernel)", "!(a.class <= Kernel)");
  fixesIf("`self` is a class or a module", "1 if ancestors.include? Kernel", "1 if self <= Kernel");
  silent("node.ancestors.include?(root)");
});

test("bind-then-call keeps arguments and blocks", () => {
  const { fixesIf, silent } = rubyRule("bind-then-call");
  fixesIf(/Unbound/, "m.bind(a).call(*b, &c)", "m.bind_call(a, *b, &c)");
  fixesIf(/Unbound/, "m.bind(a).call(&c)", "m.bind_call(a, &c)");
  fixesIf(/Unbound/, "m.bind(a).call() { 1 }", "m.bind_call(a) { 1 }");
  fixesIf(/Unbound/, "m.bind(a).(1)", "m.bind_call(a, 1)");
  fixesIf(/Unbound/, "m.bind(a).call 1, 2", "m.bind_call(a, 1, 2)");
  silent("m.bind(a).call", { version: "2.6" });
});

test("constant-regexp is safe for what cannot change", () => {
  const { fixes, silent } = rubyRule("constant-regexp");
  fixes("WORD = /a/\ndef a = /#{WORD}=/i", "WORD = /a/\ndef a = /#{WORD}=/io");
  silent("def a(word) = /#{WORD}#{word}/");
  silent("def a = /#{self.class::WORD}/");
  silent("PAIR = /#{WORD}=/");
});

test("block-for-argument needs a value that does not depend on the item", () => {
  const { fixesIf, silent } = rubyRule("block-for-argument");
  fixesIf("`ids` is an Array and `@id` is not NaN", "ids.index { _1 == @id }", "ids.index(@id)");
  silent("$1 if lines.to_a.any? { HEADER === _1 }");
  silent("ids.any? { |id| id == id }");
  silent("ids.any? { |id| id == next_id }");
  silent("ids.all? { |id| id == 1 }");
  silent("pairs.any? { |a, b| a == 1 }");
  silent("{ a: 1 }.any? { |pair| pair == 1 }");
});

test("what runs once as the file loads is not reported", () => {
  rubyRule("open-struct").silent("CONFIG = OpenStruct.new(a: 1)");
  rubyRule("new-uri-parser").silent("PATTERN = URI::Parser.new.make_regexp");
});

test("merge-pairs states what a second value may not do", () => {
  const { fixesIf } = rubyRule("merge-pairs");
  fixesIf(/does not depend on `h`/, "h = {}\nh.merge!(a: 1, b: total)\nnil", "h = {}\nh[:a] = 1\nh[:b] = total\nnil");
});

test("literal-copy keeps the encoding and the parse, and knows where `dup` is fast", () => {
  const { fixes, silent } = rubyRule("literal-copy");
  fixes('a.map { String.new("x#{b}") }', 'a.map { +"x#{b}" }');
  fixes("a.map { 'x'.dup }", "a.map { +'x' }");
  silent("def a = 'x'.dup");
  silent("a.map { 'x'.dup }", { version: "3.3" });
  for (const code of ["String.new", 'String.new("", capacity: 9)', 'puts"x".dup', "name.dup", "<<~A.dup\nA"])
    silent(`a.each do\n${code}\nend`);
});

test("string-for-name leaves text and paths alone", () => {
  const { fixes, silent } = rubyRule("string-for-name");
  fixes('a.map { instance_variable_get"@b" }', "a.map { instance_variable_get :@b }");
  silent('def a = respond_to?("b")');
  for (const code of ['socket.send("ping", 0)', 'const_get("A::B")', 'send("a#{b}")', 'respond_to?("a b")'])
    silent(`a.map { ${code} }`);
});

test("built-default needs a loop, and a default that is built", () => {
  const { silent } = rubyRule("built-default");
  silent("def a(row) = row.fetch(:a, [])");
  silent("rows.map { _1.fetch(:a, 0) }");
  silent("ids.map { Rails.cache.fetch(_1, {}) }");
  silent('# frozen_string_literal: true\nrows.map { _1.fetch(:a, "") }');
});
