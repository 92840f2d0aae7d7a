// Which searches of a list does a loop repeat often enough for a table to pay?
import { nameOfKey } from "../../edits/derived.ts";
import { invarianceOf, type Invariance } from "../../edits/hoist.ts";
import { derivedOf, type Derived } from "../../facts/derived.ts";
import { hasOwnEquality } from "../../facts/equality.ts";
import { seemsHandful, seemsOptional } from "../../facts/handfuls.ts";
import { namesComposite, namesExceptions } from "../../facts/hints.ts";
import { isForeignConstant, isListLike, mayBeList, mostItems } from "../../facts/lists.ts";
import { isInLoop } from "../../facts/loops.ts";
import { isIndexedBy, isItemChangedIn, repeatsOften, variesIn } from "../../facts/repeats.ts";
import { pairsStructures, seemsBrief, walksShortList } from "../../facts/rounds.ts";
import { FEW, FEW_WITH_BLOCK, searchOf, type Search } from "../../facts/searches.ts";
import { remembered } from "../../source.ts";
import type { Call } from "../../syntax.ts";

/** A search of a list that stays the same while a loop looks for one value after another. */
export interface RepeatedSearch extends Search, Invariance {
  readonly list: Derived;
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
