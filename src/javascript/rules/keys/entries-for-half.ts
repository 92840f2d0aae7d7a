import { remove, replace } from "../../../engine/edits.ts";
import { asCall } from "../../facts/calls.ts";
import { named } from "../../facts/conditions.ts";
import { makesGetters } from "../../facts/getters.ts";
import { keyArray } from "../../facts/key-arrays.ts";
import { halfUsedOf } from "../../facts/pairs.ts";
import { targets } from "../../facts/versions.ts";
import { source } from "../../file.ts";
import type { JsRule } from "../../rule.ts";
import { RECORD, varying } from "../../workloads.ts";

export const entriesForHalf: JsRule = {
  id: "js/entries-for-half",
  summary: "Pairs built for one of their halves",
  message: "`Object.entries` builds a pair for each property, and only one half of it is used.",
  why:
    "`Object.keys` and `Object.values` build one array, where `Object.entries` builds one more for each property. " +
    "`Object.keys` does not read the values, and so it runs no getter.",
  since: "2009",
  grows: true,
  examples: [
    {
      given: { prices: "{ tea: 2, jam: 5 }" },
      slow: "Object.entries(prices).map(([, price]) => price * 2)",
      fast: "Object.values(prices).map((price) => price * 2)",
    },
    {
      given: { prices: "{ tea: 2, jam: 5 }" },
      slow: "Object.entries(prices).map((entry) => entry[0])",
      fast: "Object.keys(prices)",
    },
    {
      given: { prices: "{ tea: 2, jam: 5 }" },
      slow: 'let text = "";\nfor (const [name, _] of Object.entries(prices)) text += name;\ntext',
      fast: 'let text = "";\nfor (const name of Object.keys(prices)) text += name;\ntext',
    },
  ],
  workloads: [
    varying({ prices: RECORD }, "Object.entries(prices).map(([name]) => name.length)", { name: "keys" }),
    varying({ prices: RECORD }, "Object.entries(prices).map(([, price]) => price * 2)", { name: "values" }),
  ],
  calls: ["entries"],
  match(node) {
    const [array, call] = [keyArray(node), asCall(node)];
    const use = array && halfUsedOf(node);
    if (!use || !call) return;

    const part = use.index === 0 ? "keys" : "values";
    if (part === "values" && !targets(node, "2017")) return;
    const isIdle = use.idleMap?.start === node.start;
    const uses =
      use.idleMap && isIdle
        ? [remove(node.end, use.idleMap.end)]
        : use.pieces.map(([whole, half]) => replace(whole, source(half)));
    const edits = [replace(call.member.property, part), ...uses];
    return {
      span: node,
      message: `\`Object.entries\` builds a pair for each property, where its ${part} would do.`,
      // The type argument is that of the values, and `Object.keys` takes none.
      edits: part === "keys" && array.node.typeParameters ? undefined : edits,
      conditions: [part === "keys" && makesGetters(node) && `${named(array.object)} has no getters`],
      faster: `Object.${part}(${source(array.object)})`,
      workload: part,
    };
  },
};
