// Is a string, an array or a hash copied in order to grow by a little?
import * as N from "../nodes.ts";
import { nameOf, type Source } from "../source.ts";
import { argumentsOf, constantOf, hasReceiver, isAssignment, plainCall, unwrap, words, type Call } from "../syntax.ts";
import { READS } from "./core.ts";
import { seems, surely, valueOf } from "./kinds.ts";
import { isNewCollection } from "./ownership.ts";
import { callOn, callWith, isOnlyRead } from "./uses.ts";

export type Growing = "string" | "array" | "hash";

/** `total + a + b`, `total.merge(a)`, or the same as an assignment to `total`. */
export interface Growth {
  /** All that a change in place would replace. */
  readonly node: N.Node;
  readonly name: string;
  /** The read of the old value; `+=` has none. */
  readonly read?: N.Node;
  readonly added: readonly N.Node[];
  readonly merge?: Call;
}

const MOST_ADDED = 16;

/** The node as a copy of the variable `name`, with something added. */
export function growthOf(file: Source, node: N.Node, name: string): Growth | undefined {
  const isTotal = (each: N.Node): boolean => !(each instanceof N.CallNode) && file.text(each) === name;
  if (hasReceiver(node) && node.name === "merge") {
    const isPlain = isTotal(node.receiver) && !node.isSafeNavigation() && node.arguments_;
    return isPlain ? { node, name, read: node.receiver, added: argumentsOf(node), merge: node } : undefined;
  }
  const added: N.Node[] = [];
  let read = node;
  for (let sum; added.length < MOST_ADDED && (sum = plainCall(read, "+", 1)) && !sum.callOperatorLoc;) {
    added.unshift(...argumentsOf(sum));
    read = sum.receiver;
  }
  // What is added second would see the first addition, or leave it behind by a jump.
  const risks = [file.mentions(name), file.all(N.NextNode), file.all(N.BreakNode), file.calls("throw")];
  const seesTotal = added.slice(1).some((each) => risks.some((list) => file.tree.within(list, each).length > 0));
  return added.length > 0 && isTotal(read) && !seesTotal ? { node, name, read, added } : undefined;
}

/** The write as `total += a` or `total = total.merge(a)`. */
export function growthByWrite(file: Source, write: N.Node): Growth | undefined {
  const name = nameOf(write) ?? "";
  if (isAssignment(write)) {
    const growth = growthOf(file, write.value, name);
    return growth && { ...growth, node: write };
  }
  const updates =
    write instanceof N.LocalVariableOperatorWriteNode || write instanceof N.InstanceVariableOperatorWriteNode;
  if (!updates || write.binaryOperator !== "+" || write.value instanceof N.RescueModifierNode) return undefined;
  const isBareList = write.value instanceof N.ArrayNode && !write.value.openingLoc;
  return isBareList ? undefined : { node: write, name, added: [write.value] };
}

/** What grows, by the value that it starts from or else by what is added. */
export function kindGrown(file: Source, { merge, added }: Growth, start: N.Node | undefined): Growing | undefined {
  const known = valueOf(file, start)?.kind;
  if (merge) return (known ?? "hash") === "hash" && !seems(file, added[0], "query") ? "hash" : undefined;
  const kind = known ?? valueOf(file, added[0])?.kind;
  return kind === "string" || kind === "array" ? kind : undefined;
}

export function isStringLiteral(node: N.Node): boolean {
  return node instanceof N.StringNode || node instanceof N.InterpolatedStringNode;
}

const MAKES_ANOTHER = words("dup + * join merge upcase downcase strip chomp");

/** True for a new value that nothing else holds. A string literal may still be frozen. */
export function isFresh(file: Source, outer: N.Node, kind: Growing): boolean {
  const node = unwrap(outer);
  if (!surely(file, node, kind) || valueOf(file, node)?.nilable) return false;
  if (isStringLiteral(node) || node instanceof N.HashNode || isNewCollection(file, node)) return true;
  if (!hasReceiver(node)) return false;
  // The block of `Hash.new` is handed the hash itself.
  if (node.name === "new") return !!constantOf(node.receiver) && !(node.block && kind === "hash");
  return node.name === "+@" ? isStringLiteral(node.receiver) : MAKES_ANOTHER.has(node.name);
}

/** Can give their receiver itself, or tell it from a copy. */
const SHOWS_IDENTITY = words("to_s -@ frozen? equal? freeze object_id");
/** Give an enumerator, which holds on to its receiver, where they have no block. */
const ENUMERATES = words(`map collect flat_map filter_map select filter find_all reject find detect partition group_by
  sort_by min_by max_by take_while drop_while transform_values transform_keys index rindex find_index gsub`);

/** True if this read cannot tell a value that grows in place from one that is replaced with longer copies. */
export function isGlance(file: Source, read: N.Node): boolean {
  const call = callOn(file, read);
  if (call && (SHOWS_IDENTITY.has(call.name) || (ENUMERATES.has(call.name) && !call.block && !call.arguments_))) {
    return false;
  }
  const taker = callWith(file, read);
  const isCopied = hasReceiver(taker) && READS.has(taker.name) && surely(file, taker.receiver, "string");
  return isOnlyRead(file, read) || (isCopied && !SHOWS_IDENTITY.has(taker.name));
}
