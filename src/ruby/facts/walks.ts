// May another method walk this collection, with this block, in place of the one that does?
import { quoted } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { SELECT, symbolBlockOf, unwrap, words, type Call } from "../syntax.ts";
import { blockOf } from "./blocks.ts";
import { effectsOf } from "./effects.ts";
import { ifKind, mayBe, seems, valueOf } from "./kinds.ts";
import { isMatchReadLater } from "./last-match.ts";
import { defines } from "./methods.ts";
import { isRescued } from "./rescues.ts";
import { callOn, runsWith } from "./uses.ts";
import type { Kind } from "./value.ts";

/** What a fix must assume. The facts here answer `undefined` where a rule has to stay silent. */
export type Conditions = readonly (string | false | undefined)[];

/** Without a block these yield several values at once, which the methods of Enumerable pass on in different ways. */
const YIELDS_SEVERAL = words("each_with_index with_index each_with_object with_object each_pair");

/** The kinds whose methods are those of Enumerable, with one item for each call of the block. */
export const LISTS: readonly Kind[] = ["array", "range", "set"];

/** That the call's receiver is an Array, or one of the other kinds. A query, a lazy chain or a class is none. */
export function ifCollection(file: Source, call: Call, kinds: readonly Kind[] = LISTS): Conditions | undefined {
  const receiver = unwrap(call.receiver);
  if (receiver instanceof N.CallNode && !receiver.block && YIELDS_SEVERAL.has(receiver.name)) return undefined;
  const value = valueOf(file, receiver);
  // Such as `text.each_line` and `3.times`.
  if (value?.kind === "other" && value.sure && value.item && kinds.includes("range")) return [];
  if (!mayBe(file, receiver, ...kinds)) return undefined;
  // In Sequel, `select { max(:id) }` picks columns.
  if (!value && SELECT.has(call.name) && blockOf(file, call)?.parameters.length === 0) return undefined;
  // The file's own class may be the receiver.
  if (!value && defines(file, call.name)) return undefined;
  return [ifKind(file, call.receiver, value?.kind ?? "array", ...kinds)];
}

/** True for a block of a key and a value, which every method of a Hash fills alike. */
export function takesPair(file: Source, call: N.CallNode): boolean {
  return blockOf(file, call)?.parameters.length === 2;
}

/** As `ifCollection`, where a Hash will do too if the block takes a key and a value. */
export function ifCollectionOrHash(file: Source, call: Call): Conditions | undefined {
  if (!takesPair(file, call)) return ifCollection(file, call);
  const conditions = ifCollection(file, call, [...LISTS, "hash"]);
  return valueOf(file, call.receiver) ? conditions : conditions?.map((each) => each && `${each} or a Hash`);
}

/** That the call's block is surely there: `&block` may be nil. */
export function ifBlockGiven(file: Source, { block }: N.CallNode): string | false {
  if (!(block instanceof N.BlockArgumentNode) || block.expression instanceof N.SymbolNode) return false;
  return block.expression ? `${quoted(file.text(block.expression))} is not nil` : "a block is given";
}

/** That the call's block may run less often, or in another order. */
export function ifNoEffects(file: Source, call: N.CallNode): Conditions | undefined {
  const { block } = call;
  if (!block) return [];
  const effects = effectsOf(file, block);
  // Which match is the last depends on where the walk stops.
  if (effects === "visible" || isMatchReadLater(file, block)) return undefined;
  const symbol = symbolBlockOf(call);
  return [
    ifBlockGiven(file, call),
    effects === "unknown" && `${symbol ? quoted(symbol) : "the block"} has no side effects`,
    isRescued(file, call) && "no item makes the block raise",
  ];
}

/** All of the conditions, unless one of the facts calls for silence. */
export function allOf(...lists: readonly (Conditions | undefined)[]): Conditions | undefined {
  return lists.every((each) => each !== undefined) ? lists.flat() : undefined;
}

/** What nil or false answers, in Ruby or in Rails. */
const NIL_ANSWERS = words(`! != == === =~ !~ <=> & | ^ nil? eql? equal? is_a? kind_of? instance_of? respond_to? frozen?
  class hash inspect to_s to_a to_h to_i to_f to_r to_c dup clone itself then tap send public_send object_id blank?
  present? presence try in? to_param to_json as_json`);

/** True if the call's block raises for an item that is nil or false. */
export function refusesFalsy(file: Source, call: N.CallNode): boolean {
  const symbol = symbolBlockOf(call);
  if (symbol) return !NIL_ANSWERS.has(symbol);
  const block = blockOf(file, call);
  const [first] = block?.statements ?? [];
  const refuses = (read: N.Node): boolean => {
    const use = callOn(file, read);
    return !!use && !!first && !use.isSafeNavigation() && !NIL_ANSWERS.has(use.name) && runsWith(file, use, first);
  };
  return !!block?.parameters[0]?.reads.some(refuses);
}

/** True if the source proves that the collection holds only values of these kinds. */
export function holdsOnly(file: Source, node: N.Node, ...kinds: readonly Kind[]): boolean {
  const { sure, item } = valueOf(file, node) ?? {};
  return !!sure && !!item?.sure && !item.nilable && kinds.includes(item.kind);
}

/** True if the source points to an item of one of these kinds. */
export function seemsToHold(file: Source, node: N.Node, ...kinds: readonly Kind[]): boolean {
  const item = valueOf(file, node)?.item;
  const literal = unwrap(node);
  if (item) return kinds.includes(item.kind);
  return literal instanceof N.ArrayNode && literal.elements.some((each) => seems(file, each, ...kinds));
}
