// Is this result used, and how?
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { argumentsOf, hasReceiver } from "../syntax.ts";
import { IGNORES_BLOCK, PRINTS, READS, TESTS_BLOCK, WALKS } from "./core.ts";
import { defines } from "./methods.ts";
import { isLoopStatement } from "./scopes.ts";

/** `tested`: only its truth counts. */
export type Use = "ignored" | "tested" | "value";

/** The parent's use is the child's, or that with `tested` in place of `ignored`. */
type Step = Use | "passed on" | "tested and passed on";

function blockUse(file: Source, block: N.BlockNode): Use {
  const call = file.parent(block);
  if (!(call instanceof N.CallNode) || defines(file, call.name)) return "value";
  // Without a block of its own, the method before decides: `map.each { … }` collects.
  const enumerator = call.receiver instanceof N.CallNode && !call.receiver.block ? call.receiver.name : "";
  if (IGNORES_BLOCK.has(call.name))
    return /^(map|collect|flat_map|select|filter|reject|lazy)/.test(enumerator) ? "value" : "ignored";
  return call.receiver && TESTS_BLOCK.has(call.name) ? "tested" : "value";
}

function step(file: Source, node: N.Node, parent: N.Node): Step {
  if (parent instanceof N.StatementsNode)
    return file.tree.placeAfter(parent) === file.tree.placeAfter(node) ? "passed on" : "ignored";
  if (parent instanceof N.IfNode || parent instanceof N.UnlessNode)
    return node === parent.predicate ? "tested" : "passed on";
  if (parent instanceof N.AndNode || parent instanceof N.OrNode) {
    return node === parent.left ? "tested and passed on" : "passed on";
  }
  if (isLoopStatement(parent)) {
    if (node === parent.statements) return "ignored";
    return parent instanceof N.ForNode ? "value" : "tested";
  }
  if (parent instanceof N.WhenNode) {
    if (node === parent.statements) return "passed on";
    const choice = file.parent(parent);
    // `when` without a subject tests each condition.
    return choice instanceof N.CaseNode && !choice.predicate ? "tested" : "value";
  }
  if (parent instanceof N.CaseNode) return node === parent.predicate ? "value" : "passed on";
  if (parent instanceof N.RescueNode)
    return node === parent.statements || node === parent.subsequent ? "passed on" : "value";
  if (parent instanceof N.ParenthesesNode || parent instanceof N.ElseNode || parent instanceof N.BeginNode)
    return "passed on";
  if (parent instanceof N.EnsureNode) return "ignored";
  if (parent instanceof N.BlockNode) return blockUse(file, parent);
  if (parent instanceof N.DefNode) return node === parent.body && parent.name === "initialize" ? "ignored" : "value";
  return parent instanceof N.CallNode && parent.name === "!" && !parent.isSafeNavigation() ? "tested" : "value";
}

export function useOf(file: Source, node: N.Node): Use {
  const known = file.memo<N.Node, Use>(useOf);
  const path: [N.Node, Step][] = [];
  let use: Use | undefined;
  for (let each = node; !(use = known.get(each));) {
    const parent = file.parent(each);
    const next = parent ? step(file, each, parent) : "value";
    path.push([each, next]);
    if (!parent || !next.endsWith("passed on")) {
      use = next as Use;
      break;
    }
    each = parent;
  }
  for (const [each, taken] of path.reverse()) {
    if (taken === "tested and passed on" && use === "ignored") use = "tested";
    known.set(each, use);
  }
  return use;
}

/** The node, with any parentheses around it. */
export function wrapped(file: Source, node: N.Node): N.Node {
  const list = file.parent(node);
  const outer = list instanceof N.StatementsNode && list.body.length === 1 ? file.parent(list) : undefined;
  return outer instanceof N.ParenthesesNode ? wrapped(file, outer) : node;
}

/** The call that has this node as its receiver. */
export function callOn(file: Source, node: N.Node): N.CallNode | undefined {
  const parent = file.parent(node);
  return parent instanceof N.CallNode && parent.receiver === node ? parent : undefined;
}

/** The call that has this node among its arguments. */
export function callWith(file: Source, node: N.Node): N.CallNode | undefined {
  const list = file.parent(node);
  const call = list instanceof N.ArgumentsNode ? file.parent(list) : undefined;
  return call instanceof N.CallNode ? call : undefined;
}

const COMPARES = ["==", "!=", "+", "-", "&", "|", "zip", "concat", "merge", "merge!", "difference", "intersect?"];

/** True if this use of an array or a hash neither changes it nor lets anything else get hold of it. */
export function isOnlyRead(file: Source, node: N.Node, hops = 8): boolean {
  const whole = wrapped(file, node);
  const parent = file.parent(whole);
  if (useOf(file, whole) !== "value" || parent instanceof N.SplatNode || parent instanceof N.AssocSplatNode)
    return true;
  if (parent instanceof N.StatementsNode) return file.parent(parent) instanceof N.EmbeddedStatementsNode;
  if (parent instanceof N.ForNode) return useOf(file, parent) === "ignored";

  const call = callOn(file, whole);
  if (call) {
    if (call.name === "each_with_object" || call.name === "to_h") return !!call.block;
    // A walk returns its receiver, and an enumerator holds on to it.
    const walks = WALKS.has(call.name) || call.name === "with_index";
    return walks ? hops > 0 && isOnlyRead(file, call, hops - 1) : READS.has(call.name);
  }
  const taker = callWith(file, whole);
  if (!taker || defines(file, taker.name)) return false;
  return hasReceiver(taker) ? COMPARES.includes(taker.name) && argumentsOf(taker).length === 1 : PRINTS.has(taker.name);
}

/** Children that run whenever their parent does. */
function alwaysRuns(node: N.Node, parent: N.Node): boolean {
  if (parent instanceof N.CallNode) return node === parent.receiver || !parent.isSafeNavigation();
  if ("predicate" in parent) return node === parent.predicate;
  if (parent instanceof N.AndNode || parent instanceof N.OrNode) return node === parent.left;
  if (parent instanceof N.StatementsNode) return node === parent.body[0];
  if (parent instanceof N.ForNode) return node === parent.collection;
  return [
    ...[N.ArgumentsNode, N.ParenthesesNode, N.ArrayNode, N.HashNode, N.KeywordHashNode, N.AssocNode, N.SplatNode],
    ...[N.InterpolatedStringNode, N.EmbeddedStatementsNode, N.RangeNode, N.ReturnNode, N.YieldNode, N.MultiWriteNode],
    ...[N.LocalVariableWriteNode, N.LocalVariableOperatorWriteNode, N.InstanceVariableWriteNode, N.ConstantWriteNode],
  ].some((kind) => parent instanceof kind);
}

/** True if the node runs whenever `outer` does, and no `rescue` stands between them. */
export function runsWith(file: Source, node: N.Node, outer: N.Node): boolean {
  for (let each: N.Node | undefined = node; each !== outer;) {
    const parent: N.Node | undefined = file.parent(each);
    if (!parent || !alwaysRuns(each, parent)) return false;
    each = parent;
  }
  return true;
}
