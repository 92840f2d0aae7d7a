import { replace, type Edit } from "../../../engine/edits.ts";
import { accumulationInPlace } from "../../edits/advice.ts";
import { operand, rewrite } from "../../edits/expression.ts";
import { additionFor, openedUp, type Addition } from "../../edits/growth.ts";
import { replaceWith } from "../../edits/statements.ts";
import { isInLoopOver, isLikeItsCopy } from "../../facts/accumulators.ts";
import { named } from "../../facts/conditions.ts";
import { isCostlyCopy } from "../../facts/copy-costs.ts";
import { growthOf, isOfArray, type Growth } from "../../facts/growths.ts";
import { canBe, looksLike, mayBeArrayMethod } from "../../facts/hints.ts";
import { isFresh } from "../../facts/kinds.ts";
import { isUnshared, keepsToItself, reductionOf } from "../../facts/ownership.ts";
import { isSamePath } from "../../facts/paths.ts";
import { bindingOf } from "../../facts/scopes.ts";
import { resultsOf } from "../../facts/statements.ts";
import { source } from "../../file.ts";
import { wrapped, type Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { ROWS, varying } from "../../workloads.ts";

/** Adds in place, then gives the accumulator back. */
function inPlace({ node, base }: Growth, { code, isStatement, givesTarget }: Addition): Edit[] | undefined {
  const placeOf = (result: Node): Node | undefined =>
    result.parent.type === "ReturnStatement"
      ? result.parent
      : result.parent.type === "ArrowFunctionExpression"
        ? result
        : undefined;
  const [own, back] = [wrapped(node), `return ${source(base)}`];
  const [place, choice] = [placeOf(own), own.parent];
  if (givesTarget) return rewrite(node.parent.type === "ParenthesizedExpression" ? node.parent : node, code);
  if (place) return replaceWith(place, [code, back]);
  if (choice.type === "ConditionalExpression") {
    const [isFirst, whole] = [choice.consequent === own, placeOf(wrapped(choice))];
    const test = isFirst ? source(choice.test) : `!${operand(choice.test, "unary")}`;
    if (whole && isSamePath(isFirst ? choice.alternate : choice.consequent, base))
      return replaceWith(whole, [`if (${test}) ${code}`, back]);
  }
  return isStatement ? undefined : rewrite(node, `${code}, ${source(base)}`, "comma");
}

/** A copy of the start value. An object is spread only where the code does so itself, as that needs ES2018. */
function copyOf(seed: Node, growth: Growth): string {
  if (isOfArray(growth)) return `[...${source(seed)}]`;
  return growth.form === "object" ? `{ ...${source(seed)} }` : `Object.assign({}, ${source(seed)})`;
}

function isAccumulator(node: Node): boolean {
  const binding = bindingOf(node);
  return !!binding && !!reductionOf(binding);
}

export const copyInReduce: JsRule = {
  id: "js/copy-in-reduce",
  summary: "An accumulator copied for every item",
  message: "The whole accumulator is copied for every item, so the work grows with the square of the list.",
  why:
    "A spread, `concat` or `Object.assign({}, …)` copies all that has been gathered so far. Adding to the accumulator " +
    "itself takes the same time for each item. That is right only where nothing else holds it, so a start value " +
    "from elsewhere is copied once. Unlike a literal, an assignment to `__proto__` sets the prototype.",
  since: "2015",
  grows: true,
  recipe: "fastmergemany",
  examples: [
    {
      given: { orders: "[{ id: 10 }, { id: 11 }]" },
      slow: "orders.reduce((all, order) => [...all, order.id], [])",
      fast: "orders.reduce((all, order) => {\n  all.push(order.id);\n  return all;\n}, [])",
    },
    {
      given: { users: '[{ id: "a", age: 30 }, { id: "b", age: 41 }]' },
      slow: "users.reduce((ages, user) => ({ ...ages, [user.id]: user.age }), {})",
      fast: "users.reduce((ages, user) => {\n  ages[user.id] = user.age;\n  return ages;\n}, {})",
      holds: 'users.every((user) => String(user.id) !== "__proto__")',
    },
    {
      given: { posts: '[{ tags: ["a", "b"] }, { tags: [] }]' },
      slow: "posts.reduce((all, post) => all.concat(post.tags), [])",
      fast: "posts.reduce((all, post) => {\n  for (const item of post.tags) all.push(item);\n  return all;\n}, [])",
      holds: "posts.every(({ tags }) => Array.isArray(tags) && Object.keys(tags).length === tags.length)",
    },
  ],
  workloads: [
    varying({ rows: ROWS }, "rows.reduce((all, row) => [...all, row.id], [])", { name: "array" }),
    varying({ rows: ROWS }, "rows.reduce((prices, row) => ({ ...prices, [row.id]: row.price }), {})", {
      name: "object",
      sizes: [10, 100],
    }),
    varying({ posts: "list((n) => ({ tags: [n, i] }))" }, "posts.reduce((all, post) => all.concat(post.tags), [])", {
      name: "concat",
    }),
    varying({ parts: "list((n) => ({ [`key${n}`]: i }))" }, "parts.reduce((all, part) => ({ ...all, ...part }), {})", {
      name: "assign",
      sizes: [10, 100],
    }),
  ],
  calls: ["concat", "assign"],
  spreads: ["ArrayExpression", "ObjectExpression"],
  match(node) {
    const growth = node.loop && growthOf(node, isAccumulator);
    const binding = bindingOf(growth?.base);
    const reduction = binding && reductionOf(binding);
    if (!growth || !reduction || !resultsOf(reduction.callback).has(node) || !mayBeArrayMethod(reduction.call)) return;
    const { seed } = reduction;
    if (seed && growth.form === "concat" && (!canBe(seed, "array") || looksLike(seed) === "string")) return;
    // Each step is kept, as for a history, and so each needs its own copy.
    if (!isUnshared(binding, node) || isInLoopOver(node, binding)) return;

    const addition = seed && keepsToItself(binding) ? additionFor(growth, binding) : undefined;
    const edits = addition && inPlace(growth, addition);
    const workload = addition?.givesTarget ? "assign" : isOfArray(growth) ? growth.form : "object";
    const isOwn = isFresh(seed) && isLikeItsCopy(seed, isOfArray(growth));
    if (!isCostlyCopy(growth, !!edits && isOwn)) return;
    if (!seed || !addition || !edits) return { span: node, faster: accumulationInPlace(growth, binding), workload };
    return {
      span: node,
      edits: [...edits, ...(isOwn ? openedUp(binding, growth) : [replace(seed, copyOf(seed, growth))])],
      conditions: [...addition.conditions, !isOwn && `a plain copy can stand for ${named(seed)}, also as the result`],
      faster: addition.code,
      workload,
    };
  },
};
