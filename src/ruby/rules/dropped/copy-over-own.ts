import { remove } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { rename, spanOf } from "../../edits/calls.ts";
import { effectsOf } from "../../facts/effects.ts";
import { valueOf } from "../../facts/kinds.ts";
import { isInLoop } from "../../facts/loops.ts";
import { isRescued } from "../../facts/rescues.ts";
import { soleHold } from "../../facts/sole-hold.ts";
import { isLocalRead, variableOf } from "../../facts/scopes.ts";
import { useOf } from "../../facts/uses.ts";
import { ifBlockGiven } from "../../facts/walks.ts";
import { LocalVariableWriteNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { blockCall, plainCall } from "../../syntax.ts";

/** The in-place form, and the one that returns its receiver even where it changes nothing. */
const IN_PLACE: Readonly<Record<string, readonly [string, string]>> = {
  select: ["select!", "keep_if"],
  filter: ["filter!", "keep_if"],
  reject: ["reject!", "delete_if"],
  merge: ["merge!", "merge!"],
  transform_values: ["transform_values!", "transform_values!"],
  map: ["map!", "map!"],
  collect: ["collect!", "collect!"],
};

/** On an older Ruby these come from a library, which need not have the bang form. */
const SINCE: Readonly<Record<string, string>> = { filter: "2.6", transform_values: "2.4" };

const PRICES = "prices = (1..size).to_h { |n| [n, n % 10] }";
const workload = (name: string, setup: string, variable: string, call: string, bang: string) => ({
  name,
  setup,
  slow: `${variable} = ${variable}.${call}`,
  fast: `${variable}.${bang}\n${variable}`,
});

export const copyOverOwn: CallRule = {
  id: "ruby/copy-over-own",
  summary: "A collection replaced by its own copy",
  message: "This collection was made here and nothing else holds it, yet it is copied and the original dropped.",
  why: "The in-place form builds no second collection. It would also reach every other holder of the object, so the rule only looks at a local whose collection was made in the same method and has not been handed on.",
  examples: [
    {
      given: { pairs: "[[:figs, 3], [:plums, 30]]" },
      slow: "prices = {}\npairs.each { |sku, price| prices[sku] = price }\nprices = prices.select { |_, price| price < 10 }\nprices",
      fast: "prices = {}\npairs.each { |sku, price| prices[sku] = price }\nprices.select! { |_, price| price < 10 }\nprices",
    },
    {
      given: { text: '"a,,b"' },
      slow: 'fields = text.to_s.split(",")\nfields = fields.reject(&:empty?)',
      fast: 'fields = text.to_s.split(",")\nfields.delete_if(&:empty?)',
    },
    {
      given: { extra: "{ retries: 5 }" },
      slow: "options = { retries: 2 }\noptions = options.merge(extra)\noptions",
      fast: "options = { retries: 2 }\noptions.merge!(extra)\noptions",
    },
  ],
  workloads: [
    workload("hash", PRICES, "prices", "select { |_, price| price < 10 }", "select! { |_, price| price < 10 }"),
    workload("array", "ids = (1..size).to_a", "ids", "reject { |id| id < 0 }", "reject! { |id| id < 0 }"),
    workload("merge", `${PRICES}\nextra = { 1 => 5 }`, "prices", "merge(extra)", "merge!(extra)"),
    workload(
      "values",
      PRICES,
      "prices",
      "transform_values { |price| price.abs }",
      "transform_values! { |price| price.abs }",
    ),
    workload("map", "ids = (1..size).to_a", "ids", "map { |id| id.abs }", "map! { |id| id.abs }"),
  ],
  methods: Object.keys(IN_PLACE),
  match(call, file) {
    const { tree } = file;
    const [write, variable] = [file.parent(call), variableOf(file, call.receiver)];
    if (!(write instanceof LocalVariableWriteNode) || !isLocalRead(call.receiver) || !variable) return undefined;
    if (variableOf(file, write) !== variable || call.isSafeNavigation()) return undefined;
    if (!(call.name === "merge" ? plainCall(call, "merge", 1) : blockCall(call, call.name))) return undefined;
    if (!isAtLeast(file.version, SINCE[call.name] ?? "0")) return undefined;
    // A block that looks at the collection, or leaves early or by a rescued error, would find it half changed.
    if (tree.within(variable.reads, call).length > 1) return undefined;
    if (call.block && effectsOf(file, call.block) === "visible") return undefined;
    if (call.block && isRescued(file, call)) return undefined;

    const [hold, kind] = [soleHold(file, write), valueOf(file, call.receiver)?.kind];
    const wanted = /^(map|collect)/.test(call.name)
      ? ["array"]
      : /^[mt]/.test(call.name)
        ? ["hash"]
        : ["array", "hash"];
    if (!hold || !kind || !wanted.includes(kind) || (call.name === "merge" && isInLoop(file, call))) return undefined;
    const name = IN_PLACE[call.name]?.[useOf(file, write) === "ignored" ? 0 : 1] ?? "";
    const plain = kind === "hash" ? "a new Hash without a default" : "a new Array";
    return {
      span: { start: tree.start(write), end: spanOf(file, call).end },
      edits: [remove(tree.start(write), tree.start(call)), rename(file, call, name)],
      conditions: [hold === "likely" && `${quoted(variable.name)} is ${plain}`, ifBlockGiven(file, call)],
      workload: { merge: "merge", transform_values: "values", map: "map", collect: "map" }[call.name] ?? kind,
    };
  },
};
