// Was this collection made here, and does anything else hold it?
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { constantOf, plainCall, unwrap, words } from "../syntax.ts";
import { mutates } from "./core.ts";
import { surely } from "./kinds.ts";
import { constantWrite, variableOf, type Variable } from "./scopes.ts";
import { callOn, isOnlyRead, useOf } from "./uses.ts";

/** On a core collection these give a new plain one, whatever subclass or settings the receiver has. */
const MAKES_PLAIN = words("keys values map collect flat_map filter_map sort sort_by group_by tally chars split lines");

/** `tally(counts)` gives the very hash that it is handed. */
export function fillsArgument(call: N.CallNode): boolean {
  return call.name === "tally" && !!call.arguments_;
}

/** A new plain Array or Hash: no subclass, no default, no comparing by identity. */
export function isNewCollection(file: Source, outer: N.Node): boolean {
  const node = unwrap(outer);
  if (node instanceof N.ArrayNode) return true;
  if (node instanceof N.HashNode) return node.elements.every((each) => each instanceof N.AssocNode);
  if (!(node instanceof N.CallNode)) return false;
  if (plainCall(node, "new")) return ["Hash", "Array"].includes(constantOf(node.receiver) ?? "");
  return MAKES_PLAIN.has(node.name) && !fillsArgument(node) && surely(file, node, "array", "hash");
}

/** True if this mention changes the collection. */
export function isChange(file: Source, mention: N.Node): boolean {
  const parent = file.parent(mention);
  const assignsPart = [N.IndexOperatorWriteNode, N.IndexOrWriteNode, N.IndexAndWriteNode, N.IndexTargetNode];
  if (assignsPart.some((kind) => parent instanceof kind && parent.receiver === mention)) return true;
  const name = callOn(file, mention)?.name;
  return name !== undefined && name !== "freeze" && mutates(name);
}

const SETS_UP = words("compare_by_identity default= default_proc= replace");

/** True if the mention lets nothing else get hold of the collection, and leaves it a plain one. */
export function keepsPrivate(file: Source, mention: N.Node): boolean {
  if (!isChange(file, mention)) return isOnlyRead(file, mention);
  const call = callOn(file, mention);
  // Most changes return their receiver.
  return !call || (!SETS_UP.has(call.name) && (call.name === "[]=" || useOf(file, call) !== "value"));
}

/** Code that the source does not show can reach every local of such a scope by its name. */
function showsLocals(file: Source, scope: N.Node): boolean {
  return ["binding", "eval"].some((name) => file.tree.within(file.calls(name), scope).length > 0);
}

/** True for a local that is only ever given new collections, which nothing else can reach. */
export const isPrivate = remembered(
  (file, { writes, reads, scope }: Variable) =>
    writes.length > 0 &&
    !showsLocals(file, scope) &&
    writes.every(
      (write) =>
        write instanceof N.LocalVariableWriteNode &&
        useOf(file, write) === "ignored" &&
        isNewCollection(file, write.value),
    ) &&
    reads.every((read) => keepsPrivate(file, read)),
);

/** True if the node is a plain Array or Hash for certain: a new one, a private local or a frozen literal. */
export function isPlainCollection(file: Source, node: N.Node): boolean {
  const variable = variableOf(file, node);
  return isNewCollection(file, node) || !!fixedLiteral(file, node) || (!!variable && isPrivate(file, variable));
}

export const isEverChanged = remembered((file, { reads }: Variable) => reads.some((read) => isChange(file, read)));

/** The array or hash literal that the node stands for, where it surely holds just what is written there. */
export function fixedLiteral(file: Source, node: N.Node): N.ArrayNode | N.HashNode | undefined {
  const variable = variableOf(file, node);
  const [write, other] = variable?.writes ?? [];
  let value: N.Node | undefined = unwrap(node);
  if (variable) {
    const isKept = write instanceof N.LocalVariableWriteNode && !other && isPrivate(file, variable);
    value = isKept && !isEverChanged(file, variable) ? write.value : undefined;
  } else if (node instanceof N.ConstantReadNode) {
    value = plainCall(constantWrite(file, node)?.value, "freeze")?.receiver;
  }
  return (value instanceof N.ArrayNode || value instanceof N.HashNode) && isNewCollection(file, value)
    ? value
    : undefined;
}
