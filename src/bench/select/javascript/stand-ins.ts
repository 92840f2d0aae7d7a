import { remove, replace } from "../../../engine/edits.ts";
import { contains, type Span } from "../../../engine/text.ts";
import { memberOn } from "../../../javascript/facts/calls.ts";
import { wordsIn } from "../../../javascript/facts/names.ts";
import { thisScope } from "../../../javascript/facts/paths.ts";
import { bindingOf, globalName, isVariable } from "../../../javascript/facts/scopes.ts";
import { source } from "../../../javascript/file.ts";
import { ancestry, isFunction, isInvocation, keyName, type Node } from "../../../javascript/nodes.ts";
import type { StandIn } from "../reader.ts";
import { effectOf, readsOutside } from "./effects.ts";
import { enclosing, isExport, isLoop } from "./syntax.ts";

const named = (node: Node, variable: string): StandIn => ({ edit: replace(node, variable), variable });

function isInOwnFunction(node: Node, span: Span): boolean {
  const body = enclosing(node, isFunction)?.body;
  return !!body && contains(span, body);
}

/** Whether it goes on with code that is outside the span. */
export function leavesSpan(node: Node, span: Span): boolean {
  if (node.type === "ReturnStatement" || node.type === "YieldExpression") return !isInOwnFunction(node, span);
  if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return false;
  const isGoal = (each: Node): boolean =>
    node.label
      ? each.type === "LabeledStatement" && each.label.name === node.label.name
      : isLoop(each) || (each.type === "SwitchStatement" && node.type === "BreakStatement");
  const goal = Array.from(ancestry(node)).find(isGoal);
  return !goal || !contains(span, goal);
}

/** Whether it is a `this` or a `super` whose object the span does not have. */
export function isOuterThis(node: Node, span: Span): boolean {
  if (node.type !== "ThisExpression" && node.type !== "Super") return false;
  const home = thisScope(node).node;
  return home.type === "Program" || !contains(span, home);
}

function outsideName(node: Node): string {
  const words = wordsIn(source(isInvocation(node) ? node.callee : node).replace(/Sync$/, ""));
  return `${words.slice(-2).join("_")}_input`.replace(/^\d/, "_$&");
}

/** @param isolated Values from outside the program are replaced too. */
export function standInFor(node: Node, span: Span, isolated: boolean): StandIn | undefined {
  if (leavesSpan(node, span)) {
    if (node.type === "ReturnStatement") return undefined;
    if (node.type !== "YieldExpression") return { edit: replace(node, "return;") };
    return { edit: node.argument ? remove(node.start, node.argument.start) : replace(node, "undefined") };
  }
  if (isOuterThis(node, span)) return named(node, node.type === "Super" ? "parent_class" : "self");
  if (node.type === "Identifier" && isVariable(node) && globalName(node) === "arguments") {
    const home = thisScope(node).node;
    return isFunction(home) && contains(span, home.body) ? undefined : named(node, "all_arguments");
  }
  if (node.type === "PrivateName") {
    const member = Array.from(ancestry(node)).find(({ parent }) => parent.type === "ClassBody");
    return member && contains(span, member) ? undefined : { edit: replace(node, `_${node.id.name}`) };
  }
  if (isExport(node)) return { edit: remove(node.start, node.declaration?.start ?? node.end) };
  if (node.type === "VariableDeclaration" && node.kind === "var") {
    // A second `var` would hide the value that the set-up gives.
    const isKnown = ({ id }: Node<"VariableDeclarator">): boolean => !contains(span, bindingOf(id)?.id ?? id);
    return node.declarations.every(isKnown) ? { edit: remove(node.start, node.start + "var ".length) } : undefined;
  }
  const isInput = readsOutside(node) || (!!effectOf(node) && !!memberOn(node) && keyName(node.parent) !== "then");
  return isolated && isInput ? named(node, outsideName(node)) : undefined;
}
