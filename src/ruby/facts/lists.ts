// Is this a list that may be long, and what does it hold?
import * as N from "../nodes.ts";
import { type Source } from "../source.ts";
import { argumentsOf, hasReceiver, integerOf, MAP, symbolBlockOf, unwrap, words } from "../syntax.ts";
import { blockOf, jumpsOut } from "./blocks.ts";
import { namesList, namesNoList } from "./hints.ts";
import { seems, valueOf } from "./kinds.ts";
import { isEverChanged, isPrivate } from "./ownership.ts";
import { constantWrite, isLocalRead, originOf, variableOf, writesOf } from "./scopes.ts";
import type { Kind } from "./value.ts";

/**
 * Strings, ranges, sets and modules answer `include?` and `count` too. Where the source shows no kind, the name has
 * to sound like a list.
 */
export function isListLike(file: Source, node: N.Node): boolean {
  if (valueOf(file, node)) return seems(file, node, "array");
  return namesList(node);
}

/** False where the kind or the name points to anything but an array. */
export function mayBeList(file: Source, node: N.Node): boolean {
  if (valueOf(file, node)) return seems(file, node, "array");
  return !namesNoList(node);
}

/** The result has no more items than the receiver. */
const NO_LONGER =
  words(`freeze dup to_a to_set map collect select filter reject sort sort_by uniq compact reverse shuffle
  keys values invert each each_with_index each_index with_index reverse_each -`);

function lengthOfRange(file: Source, from: N.Node | null | undefined, to: N.Node | null | undefined): number {
  const [low, high] = [from, to].map((end) => integerOf(end && originOf(file, end)));
  return low === undefined || high === undefined ? Infinity : high - low + 1;
}

function mostOfCall(file: Source, call: N.CallNode, hops: number): number {
  const [first] = argumentsOf(call);
  if (!call.receiver) return Infinity;
  if (NO_LONGER.has(call.name)) return mostItems(file, call.receiver, hops);
  if (call.name === "times") return integerOf(originOf(file, call.receiver)) ?? Infinity;
  if (call.name === "upto") return lengthOfRange(file, call.receiver, first);
  if (first && (call.name === "+" || call.name === "|")) {
    return mostItems(file, call.receiver, hops) + mostItems(file, first, hops);
  }
  return (["first", "last", "take", "sample"].includes(call.name) ? integerOf(first) : undefined) ?? Infinity;
}

/** How many items the source shows a collection to have at most; infinite where it does not show that. */
export function mostItems(file: Source, outer: N.Node, hops = 8): number {
  const node = unwrap(outer);
  if (hops === 0) return Infinity;
  if (node instanceof N.ArrayNode || node instanceof N.HashNode) {
    const isOpen = (each: N.Node): boolean => each instanceof N.SplatNode || each instanceof N.AssocSplatNode;
    // An empty literal is there to be filled.
    return node.elements.length === 0 || node.elements.slice(0, 64).some(isOpen) ? Infinity : node.elements.length;
  }
  if (node instanceof N.RangeNode) return lengthOfRange(file, node.left, node.right);
  if (node instanceof N.CallNode) return mostOfCall(file, node, hops - 1);
  if (node instanceof N.IfNode && node.subsequent instanceof N.ElseNode) {
    const branches = [node.statements, node.subsequent.statements].map((each) => each?.body.at(-1));
    return Math.max(...branches.map((each) => (each ? mostItems(file, each, hops - 1) : 0)));
  }
  const variable = variableOf(file, node);
  if (variable && isEverChanged(file, variable)) return Infinity;
  const [write, other] = node instanceof N.InstanceVariableReadNode ? writesOf(file, node.name) : [];
  const origin = write instanceof N.InstanceVariableWriteNode && !other ? write.value : originOf(file, node, 1);
  return origin === node ? Infinity : mostItems(file, origin, hops - 1);
}

/** How often the source shows a loop to run at most. */
export function mostRounds(file: Source, loop: N.Node): number {
  if (loop instanceof N.ForNode) return mostItems(file, loop.collection);
  const call = file.parent(loop);
  if (!(loop instanceof N.BlockNode) || !hasReceiver(call)) return Infinity;
  return mostItems(file, call.name === "times" || call.name === "upto" ? call : call.receiver);
}

/** As `mostRounds`, for the body of loops that stand inside one another. */
export function mostRoundsOfAll(file: Source, loops: readonly N.Node[]): number {
  return loops.reduce((rounds, loop) => rounds * mostRounds(file, loop), 1);
}

/** A constant from another file: nearly always a short literal. */
export function isForeignConstant(file: Source, node: N.Node): boolean {
  return node instanceof N.ConstantPathNode || (node instanceof N.ConstantReadNode && !constantWrite(file, node));
}

const CONVERTS: Readonly<Record<string, Kind>> = { to_sym: "symbol", to_i: "integer", to_s: "string" };

/** The kind that every item of an array surely has. None of them is nil. */
export function itemKindOf(file: Source, outer: N.Node): Kind | undefined {
  const variable = isLocalRead(outer) ? variableOf(file, outer) : undefined;
  const isSealed = variable && isPrivate(file, variable) && !isEverChanged(file, variable);
  const node = unwrap(isSealed ? originOf(file, outer, 1) : outer);
  const list = valueOf(file, node);
  if (!list?.sure) return undefined;
  let { item } = list;
  if (hasReceiver(node) && MAP.has(node.name)) {
    const [converter, block] = [symbolBlockOf(node), blockOf(file, node)];
    if (converter) return Object.hasOwn(CONVERTS, converter) ? CONVERTS[converter] : undefined;
    item = block && !jumpsOut(file, block.node) ? valueOf(file, block.statements.at(-1)) : undefined;
  }
  return item?.sure && !item.nilable ? item.kind : undefined;
}

/** True if no item of the array can change. */
export function hasFixedItems(file: Source, node: N.Node): boolean {
  const kind = itemKindOf(file, node);
  return kind === "integer" || kind === "symbol";
}

/** True for an array that is surely there: not nil, and no other class. */
export function isSurelyArray(file: Source, node: N.Node): boolean {
  const value = valueOf(file, node);
  return value?.kind === "array" && value.sure && !value.nilable;
}
