import { firstIndex } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import {
  ancestry,
  bare,
  isBlock,
  isField,
  isFunction,
  isInvocation,
  isOptional,
  statementsOf,
  stringValue,
} from "../nodes.ts";
import type { FunctionNode, Node } from "../nodes.ts";
import { leaves } from "./guards.ts";
import { addTo, inherited, once } from "./remember.ts";

function isAnchor(node: Node): boolean {
  const { parent } = node;
  if (parent.type === "ArrowFunctionExpression") return parent.body === node;
  return isBlock(parent) && parent !== node && !(parent.type === "SwitchCase" && parent.test === node);
}

const isBorder = ({ type, parent }: Node): boolean => type === "Program" || isFunction(parent) || isField(parent);

/** The nearest place before which a statement can be added: a statement in a block, or an arrow's expression. */
export const anchorOf = inherited((node) => (isAnchor(node) ? node : isBorder(node) ? null : undefined));

function maySkip(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case "LogicalExpression":
    case "AssignmentPattern":
      return parent.right === node;
    case "AssignmentExpression":
      return parent.right === node && /^(?:&&|\|\||\?\?)=$/.test(parent.operator);
    case "IfStatement":
    case "ConditionalExpression":
    case "WhileStatement":
      return parent.test !== node;
    case "ForStatement":
      return parent.init !== node && parent.test !== node;
    case "ForOfStatement":
    case "ForInStatement":
      return parent.right !== node;
    default:
      return (
        /^(?:SwitchCase|DoWhileStatement|CatchClause)$/.test(parent.type) ||
        (isOptional(parent) && parent.start < node.start)
      );
  }
}

/** Whether a node is evaluated whenever its anchor is. */
export const alwaysRuns = inherited((node) => isAnchor(node) || (isBorder(node) || maySkip(node) ? false : undefined));

/** Whether a node is evaluated whenever a statement around it is. */
export function alwaysRunsIn(node: Node, statement: Node): boolean {
  return Array.from(ancestry(node, statement)).every((at) => !isAnchor(at) && !isBorder(at) && !maySkip(at));
}

/** The tests inside a loop's body that decide if a node is reached at all. */
function testsBefore(node: Node, loop: Node): Node[] {
  return Array.from(ancestry(node, loop)).flatMap((at): Node[] => {
    const { parent } = at;
    if (!maySkip(at)) return [];
    // What follows `||` is reached by every round that has found nothing yet.
    if (parent.type === "LogicalExpression") return parent.operator === "&&" ? [parent.left] : [];
    if (parent.type === "IfStatement" || parent.type === "ConditionalExpression") return [parent.test];
    return parent.type === "SwitchCase" ? [parent] : [];
  });
}

export function isBehindTest(node: Node, loop: Node): boolean {
  return testsBefore(node, loop).length > 0;
}

/** Whether a node is reached only where a call such as `isSame(a, b)` says so, or three tests in a row do. */
export function isSeldomReached(node: Node, loop: Node): boolean {
  return testsBefore(node, loop)
    .map((test) => bare(test))
    .some((test) => isInvocation(test) || (test.type === "LogicalExpression" && test.left.type === test.type));
}

/** Whether a guard such as `if (event.name !== "start") continue` lets only one kind of item get as far as a node. */
export function isForOneKind(node: Node, loop: Node): boolean {
  const body = "body" in loop && !Array.isArray(loop.body) ? loop.body : undefined;
  return (body?.type === "BlockStatement" ? body.body : []).some((guard) => {
    if (guard.type !== "IfStatement" || guard.end > node.start || !leaves(guard.consequent)) return false;
    const test = bare(guard.test);
    return test.type === "BinaryExpression" && test.operator.startsWith("!=") && stringValue(test.right) !== undefined;
  });
}

/** The expression whose value a branch starts by working out. */
function firstWorkOf(statement: Node | undefined): Node | null | undefined {
  if (statement?.type === "BlockStatement") return firstWorkOf(statement.body[0]);
  if (statement?.type === "ReturnStatement") return statement.argument;
  if (statement?.type === "VariableDeclaration") return statement.declarations[0]?.init;
  const step = statement?.type === "ExpressionStatement" ? statement.expression : statement;
  return step?.type === "AssignmentExpression" && step.left.type === "Identifier" ? step.right : step;
}

/** The test that has just held where a node is evaluated, with no other code run in between. */
export function testJustPassed(node: Node): Node | undefined {
  for (const at of ancestry(node, node.scope.home.node)) {
    if (at.type !== "IfStatement" && at.type !== "ConditionalExpression") continue;
    if (firstWorkOf(at.consequent) !== node) return undefined;
    const test = bare(at.test);
    return test.type === "LogicalExpression" && test.operator === "&&" ? test.right : test;
  }
  return undefined;
}

export function statementAfter(statement: Node): Node | undefined {
  const siblings = isBlock(statement.parent) ? statementsOf(statement.parent) : [];
  return siblings[firstIndex(siblings, ({ start }) => start >= statement.end)];
}

const returnsByFunction = once((all: readonly Node<"ReturnStatement">[]) => {
  const found = new Map<Node, Node[]>();
  for (const each of all) addTo(found, each.scope.home.node, each.argument ?? each);
  return found;
});

/** Every expression that a function may give back, with `?:` taken apart. An empty `return` stands for itself. */
export const resultsOf = once((fn: FunctionNode): ReadonlySet<Node> => {
  const returned = returnsByFunction(fileOf(fn).index.all("ReturnStatement")).get(fn) ?? [];
  const open = fn.body.type === "BlockStatement" ? [...returned] : [fn.body];
  const results = new Set<Node>();
  for (let node; (node = bare(open.pop()));) {
    if (node.type === "ConditionalExpression") open.push(node.consequent, node.alternate);
    else if (node.type === "SequenceExpression") open.push(...node.expressions.slice(-1));
    else results.add(node);
  }
  return results;
});
