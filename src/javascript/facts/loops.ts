import { contains } from "../../engine/text.ts";
import { ancestry, bare, isBlock, isCallback, isField, isFunction, isJump, statementsOf } from "../nodes.ts";
import { stringValue, wrapped } from "../nodes.ts";
import type { Callback, Node } from "../nodes.ts";
import { asCall, builtinName, callTaking } from "./calls.ts";
import { inherited, words } from "./remember.ts";
import { bindingOf } from "./scopes.ts";

/** A loop statement, or a call such as `map` that runs its callback for each item. */
export interface Loop {
  readonly node: Node;
  readonly callback?: Callback;
  /** What it goes through. */
  readonly subject?: Node;
  readonly outer: Loop | undefined;
}

export const ITERATORS = words(`forEach map flatMap filter find findIndex findLast findLastIndex some every
  reduce reduceRight sort toSorted`);

function loopOfCallback(callback: Callback): Loop | undefined {
  const call = asCall(callTaking(callback));
  if (!call || callback.generator) return undefined;
  const holder = bare(call.receiver);
  const isArrayFrom = call.name === "from" && holder.type === "Identifier" && holder.name === "Array";
  if (!(isArrayFrom || ITERATORS.has(call.name)) || call.args[isArrayFrom ? 1 : 0] !== wrapped(callback))
    return undefined;
  return { node: call.node, callback, subject: isArrayFrom ? call.args[0] : call.receiver, outer: callback.loop };
}

export function loopOpenedBy(node: Node): Loop | undefined {
  switch (node.type) {
    case "ForOfStatement":
    case "ForInStatement":
      return { node, subject: node.right, outer: node.loop };
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return { node, outer: node.loop };
    default:
      return isCallback(node) ? loopOfCallback(node) : undefined;
  }
}

/** The loop of a child, given the one that its parent opens. */
export function loopOf(child: Node, opened: Loop | undefined): Loop | undefined {
  const { parent } = child;
  if (!opened) return isFunction(parent) || isField(parent) ? undefined : parent.loop;
  const runsOnce = child === opened.subject || (parent.type === "ForStatement" && child === parent.init);
  return runsOnce ? parent.loop : opened;
}

/** Whether a statement is sure to end the loop: it throws, or it returns from or breaks out of a loop statement. */
function ends(statement: Node | undefined, loop: Loop): boolean {
  if (!isJump(statement) || statement.type === "ContinueStatement") return false;
  if (statement.type === "ThrowStatement") return true;
  if (loop.callback || statement.loop !== loop) return false;
  if (statement.type === "ReturnStatement") return true;
  return !statement.label && !Array.from(ancestry(statement, loop.node)).some(({ type }) => type === "SwitchCase");
}

/** Whether a value is the variable in which a loop gets each key of an object. */
export function isKeyOf(value: Node, loop: Loop): boolean {
  const id = bindingOf(value)?.id;
  const head = loop.callback?.params[0] ?? ("left" in loop.node ? loop.node.left : undefined);
  if (!id || !head || !contains(head, id)) return false;
  const source = builtinName(loop.subject);
  if (source === "Object.entries") return id.parent.type === "ArrayPattern" && id.parent.elements[0] === id;
  return source === "Object.keys" || loop.node.type === "ForInStatement";
}

const DEEPEST_TEST = 4;

/** Whether a test holds only for keys that it names, as `key === "x" || key === "y"` does. */
function namesKeys(expression: Node, loop: Loop, depth = 0): boolean {
  const test = bare(expression);
  if (test.type === "LogicalExpression" && depth < DEEPEST_TEST) {
    const sides = [test.left, test.right].map((side) => namesKeys(side, loop, depth + 1));
    return test.operator === "&&" ? sides.includes(true) : !sides.includes(false);
  }
  if (test.type !== "BinaryExpression" || test.operator !== "===") return false;
  return stringValue(test.right) !== undefined && isKeyOf(test.left, loop);
}

/** Whether a branch is taken for a key or two only: `if (key === "debug")`, where the loop declares `key`. */
function isForOneKey(branch: Node, loop: Loop): boolean {
  const { parent } = branch;
  return parent.type === "IfStatement" && parent.consequent === branch && namesKeys(parent.test, loop);
}

const isInLastRound = inherited((node) => {
  const { loop } = node;
  if (!loop) return false;
  if (isForOneKey(node, loop) || ends(node, loop) || (isBlock(node) && ends(statementsOf(node).at(-1), loop)))
    return true;
  return node.parent.loop === loop ? undefined : false;
});

/** The innermost loop that evaluates a node again and again: not one that ends right after it, or reaches it just once. */
export function repeatingLoop(node: Node): Loop | undefined {
  return node.loop && isInLastRound(node) ? repeatingLoop(node.loop.node) : node.loop;
}
