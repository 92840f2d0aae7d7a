import assert from "node:assert/strict";
import { test } from "node:test";
import { method, rubyRule } from "./support.ts";

const NEW = { version: "3.2" };
const body = (code: string) => method("ids, users, others", code);

const include = rubyRule("include-in-loop");
const SLOW = "ids.count { |id| others.include?(id) }";
const FAST = "other_set = others.to_set\nids.count { |id| other_set.include?(id) }";

test("before Ruby 3.2, `set` is required below the magic comments and above the first doc comment", () => {
  const [head, doc] = ["#!/usr/bin/env ruby\n# frozen_string_literal: true\n", "# Counts.\n"];
  include.fixesIf(/Array/, head + doc + body(SLOW), `${head}require "set"\n\n${doc}${body(FAST)}`);
  include.fixesIf(/Array/, `require 'json'\n\n${body(SLOW)}`, `require 'json'\nrequire 'set'\n\n${body(FAST)}`);
  include.fixesIf(/Array/, `require "set"\n${body(SLOW)}`, `require "set"\n${body(FAST)}`);
  include.fixesIf(/Array/, body(SLOW), body(FAST), NEW);
});

test("the added lines end as the file's do", () => {
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  include.fixesIf(/Array/, crlf(body(SLOW)), crlf(`require "set"\n\n${body(FAST)}`));
});

test("a file with a Set of its own gets advice", () => {
  include.advises(`class Set; end\n${body(SLOW)}`);
});

test("a Set is safe for symbols that nothing else can reach", () => {
  const start = "known = users.to_a.map(&:to_sym)\n";
  include.fixes(
    body(`${start}ids.count { |id| known.include?(id.to_sym) }`),
    body(`${start}known_set = known.to_set\nids.count { |id| known_set.include?(id.to_sym) }`),
    NEW,
  );
});

test("one Set serves every search of a loop, before the outermost loop that leaves the list alone", () => {
  include.fixesIf(
    /`others` is an Array/,
    body("ids.each { |a| users.each { |b| p others.include?(a), others.member?(b) } }"),
    body(
      "other_set = others.to_set\nids.each { |a| users.each { |b| p other_set.include?(a), other_set.member?(b) } }",
    ),
    NEW,
  );
});

test("a name without a plural can still say list", () => {
  for (const name of ["dictionary", "done", "taken", "blocklist"]) {
    assert.equal(include.findings(method(`ids, ${name}`, `ids.count { |id| ${name}.include?(id) }`)).length, 1, name);
  }
  include.silent(method("words, sentence", "words.count { |word| sentence.include?(word) }"));
});

test("what is indexed by the value that it is asked for is a hash", () => {
  include.silent(body("ids.each { |id| p others[id] if others.include?(id) }"));
});

test("a list that is tested inside the loop is not converted before it", () => {
  include.silent(body("ids.each { |id| p others.include?(id) if others }"));
  include.advises(body("ids.each { |id| p others.include?(id) if id && others }"));
  include.advises(body("changed = load if users\nids.select { |id| id.odd? && changed.include?(id) }"));
});

test("no Set is proposed for what is short, no list, changing or asked the same each time", () => {
  for (const code of [
    "ids.count { |id| [1, 2, 3].include?(id) }",
    "few = %w[a b]\nids.count { |id| few.include?(id) }",
    "%w[a b].count { |id| others.include?(id) }",
    "3.times { |id| p others.include?(id) }",
    "ids.count { |id| OTHERS.include?(id) }",
    "ids.count { |id| others.empty? || others.include?(id) }",
    "ids.each { |id| break if id.nil?; p others.include?(id) }",
    "users.count { |node| others.include?(node) }",
    "notes = users.to_s\nids.count { |id| notes.include?(id) }",
    "bounds = 1..500\nids.count { |id| bounds.include?(id) }",
    "known = users.to_set\nids.count { |id| known.include?(id) }",
    "admins = users.where(admin: true)\nids.count { |id| admins.include?(id) }",
    "ids.count { |id| users.title.include?(id) }",
    "ids.count { |id| users.columns.include?(id) }",
    "ids.count { |id| others.include?(:all) }",
    "ids.count { |id| id.others.include?(id) }",
    "ids.each { |id| others << id unless others.include?(id) }",
    "ids.lazy.select { |id| others.include?(id) }",
    "ids.reject { |id| others.include?(id) }",
    "users.select { |key, _| others.include?(key) }",
  ]) {
    include.silent(body(code));
  }
});

const difference = rubyRule("list-difference");

