// Replacing the searches of a list in a loop with one table that is built before it.
import type { Edit } from "../../../engine/edits.ts";
import type { Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { dotOf, spanOf } from "../../edits/calls.ts";
import { derivedText, nameOfDerived } from "../../edits/derived.ts";
import { freshLocal, insertBefore } from "../../edits/locals.ts";
import { requireSet } from "../../edits/requires.ts";
import { ifHashable } from "../../facts/equality.ts";
import { callsInLoops } from "../../facts/loops.ts";
import { ifSteady } from "../../facts/repeats.ts";
import type * as N from "../../nodes.ts";
import type { Source } from "../../source.ts";
import { repeatedSearchOf, type RepeatedSearch } from "./repeated-searches.ts";

/** How one search is answered from a table. */
export interface Lookup {
  /** The calls that make the table from the list, without their dots. */
  readonly build: readonly string[];
  readonly name: string;
  /** The edits that put the table, which has this name, in place of the search. */
  use(table: string): Edit[];
  readonly workload?: string;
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
    const value = [derivedText(file, search.list), ...lookup.build].join(dotOf(search.call));
    const key = `${search.loop.nodeID} ${value}`;
    const table = tables.get(key);
    if (table) table.uses.push([search, lookup]);
    else tables.set(key, { value, uses: [[search, lookup]] });
  }
  return [...tables.values()].map((table) => [table.uses[0][0].call, matchOf(file, table)]);
}
