// May this be a Hash, and do its keys compare the same by `==` as by `eql?`?
import { quoted } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, hasReceiver, plainCall, unwrap, words, type Call, type Names } from "../syntax.ts";
import type { Block } from "./blocks.ts";
import { changeOf, stretchOf } from "./changes.ts";
import { ITERATES, MUTATES, READS, WALKS } from "./core.ts";
import { namesHash, namesNoHash, namesPairs } from "./hints.ts";
import { ifKind, seems, surely, valueOf } from "./kinds.ts";
import { fixedLiteral, isChange, isPlainCollection } from "./ownership.ts";
import { originOf, variableOf, type Variable } from "./scopes.ts";
import { callOn, callWith } from "./uses.ts";
import { either, sure, type Value } from "./value.ts";

const ALSO_ON_HASH = words(`=== =~ !~ equal? tap then yield_self clone itself object_id send public_send __send__ assoc
  rassoc default default= default_proc default_proc= lazy chunk minmax compare_by_identity? present? blank? presence try
  in? many? as_json without exclude? pluck reverse_merge with_indifferent_access with_defaults compact_blank`);

/** By its name: the methods of Hash, those that libraries add, and the bang forms of all. */
function isHashMethod(name: string): boolean {
  const lists = [READS, WALKS, MUTATES, ITERATES, ALSO_ON_HASH];
  return lists.some((list) => list.has(name)) || /key|value|hash|^(deep|to|each)_|!$/.test(name);
}

const isUsedAsOther = remembered((file, { reads }: Variable) =>
  reads.some((read) => !isHashMethod(callOn(file, read)?.name ?? "size")),
);

export function mayBeHash(file: Source, node: N.Node): boolean {
  if (valueOf(file, node)) return surely(file, node, "hash") || (seems(file, node, "hash") && !namesNoHash(node));
  const variable = variableOf(file, node);
  if (variable && isUsedAsOther(file, variable)) return false;
  // In Rails, a method `table` gives the Arel table.
  if (node instanceof N.CallNode && /^(arel_)?table$/.test(node.name)) return false;
  return ![node, originOf(file, node)].some(namesNoHash);
}

/** The node, if it is `keys` or `values` of what may be a Hash. */
export function keyArrayOf(
  file: Source,
  node: N.Node | undefined,
  names: Names = ["keys", "values"],
): Call | undefined {
  const call = node && plainCall(unwrap(node), names);
  // An array has no keys: a record's `values` can be a hash.
  const isAskedForKey = !!call && /key|values_at/.test(callOn(file, call)?.name ?? "");
  return call && !isAskedForKey && mayBeHash(file, call.receiver) ? call : undefined;
}

const CUTS_UP = words("partition each_slice each_cons slice_when chunk_while");

/** A local that is one place of a tuple, or one of the pieces that a collection was cut into. */
function isPartOfList(file: Source, node: N.Node): boolean {
  const variable = variableOf(file, node);
  if (variable?.writes[0] instanceof N.LocalVariableTargetNode) return true;
  const walk = variable?.scope instanceof N.BlockNode ? file.parent(variable.scope) : undefined;
  const isYielded = hasReceiver(walk) && !(variable?.writes[0] instanceof N.LocalVariableWriteNode);
  return isYielded && CUTS_UP.has(nameOf(walk.receiver) ?? "");
}

/** For what is walked in pairs, as an array of pairs is too. */
export function mayBeHashOfPairs(file: Source, node: N.Node): boolean {
  if (isPartOfList(file, node) && !namesHash(node)) return surely(file, node, "hash");
  if (valueOf(file, node)) return seems(file, node, "hash");
  const origin = originOf(file, node);
  return !namesPairs(origin) && !WALKS.has(nameOf(origin) ?? "");
}

function keysIn(node: N.Node | undefined): (N.Node | undefined)[] {
  if (node instanceof N.HashNode)
    return node.elements.map((each) => (each instanceof N.AssocNode ? each.key : undefined));
  return plainCall(node, "new") ? [] : [undefined];
}

function commonValue(file: Source, nodes: readonly (N.Node | undefined)[]): Value | undefined {
  const values = nodes.map((each) => valueOf(file, each));
  return values.reduce((all, each) => all && each && either(all, each), values[0]);
}