test("a difference keeps its place in a chain", () => {
  const test = "{ |id| others.include?(id) }";
  difference.fixesIf(/`ids` and `others` are Arrays/, body(`ids&.reject ${test}`), body("ids&.difference(others)"));
  difference.fixesIf(/Arrays/, body(`ids\n  .reject ${test}\n  .size`), body("ids\n  .difference(others)\n  .size"));
  difference.fixesIf(/Arrays/, body(`users - ids.reject ${test}`), body("users - (ids - others)"));
});

test("there is no difference of a hash, a short list or a list that depends on the item", () => {
  difference.silent(body("ids.to_h.reject { |id| others.include?(id) }"));
  difference.silent(body("ids.reject { |id| %w[a b].include?(id) }"));
  difference.silent(body("ids.reject { |id| id.others.include?(id) }"));
  difference.silent(body("ids.any? { |id| others.include?(id) }"), { version: "3.0" });
});

const find = rubyRule("find-in-loop");

test("an index takes the key from any spelling of the block", () => {
  const index = "users_by_id = users.group_by(&:id).transform_values(&:first)\n";
  for (const search of ["find { _1.id == id }", "detect { id == it.id }", "find do |user|\n  user.id == id\nend"]) {
    find.fixesIf(
      /every item/,
      body(`ids.map { |id| users.${search} }`),
      body(`${index}ids.map { |id| users_by_id[id] }`),
    );
  }
});

test("a search with a comment inside is advice", () => {
  find.advises(body("ids.map do |id|\n  users.find do |user|\n    # By id.\n    user.id == id\n  end\nend"));
});

test("no index is proposed for a query, a key that varies or changes, or another comparison", () => {
  for (const code of [
    "ids.map { |id| users.find(id) }",
    "ids.map { |id| User.all.find { |user| user.id == id } }",
    "ids.map { |id| users.find { |user| user[id] == id } }",
    "ids.map { |id| users.find { |user| user.id > id } }",
    "ids.map { |id| users.find { |user| user.id == user.parent } }",
    "ids.map { |id| users.find { |user| user.id == others.shift } }",
    "ids.map { |id| users.find { |user| user.owner == id }.owner = nil }",
    "ids.map { |id| users.find { |_, user| user == id } }",
  ]) {
    find.silent(body(code));
  }
  find.silent(`class Team\n  has_many :users\n  def pick(ids) = ids.map { |id| users.find { _1.id == id } }\nend`);
});

test("a group that may be kept or changed is copied", () => {
  rubyRule("select-in-loop").fixesIf(
    /every item/,
    body("ids.map { |id| users.select { _1.team == id } }"),
    body("users_by_team = users.group_by(&:team)\nids.map { |id| users_by_team.fetch(id, []).dup }"),
  );
});

test("counting the characters of a string or the rows of a query is left alone", () => {
  const { silent } = rubyRule("count-in-loop");
  silent(body("letters = users.to_s\nids.map { |id| letters.count(id) }"));
  silent(body("rows = users.where(a: 1)\nids.map { |id| rows.count(id) }"));
  silent(body("ids.map { |id| users.count(id) }"), { version: "2.6" });
});

test("a list of seen items that is also changed otherwise gets advice", () => {
  const seen = rubyRule("seen-list");
  seen.advises(body("seen = []\nids.each { |id| seen.shift if seen.include?(id); seen << id }"));
  seen.silent(body("ids.each { |id| seen = []; seen << id unless seen.include?(id) }"));
});

const rebuilt = rubyRule("rebuilt-in-loop");

test("a whole chain moves out, under a name that nothing else has", () => {
  rebuilt.fixesIf(
    /never raises/,
    body("sorted_user_ages = 1\nids.map { |id| users.map(&:age).sort[id] }"),
    body("sorted_user_ages = 1\nsorted_user_ages2 = users.map(&:age).sort\nids.map { |id| sorted_user_ages2[id] }"),
  );
});

test("work stays where its result is kept or changed, or its inputs vary", () => {
  for (const code of [
    "ids.map { users.sort }",
    "ids.each { users.sort.pop }",
    "ids.each { others << users.sort }",
    "ids.each { |id| users << id; p users.sort[0] }",
    "ids.each { |id| p users.sort_by { |user| user[id] }[0] }",
    "ids.each { |id| p id.others.sort[0] }",
    "ids.each { |id| p users.where(a: 1).sum(:total) }",
    "sleep 1 until @jobs.sum == 0",
  ]) {
    rebuilt.silent(body(code));
  }
});

test("a loop with thousands of searches is one finding", () => {
  const lines = Array.from({ length: 2000 }, (_, n) => `p others.include?(id + ${n})`);
  assert.equal(include.findings(body(`ids.each do |id|\n${lines.join("\n")}\nend`)).length, 1);
});
