import assert from "node:assert/strict";
import { test } from "node:test";
import { method, rubyRule } from "./support.ts";

test("characters are dropped by count in every spelling", () => {
  const { fixes, fixesIf, silent } = rubyRule("regex-drop-chars");
  fixesIf(/not empty/, 'line.to_s.sub /\\A./m, ""', "line.to_s[1..]");
  fixesIf(/not empty/, 'line&.gsub(/\\A./m, "")', "line&.slice(1..)");
  fixesIf(/not empty/, 'line\n  .gsub(/\\A./m, "")', "line\n  .slice(1..)");
  fixesIf(/not empty/, 'line.gsub(/\\A./m, "")', "line[1..-1]", { version: "2.5" });
  fixes('line.gsub(/.\\z/m, "")', "line[0...-1]");
  silent('line.gsub(/./, "")');
  silent('line.sub(/\\A.+/, "")');
  silent('"a\\nb".gsub(/^./, "")');
  silent('changed = line.sub!(/\\A./m, "")');
});

test("a test of a fixed start or end keeps nil, negation and precedence", () => {
  const { fixes, fixesIf, silent } = rubyRule("regex-affix");
  fixesIf(/or nil/, "x if row[:url] =~ /\\Aab/", 'x if row[:url]&.start_with?("ab")');
  fixes('x if "#{a}" + b !~ /ab\\z/', 'x if !("#{a}" + b).end_with?("ab")');
  fixes("x if/\\Aab/=~a.to_s", 'x if a.to_s.start_with?("ab")');
  silent("position = a =~ /\\Aab/");
  silent("x if a =~ /\\Aab/i");
  silent("x if a =~ /\\Aab/\np $'");
  silent("x if :symbol =~ /\\Aa\\d/");
});

test("only a pattern that is known to be plain text becomes include?", () => {
  const { fixes, silent } = rubyRule("regex-include");
  fixes('x if a.to_s.match("\\\\.")', 'x if a.to_s.include?(".")');
  for (const regex of ["PATTERN", "pattern", "/#{b}/", "/\\x80/n", "/a|b/", "/a.b/", "//"]) {
    silent(`x if a.to_s =~ ${regex}`);
    silent(`x if ${regex} =~ a.to_s`);
  }
  silent('x if a.to_s.match(".")');
});

test("a tested match becomes match? unless something reads it", () => {
  const { fixes, fixesIf, silent } = rubyRule("match-predicate");
  fixes("x if /\\d/ =~ (a = b)", "x if /\\d/.match?(a = b)");
  fixes("x if /\\d/ =~ (a or b)", "x if /\\d/.match?((a or b))");
  fixesIf("`PATTERN` is a Regexp", "x if a.to_s =~ PATTERN", "x if a.to_s.match?(PATTERN)");
  fixes("p $1\nx if /\\d/ =~ a", "p $1\nx if /\\d/.match?(a)");
  silent("loop { p $1; x if /(\\d)/ =~ a }");
  silent("later = -> { $1 }\nx if /(\\d)/ =~ a");
  silent("x if /(?<n>\\d)/ =~ a");
  silent(method("a", "a =~ /\\d/"));
  silent("x if platform =~ other");
  silent("x if router.match(path)");
  silent("x if /\\d/ =~ a", { version: "2.3" });
});

test("a regex of plain text becomes a string in the file's quotes", () => {
  const { fixes, silent } = rubyRule("regex-for-string");
  fixes("p 'a'\na.to_s.split /\\./", "p 'a'\na.to_s.split '.'");
  fixes('a.gsub(/\\#\\{/, "x")', 'a.gsub("\\#{", "x")');
  fixes("a.to_s.split(/a(?#any.*)[+]/)", 'a.to_s.split("a+")');
  silent("a.split(/ /)");
  silent("a.gsub(/ab/) { $& }");
  silent("a.gsub(/ab/)");
});

test("a compared slice must be as long as the text, and of what may be a String", () => {
  const { fixes, silent } = rubyRule("slice-compare");
  fixes("a.to_s[0] == ?(", 'a.to_s.start_with?("(")');
  fixes('a.to_s[0..1] == "ab"', 'a.to_s.start_with?("ab")');
  silent('a.to_s[0, 3] == "ab"');
  silent('a.split[0] == "a"');
  silent('tokens[0] == "a"');
});

test("each_char proves no String, as an IO has it too", () => {
  rubyRule("chars-detour").fixesIf("`input` is a String", "input.each_char.first", "input[0]");
});

test("Regexp.new becomes a literal only where it runs often and reads the same", () => {
  const { fixes, silent } = rubyRule("regexp-new");
  fixes(method("a", 'a.match Regexp.new("a+")'), method("a", "a.match %r{a+}"));
  silent('WORD = Regexp.new("a+")');
  silent(method("a", 'Regexp.new("#{a}+")'));
  silent(method("a", 'a.match(Regexp.new("("))'));
});

test("code that runs once, or on the way to an error, is left alone", () => {
  const { silent } = rubyRule("regex-for-string");
  silent('class Tool\n  PARTS = "1.2".split(/\\./)\nend');
  silent(method("a", 'raise "bad #{a.split(/,/)}"'));
});

test("what is also read like a stream is no text", () => {
  const { silent, findings } = rubyRule("regex-include");
  const ends = 'def ends? = @source.match?(">")\n';
  assert.equal(findings(ends).length, 1);
  silent(`${ends}def place = @source.position`);
});

test("a negated match that nil skips keeps its form", () => {
  rubyRule("match-predicate").silent('p 1 if ENV["A"]&.!~(/a+/)');
  rubyRule("regex-include").silent('p 1 if ENV["A"]&.!~(/a/)');
  rubyRule("regex-affix").silent('p 1 if ENV["A"]&.!~(/\\Aa/)');
});
