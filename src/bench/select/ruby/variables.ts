import { replace } from "../../../engine/edits.ts";
import { contains, type Span } from "../../../engine/text.ts";
import { isChange as changesCollection } from "../../../ruby/facts/ownership.ts";
import { isRead, namespaceOf, variableOf } from "../../../ruby/facts/scopes.ts";
import { callOn, useOf } from "../../../ruby/facts/uses.ts";
import * as N from "../../../ruby/nodes.ts";
import type { Source } from "../../../ruby/source.ts";
import type { Tree } from "../../../ruby/tree.ts";
import type { Piece } from "../reader.ts";
import { OBJECT_METHODS } from "./built-in.ts";
import { METHODS } from "./methods.ts";
import { CLOSURES, enclosing, isAny, NAMESPACES } from "./syntax.ts";

export const READS = [
  N.LocalVariableReadNode,
  N.InstanceVariableReadNode,
  N.ClassVariableReadNode,
  N.GlobalVariableReadNode,
] as const;
export const WRITES = [
  N.LocalVariableWriteNode,
  N.InstanceVariableWriteNode,
  N.ClassVariableWriteNode,
  N.GlobalVariableWriteNode,
] as const;
const TARGETS = [
  N.LocalVariableTargetNode,
  N.InstanceVariableTargetNode,
  N.ClassVariableTargetNode,
  N.GlobalVariableTargetNode,
] as const;
export const DEFAULTS = [
  N.LocalVariableOrWriteNode,
  N.InstanceVariableOrWriteNode,
  N.ClassVariableOrWriteNode,
  N.GlobalVariableOrWriteNode,
] as const;
export const UPDATES = [
  N.LocalVariableOperatorWriteNode,
  N.InstanceVariableOperatorWriteNode,
  N.ClassVariableOperatorWriteNode,
  N.GlobalVariableOperatorWriteNode,
  N.LocalVariableAndWriteNode,
  N.InstanceVariableAndWriteNode,
] as const;
export const OPTIONALS = [N.OptionalParameterNode, N.OptionalKeywordParameterNode] as const;
const PARAMETERS = [
  ...OPTIONALS,
  N.RequiredParameterNode,
  N.RequiredKeywordParameterNode,
  N.RestParameterNode,
  N.KeywordRestParameterNode,
  N.BlockParameterNode,
] as const;
const VARIABLES = [...READS, ...WRITES, ...TARGETS, ...DEFAULTS, ...UPDATES, ...PARAMETERS] as const;
const SCOPES = [...CLOSURES, ...NAMESPACES, N.SingletonClassNode, N.DefNode, N.ProgramNode] as const;

export type VariableNode = InstanceType<(typeof VARIABLES)[number]>;

export function isVariable(node: N.Node): node is VariableNode {
  return isAny(node, VARIABLES);
}

/** A class variable cannot be used at the top level, so the benchmark keeps it in a global. */
export function spelling({ name }: VariableNode): string {
  return (name ?? "").replace("@@", "$");
}

export const isLocal = ({ name }: VariableNode): boolean => !/^[@$]/.test(name ?? "");

/** The node in which the variable lives. */
export function ownerOf(file: Source, node: VariableNode): N.Node {
  return variableOf(file, node)?.scope ?? (node.name?.startsWith("@") ? namespaceOf(file, node) : file.tree.root);
}

export function isVisibleAfter(file: Source, node: VariableNode, span: Span): boolean {
  const scope = ownerOf(file, node);
  return !isLocal(node) || scope === file.tree.root || !contains(span, file.tree.span(scope));
}

function occurrences(file: Source, node: VariableNode): VariableNode[] {
  const scope = ownerOf(file, node);
  return file
    .mentions(node.name ?? "")
    .filter(isVariable)
    .filter((each) => ownerOf(file, each) === scope);
}

export function isParameter(file: Source, node: VariableNode): boolean {
  return isAny(occurrences(file, node)[0], PARAMETERS);
}

/** Whether the value, or something inside it, is changed by the call on it. */
function isMutated(file: Source, node: N.Node): boolean {
  const [call, parent] = [callOn(file, node), file.parent(node)];
  if (changesCollection(file, node) || (parent instanceof N.CallOperatorWriteNode && parent.receiver === node))
    return true;
  if (!call) return false;
  if (call.name === "[]") return isMutated(file, call);
  // A method of the user's own whose result is dropped is called for what it changes.
  return useOf(file, call) === "ignored" && !METHODS.has(call.name) && !OBJECT_METHODS.has(call.name);
}

