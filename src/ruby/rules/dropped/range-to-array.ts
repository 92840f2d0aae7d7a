import { replace } from "../../../engine/edits.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { rename, spanOf } from "../../edits/calls.ts";
import { Binding, textAs } from "../../edits/precedence.ts";
import { defines } from "../../facts/methods.ts";
import { ifUnseeded } from "../../facts/random.ts";
import { boundsOf, ifIntegers, spelledRange } from "../../facts/ranges.ts";
import { allOf } from "../../facts/walks.ts";
import { SplatNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, INCLUDE, plainCall, unwrap } from "../../syntax.ts";

/** What a range of integers answers by arithmetic. `first` and `last` of an empty range are not nil. */
const ANSWERS: Readonly<Record<string, string>> = {
  ...{ size: "size", length: "size", count: "size", sum: "sum" },
  ...{ min: "min", first: "min", max: "max", last: "max" },
};

export const rangeToArray: CallRule = {
  id: "ruby/range-to-array",
  summary: "A range spelled out for one answer",
  message: "Every number of the range is put into an array, to ask what its two ends already tell.",
  why: "`rand`, `cover?`, `size` and `sum` need only the two ends. `cover?` also takes the values in between, and `rand` gives a Float where an end is one, so all must be Integers.",
  grows: true,
  recipe: "fastrandom",
  examples: [
    { given: {}, slow: "(1..600).to_a.sample", fast: "rand(1..600)", holds: "true" },
    {
      given: { port: "80" },
      slow: "(1..1023).to_a.include?(port)",
      fast: "(1..1023).cover?(port)",
      holds: "port.is_a?(Integer)",
    },
    { given: { last: "4" }, slow: "[*1..last.to_i].sum", fast: "(1..last.to_i).sum" },
    { given: { last: "4" }, slow: "(2...last.to_i).to_a.last", fast: "(2...last.to_i).max" },
  ],
  workloads: [
    { name: "sample", setup: "sides = size", slow: "(1..sides).to_a.sample" },
    { name: "include", setup: "last = size\nport = size / 2", slow: "(1..last).to_a.include?(port)" },
    { name: "arithmetic", setup: "last = size", slow: "(1..last).to_a.sum" },
  ],
  methods: ["sample", ...INCLUDE, ...Object.keys(ANSWERS)],
  clues: ["to_a", "entries", "Array", SplatNode],
  match(call, file) {
    const [item] = argumentsOf(call);
    if (!plainCall(call, call.name, INCLUDE.has(call.name) ? 1 : 0)) return undefined;
    const range = spelledRange(file, call.receiver);
    const bounds = range && boundsOf(file, range);
    if (!bounds || (call.name === "sum" && !isAtLeast(file.version, "2.4"))) return undefined;
    const span = file.tree.span(call);
    if (call.name === "sample") {
      const conditions = allOf(ifIntegers(file, bounds.left, bounds.right), ifUnseeded(file));
      const draw = `${defines(file, "rand") ? "Kernel." : ""}rand(${file.text(unwrap(range))})`;
      return conditions && { span, edits: [replace(span, draw)], conditions, workload: "sample" };
    }
    const conditions = ifIntegers(file, bounds.left, bounds.right, ...(item ? [item] : []));
    const edits = [
      replace(file.tree.span(call.receiver), textAs(file, range, Binding.primary)),
      rename(file, call, ANSWERS[call.name] ?? "cover?"),
    ];
    return conditions && { span: spanOf(file, call), edits, conditions, workload: item ? "include" : "arithmetic" };
  },
};
