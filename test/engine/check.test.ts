import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../src/engine/check.ts";
import { applyEdits, insert, replace } from "../../src/engine/edits.ts";
import { tierOf } from "../../src/engine/finding.ts";
import { fixAll, isFixable } from "../../src/engine/fix.ts";
import { createRuby } from "../../src/ruby/language.ts";
import { singleCharGsub } from "../../src/ruby/rules/replacing/single-char-gsub.ts";
import { OPTIONS, parser, ruby } from "../ruby/support.ts";

const SLOW = 'a.gsub("-", "")';
const FAST = 'a.delete("-")';
const tiers = (text: string) => check(ruby, text, OPTIONS).findings.map(tierOf);
const withRule = (match) =>
  createRuby(parser, [{ ...singleCharGsub, id: "ruby/faulty", methods: ["x"], match }, singleCharGsub]);

test("a disable comment silences its line, the next line or the file", () => {
  assert.equal(tiers(`${SLOW} # hasten:disable-line\n${SLOW}`).length, 1);
  assert.equal(tiers(`# hasten:disable-next-line ruby/other, ruby/single-char-gsub\n${SLOW}\n${SLOW}`).length, 1);
  assert.equal(tiers(`${SLOW}\n# hasten:disable-file\n${SLOW}`).length, 0);
  assert.equal(tiers(`${SLOW} # hasten:disable-line ruby/other`).length, 1);
  assert.equal(tiers(`p "# hasten:disable-file"\n${SLOW}`).length, 1);
});

test("a disable comment that names one rule leaves the others on, however the id is written", () => {
  const left = (words: string) => {
    const { findings, mistakes } = check(ruby, `p ${SLOW}, b.gsub(/^x/, "") # hasten:${words}`, OPTIONS);
    return [...findings.map(({ rule }) => rule.id), ...mistakes.map(({ message }) => message)].join(" ");
  };
  for (const id of [" prefix-gsub", " [ruby/prefix-gsub]", ": ruby/prefix-gsub", "(prefix-gsub) well-known"]) {
    assert.equal(left(`disable-line${id}`), "ruby/single-char-gsub", id);
  }
  for (const rest of [" prefix-gsub, ruby/single-char-gsub", " false-positive", ": it has several lines", " -- old"]) {
    assert.equal(left(`disable-line${rest}`), "", rest);
  }
  assert.match(left("disable-line prefix-gsup"), /^no rule "prefix-gsup" .* Did you mean "ruby\/prefix-gsub"/);
  assert.match(left("disable ruby/prefix-gsub"), /prefix-gsub "hasten:disable" disables nothing\. Write/);
  assert.match(left("disable-nextline"), /"hasten:disable-nextline" disables nothing/);
});

test("half-typed code gives findings for what parses, and no fix in a broken line", () => {
  const text = `def one(a)\n  ${SLOW}\nend\n\ndef two(a)\n  a.gsub("-", ""\n`;
  assert.equal(fixAll(ruby, text, OPTIONS).text, text.replace(SLOW, FAST));
  assert.deepEqual(tiers(`b = ${SLOW} ]]`), []);
});

test("a finding is information in a loop or where it grows, and otherwise a hint", () => {
  const severities = (text: string) => check(ruby, text, OPTIONS).findings.map(({ severity }) => severity);
  assert.deepEqual(severities(`${SLOW}\nb.each { |a| ${SLOW} }\nh.keys.size`), ["hint", "information", "information"]);
});

test("only safe fixes are made unless all are asked for, and nested ones all come about", () => {
  const text = `a.gsub(/^x/, "").gsub(/\\A#{Regexp.escape(${SLOW})}/, "")`;
  assert.equal(fixAll(ruby, text, OPTIONS).text, `a.gsub(/^x/, "").delete_prefix(${FAST})`);
  const all = fixAll(ruby, text, OPTIONS, isFixable);
  assert.equal(all.text, `a.delete_prefix("x").delete_prefix(${FAST})`);
  assert.equal(applyEdits(text, all.edits), all.text);
});

test("a rule that throws is named, and the others still run", () => {
  const language = withRule(() => assert.fail("no luck"));
  const { findings, failures } = check(language, `a.x\n${SLOW}`, OPTIONS);
  assert.deepEqual(
    [findings.length, failures.map(({ message }) => message)],
    [1, ["rule ruby/faulty failed: no luck"]],
  );
});

test("a fix that would break the syntax is set aside, and the others are made", () => {
  const language = withRule((call, { tree }) => ({ span: tree.span(call), edits: [replace(tree.span(call), "(")] }));
  const { text, report } = fixAll(language, `a.x\n${SLOW}`, OPTIONS);
  assert.equal(text, `a.x\n${FAST}`);
  assert.match(report.failures[0].message, /ruby\/faulty .* break the syntax/);
});

test("a fix that never ends is stopped and named", () => {
  const language = withRule((call, { tree }) => ({ span: tree.span(call), edits: [insert(tree.start(call), " ")] }));
  assert.match(fixAll(language, "a.x", OPTIONS).report.failures[0].message, /do not come to an end/);
});
