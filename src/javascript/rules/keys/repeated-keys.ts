import { rewrite } from "../../edits/expression.ts";
import { nameAfter, withLocal } from "../../edits/locals.ts";
import { named } from "../../facts/conditions.ts";
import { ifShareable, PARTS } from "../../facts/key-arrays.ts";
import { isWasteful, repeatsIn } from "../../facts/repeats.ts";
import { variableHolding } from "../../facts/uses.ts";
import { fileOf, source } from "../../file.ts";
import type { JsRule } from "../../rule.ts";
import { RECORD, varying } from "../../workloads.ts";

export const repeatedKeys: JsRule = {
  id: "js/repeated-keys",
  summary: "A key array built more than once",
  message: "The same array of keys is built more than once.",
  why:
    "`Object.keys`, `Object.values` and `Object.entries` copy the whole object each time. One variable serves all " +
    "the uses, as long as neither the object nor the array changes in between.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { row: "{ id: 1, qty: 2 }" },
      slow: "const count = Object.keys(row).length;\n`${count}: ${Object.keys(row).join()}`",
      fast: "const rowKeys = Object.keys(row);\nconst count = rowKeys.length;\n`${count}: ${rowKeys.join()}`",
    },
    {
      given: { row: "{ id: 1, qty: 2 }" },
      slow: "const cells = Object.values(row);\n[cells[0], Object.values(row).length]",
      fast: "const cells = Object.values(row);\n[cells[0], cells.length]",
    },
  ],
  workloads: [varying({ row: RECORD }, "const count = Object.keys(row).length;\nObject.keys(row)[count - 1]")],
  calls: PARTS,
  match(node) {
    const repeat = repeatsIn(fileOf(node)).get(node);
    if (!repeat || !isWasteful(repeat)) return;
    const { arrays, anchor, stability } = repeat;
    const [{ object, part }, ...later] = arrays;

    // The first one may have a name already, which serves wherever it has been set and is not hidden.
    const held = variableHolding(node);
    const serves = later.every(
      ({ node }) => node.scope.find(held?.name ?? "") === held && node.start >= (held?.declaration.end ?? 0),
    );
    const local = { name: nameAfter(object, part), value: source(node) };
    const edits =
      held && serves && !held.id.typeAnnotation && held.declaration.parent === anchor
        ? later.flatMap((each) => rewrite(each.node, held.name))
        : withLocal(anchor, local, (name) => arrays.flatMap((each) => rewrite(each.node, name)));
    return {
      span: node,
      message: `The ${part} of ${named(object)} are copied into a new array ${arrays.length} times.`,
      edits,
      conditions: [
        stability === "unknown" && `${named(object)} does not change in between`,
        ...arrays.flatMap(ifShareable),
      ],
      faster: `const ${held?.name ?? local.name} = ${local.value}, once`,
    };
  },
};
