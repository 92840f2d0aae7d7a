import { insert, replace } from "../../../engine/edits.ts";
import { contains, type Span } from "../../../engine/text.ts";
import * as N from "../../../ruby/nodes.ts";
import { argumentsOf } from "../../../ruby/syntax.ts";
import type { Tree } from "../../../ruby/tree.ts";
import type { StandIn } from "../reader.ts";
import { KERNEL_METHODS } from "./built-in.ts";
import { effectOf, readsOutside } from "./effects.ts";
import { METHODS } from "./methods.ts";
import { CLOSURES, constantPath, enclosing, isAny, isSelf, LOOPS, nodesIn } from "./syntax.ts";
import { isVariable, spelling } from "./variables.ts";

const SETS_MATCH = /^(?:=~|!~|match|g?sub!?|scan|\[\]|slice!?|===|grep|r?index|r?partition|start_with\?)$/;
const SPECIAL_GLOBALS: Readonly<Record<string, string>> = { $_: "last_line", "$!": "error", "$?": "status" };
const MATCH_PARTS: Readonly<Record<string, string>> = { "$~": "last_match", "$`": "pre_match", "$'": "post_match" };

function matchPart(node: N.Node): string | undefined {
  if (node instanceof N.NumberedReferenceReadNode) return `group_${node.number}`;
  if (node instanceof N.BackReferenceReadNode) return MATCH_PARTS[node.name] ?? "matched";
  if (node instanceof N.GlobalVariableReadNode) return MATCH_PARTS[node.name];
  if (!(node instanceof N.CallNode) || node.name !== "last_match") return undefined;
  const [group] = argumentsOf(node);
  return group instanceof N.IntegerNode ? `group_${group.value}` : group ? "matched" : "last_match";
}

function followsMatch(tree: Tree, node: N.Node, span: Span): boolean {
  return nodesIn(tree, span).some((each) => {
    if (each instanceof N.WhenNode) return tree.start(each) < tree.start(node);
    if (!(each instanceof N.CallNode) || !SETS_MATCH.test(each.name) || !each.arguments_) return false;
    const guards = isAny(tree.parent(each), [N.IfNode, N.UnlessNode]);
    const isRegex =
      /^(?:=~|match)$/.test(each.name) || !isAny(argumentsOf(each)[0], [N.IntegerNode, N.SymbolNode, N.RangeNode]);
    return isRegex && (guards || tree.end(each.arguments_) <= tree.start(node));
  });
}

/** In a class that is a string or a collection, `self` is the data. */
export function isOnData(tree: Tree, call: N.CallNode): boolean {
  const owner = enclosing(tree, call, [N.ClassNode, N.ModuleNode]);
  if (!owner || !METHODS.has(call.name) || (KERNEL_METHODS.has(call.name) && !call.receiver)) return false;
  const names = [owner.name, ...constantPath(owner instanceof N.ClassNode ? owner.superclass : null)];
  return names.some((name) => /^(?:String|Symbol|Array|Hash|Set|Integer|Numeric|Enumerable)$/.test(name));
}

function onSelf(tree: Tree, node: N.Node): StandIn | undefined {
  if (node instanceof N.CallNode && !node.receiver && isOnData(tree, node)) {
    return { edit: insert(tree.start(node), "this."), variable: "this" };
  }
  if (!isSelf(node)) return undefined;
  const call = tree.parent(node);
  const isReceiver = call instanceof N.CallNode && call.receiver === node && !isOnData(tree, call);
  return { edit: replace(tree.span(node), isReceiver ? "self" : "this"), variable: isReceiver ? undefined : "this" };
}

function outsideName(tree: Tree, node: N.Node): string {
  if (!(node instanceof N.CallNode)) return node instanceof N.ConstantReadNode ? "argv" : "output";
  const words = [node.receiver ? tree.source(node.receiver) : "input", node.name].join(" ").match(/[a-z]+/gi) ?? [];
  return words.slice(-2).join("_").toLowerCase();
}

/** @param isolated Values from outside the program are replaced too. */
export function standInFor(tree: Tree, node: N.Node, span: Span, isolated: boolean): StandIn | undefined {
  const isOutside = (outer: N.Node | undefined): boolean => !outer || !contains(span, tree.span(outer));
  const named = (variable: string): StandIn => {
    // In "#$1" a name cannot stand without braces.
    const text = tree.parent(node) instanceof N.EmbeddedVariableNode ? `{${variable}}` : variable;
    return { edit: replace(tree.span(node), text), variable };
  };

  if (isVariable(node) && node.name?.startsWith("@@")) {
    const start = tree.start(node);
    return { edit: replace({ start, end: start + node.name.length }, spelling(node)) };
  }
  if (!isOutside(enclosing(tree, node, [N.DefNode]))) return undefined;

  const part = matchPart(node);
  if (part) return followsMatch(tree, node, span) ? undefined : named(part);
  const special = node instanceof N.GlobalVariableReadNode && SPECIAL_GLOBALS[node.name];
  if (special) return named(special);
  if (isAny(node, [N.SuperNode, N.ForwardingSuperNode])) return named("from_super");
  if (node instanceof N.YieldNode)
    return { edit: replace(tree.span(node.keywordLoc), "block.call"), variable: "block" };
  if (node instanceof N.CallNode && node.name === "block_given?") return { edit: replace(tree.span(node), "true") };
  if (isAny(node, [N.NextNode, N.BreakNode]) && isOutside(enclosing(tree, node, [...CLOSURES, ...LOOPS]))) {
    return { edit: replace(tree.span(node.keywordLoc), "return") };
  }
  const isImplicit = node instanceof N.ItLocalVariableReadNode || (isVariable(node) && /^_\d$/.test(node.name ?? ""));
  if (isImplicit && isOutside(enclosing(tree, node, CLOSURES)))
    return named(tree.source(node).replace(/^it|_/, "item"));

  const hasBlock = node instanceof N.CallNode && !!node.block;
  const isOnlyRead = tree.parent(node) instanceof N.CallNode && (tree.parent(node) as N.CallNode).receiver === node;
  const isInput = readsOutside(tree, node) ? !effectOf(tree, node) : isOnlyRead && !!effectOf(tree, node);
  if (isolated && isInput && !hasBlock) return named(outsideName(tree, node));
  return onSelf(tree, node);
}
