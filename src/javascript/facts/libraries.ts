import { bare, isInvocation, stringValue, type Node } from "../nodes.ts";
import { asCall, builtinName } from "./calls.ts";
import { kindOf } from "./kinds.ts";
import { nameOf, wordsIn } from "./names.ts";
import { bindingOf, type Binding } from "./scopes.ts";

const TOOLKIT_NAME = /^(?:_|R|fp|lodash|underscore|ramda)$/;
const TOOLKIT_PACKAGE = /^(?:lodash(?:-es)?|underscore|ramb?da|remeda|es-toolkit|fp-ts|effect|sanctuary)(?:\/|$)/;

/** The module that a variable is imported or required from. */
function moduleOf({ declaration }: Binding): string | undefined {
  if (declaration.parent.type === "ImportDeclaration") return declaration.parent.source.value;
  const value = declaration.type === "VariableDeclarator" ? bare(declaration.init) : undefined;
  return isInvocation(value) && builtinName(value) === "require" ? stringValue(value.arguments[0]) : undefined;
}

/**
 * Whether a value is a module of functions, such as lodash or Ramda. These have the names of array and string
 * methods, but take their data as an argument, or give a function that waits for it.
 */
export function isToolkit(node: Node): boolean {
  const name = nameOf(node);
  if (name === undefined) return false;
  if (TOOLKIT_NAME.test(name)) return !kindOf(node);
  const binding = bindingOf(node);
  if (!binding) return false;
  return binding.declaration.type === "ImportNamespaceSpecifier" || TOOLKIT_PACKAGE.test(moduleOf(binding) ?? "");
}

/** Whether a call gives something that only looks like an array: a wrapper of jQuery or lodash, or a stream. */
export function makesWrapper(node: Node): boolean {
  if (!isInvocation(node)) return false;
  const name = nameOf(node.callee) ?? "";
  if (name === "$" || name === "jQuery" || isToolkit(asCall(node, "chain")?.receiver ?? node.callee)) return true;
  const words = wordsIn(name);
  return words[0] === "stream" || words.at(-1) === "stream";
}
