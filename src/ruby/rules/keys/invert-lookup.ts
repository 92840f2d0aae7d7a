import { quoted } from "../../../engine/names.ts";
import { callAround, spanOf } from "../../edits/calls.ts";
import { invarianceOf } from "../../edits/hoist.ts";

import { ifKind, mayBe, valueOf } from "../../facts/kinds.ts";
import { effectsOf } from "../../facts/effects.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, plainCall } from "../../syntax.ts";

const setup = 'codes = (1..size).to_h { |n| [n, "land-#{n}"] }\ncountry = "land-#{size / 2}"';

export const invertLookup: CallRule = {
  id: "ruby/invert-lookup",
  summary: "A hash inverted for one lookup",
  message: "A whole inverted hash is built to read one entry of it.",
  why: "`invert` hashes every value into a new table, while `key` compares values until it finds the one. Where two keys share a value, `invert` keeps the last and `key` finds the first. In a loop the inverted hash is better built once, which another rule offers.",
  grows: true,
  recipe: "fastkeyforvalue",
  examples: [
    {
      given: { codes: '{ 31 => "NL", 49 => "DE" }', country: '"DE"' },
      slow: "codes.invert[country]",
      fast: "codes.key(country)",
      holds:
        "codes.is_a?(Hash) && codes.values.count(country) < 2 && [country, *codes.values].none?(Float) && !codes.compare_by_identity?",
    },
  ],
  workloads: [{ setup, slow: "codes.invert[country]" }],
  methods: ["[]", "key?", "has_key?", "include?"],
  clues: ["invert"],
  match(call, file) {
    const invert = plainCall(call, call.name, 1) && plainCall(call.receiver, "invert");
    const [sought] = argumentsOf(call);
    if (!invert || !sought || !mayBe(file, invert.receiver, "hash") || effectsOf(file, sought) === "visible")
      return undefined;
    const hash = invert.receiver;
    if (valueOf(file, sought)?.kind === "float" || invarianceOf(file, invert, [hash])) return undefined;
    const name = quoted(file.text(sought));
    return {
      span: spanOf(file, invert, call),
      edits: callAround(file, invert, call, call.name === "[]" ? "key" : "value?", sought),
      conditions: [
        ifKind(file, hash, "hash"),
        call.name === "[]"
          ? `at most one value of ${quoted(file.text(hash))} equals ${name}`
          : `${name} is \`eql?\` to any value that it equals`,
      ],
    };
  },
};
