// The shapes of nodes. Nothing here needs to know the rest of the file.
import { words } from "../engine/words.ts";
import * as N from "./nodes.ts";

export { words };

/** A call with a written receiver. */
export interface Call extends N.CallNode {
  receiver: N.Node;
}

export type Names = string | readonly string[] | ReadonlySet<string>;

export function isAmong(name: string, names: Names): boolean {
  if (typeof names === "string") return name === names;
  return "has" in names ? names.has(name) : names.includes(name);
}

export function argumentsOf(call: { arguments_: N.ArgumentsNode | null }): readonly N.Node[] {
  return call.arguments_?.arguments_ ?? [];
}

export function hasReceiver(node: N.Node | null | undefined): node is Call {
  return node instanceof N.CallNode && node.receiver !== null;
}

/** The node, if it calls one of these methods on a receiver with exactly `arity` arguments, whatever its block. */
export function anyCall(node: N.Node | null | undefined, names: Names, arity = 0): Call | undefined {
  if (!hasReceiver(node) || !isAmong(node.name, names)) return undefined;
  const spreads = node.arguments_?.isContainsSplat() || node.arguments_?.isContainsForwarding();
  return !spreads && argumentsOf(node).length === arity ? node : undefined;
}

/** As `anyCall`, without a block. */
export function plainCall(node: N.Node | null | undefined, names: Names, arity = 0): Call | undefined {
  const call = anyCall(node, names, arity);
  return call?.block ? undefined : call;
}

/** As `anyCall`, with a block or a `&` argument. */
export function blockCall(node: N.Node | null | undefined, names: Names, arity = 0): Call | undefined {
  const call = anyCall(node, names, arity);
  return call?.block ? call : undefined;
}

/** The `:name` of `&:name`. */
export function symbolBlockOf({ block }: N.CallNode): string | undefined {
  return block instanceof N.BlockArgumentNode ? symbolOf(block.expression) : undefined;
}

export function isBang(call: N.CallNode): boolean {
  return call.name.length > 1 && call.name.endsWith("!");
}

/** `name`, with a bang if the call has one. */
export function likeCall(call: N.CallNode, name: string): string {
  return isBang(call) ? `${name}!` : name;
}

export function statementsOf(body: N.Node | null | undefined): readonly N.Node[] {
  if (!body) return [];
  return body instanceof N.StatementsNode ? body.body : [body];
}

export function soleStatement(body: N.Node | null | undefined): N.Node | undefined {
  const [first, second] = statementsOf(body);
  return second ? undefined : first;
}

/** The expression inside any parentheses. */
export function unwrap(node: N.Node): N.Node {
  const inner = node instanceof N.ParenthesesNode ? soleStatement(node.body) : undefined;
  return inner ? unwrap(inner) : node;
}

/** The value of a string literal, where it is text that a fix can write again. */
export function stringOf(node: N.Node | null | undefined): string | undefined {
  if (!(node instanceof N.StringNode) || !node.unescaped.validEncoding) return undefined;
  const foreign = node.isForcedBinaryEncoding() || node.isForcedUtf8Encoding();
  return foreign || node.unescaped.value.includes("\uFFFD") ? undefined : node.unescaped.value;
}

export function symbolOf(node: N.Node | null | undefined): string | undefined {
  return node instanceof N.SymbolNode ? node.unescaped.value : undefined;
}

export function integerOf(node: N.Node | null | undefined): number | undefined {
  return node instanceof N.IntegerNode && Number.isSafeInteger(node.value) ? node.value : undefined;
}

/** `Name`, `::Name` or `A::B` as text, without the leading colons. */
export function constantOf(node: N.Node | null | undefined): string | undefined {
  if (node instanceof N.ConstantReadNode) return node.name;
  if (!(node instanceof N.ConstantPathNode) || node.name === null) return undefined;
  if (!node.parent) return node.name;
  return node.parent instanceof N.ConstantReadNode ? `${node.parent.name}::${node.name}` : undefined;
}

export type Assignment = N.LocalVariableWriteNode | N.InstanceVariableWriteNode;

/** `name = value` or `@name = value`. */
export function isAssignment(node: N.Node | undefined): node is Assignment {
  return node instanceof N.LocalVariableWriteNode || node instanceof N.InstanceVariableWriteNode;
}

/** `{}` or `[]`, by its class. */
export function isEmptyLiteral(node: N.Node | undefined, kind: typeof N.HashNode | typeof N.ArrayNode): boolean {
  return node instanceof kind && node.elements.length === 0;
}

export function isRegexLiteral(node: N.Node | undefined): boolean {
  return node instanceof N.RegularExpressionNode || node instanceof N.InterpolatedRegularExpressionNode;
}

/** A number, string, symbol, `nil`, `true` or `false`, written out. */
export function isScalar(node: N.Node): boolean {
  return [N.IntegerNode, N.FloatNode, N.StringNode, N.SymbolNode, N.NilNode, N.TrueNode, N.FalseNode].some(
    (kind) => node instanceof kind,
  );
}

/** The two sides of `==` or `!=`, both ways round, so that a rule states its shape once. */
export function sidesOf(node: N.Node | undefined, names: Names = "=="): (readonly [N.Node, N.Node])[] {
  const call = node && plainCall(unwrap(node), names, 1);
  const [right] = call ? argumentsOf(call) : [];
  if (!call || !right || call.isSafeNavigation()) return [];
  return [
    [call.receiver, right],
    [right, call.receiver],
  ];
}

export const SIZE = words("size length count");
export const MAP = words("map collect");
export const SELECT = words("select filter find_all");
export const FIND = words("find detect");
export const INJECT = words("inject reduce");
export const INCLUDE = words("include? member?");
