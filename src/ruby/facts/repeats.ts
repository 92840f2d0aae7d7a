// Is work on a whole list repeated often enough to matter, and what must hold for it to be done once?
import { quoted } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { argumentsOf, hasReceiver, stringOf, symbolOf } from "../syntax.ts";
import { changeOf, stretchOf } from "./changes.ts";
import type { Derived } from "./derived.ts";
import { hasFixedItems, isSurelyArray, mostRoundsOfAll } from "./lists.ts";
import { loopsAround } from "./loops.ts";
import { referenceOf } from "./references.ts";
import { isLocalRead, isLoopStatement, variableOf, type Variable } from "./scopes.ts";
import { isOnlyRead, useOf } from "./uses.ts";

/** A `while`, an `until` or a `loop`. */
function isOpenEnded(file: Source, loop: N.Node): boolean {
  const call = file.parent(loop);
  return isLoopStatement(loop) ? !(loop instanceof N.ForNode) : call instanceof N.CallNode && call.name === "loop";
}

/** False where the loops up to `outermost` show that they are short, or may be waiting for the list to change. */
export function repeatsOften(file: Source, work: N.Node, list: Derived, outermost: N.Node, few: number): boolean {
  const loops = loopsAround(file, work).filter((loop) => file.tree.holds(outermost, loop));
  if (!variableOf(file, list.source) && loops.some((loop) => isOpenEnded(file, loop))) return false;
  return mostRoundsOfAll(file, loops) >= few;
}

/** True if the expression can have another value in each round. */
export function variesIn(file: Source, node: N.Node, loop: N.Node): boolean {
  const varies = (each: N.Node): boolean =>
    (isLocalRead(each) || each instanceof N.InstanceVariableReadNode) &&
    changeOf(file, each, stretchOf(file, loop)) === "yes";
  return file.tree.subtree(node).some(varies);
}

function fieldSetBy(node: N.Node): string | undefined {
  if (node instanceof N.CallOperatorWriteNode || node instanceof N.CallOrWriteNode) return node.readName;
  const isIndexed = node instanceof N.IndexOperatorWriteNode || node instanceof N.IndexOrWriteNode;
  if (!isIndexed && !(hasReceiver(node) && node.isAttributeWrite())) return undefined;
  if (node instanceof N.CallNode && node.name !== "[]=") return node.name.slice(0, -1);
  const [index] = argumentsOf(node);
  return symbolOf(index) ?? stringOf(index);
}

const fieldsSetIn = remembered((file, loop: N.Node) => new Set(file.tree.subtree(loop).map(fieldSetBy)));

/** True if the loop assigns this field of anything, and so perhaps of the list's items. */
export function isItemChangedIn(file: Source, loop: N.Node, field: string | undefined): boolean {
  return field !== undefined && fieldsSetIn(file, loop).has(field);
}

const lookupsIn = remembered(
  (file, loop: N.Node) => new Set(file.tree.within(file.calls("[]"), loop).map((each) => referenceOf(file, each)?.key)),
);

/** True if the loop also reads `table[key]`, which shows that a search for `key` asks a hash. */
export function isIndexedBy(file: Source, loop: N.Node, table: N.Node, key: N.Node): boolean {
  const [owner, index] = [table, key].map((each) => referenceOf(file, each)?.key);
  return lookupsIn(file, loop).has(`${owner}[${index}]`);
}

/**
 * The condition under which work on the list can be done once, before the loop: it is there even where the loop
 * never runs, and neither it nor its items change. `unsure` is empty where the list itself is proved not to change.
 */
export function ifSteady(
  file: Source,
  { source, steps }: Derived,
  { conditions: unsure }: { readonly conditions: readonly string[] },
  kind: "Array" | "Hash" | "Array or a similar Enumerable",
): string | false {
  const name = quoted(file.text(source));
  const callsItems = steps.some((step) => step.block);
  if (!isSurelyArray(file, source)) {
    const what = `${name} is ${kind === "Hash" ? "a" : "an"} ${kind}`;
    return `${what} whose ${callsItems ? "items all suit the block and " : "contents "}do not change in the loop`;
  }
  if (callsItems) return `the items of ${name} all suit the block and do not change in the loop`;
  return (unsure.length > 0 || !hasFixedItems(file, source)) && `the contents of ${name} do not change in the loop`;
}

const isNeverShared = remembered((file, { reads }: Variable) => reads.every((read) => isOnlyRead(file, read)));

/** True if a collection is only read: on the spot, or through the local that it is given to. */
export function isOnlyReadHere(file: Source, node: N.Node): boolean {
  const write = file.parent(node);
  if (!(write instanceof N.LocalVariableWriteNode)) return isOnlyRead(file, node);
  const variable = variableOf(file, write);
  return !!variable && useOf(file, write) === "ignored" && isNeverShared(file, variable);
}
