import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../src/engine/check.ts";
import { createRuby } from "../../src/ruby/language.ts";
import { RULES } from "../../src/ruby/rules/index.ts";
import { parser, sampleSources } from "./support.ts";

test("a rule's clues hide none of its findings", () => {
  const guided = RULES.filter((rule) => rule.clues ?? ("cluesByMethod" in rule || "inside" in rule));
  const unguided = guided.map((rule) => ({ ...rule, clues: undefined, cluesByMethod: undefined, inside: undefined }));
  const examples = guided.flatMap((rule) => rule.examples.map(({ slow }) => `def example\n${slow}\nend`));
  const [found, expected] = [guided, unguided].map((rules) => {
    const ruby = createRuby(parser, rules);
    return [...examples, ...sampleSources()].flatMap((text, index) =>
      check(ruby, text, { path: "sample.rb" }).findings.map(({ rule, start }) => `${rule.id} in ${index} at ${start}`),
    );
  });
  assert.ok(expected && expected.length > guided.length);
  assert.deepEqual(found, expected);
});
