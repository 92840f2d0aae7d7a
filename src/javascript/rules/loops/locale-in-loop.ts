import { asArgument, rewrite, spanOf } from "../../edits/expression.ts";
import { builtOnce } from "../../edits/hoist.ts";
import { nameAfter } from "../../edits/locals.ts";
import { argumentsOf } from "../../facts/calls.ts";
import { testsForIntl } from "../../facts/feature-tests.ts";
import { counterpartOf } from "../../facts/locales.ts";
import { seesGlobal } from "../../facts/scopes.ts";
import { isNothing } from "../../facts/uses.ts";
import { source } from "../../file.ts";
import { isOptional } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { NUMBERS, varying } from "../../workloads.ts";

export const localeInLoop = methodRule({
  id: "js/locale-in-loop",
  summary: "Locale options resolved in every round",
  message: "With options, this method builds a whole `Intl` object in every round and throws it away.",
  why:
    "`localeCompare` and the `toLocale…String` methods keep their `Intl` object only where they get no options. One " +
    "that is built before the loop gives the same text. A formatter raises on an invalid date, where the method " +
    'gives "Invalid Date".',
  since: "2015",
  grows: true,
  examples: [
    {
      given: { words: '["v10", "v2", "V1"]' },
      slow: '[...words].sort((a, b) => a.localeCompare(b, "en", { numeric: true }))',
      fast: 'const collator = new Intl.Collator("en", { numeric: true });\n[...words].sort((a, b) => collator.compare(a, b))',
      holds: '[...words].every((word) => typeof word === "string")',
    },
    {
      given: { sums: "[4.5, 1200]" },
      slow: '[...sums].map((sum) => Number(sum).toLocaleString("de", { minimumFractionDigits: 2 }))',
      fast: 'const numberFormat = new Intl.NumberFormat("de", { minimumFractionDigits: 2 });\n[...sums].map((sum) => numberFormat.format(Number(sum)))',
    },
    {
      given: { days: "[new Date(0), new Date(1e12)]" },
      slow: 'days.map((day) => day.toLocaleDateString("en", { month: "long" }))',
      fast: 'const dateTimeFormat = new Intl.DateTimeFormat("en", { month: "long" });\ndays.map((day) => dateTimeFormat.format(day))',
      holds: "days.every((day) => day instanceof Date && day.getTime() === day.getTime())",
    },
  ],
  workloads: [
    varying(
      { words: "list((n) => `v${(n * 7919 + i) % 1009}`)" },
      '[...words].sort((a, b) => a.localeCompare(b, "en", { numeric: true }))',
      { name: "Collator", sizes: [10, 100] },
    ),
    varying({ sums: NUMBERS }, 'sums.map((sum) => sum.toLocaleString("de", { minimumFractionDigits: 2 }))', {
      name: "NumberFormat",
      sizes: [10, 100],
    }),
    varying(
      { days: "list((n) => new Date((n + i) * 1e9))" },
      'days.map((day) => day.toLocaleDateString("en", { month: "long" }))',
      { name: "DateTimeFormat", sizes: [10, 100] },
    ),
  ],
  methods: ["localeCompare", "toLocaleString", "toLocaleDateString", "toLocaleTimeString"],
  match(call) {
    const all = call.node.loop && argumentsOf(call, call.name === "localeCompare" ? 3 : 2);
    const [args, options] = [all?.slice(-2) ?? [], all?.at(-1)];
    const counterpart = options && !isNothing(options) ? counterpartOf(call, options) : undefined;
    if (!all || !counterpart || testsForIntl(call.node)) return;

    const { node, receiver } = call;
    const { name, conditions } = counterpart;
    const values = [receiver, ...all.slice(0, -2)].map(asArgument).join(", ");
    const isMechanical = conditions && !isOptional(node) && seesGlobal(node, "Intl");
    const match = builtOnce({
      site: node,
      args,
      builtin: Intl[name],
      local: { name: nameAfter(undefined, name), value: `new Intl.${name}(${args.map(source).join(", ")})` },
      conditions,
      use: (local) =>
        isMechanical ? rewrite(node, `${local}.${name === "Collator" ? "compare" : "format"}(${values})`) : undefined,
    });
    return match && { ...match, span: spanOf(call), workload: name };
  },
});
