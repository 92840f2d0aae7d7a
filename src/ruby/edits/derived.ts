// Writing a derived collection again, on one line and under a name.
import { singular } from "../../engine/names.ts";
import { blockOf, isParameter, type Block } from "../facts/blocks.ts";
import type { Derived } from "../facts/derived.ts";
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { MAP, symbolBlockOf, unwrap, words, type Call } from "../syntax.ts";
import { dotOf } from "./calls.ts";
import { nameFor } from "./locals.ts";

/** A block with the parameters of `block` and this body: `(&:id)`, or ` { |row| row[:id] }`. */
export function blockText(file: Source, { node, parameters }: Block, body: N.Node): string {
  const call = unwrap(body);
  const isBare = call instanceof N.CallNode && !call.arguments_ && !call.block && /^\w/.test(call.name);
  const isOnItem = isBare && parameters.length === 1 && isParameter(file, call.receiver ?? undefined, parameters[0]);
  if (isOnItem && !call.isSafeNavigation()) return `(&:${call.name})`;
  const written = node.parameters instanceof N.BlockParametersNode ? `${file.text(node.parameters)} ` : "";
  return ` { ${written}${file.text(body)} }`;
}

function stepText(file: Source, step: Call): string {
  const head = `${dotOf(step)}${step.name}`;
  const block = blockOf(file, step);
  if (block?.result) return head + blockText(file, block, block.result);
  return step.block ? `${head}(${file.text(step.block)})` : head;
}

export function derivedText(file: Source, { source, steps }: Derived): string {
  return file.text(source).replace(/\s*\n\s*\./g, ".") + steps.map((step) => stepText(file, step)).join("");
}

/** What a block takes from its item: `id` for `row.id` and `row[:id]`. */
export function nameOfKey(key: N.Node | undefined): string | undefined {
  let node = key && unwrap(key);
  while (node instanceof N.CallNode && node.receiver && TIDIES.has(node.name)) node = unwrap(node.receiver);
  if (!(node instanceof N.CallNode)) return undefined;
  return node.name === "[]" && node.arguments_?.arguments_[0] instanceof N.IntegerNode ? undefined : nameFor(node);
}

const TIDIES = words("to_s to_i to_sym downcase upcase strip");
const PREFIXES: Readonly<Record<string, string>> = {
  ...{ sort: "sorted", sort_by: "sorted", uniq: "unique", invert: "inverted", flatten: "all", reverse: "reversed" },
};
const SUFFIXES: Readonly<Record<string, string>> = {
  ...{ to_set: "set", tally: "counts", sum: "total", min: "min", max: "max", min_by: "min", max_by: "max" },
  minmax: "bounds",
};

export function pluralOf(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/(ss|us|x|ch|sh)$/.test(word)) return `${word}es`;
  return word.endsWith("s") ? word : `${word}s`;
}

function nameAfter(file: Source, name: string, step: Call): string {
  const symbol = symbolBlockOf(step);
  const key = symbol === undefined ? nameOfKey(blockOf(file, step)?.result) : /^[a-z]\w*/.exec(symbol)?.[0];
  const [prefix, suffix] = [PREFIXES[step.name], SUFFIXES[step.name]];
  if (prefix) return `${prefix}_${name}`;
  if (suffix) return key ? `${suffix}_${key}` : `${singular(name)}_${suffix}`;
  if (step.name === "group_by" || step.name === "to_h") return `${name}_by_${key ?? "key"}`;
  if (!MAP.has(step.name) && step.name !== "flat_map") return step.block ? `chosen_${name}` : name;
  return key && !TIDIES.has(key) ? `${singular(name)}_${pluralOf(key)}` : `${singular(name)}_values`;
}

/** `sorted_times` for `times.sort`, and `order_ids` for `orders.map(&:id)`. */
export function nameOfDerived(file: Source, { source, steps }: Derived): string {
  return steps.reduce((name, step) => nameAfter(file, name, step), nameFor(source) ?? "items");
}
