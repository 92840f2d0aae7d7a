import { answer, operand } from "../../edits/expression.ts";
import { callOn } from "../../facts/calls.ts";
import { ifHarmless, ifSurely, named } from "../../facts/conditions.ts";
import { effectIn } from "../../facts/effects.ts";
import { canBe } from "../../facts/hints.ts";
import { hasFewKeys, hasOnlyPlainKeys, keyArray } from "../../facts/key-arrays.ts";
import { isSurely, kindOf } from "../../facts/kinds.ts";
import { membershipIn } from "../../facts/searches.ts";
import { targets } from "../../facts/versions.ts";
import { fileOf } from "../../file.ts";
import type { JsRule } from "../../rule.ts";
import { RECORD, varying } from "../../workloads.ts";

const INPUTS = { stock: RECORD, sku: "Object.keys({ [`key${(i * 7) % (2 * size)}`]: 0 })[0]" };

export const keysIncludes: JsRule = {
  id: "js/keys-includes",
  summary: "An array of keys built to find one",
  message: "An array of all the keys is built and searched, where the object can look one key up.",
  why:
    "`Object.hasOwn` is one look-up, however many keys there are. It turns a number into a string, which `includes` " +
    "does not, and it also sees properties that are not enumerable, such as the `length` of an array. Before ES2022 " +
    "the fix uses `hasOwnProperty`.",
  grows: true,
  examples: [
    {
      given: { stock: "{ bolt: 4, nut: 0 }", sku: '"nut"' },
      slow: "Object.keys(stock).includes(sku)",
      fast: "Object.hasOwn(stock, sku)",
      holds: 'typeof sku === "string" && Object.getOwnPropertyDescriptor(stock, sku)?.enumerable !== false',
    },
    {
      given: { name: '"small"' },
      slow: "const sizes = { small: 1, large: 2 };\nObject.keys(sizes).indexOf(`${name}`) === -1",
      fast: "const sizes = { small: 1, large: 2 };\n!Object.hasOwn(sizes, `${name}`)",
    },
  ],
  workloads: [
    varying(INPUTS, "Object.keys(stock).includes(sku)", { name: "hasOwn" }),
    varying(INPUTS, "Object.keys(stock).includes(sku)", {
      name: "hasOwnProperty",
      fast: "Object.prototype.hasOwnProperty.call(stock, sku)",
    }),
  ],
  calls: ["keys"],
  match(node) {
    const [array, search] = [keyArray(node), membershipIn(callOn(node))];
    if (!array || !search || !canBe(search.needle, "string") || kindOf(array.object) === "string") return;
    const [{ object }, { needle, question }] = [array, search];
    // The key is now worked out first, and so it must leave the object alone.
    if (effectIn(needle) === "visible" || hasFewKeys(array)) return;

    const isModern = targets(node, "2022");
    const method = isModern ? "Object.hasOwn" : "Object.prototype.hasOwnProperty.call";
    // `===` compares any two types, while a key must be a string.
    const isCast =
      fileOf(node).isTypeScript && !isSurely(needle, "string") && !!callOn(node, "some", "every", "find", "findIndex");
    const key = isCast ? `${operand(needle, "unary")} as string` : operand(needle, "assignment");
    return {
      span: question.node,
      edits: answer(question, `${method}(${operand(object, "assignment")}, ${key})`),
      conditions: [
        ifSurely(needle, "string"),
        ...search.conditions.filter((clause) => clause && !clause.endsWith("NaN")),
        ifHarmless(needle),
        !hasOnlyPlainKeys(object) && `${named(object)} has no hidden property of that name`,
      ],
      workload: isModern ? "hasOwn" : "hasOwnProperty",
    };
  },
};
