// Writing the parts of a search again, for a table that answers it.
import { replace, type Edit } from "../../engine/edits.ts";
import type { Search } from "../facts/searches.ts";
import type { Source } from "../source.ts";
import { blockText } from "./derived.ts";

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
