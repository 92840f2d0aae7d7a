import { test } from "node:test";
import { rubyRule } from "./support.ts";

test("a repeated key array gets a local that clashes with nothing", () => {
  const { fixesIf } = rubyRule("repeated-keys");
  const unchanged = "`@rows` does not change in between";
  fixesIf(
    unchanged,
    "  a = @rows.keys.max\r\n  p @rows.keys.min if a",
    "  row_keys = @rows.keys\r\n  a = row_keys.max\r\n  p row_keys.min if a",
  );
  fixesIf(
    unchanged,
    "p @rows.keys.max, row_keys, @rows.keys.min",
    "row_keys2 = @rows.keys\np row_keys2.max, row_keys, row_keys2.min",
  );
  fixesIf(/nothing changes the array/, "a(h.keys)\nb(h.keys)", "keys = h.keys\na(keys)\nb(keys)");
});

test("key arrays are not shared across a change, a branch or a late block", () => {
  const { silent } = rubyRule("repeated-keys");
  silent("p h.keys.max\nh[:a] = 1\np h.keys.max");
  silent("h = a\np h.keys.max\nh = b\np h.keys.max");
  silent("same = h = {}\nother = h\np h.keys.max\nother.clear\np h.keys.max");
  silent("def add(h) = h[1] = 1\np h.keys.max\nadd(h)\np h.keys.max");
  silent("if a\n  p h.keys.max\nelse\n  p h.keys.min\nend");
  silent("p h.keys.max if h\np h.keys.min if h");
  silent("p h.keys.max\nlater { h.keys.min }");
  silent("p h.keys.max\nh.keys.sort!");
  silent("a = h.keys\na.pop\np h.keys.max");
  silent("p h.keys.max\np h.values.max");
  silent("def a = h.keys.max\ndef b = h.keys.min");
  silent("p h.keys.size, h.keys.include?(1)");
});

test("a key array moves out of every loop that leaves its hash alone", () => {
  const { fixesIf } = rubyRule("keys-in-loop");
  fixesIf(/change/, "while a\n  b.each { p h.keys[_1] }\nend", "keys = h.keys\nwhile a\n  b.each { p keys[_1] }\nend");
  fixesIf(
    /change/,
    "a.each do |h|\n  for x in b do p h.keys[x] end\nend",
    "a.each do |h|\n  keys = h.keys\n  for x in b do p keys[x] end\nend",
  );
});

test("a key array is followed into a small method", () => {
  const { fixesIf, advises, silent } = rubyRule("keys-in-loop");
  const names = "def names = @rows.keys\n";
  fixesIf(/change/, `${names}a.map { names[_1] }`, `${names}row_keys = names\na.map { row_keys[_1] }`);
  advises("def place(h, k) = h.keys.index(k)\na.map { place(table, _1) }");
  silent("def place(h, k) = h.keys.index(k)\na.map { place(_1, k) }");
  silent(`${names}a.map { @rows[_1] = names.last }`);
});

test("a key array stays in a loop that needs a new one", () => {
  const { advises, silent } = rubyRule("keys-in-loop");
  silent("a.each { h[_1] = h.keys.last }");
  silent("a.each { p h.keys.push(_1) }");
  silent("a.map { h.keys }");
  silent("a.each { |x| all << h.keys }");
  silent("a.each { |x| return h.keys.first if x }");
  advises("a.each { p h.keys.first unless h.nil? && _1 }");
});
