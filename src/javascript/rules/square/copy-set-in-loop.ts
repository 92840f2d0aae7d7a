import { argumentsOf, builtinName } from "../../facts/calls.ts";
import { growthOf } from "../../facts/growths.ts";
import { isBornIn } from "../../facts/invariance.ts";
import { repeatingLoop } from "../../facts/loops.ts";
import { isSharedIn, reductionOf } from "../../facts/ownership.ts";
import { isSamePath } from "../../facts/paths.ts";
import { bindingOf } from "../../facts/scopes.ts";
import { resultsOf } from "../../facts/statements.ts";
import { source } from "../../file.ts";
import { bare, wrapped, type Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { ROWS, varying } from "../../workloads.ts";

const SLOW = "rows.reduce((ids, row) => new Set([...ids, row.id]), new Set())";
const FAST = "rows.reduce((ids, row) => ids.add(row.id), new Set())";

export const copySetInLoop: JsRule = {
  id: "js/copy-set-in-loop",
  summary: "A Set or Map rebuilt in every round",
  message: "The whole Set or Map is built anew in every round, so the work grows with the square of its size.",
  why:
    "`add` and `set` take one step, where the copy hashes every entry again. They change the collection itself, so " +
    "one that comes from elsewhere has to be copied once, before the loop.",
  since: "2015",
  grows: true,
  recipe: "fastindexby",
  examples: [{ given: { rows: "[{ id: 1 }, { id: 2 }]" }, slow: SLOW, fast: FAST, advice: true }],
  workloads: [varying({ rows: ROWS }, SLOW, { fast: FAST, sizes: [10, 100] })],
  calls: ["Set", "Map"],
  match(node) {
    const [loop, { parent }] = [repeatingLoop(node), wrapped(node)];
    if (!loop || node.type !== "NewExpression" || !builtinName(node)) return;
    const isReplaced = (copied: Node): boolean => {
      const binding = bindingOf(copied);
      if (!binding || isSharedIn(binding, loop.node)) return false;
      const reduction = reductionOf(binding);
      if (reduction) return resultsOf(reduction.callback).has(node);
      return parent.type === "AssignmentExpression" && isSamePath(parent.left, copied) && !isBornIn(copied, loop.node);
    };
    const items = bare(argumentsOf(node, 1)?.[0]);
    const growth = items && growthOf(items, isReplaced);
    if (growth?.form !== "array" || growth.isInFront) return;
    return { span: node, faster: `${source(growth.base)}.${builtinName(node) === "Set" ? "add" : "set"}(…)` };
  },
};