export function isChange(file: Source, node: VariableNode): boolean {
  return !isRead(node) || isMutated(file, node);
}

/** Whether the span gives the variable a value of its own before this use. */
export function isAssignedIn(file: Source, use: VariableNode, span: Span): boolean {
  const { tree } = file;
  if (!isVisibleAfter(file, use, span)) return true;
  const all = occurrences(file, use);
  if (isLocal(use) && all.every((each) => tree.start(each) >= span.start) && !use.name?.startsWith("_")) return true;
  return all.some((write) => {
    if (!isAny(write, [...WRITES, ...TARGETS]) || tree.start(write) < span.start) return false;
    const statement = isAny(write, TARGETS) ? (tree.parent(write) ?? write) : write;
    const outer = tree.parent(statement);
    return !!outer && tree.end(statement) <= tree.start(use) && tree.holds(outer, use);
  });
}

/** It stands in until the real value is there, so a sample is nearer to the truth. */
export function isPlaceholder(tree: Tree, value: N.Node): boolean {
  return /^(?:nil|\[\s*\]|\{\s*\}|\+?(?:""|'')(?:\.\w+)?|(?:Hash|Array|Set|String)\.new(?:\(0?\))?)$/.test(
    tree.source(value),
  );
}

function pieceOf(tree: Tree, node: N.Node): Piece {
  return { ...tree.span(node), depth: enclosing(tree, node, [N.DefNode]) ? 1 : 0 };
}

function defaultOf(tree: Tree, parameter: VariableNode): Piece | undefined {
  if (!isAny(parameter, OPTIONALS) || isPlaceholder(tree, parameter.value)) return undefined;
  const name = { start: tree.start(parameter), end: tree.start(parameter.value) };
  return { ...pieceOf(tree, parameter), edits: [replace(name, `${parameter.name} = `)] };
}

/** For a variable that outlives the method: where the constructor or the top level sets it. */
export function initialValue(file: Source, use: VariableNode, before = Infinity): Piece | undefined {
  const { tree } = file;
  const write = occurrences(file, use).findLast((each) => {
    const method = enclosing(tree, each, [N.DefNode]);
    const holder = tree.parent(tree.parent(each) ?? each);
    if (tree.start(each) >= before && method === enclosing(tree, use, [N.DefNode])) return false;
    return isAny(each, WRITES) && isAny(holder, SCOPES) && (!method || method.name === "initialize");
  });
  return isAny(write, WRITES) && !isPlaceholder(tree, write.value) ? pieceOf(tree, write) : undefined;
}

function leaves(tree: Tree, statement: N.Node): boolean {
  return tree
    .subtree(statement)
    .some((node) => isAny(node, [N.ReturnNode, N.YieldNode]) && !enclosing(tree, node, [N.LambdaNode]));
}

/** The last statement before the span that sets or changes a variable. It needs the earlier ones in its turn. */
export function lastChange(file: Source, use: VariableNode, span: Span): Piece | undefined {
  const { tree } = file;
  const all = occurrences(file, use);
  const method = enclosing(tree, use, [N.DefNode]);
  const changes = all.filter((each) => isChange(file, each) && enclosing(tree, each, [N.DefNode]) === method);
  for (const change of changes.filter((each) => tree.end(each) <= span.start).reverse()) {
    if (isAny(change, PARAMETERS)) return defaultOf(tree, change);
    const branch = [change, ...tree.ancestors(change)].findLast((each) => tree.end(each) <= span.start) ?? change;
    // Another arm of the same `if` or `case` does not run before the span.
    if (isAny(branch, [N.StatementsNode, N.WhenNode, N.InNode])) continue;
    const statement = tree.parent(branch) instanceof N.StatementsNode ? branch : isAny(change, WRITES) && change;
    if (!statement || leaves(tree, statement)) return undefined;

    const isFilled = changes.some((each) => contains(span, tree.span(each)));
    const isEmpty = isAny(statement, [...WRITES, ...DEFAULTS]) && isPlaceholder(tree, statement.value);
    return isEmpty && (!isFilled || tree.source(statement).endsWith("nil")) ? undefined : pieceOf(tree, statement);
  }
  return isLocal(use) ? undefined : initialValue(file, use, span.start);
}