const keysOfLocal = remembered((file, { writes, reads }: Variable) => {
  const given = writes.flatMap((write) => keysIn(write instanceof N.LocalVariableWriteNode ? write.value : undefined));
  const stored = reads
    .filter((read) => isChange(file, read))
    .map((read) => file.parent(read))
    .map((change) => {
      if (change instanceof N.IndexOperatorWriteNode || change instanceof N.IndexOrWriteNode)
        return argumentsOf(change)[0];
      const store = plainCall(change, ["[]=", "store"], 2);
      return store && argumentsOf(store)[0];
    });
  return commonValue(file, [...given, ...stored]);
});

const keysOfLiteral = remembered((file, literal: N.Node) => commonValue(file, keysIn(literal)));

/** What the keys of a hash are, as far as the code that makes and fills it shows. */
function keyValueOf(file: Source, hash: N.Node): Value | undefined {
  const variable = variableOf(file, hash);
  return variable ? keysOfLocal(file, variable) : keysOfLiteral(file, fixedLiteral(file, hash) ?? unwrap(hash));
}

function isPlainHash(file: Source, node: N.Node): boolean {
  return surely(file, node, "hash") && isPlainCollection(file, node);
}

/** A subclass such as an indifferent hash, or one that compares by identity, looks keys up in its own way. */
export function ifPlainHash(file: Source, node: N.Node): string | false {
  return !isPlainHash(file, node) && `${quoted(file.text(node))} is a plain Hash`;
}

/** True if a lookup by `eql?` surely finds what a search by `==` for `sought` finds. */
export function findsAlike(file: Source, hash: N.Node, sought: Value | undefined): boolean {
  const keys = keyValueOf(file, hash);
  if (!keys?.sure || !isPlainHash(file, hash)) return false;
  if (keys.kind === "string" || keys.kind === "symbol") return true;
  return keys.kind === "integer" && !!sought?.sure && sought.kind === "integer";
}

/** True where the source shows that the two differ: a float meets an integer, or the hash compares by identity. */
export function findsOtherwise(file: Source, hash: N.Node, sought: Value | undefined): boolean {
  const kinds = [keyValueOf(file, hash)?.kind, sought?.kind];
  return kinds.includes("float") || !!plainCall(originOf(file, hash), "compare_by_identity");
}

/** What a search by `==` among the keys must assume to become a lookup. */
export function lookupConditions(
  file: Source,
  hash: N.Node,
  sought: Value | undefined,
  what: string,
): (string | false)[] {
  if (findsAlike(file, hash, sought)) return [];
  const plain = ifPlainHash(file, hash);
  const isText = sought?.kind === "string" || sought?.kind === "symbol";
  return [plain, !(plain && isText) && `${what} is \`eql?\` to any key that it equals`];
}

/** The `hash[key]` or `hash.fetch(key)` that has this node as its key. */
export function lookupWith(file: Source, key: N.Node | undefined): Call | undefined {
  const lookup = key && plainCall(callWith(file, key), ["[]", "fetch"], 1);
  return lookup && !lookup.isSafeNavigation() && !(file.parent(lookup) instanceof N.DefinedNode) ? lookup : undefined;
}

/** The lookup that is all of a block such as `{ |key| hash[key] }`. */
export function soleLookup(file: Source, block: Block | undefined): Call | undefined {
  const [key, more] = block?.parameters ?? [];
  const lookup = key?.reads.length === 1 && !more ? lookupWith(file, key.reads[0]) : undefined;
  return lookup === block?.result ? lookup : undefined;
}

/** What reading a hash's values in `walk` must assume. Undefined where that code changes the hash. */
export function walkConditions(file: Source, hash: N.Node, walk: N.Node): (string | false)[] | undefined {
  const [change, text] = [changeOf(file, hash, stretchOf(file, walk)), quoted(file.text(hash))];
  if (change === "yes") return undefined;
  const mayBeStale = change === "no" && !findsAlike(file, hash, sure("integer"));
  return [
    ifKind(file, hash, "hash"),
    change === "maybe" && `the block does not change ${text}`,
    mayBeStale && `no key of ${text} has changed since it was stored`,
  ];
}
