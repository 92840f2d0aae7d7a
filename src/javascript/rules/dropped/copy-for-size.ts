import { operand, rewrite } from "../../edits/expression.ts";
import { copyOfCollection } from "../../facts/copies.ts";
import { lengthOn } from "../../facts/uses.ts";
import type { JsRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

export const copyForSize: JsRule = {
  id: "js/copy-for-size",
  summary: "A Map or Set copied to count it",
  message: "A Map or a Set is copied into an array only to count its items.",
  why: "A Map and a Set know their `size`. An array or a string has none, and spreading a string counts its code points.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { tags: '["new", "sale", "new"]' },
      slow: "const known = new Set(tags);\n[...known].length",
      fast: "const known = new Set(tags);\nknown.size",
    },
    {
      given: { rooms: 'new Map([["atrium", 1]])' },
      slow: "Array.from(rooms.values()).length",
      fast: "rooms.size",
      holds: "rooms instanceof Map || rooms instanceof Set",
    },
  ],
  workloads: [varying({ tagSet: "new Set(list((n) => `tag${n + i}`))" }, "[...tagSet].length")],
  calls: ["from"],
  spreads: ["ArrayExpression"],
  match(node) {
    const length = lengthOn(node);
    const copy = length && copyOfCollection(node);
    if (!copy) return;

    const edits = rewrite(length, `${operand(copy.collection, "call")}.size`);
    return { span: length, edits, conditions: [copy.condition] };
  },
};
