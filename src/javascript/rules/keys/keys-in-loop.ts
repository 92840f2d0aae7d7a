import { rewrite } from "../../edits/expression.ts";
import { nameAfter, withLocal } from "../../edits/locals.ts";
import { named } from "../../facts/conditions.ts";
import {
  ifObject,
  ifShareable,
  isOfConstant,
  isSearched,
  isWalked,
  keyArray,
  PARTS,
  rebuiltIn,
} from "../../facts/key-arrays.ts";
import { isInPlainCode } from "../../facts/plain.ts";
import { asksIfAny } from "../../facts/results.ts";
import { growsWithData } from "../../facts/scale.ts";
import { isBehindTest } from "../../facts/statements.ts";
import { source } from "../../file.ts";
import type { JsRule } from "../../rule.ts";
import { RECORD, varying } from "../../workloads.ts";

export const keysInLoop: JsRule = {
  id: "js/keys-in-loop",
  summary: "A key array built in every round",
  message: "The same array of keys is built again in every round of the loop.",
  why:
    "`Object.keys`, `Object.values` and `Object.entries` copy the whole object each time. Built before the loop, the " +
    "array is copied once. That is right only while the object stays the same, which code that is called from the " +
    "loop, or that runs during an `await`, may not respect.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { prices: "{ tea: 2, jam: 5 }" },
      slow: 'let text = "";\nfor (let i = 0; i < Object.keys(prices).length; i++) text += i;\ntext',
      fast: 'let text = "";\nconst priceKeys = Object.keys(prices);\nfor (let i = 0; i < priceKeys.length; i++) text += i;\ntext',
    },
    {
      given: { prices: "{ tea: 2, jam: 5 }", picks: "[1, 0, 1]" },
      slow: "[...picks].map((at) => Object.values(prices)[at])",
      fast: "const priceValues = Object.values(prices);\n[...picks].map((at) => priceValues[at])",
      holds: "prices != null",
    },
  ],
  workloads: [
    varying(
      { prices: RECORD },
      "let sum = 0;\nfor (let i = 0; i < 10; i++) sum += prices[Object.keys(prices)[i]];\nsum",
    ),
  ],
  calls: PARTS,
  match(node) {
    const [array, invariant] = [keyArray(node), rebuiltIn(node)];
    if (!array || !invariant || isSearched(array) || isOfConstant(array)) return;
    // The gain is small where the array is gone through, and where few rounds build it.
    const [isOften, isReached] = [growsWithData(node, invariant.loop.outer), !isBehindTest(node, invariant.loop.node)];
    if (isWalked(array) ? !(isOften && isReached) : !(isOften || isReached)) return;
    if (asksIfAny(node) && !isInPlainCode(node)) return;

    const { object, part } = array;
    const local = { name: nameAfter(object, part), value: source(node) };
    return {
      span: node,
      message: `The ${part} of ${named(object)} are copied into a new array in every round of the loop.`,
      edits: withLocal(invariant.anchor, local, (name) => rewrite(node, name)),
      conditions: [...invariant.conditions, invariant.isEarly && ifObject(object), ...ifShareable(array)],
      faster: `const ${local.name} = ${local.value}, before the loop`,
    };
  },
};
