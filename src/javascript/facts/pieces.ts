import { startingIn } from "../../engine/text.ts";
import { bare, isInvocation, stringValue, type Node } from "../nodes.ts";
import { asCall, builtinName, callOn, type Call } from "./calls.ts";
import { glanceAround } from "./glance.ts";
import { isKeyOf } from "./loops.ts";
import { lastWordOf, namesTag, namesText } from "./names.ts";
import { isSamePath, rootOf, stepsOf } from "./paths.ts";
import { doesLittleElse, isInPlainCode } from "./plain.ts";
import { functionOf } from "./runs.ts";
import { growsWithData } from "./scale.ts";
import { bindingOf, referencesOf, resolved } from "./scopes.ts";
import { isDwarfed } from "./seldom.ts";

/** What a separator stands between, where it is white space. */
function piecesOf(separator: Node): "lines" | "words" | undefined {
  const node = resolved(separator);
  const isRegex = node.type === "RegExpLiteral";
  const text = isRegex ? node.pattern : (stringValue(node) ?? "");
  if (!(isRegex ? /^(?:\\[srnt]|[ +*?|[\]])+$/ : /^\s+$/).test(text)) return undefined;
  return /\n|\\n/.test(text) ? "lines" : "words";
}

function sourceOf(text: Node): Node | undefined {
  if (text.type === "LogicalExpression") return text.left;
  if (text.type === "TemplateLiteral") return text.expressions.at(-1);
  if (isInvocation(text) && builtinName(text) === "String") return text.arguments[0];
  return asCall(text, "trim", "toLowerCase", "toUpperCase", "toString", "slice", "replace")?.receiver;
}

const MOST_STEPS = 4;

/** The string that another is a tidied form of, as `name` is in `(name ?? "").trim()`. */
function untidied(text: Node, steps = 0): Node {
  const node = resolved(text);
  const inner = sourceOf(node);
  return inner && steps < MOST_STEPS ? untidied(inner, steps + 1) : node;
}

/** Whether a string is one that its function or script is given, or an item of a list that it is given. */
function isInput(text: Node, use: Node): boolean {
  const root = rootOf(untidied(text));
  const binding = bindingOf(root);
  if (functionOf(use).type === "Program") return !asCall(root, "toISOString");
  if (binding?.id.loop) return growsWithData(use);
  // A string with a type of its own is one of a few short names.
  const type = binding?.id.typeAnnotation;
  const isName =
    root === bare(text) && type?.type === "TSTypeAnnotation" && type.typeAnnotation.type === "TSTypeReference";
  return binding?.kind === "parameter" && !isName;
}

/** Whether the same string is split a second time, where one `split` for both would be the better change. */
function isSplitAgain({ receiver, node }: Call): boolean {
  const binding = bindingOf(rootOf(receiver));
  const nearby = binding && startingIn(referencesOf(binding), glanceAround(node));
  const depth = stepsOf(receiver).length;
  return !!nearby?.some((id) => {
    let path: Node = id;
    for (let step = 1; step < depth; step += 1) path = path.parent;
    const isBeside = id.scope.home === node.scope.home && id.scope.home.node.type !== "Program";
    return isBeside && path !== bare(receiver) && isSamePath(path, receiver) && !!callOn(path, "split");
  });
}

/**
 * Whether it is worth changing a `split` of which one piece is used: the string is a text of many pieces, or it is
 * the input of code that does little else. Names, tags, paths and URLs have two or three.
 */
export function isWorthCuttingShort(call: Call, separator: Node): boolean {
  const { node, receiver } = call;
  const pieces = piecesOf(separator);
  if (!pieces && (namesTag(untidied(receiver)) || isDwarfed(node))) return false;
  const isFelt =
    pieces === "lines" ||
    namesText(receiver) ||
    (pieces ? isInPlainCode(node) || isInput(receiver, node) : doesLittleElse(node) && isInput(receiver, node));
  return isFelt && !isSplitAgain(call);
}

/** Whether a string is a property's name, whose pieces V8 keeps from one `split` without a limit to the next. */
export function isPropertyKey(text: Node): boolean {
  for (let { loop } = text; loop; loop = loop.outer) if (isKeyOf(text, loop)) return true;
  return lastWordOf(text) === "key";
}
