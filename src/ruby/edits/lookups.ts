// Replacing the searches of a list in a loop with one table that is built before it.
import { callsInLoops } from "../facts/loops.ts";
import { replace, type Edit } from "../../engine/edits.ts";
import type { Match } from "../../engine/finding.ts";
import { quoted } from "../../engine/names.ts";
import { derivedOf, type Derived } from "../facts/derived.ts";
import { hasOwnEquality, ifHashable } from "../facts/equality.ts";
import { seemsHandful, seemsOptional } from "../facts/handfuls.ts";
import { namesComposite, namesExceptions } from "../facts/hints.ts";
import { ifSteady, isIndexedBy, isItemChangedIn, repeatsOften, variesIn } from "../facts/repeats.ts";
import { isForeignConstant, isListLike, mayBeList, mostItems } from "../facts/lists.ts";
import { isInLoop } from "../facts/loops.ts";
import { pairsStructures, seemsBrief, walksShortList } from "../facts/rounds.ts";
import { FEW, FEW_WITH_BLOCK, searchOf, type Search } from "../facts/searches.ts";
import type * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { type Call } from "../syntax.ts";
import { spanOf } from "./calls.ts";
import { blockText, derivedText, nameOfDerived, nameOfKey } from "./derived.ts";
import { invarianceOf, type Invariance } from "./hoist.ts";
import { freshLocal, insertBefore } from "./locals.ts";
import { requireSet } from "./requires.ts";

/** A search of a list that stays the same while a loop looks for one value after another. */
export interface RepeatedSearch extends Search, Invariance {
  readonly list: Derived;
}

/** How one search is answered from a table. */
export interface Lookup {
  /** The calls that make the table from the list, without their dots. */
  readonly build: readonly string[];
  readonly name: string;
  /** The edits that put the table, which has this name, in place of the search. */
  use(table: string): Edit[];
  readonly workload?: string;
}

export const repeatedSearchOf = remembered((file, call: Call): RepeatedSearch | undefined => {
  const search = isInLoop(file, call) ? searchOf(file, call) : undefined;
  const list = search && derivedOf(file, call.receiver);
  if (!search || !list) return undefined;
  const few = search.block || list.steps.length > 0 ? FEW_WITH_BLOCK : FEW;
  if (!(search.block ? mayBeList : isListLike)(file, list.node) || mostItems(file, list.node) < few) return undefined;
  if (namesExceptions(list.source)) return undefined;
  const doubts = [seemsOptional(file, list.source), namesComposite(search.wanted)];
  if (search.key ? doubts.every(Boolean) : doubts.some(Boolean)) return undefined;
  if (!search.key && hasOwnEquality(file, call)) return undefined;
  const isCheap = !search.block && call.name !== "count";
  if (!search.block && isForeignConstant(file, list.source)) return undefined;
  const invariance = isCheap && seemsHandful(file, list.node) ? undefined : invarianceOf(file, call, [list.source]);
  if (isCheap && invariance && seemsBrief(file, invariance.loop, call)) return undefined;
  if (!invariance || !repeatsOften(file, call, list, invariance.loop, few)) return undefined;
  if (walksShortList(file, invariance.loop) || pairsStructures(file, list.node, invariance.loop)) return undefined;
  if (!variesIn(file, search.wanted, invariance.loop)) return undefined;
  if (isIndexedBy(file, invariance.loop, call.receiver, search.wanted)) return undefined;
  return isItemChangedIn(file, invariance.loop, nameOfKey(search.key)) ? undefined : { ...search, ...invariance, list };
});

/** The search's key as a block: `(&:id)`. Empty where the items themselves are compared. */
export function keyBlock(file: Source, { block, key }: Search): string {
  return block && key ? blockText(file, block, key) : "";
}

/** The calls that list what the search compares. */
export function keysOf(file: Source, search: Search): string[] {
  return search.key ? [`map${keyBlock(file, search)}`] : [];
}

/** Rewrites the search as `before`, the wanted value and `after`. That value is not touched, so that it can be fixed too. */
export function aroundWanted({ tree }: Source, { call, wanted }: Search, before: string, after: string): Edit[] {
  return [
    replace({ start: tree.start(call), end: tree.start(wanted) }, before),
    replace({ start: tree.end(wanted), end: tree.end(call) }, after),
  ];
}

export function dotOf({ call }: Search): string {
  return call.isSafeNavigation() ? "&." : ".";
}

function conditionsOf(file: Source, search: RepeatedSearch): Match["conditions"] {
  const { list, key, wanted } = search;
  return [
    // A search with a block is Enumerable's own, while a class may well have its own `include?`.
    ifSteady(file, list, search, search.block ? "Array or a similar Enumerable" : "Array"),
    key && `every item has a fixed ${quoted(file.text(key))}`,
    ifHashable(file, list.node, wanted, key),
  ];
}

interface Table {
  readonly value: string;
  readonly uses: [readonly [RepeatedSearch, Lookup], ...(readonly [RepeatedSearch, Lookup])[]];
}

function matchOf(file: Source, { value, uses }: Table): Match {
  const [[{ call, before }, { build, name: wanted, workload }]] = uses;
  const loads = build.at(-1)?.startsWith("to_set") ? requireSet(file, before ?? call) : [];
  const found = { span: spanOf(file, call), workload };
  if (!before || !loads) return { ...found, faster: `${wanted} = ${value}` };
  const name = freshLocal(file, before, wanted);
  return {
    ...found,
    faster: `${name} = ${value}`,
    edits: [...loads, insertBefore(file, before, `${name} = ${value}`), ...uses.flatMap(([, each]) => each.use(name))],
    conditions: uses.slice(0, 3).flatMap(([search]) => conditionsOf(file, search) ?? []),
  };
}

/** One match for each table that would serve calls of these methods. `plan` is given the list's name. */
export function lookupMatches(
  file: Source,
  methods: Iterable<string>,
  plan: (search: RepeatedSearch, listName: string) => Lookup | undefined,
): (readonly [N.Node, Match])[] {
  const calls = callsInLoops(file, [...methods]);
  const tables = new Map<string, Table>();
  for (const call of calls.sort((a, b) => file.tree.place(a) - file.tree.place(b))) {
    const search = repeatedSearchOf(file, call);
    const lookup = search && plan(search, nameOfDerived(file, search.list));
    if (!search || !lookup) continue;
    const value = [derivedText(file, search.list), ...lookup.build].join(dotOf(search));
    const key = `${search.loop.nodeID} ${value}`;
    const table = tables.get(key);
    if (table) table.uses.push([search, lookup]);
    else tables.set(key, { value, uses: [[search, lookup]] });
  }
  return [...tables.values()].map((table) => [table.uses[0][0].call, matchOf(file, table)]);
}
