import { anyStartsIn } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import { bare, isCallback, isFunction, isInvocation, stringValue, type Node } from "../nodes.ts";
import { asCall, callTaking } from "./calls.ts";
import { functionName, lastWordOf, nameOf, wordsIn } from "./names.ts";
import { inherited } from "./remember.ts";

/** Whether a node only helps to word an error. */
export const isThrown = inherited((node) => {
  if (node.type === "ThrowStatement") return true;
  if (node.type === "NewExpression" && node.callee.type === "Identifier" && node.callee.name.endsWith("Error"))
    return true;
  // The callback of a loop runs on the spot.
  const isBorder = node.type === "Program" || (isFunction(node) && !node.body.loop);
  return isBorder ? false : undefined;
});

/** In statements. A longer branch that exits is the work of a command. */
const LONGEST_EXIT = 3;

/** Whether a branch is sure to end in `throw`, or does little but end the process. */
function givesUp(block: Node<"BlockStatement">): boolean {
  const last = block.body.at(-1);
  if (last?.type === "ThrowStatement") return !anyStartsIn(fileOf(block).index.all("ReturnStatement"), block);
  const exit = last?.type === "ExpressionStatement" ? asCall(last.expression, "exit") : undefined;
  return !!exit && nameOf(exit.receiver) === "process" && block.body.length <= LONGEST_EXIT;
}

/** Whether a test holds only outside production. Of a chain of `&&`, either end may say so. */
function asksForDevelopment(expression: Node): boolean {
  const asks = (test: Node): boolean => {
    if (test.type !== "BinaryExpression" || nameOf(test.left) !== "NODE_ENV") return false;
    return stringValue(test.right) === (test.operator.startsWith("!") ? "production" : "development");
  };
  let test = bare(expression);
  for (; test.type === "LogicalExpression" && test.operator === "&&"; test = bare(test.left))
    if (asks(bare(test.right))) return true;
  return asks(test);
}

/** Whether a call writes a warning, an error or a line for debugging. */
function isDiagnostic(node: Node): boolean {
  if (!isInvocation(node)) return false;
  if (nameOf(node.callee) === "debug") return true;
  const call = asCall(node, "error", "warn", "trace", "fatal");
  return !!call && /^(?:console|log|logger)$/.test(lastWordOf(call.receiver));
}

function opensFailure(node: Node): boolean {
  const { parent } = node;
  if (node.type === "CatchClause" || isDiagnostic(node)) return true;
  if (node.type === "SwitchCase")
    return !!node.test && /^(?:error|failed|failure)$/i.test(stringValue(node.test) ?? lastWordOf(node.test));
  if (parent.type !== "IfStatement") return isFunction(node) && !!asCall(callTaking(node), "catch");
  return (
    (node.type === "BlockStatement" && givesUp(node)) || (node === parent.consequent && asksForDevelopment(parent.test))
  );
}

/** Whether a node stands in code that deals with a failure, or that serves only for debugging. */
export const isOnFailurePath = inherited((node) => opensFailure(node) || (node.type === "Program" ? false : undefined));

const FAILURE_NAME = /(?:^| )(?:(?:on)?error|failure)$|^(?:fail|failed to|on fail\w*|uncaught|unhandled)\b|\bdebug\b/;

/** Whether a function is named for an error or for debugging, or is declared to take one. A callback's error is null on the usual path. */
export function handlesError(fn: Node): boolean {
  const [name, first] = [functionName(fn), isFunction(fn) ? fn.params[0] : undefined];
  if (name === undefined) return false;
  return FAILURE_NAME.test(wordsIn(name).join(" ")) || (!!first && nameOf(first) === "error" && !isCallback(fn));
}
