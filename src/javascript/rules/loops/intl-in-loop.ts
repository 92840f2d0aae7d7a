import { rewrite } from "../../edits/expression.ts";
import { builtOnce } from "../../edits/hoist.ts";
import { nameAfter } from "../../edits/locals.ts";
import { builtinName, memberOn } from "../../facts/calls.ts";
import { testsForIntl } from "../../facts/feature-tests.ts";
import { referencesOf } from "../../facts/scopes.ts";
import { variableHolding } from "../../facts/uses.ts";
import { source } from "../../file.ts";
import { isInvocation, isTarget, type Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { NUMBERS, varying } from "../../workloads.ts";

const CLASSES = [
  "NumberFormat",
  "DateTimeFormat",
  "Collator",
  "PluralRules",
  "RelativeTimeFormat",
  "ListFormat",
  "DisplayNames",
  "Segmenter",
] as const;

function isOnlyAsked(use: Node): boolean {
  const member = memberOn(use);
  return !!member && !isTarget(member);
}

export const intlInLoop: JsRule = {
  id: "js/intl-in-loop",
  summary: "An Intl object built in every round",
  message: "The same `Intl` object is built again in every round, which costs far more than using it.",
  why:
    "Each constructor of `Intl` resolves the locale and loads its data. The object keeps no state, so one serves the " +
    "whole loop. Built before the loop, it raises on invalid options even where the loop never runs.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { sums: "[4.5, 1200]" },
      slow: '[...sums].map((sum) => new Intl.NumberFormat("de").format(sum))',
      fast: 'const numberFormat = new Intl.NumberFormat("de");\n[...sums].map((sum) => numberFormat.format(sum))',
    },
    {
      given: { counts: "[1, 2]", locale: '"en"' },
      slow: "counts.map((count) => new Intl.PluralRules(locale).select(count))",
      fast: "const pluralRules = new Intl.PluralRules(locale);\ncounts.map((count) => pluralRules.select(count))",
      holds: "Intl.getCanonicalLocales(locale)",
    },
  ],
  workloads: [
    varying({ sums: NUMBERS }, 'sums.map((sum) => new Intl.NumberFormat("de").format(sum))', { sizes: [10, 100] }),
  ],
  calls: CLASSES,
  match(node) {
    const name = node.loop && CLASSES.find((each) => builtinName(node) === `Intl.${each}`);
    if (!name || !isInvocation(node)) return;
    const held = variableHolding(node);
    if (!(held ? referencesOf(held) : [node]).every(isOnlyAsked) || testsForIntl(node)) return;

    return builtOnce({
      site: node,
      args: node.arguments,
      builtin: Intl[name],
      local: { name: nameAfter(undefined, name), value: source(node) },
      use: (local) => rewrite(node, local),
    });
  },
};
