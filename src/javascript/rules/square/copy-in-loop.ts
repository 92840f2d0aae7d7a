import { accumulationInPlace } from "../../edits/advice.ts";
import { additionFor, openedUp } from "../../edits/growth.ts";
import { replaceDiscarded } from "../../edits/statements.ts";
import { holdsOnlyPlain, isBorrowed, isInLoopOver, isResetIn } from "../../facts/accumulators.ts";
import { named } from "../../facts/conditions.ts";
import { isCostlyCopy } from "../../facts/copy-costs.ts";
import { addsMany, growthOf, isOfArray } from "../../facts/growths.ts";
import { canBe } from "../../facts/hints.ts";
import { isBornIn } from "../../facts/invariance.ts";
import { repeatingLoop } from "../../facts/loops.ts";
import { isOwned, isSharedIn, reductionOf } from "../../facts/ownership.ts";
import { isSamePath } from "../../facts/paths.ts";
import { loopWithin } from "../../facts/runs.ts";
import { bindingOf } from "../../facts/scopes.ts";
import { isDiscarded } from "../../facts/uses.ts";
import { wrapped } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { ROWS, varying } from "../../workloads.ts";

export const copyInLoop: JsRule = {
  id: "js/copy-in-loop",
  summary: "A collection copied in every round",
  message: "The whole collection is copied in every round, so the work grows with the square of its size.",
  why:
    "A spread or `concat` copies all that has been gathered so far. Adding in place takes the same time in each " +
    "round. That is right only where nothing else holds the array or object, as every holder would see it grow.",
  since: "2015",
  grows: true,
  recipe: "fastmergemany",
  examples: [
    {
      given: { orders: "[{ id: 10 }, { id: 11 }]" },
      slow: "let ids = [];\nfor (const order of orders) ids = [...ids, order.id];\nids",
      fast: "let ids = [];\nfor (const order of orders) ids.push(order.id);\nids",
    },
    {
      given: { names: '["a", "b"]' },
      slow: "let seen = {};\nfor (const name of names) {\n  seen = { ...seen, [name]: true };\n}\nseen",
      fast: "let seen = {};\nfor (const name of names) {\n  seen[name] = true;\n}\nseen",
      holds: '[...names].every((name) => String(name) !== "__proto__")',
    },
  ],
  workloads: [
    varying({ rows: ROWS }, "let ids = [];\nfor (const row of rows) ids = [...ids, row.id];\nids", { name: "array" }),
    varying({ rows: ROWS }, "let all = {};\nfor (const row of rows) all = { ...all, [row.id]: row.price };\nall", {
      name: "object",
      sizes: [10, 100],
    }),
    varying(
      { posts: "list((n) => ({ tags: [n, i] }))" },
      "let all = [];\nfor (const post of posts) all = all.concat(post.tags);\nall",
      { name: "concat" },
    ),
  ],
  calls: ["concat", "assign"],
  spreads: ["ArrayExpression", "ObjectExpression"],
  match(node) {
    const [{ parent: assignment }, loop] = [wrapped(node), repeatingLoop(node)];
    if (!loop || assignment.type !== "AssignmentExpression" || assignment.operator !== "=") return;
    const growth = growthOf(node, (copied) => isSamePath(copied, assignment.left));
    if (!growth) return;
    // A property that is given a copy is most often state that someone watches for a new value.
    const binding = bindingOf(growth.base);
    if (!binding || (isBornIn(growth.base, loop.node) && !reductionOf(binding))) return;
    const outermost = (loopWithin(node, binding) ?? loop).node;
    if (isOfArray(growth) && !canBe(growth.base, "array")) return;
    if (isSharedIn(binding, outermost) || isInLoopOver(node, binding) || isResetIn(binding, outermost)) return;
    // What comes from elsewhere has to be copied once, which is all that a few batches cost.
    if (isBorrowed(binding) && addsMany(growth)) return;

    const addition = isDiscarded(assignment) && !isBorrowed(binding) ? additionFor(growth, binding) : undefined;
    const isPrivate = isOwned(binding, node, outermost.end) && holdsOnlyPlain(binding, isOfArray(growth));
    if (!isCostlyCopy(growth, !!addition && isPrivate)) return;
    const noun = isOfArray(growth) ? "an array" : "a plain object";
    const edits = addition && replaceDiscarded(assignment, [addition.code], addition.isStatement);
    return {
      span: assignment,
      edits: edits && [...openedUp(binding, growth), ...edits],
      conditions: [
        !isPrivate && `${named(growth.base)} is ${noun} that nothing else holds`,
        ...(addition?.conditions ?? []),
      ],
      faster: addition?.code ?? accumulationInPlace(growth, binding),
      workload: isOfArray(growth) ? growth.form : "object",
    };
  },
};
