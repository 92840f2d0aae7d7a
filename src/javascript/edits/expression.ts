import { replace, type Edit } from "../../engine/edits.ts";
import type { Span } from "../../engine/text.ts";
import { callOn, memberOn, type Call } from "../facts/calls.ts";
import type { Question } from "../facts/results.ts";
import { isCondition } from "../facts/uses.ts";
import { fileOf, source } from "../file.ts";
import { isBlock, isInvocation, isMember, type Node } from "../nodes.ts";

/** How tightly an expression holds together, loosest first. */
const BINDINGS = ["comma", "assignment", "conditional", "logical", "equality", "binary", "unary", "call"] as const;
export type Tightness = (typeof BINDINGS)[number];

const isLooser = (a: Tightness, b: Tightness): boolean => BINDINGS.indexOf(a) < BINDINGS.indexOf(b);

function tightnessOf(node: Node): Tightness {
  if (node.type === "SequenceExpression") return "comma";
  if (/^(?:Assignment|ArrowFunction|Yield)Expression$/.test(node.type)) return "assignment";
  if (node.type === "ConditionalExpression") return "conditional";
  if (node.type === "LogicalExpression") return "logical";
  if (node.type === "BinaryExpression" && /^[-+*/%]$/.test(node.operator)) return "binary";
  if (/^(?:Binary|TSAs|TSSatisfies)Expression$/.test(node.type)) return "equality";
  if (node.type === "NewExpression" && !source(node).endsWith(")")) return "unary";
  return /^(?:(?:Unary|Update|Await)Expression|TSTypeAssertion|NumericLiteral)$/.test(node.type) ? "unary" : "call";
}

/** The loosest expression that can stand where a node does, and still read clearly. */
function needAt(node: Node): Tightness {
  const { parent } = node;
  if (isMember(parent) ? parent.object === node : isInvocation(parent) && parent.callee === node) return "call";
  switch (parent.type) {
    case "TSNonNullExpression":
    case "TaggedTemplateExpression":
    case "ClassDeclaration":
    case "ClassExpression":
      return "call";
    case "BinaryExpression":
      return parent.operator === "**" ? "call" : "unary";
    case "UnaryExpression":
    case "AwaitExpression":
    case "TSTypeAssertion":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return "unary";
    case "LogicalExpression":
    case "SpreadElement":
      return "equality";
    case "ConditionalExpression":
      return "logical";
    default:
      return "assignment";
  }
}

/** The user's expression, in brackets where it is looser than its new place needs. */
export function operand(node: Node, need: Tightness): string {
  return isLooser(tightnessOf(node), need) ? `(${source(node)})` : source(node);
}

/** The user's expression as an argument, where it needs none of the brackets that it had before a dot. */
export function asArgument(node: Node): string {
  return operand(node.type === "ParenthesizedExpression" ? node.expression : node, "assignment");
}

/** Whether a statement that began with a bracket at this node would continue the one above it. */
function followsOpenStatement(node: Node): boolean {
  let statement = node;
  while (statement.parent.start === node.start && !isBlock(statement.parent)) statement = statement.parent;
  const block = statement.parent;
  if (statement.type !== "ExpressionStatement" || !isBlock(block)) return false;
  const file = fileOf(node);
  const before = file.codeEndBefore(node.start);
  const opening = block.type === "Program" ? 0 : "{".length;
  return before > block.start + opening && file.text[before - 1] !== ";";
}

/** Puts new code in a node's place, with the brackets, the space or the semicolon that it needs there. */
export function rewrite(node: Node, code: string, tightness: Tightness = "call"): Edit[] {
  const text = isLooser(tightness, needAt(node)) ? `(${code})` : code;
  const joint = fileOf(node).text.charAt(node.start - 1) + text.charAt(0);
  if (/^[([`/]/.test(text) && followsOpenStatement(node)) return [replace(node, `;${text}`)];
  return [replace(node, /^(?:[\w$]{2}|\/\/)$/.test(joint) ? ` ${text}` : text)];
}

/** Puts a call that gives a boolean in the place of a question. */
export function answer({ node, holds }: Question, call: string): Edit[] {
  return holds ? rewrite(node, call) : rewrite(node, `!${call}`, "unary");
}

/** From a call's method name to `end`. */
export function fromName({ member, node }: Call, end = node.end): Span {
  return { start: member.property.start, end };
}

/** Everything of a call before its method name: the receiver, the dot, and the white space between. */
export function upToName({ member }: Call): string {
  return fileOf(member).source({ start: member.start, end: member.property.start });
}

/** Everything of a call after its method name. */
export function afterName({ member, node }: Call): string {
  return fileOf(node).source({ start: member.end, end: node.end });
}

const LONGEST_UNDERLINED_RECEIVER = 40;

/** What to underline of an expression around a call: all of it, but not a long chain that leads up to the call. */
export function spanOf(call: Call, whole: Node = call.node): Span {
  const isShort =
    call.member.property.start - call.node.start <= LONGEST_UNDERLINED_RECEIVER && !upToName(call).includes("\n");
  return isShort ? whole : fromName(call, whole.end);
}

const LONGEST_REPEATED = 20;

/** Whether a `?:` in a call's place would be hard to read: it is in another, repeats a long receiver or breaks a chain. */
export function crowdsAChoice({ node, member, receiver }: Call): boolean {
  if (node.parent.type === "ConditionalExpression") return true;
  const next = callOn(node);
  const isSplit = /\n/.test(fileOf(node).source({ start: receiver.end, end: (next?.member ?? member).property.start }));
  return (
    receiver.end - receiver.start > LONGEST_REPEATED ||
    (!!next && (isSplit || next.name.startsWith("replace") || !!callOn(next.node)))
  );
}

/** Whether TypeScript already allows for undefined where an expression is used. */
function allowsUndefined(node: Node): boolean {
  const { parent } = node;
  const isGuarded = parent.type === "LogicalExpression" && parent.left === node;
  return isGuarded || parent.type === "TSNonNullExpression" || isCondition(node) || !!memberOn(node)?.optional;
}

/** The `!` that keeps the type of `list[0]`, which TypeScript takes to be there, for code that may give undefined. */
export function nonNull(item: Node): string {
  return fileOf(item).isTypeScript && !isInvocation(item) && !allowsUndefined(item) ? "!" : "";
}
