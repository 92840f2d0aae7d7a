import { rewrite, spanOf } from "../../edits/expression.ts";
import { argumentsOf, asCall, callbackOf } from "../../facts/calls.ts";
import { ifDense, named } from "../../facts/conditions.ts";
import { mayBeArray } from "../../facts/hints.ts";
import { itemOf } from "../../facts/kinds.ts";
import { repaysSetOfItems } from "../../facts/lookups.ts";
import { isRepeatable, isSamePath, rootOf } from "../../facts/paths.ts";
import { seesGlobal } from "../../facts/scopes.ts";
import { searchIn } from "../../facts/searches.ts";
import { fileOf, source } from "../../file.ts";
import { bare, isOptional, soleResult } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { ROWS, varying } from "../../workloads.ts";

const BY_KEY = "const seen = new Set();\nrows.filter((row) => !seen.has(row.id) && seen.add(row.id))";
const REPEATED = "const seen = new Set();\nwords.filter((word) => seen.has(word) || !seen.add(word))";
const WORDS = "list((n) => `word${(n + i) % (size * 0.8)}`)";

export const filterDuplicates = methodRule({
  id: "js/filter-duplicates",
  summary: "Duplicates removed by searching",
  message: "The list is searched again for each of its items, so the work grows with the square of its length.",
  why:
    "A Set keeps the first of equal items, in their order, and needs one step for each. It also keeps one NaN, which " +
    "`indexOf` never finds, and turns -0 into 0. On a very short list the search is as fast.",
  since: "2015",
  grows: true,
  recipe: "fastset",
  examples: [
    {
      given: { words: '["a", "b", "a"]' },
      slow: "words.filter((word, at, all) => all.indexOf(word) === at)",
      fast: "[...new Set(words)]",
      holds:
        "Array.isArray(words) && Object.keys(words).length === words.length && !words.some((word) => Object.is(word, NaN) || Object.is(word, -0))",
    },
    {
      given: { text: '"a b a"' },
      slow: 'String(text).split(" ").filter((word, at, all) => at === all.indexOf(word))',
      fast: '[...new Set(String(text).split(" "))]',
    },
    {
      given: { rows: "[{ id: 1 }, { id: 2 }, { id: 1 }]" },
      slow: "rows.filter((row, at) => rows.findIndex((other) => other.id === row.id) === at)",
      fast: BY_KEY,
      advice: true,
    },
  ],
  workloads: [
    varying({ words: WORDS }, "words.filter((word, at, all) => all.indexOf(word) === at)", {
      name: "items",
      sizes: [30, 1000],
    }),
    varying({ rows: ROWS }, "rows.filter((row, at) => rows.findIndex((other) => other.id === row.id) === at)", {
      name: "by key",
      fast: BY_KEY,
      sizes: [30, 1000],
    }),
    varying({ words: WORDS }, "words.filter((word, at) => words.indexOf(word) !== at)", {
      name: "repeated",
      fast: REPEATED,
      sizes: [30, 1000],
    }),
  ],
  methods: ["filter"],
  match(call) {
    const callback = argumentsOf(call, 1) && callbackOf(call);
    const [[item, at, all] = [], test] = [callback?.params, bare(callback && soleResult(callback))];
    if (test?.type !== "BinaryExpression" || !/^[!=]=/.test(test.operator) || !mayBeArray(call.receiver)) return;
    const inner = asCall(
      isSamePath(test.left, at) ? test.right : isSamePath(test.right, at) ? test.left : undefined,
      "indexOf",
      "findIndex",
    );
    const search = inner && searchIn(inner);
    const isOwnList =
      isSamePath(inner?.receiver, all) || (isSamePath(inner?.receiver, call.receiver) && isRepeatable(call.receiver));
    if (!search || !isOwnList || !isSamePath(rootOf(search.needle), item) || !repaysSetOfItems(call.receiver)) return;

    const [span, { receiver, node }] = [spanOf(call), call];
    const key = source(search.needle);
    const bySet = (check: string): string => `${check}, with seen = new Set()`;
    if (test.operator.startsWith("!"))
      return { span, faster: bySet(`seen.has(${key}) || !seen.add(${key})`), workload: "repeated" };
    if (search.by) return { span, faster: bySet(`!seen.has(${key}) && seen.add(${key})`), workload: "by key" };
    if (!isSamePath(search.needle, item)) return;
    // With a newer `lib`, TypeScript may still compile to ES5, where it spreads only arrays.
    const [set, { isTypeScript }] = [`new Set(${source(receiver)})`, fileOf(node)];
    const faster = isTypeScript ? `Array.from(${set})` : `[...${set}]`;
    const isHidden = !seesGlobal(node, "Set") || (isTypeScript && !seesGlobal(node, "Array"));
    if (isOptional(node) || isHidden || callback?.returnType) return { span, faster };
    const hasNoNumbers = (itemOf(receiver)?.kind ?? "number") !== "number";
    return {
      span,
      edits: rewrite(node, faster),
      conditions: [ifDense(receiver), !hasNoNumbers && `${named(receiver)} holds neither NaN nor -0`],
    };
  },
});
