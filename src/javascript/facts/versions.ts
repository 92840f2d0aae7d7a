import { isAtLeast } from "../../engine/rule.ts";
import { fileOf, type SourceFile } from "../file.ts";
import type { Node } from "../nodes.ts";
import { mayRunWithout } from "./feature-tests.ts";
import { once } from "./remember.ts";

const NEWER_SYNTAX = [
  ...(["ArrowFunctionExpression", "TemplateLiteral", "ClassBody", "ObjectMethod", "ForOfStatement"] as const),
  ...(["SpreadElement", "ObjectPattern", "ArrayPattern", "ImportDeclaration", "AwaitExpression"] as const),
];

const ES5 = "2009";

/** A short file may have nothing but `var` by chance. */
const FEWEST_VARS = 20;

/** Whether a file keeps to ES5, as code for old browsers does within a newer project. */
const keepsToES5 = once(({ index, isTypeScript }: SourceFile): boolean => {
  const declarations = index.all("VariableDeclaration");
  if (isTypeScript || declarations.length < FEWEST_VARS || declarations.some(({ kind }) => kind !== "var"))
    return false;
  const usesCollections = index.variables.has("Set") || index.variables.has("Map");
  return !usesCollections && NEWER_SYNTAX.every((type) => index.all(type).length === 0);
});

/** Whether new code near a node may use what came with the ECMAScript of `year`. */
export function targets(node: Node, year: string): boolean {
  const file = fileOf(node);
  if (!isAtLeast(file.version, year) || (year !== ES5 && keepsToES5(file))) return false;
  return !mayRunWithout(node, Number(year));
}
