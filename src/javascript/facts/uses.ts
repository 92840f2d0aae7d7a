import { bare, isCallback, isCalled, isTarget, isWrapper, keyName, wrapped } from "../nodes.ts";
import type { FunctionNode, Node, NodeType } from "../nodes.ts";
import { asCall, builtinName, callOn, callTaking, memberOn, type Call, type Invocation } from "./calls.ts";
import { BUILTIN_CHANGERS, BUILTIN_RESULTS, CHAINERS, CHANGERS, READERS } from "./core.ts";
import { ITERATORS } from "./loops.ts";
import { inherited, once } from "./remember.ts";
import {
  bindingOf,
  globalName,
  hasHiddenUses,
  initialValue,
  isFixed,
  isMentioned,
  referencesOf,
  resolved,
  type Binding,
} from "./scopes.ts";

/**
 * What happens to an array or another object where it is mentioned: it is only looked at, it is changed there, it is
 * lent to code that is out of sight, or it is stored or returned.
 */
export type Use = "read" | "change" | "lend" | "keep";

/** Whether nothing looks at an expression's value. */
export function isDiscarded(expression: Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (parent.type === "SequenceExpression") return parent.expressions.at(-1) !== node;
  if (parent === node.loop?.callback) return !!asCall(node.loop.node, "forEach");
  return parent.type === "ExpressionStatement" || (parent.type === "ForStatement" && parent.update === node);
}

/** Whether only the truth of an expression matters. */
export const isCondition = inherited((node) => {
  const { parent, loop } = node;
  if (isWrapper(parent) || (parent.type === "LogicalExpression" && parent.operator !== "??")) return undefined;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if ("test" in parent && parent.type !== "SwitchCase" && parent.test === node) return true;
  if (builtinName(callTaking(node)) === "Boolean") return true;
  const isResult = parent === loop?.callback || parent.type === "ReturnStatement";
  if (!isResult || loop?.callback !== node.scope.home.node || loop.callback.async || loop.callback.returnType)
    return false;
  return /^(?:filter|some|every|find\w*)$/.test(asCall(loop.node)?.name ?? "");
});

/** Whether a method hands its receiver to the callback, as `map` does with its third argument. */
function lendsToCallback({ name, args: [first] }: Call): boolean {
  if (!ITERATORS.has(name) || !first || /sort/i.test(name)) return false;
  const callback = resolved(first);
  if (!isCallback(callback) && callback.type !== "FunctionDeclaration")
    return !BUILTIN_RESULTS.has(globalName(callback) ?? "");
  return seesArgument(callback, name.startsWith("reduce") ? 3 : 2);
}

/** Whether a function may look at the argument in a position, counted from 0. */
export function seesArgument(fn: FunctionNode, position: number): boolean {
  return fn.params.length > position || fn.params.at(-1)?.type === "RestElement" || isMentioned("arguments", fn);
}

function startsAs(type: NodeType, node: Node): boolean {
  const binding = bindingOf(node);
  return bare((binding && initialValue(binding)) ?? node).type === type;
}

function useAsReceiver(call: Call): Use {
  // The methods of a plain object are its own, whatever they are called.
  if (call.name !== "hasOwnProperty" && startsAs("ObjectExpression", call.receiver)) return "lend";
  if (!CHANGERS.has(call.name)) return READERS.has(call.name) && !lendsToCallback(call) ? "read" : "lend";
  return "change";
}

function useAsArgument(node: Node, call: Invocation): Use {
  const builtin = builtinName(call) ?? "";
  if (BUILTIN_CHANGERS.has(builtin)) return call.arguments[0] === node ? "change" : "read";
  const copies =
    /^(?:Set|Map|Intl\.\w+|console\.\w+)$/.test(builtin) ||
    (BUILTIN_RESULTS.has(builtin) && !/^Array(?:\.of)?$/.test(builtin));
  const method = asCall(call)?.name ?? "";
  // `concat` takes an array apart, and keeps anything else.
  if (method === "concat")
    return startsAs("ArrayExpression", node) || builtinName(node) === "Object.keys" ? "read" : "lend";
  return copies || /^(?:toLocale\w+|localeCompare)$/.test(method) ? "read" : "lend";
}

export function useOf(expression: Node): Use {
  const node = wrapped(expression);
  const { parent } = node;
  const member = memberOn(node);
  if (member) {
    const call = callOn(node);
    if (call) return useAsReceiver(call);
    return isTarget(member) ? "change" : isCalled(member) ? "lend" : "read";
  }
  const taker = callTaking(node);
  if (taker) return useAsArgument(node, taker);
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.id.type === "Identifier" ? "keep" : "read";
    case "BinaryExpression":
      // Two arrays that become one would turn equal.
      return /^[!=]==?$/.test(parent.operator) && !isNothing(parent.left) && !isNothing(parent.right) ? "lend" : "read";
    case "TemplateLiteral":
      return parent.parent.type === "TaggedTemplateExpression" ? "lend" : "read";
    case "ForOfStatement":
    case "ForInStatement":
    case "SpreadElement":
    case "UnaryExpression":
      return "read";
    default:
      return isCondition(node) || isDiscarded(node) ? "read" : "keep";
  }
}

export function isNothing(expression: Node): boolean {
  const node = bare(expression);
  return node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");
}

/** Whether an object gets a second holder where it is mentioned, or may. */
export function escapesAt(mention: Node): boolean {
  for (let node = mention; ;) {
    // An array's iterator goes on looking at it.
    if (callOn(node, "keys", "values", "entries") && useOf(callOn(node)?.node ?? node) !== "read") return true;
    const use = useOf(node);
    if (use !== "change") return use !== "read";
    const call = callOn(node);
    const next = call ? CHAINERS.has(call.name) && call.node : !memberOn(node) && callTaking(node);
    if (!next) return false;
    node = next;
  }
}

export function isExported({ declaration }: Binding): boolean {
  return declaration.type === "VariableDeclarator" && declaration.parent.parent.type === "ExportNamedDeclaration";
}

/** Whether every mention of a variable only looks at its value. */
export const isOnlyRead = once(
  (binding: Binding): boolean =>
    !isExported(binding) && !hasHiddenUses(binding) && referencesOf(binding).every((id) => useOf(id) === "read"),
);

/** Whether a new value is only looked at, at once or through the one variable that it is put in. */
export function staysUnchanged(value: Node): boolean {
  const binding = variableHolding(value);
  return binding ? isOnlyRead(binding) : useOf(value) === "read";
}

/** The variable in `const name = value`, where it keeps that value. */
export function variableHolding(value: Node): Binding | undefined {
  const { parent } = wrapped(value);
  const binding = parent.type === "VariableDeclarator" ? bindingOf(parent.id) : undefined;
  return binding?.declaration === parent && isFixed(binding) ? binding : undefined;
}

/** The `.length` that is read from an expression. */
export function lengthOn(expression: Node): Node | undefined {
  const member = memberOn(expression);
  return member && keyName(member) === "length" && !isTarget(member) ? member : undefined;
}
