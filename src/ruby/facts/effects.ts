// Is this expression free of effects?
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { symbolBlockOf } from "../syntax.ts";
import { ACTS, ACTS_ON_RECEIVER, mutates, READS, WALKS } from "./core.ts";
import { seems, surely } from "./kinds.ts";
import { defines } from "./methods.ts";
import { isRead, variableOf } from "./scopes.ts";

/** `none` is proved. `unknown` calls something that the source does not show. `visible` shows an effect or a jump. */
export type Effects = "none" | "unknown" | "visible";

const JUMPS = new Set<unknown>([
  ...[N.ReturnNode, N.BreakNode, N.RedoNode, N.RetryNode, N.XStringNode, N.InterpolatedXStringNode],
  ...[N.IndexOperatorWriteNode, N.IndexOrWriteNode, N.IndexAndWriteNode, N.IndexTargetNode, N.DefNode, N.ClassNode],
  ...[N.CallOperatorWriteNode, N.CallOrWriteNode, N.CallAndWriteNode, N.CallTargetNode, N.ConstantPathWriteNode],
]);
const RUNS_OTHER_CODE = new Set<unknown>([N.YieldNode, N.SuperNode, N.ForwardingSuperNode]);

function ofMethod(file: Source, name: string, receiver: N.Node | undefined): Effects {
  if (mutates(name) || ACTS_ON_RECEIVER.has(name)) return "visible";
  if (!(READS.has(name) || WALKS.has(name)) || seems(file, receiver, "query", "other")) return "unknown";
  if (surely(file, receiver, "string", "symbol", "integer", "float", "array", "range")) return "none";
  // A hash's default block can do anything, and so can a proc.
  return defines(file, name) || name === "[]" || name === "dig" || name === "values_at" ? "unknown" : "none";
}

function ofNode(file: Source, node: N.Node, outer: N.Node): Effects {
  if (node instanceof N.CallNode) {
    if (!node.receiver) return ACTS.has(node.name) ? "visible" : "unknown";
    return ofMethod(file, node.name, node.receiver);
  }
  if (node instanceof N.BlockArgumentNode) {
    const call = file.parent(node);
    const name = call instanceof N.CallNode ? symbolBlockOf(call) : undefined;
    return name === undefined ? "unknown" : ofMethod(file, name, undefined);
  }
  if (JUMPS.has(node.constructor)) return "visible";
  if (RUNS_OTHER_CODE.has(node.constructor)) return "unknown";
  if (
    !("name" in node) ||
    isRead(node) ||
    node instanceof N.ConstantPathNode ||
    node instanceof N.BackReferenceReadNode
  ) {
    return "none";
  }
  const scope = variableOf(file, node)?.scope;
  return scope && file.tree.holds(outer, scope) ? "none" : "visible";
}

/** Assigning a local that lives inside the node is no effect. */
export const effectsOf = remembered((file, outer: N.Node): Effects => {
  let worst: Effects = "none";
  const { tree } = file;
  for (let place = tree.place(outer), end = tree.placeAfter(outer); place < end; place += 1) {
    const effects = ofNode(file, tree.nodeAt(place), outer);
    if (effects === "visible") return effects;
    if (effects === "unknown") worst = effects;
  }
  return worst;
});
