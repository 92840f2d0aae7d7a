// Introducing a constant: what to call it, and where its assignment can stand.
import { insert, type Edit } from "../../engine/edits.ts";
import { Namer } from "../../engine/names.ts";
import { siblingOf } from "../facts/scopes.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { firstLineWithComments } from "./comments.ts";
import { opensLine } from "./locals.ts";

const namerOf = remembered((file) => new Namer((name) => file.mentions(name).length > 0));

/** The first of the names that nothing in the file has and no other fix will take, or else the last with a number. */
export function freshConstant(file: Source, wanted: readonly string[]): string {
  let name = "";
  for (const each of wanted.map((word) => word.toUpperCase())) {
    name = namerOf(file).fresh(each);
    if (name === each) break;
  }
  return name;
}

const isNamespace = (node: N.Node | undefined): boolean =>
  [N.ClassNode, N.ModuleNode, N.SingletonClassNode, N.ProgramNode].some((kind) => node instanceof kind);

/** The statement around a node that stands right in the nearest class, module or program. */
function memberAround(file: Source, node: N.Node): N.Node | undefined {
  let each = node;
  for (const parent of file.tree.ancestors(node)) {
    if (isNamespace(parent)) break;
    if (parent instanceof N.StatementsNode && isNamespace(file.parent(parent))) return each;
    each = parent;
  }
  return undefined;
}

/** Defines a constant where the node can see it: above the method, its `sig` and its comment. */
export function defineConstant(file: Source, near: N.Node, assignment: string): Edit | undefined {
  const { lines } = file.tree;
  const member = memberAround(file, near);
  if (!member) return undefined;
  const before = siblingOf(file, member, -1);
  const first = before instanceof N.CallNode && ["sig", "desc"].includes(before.name) ? before : member;
  const start = file.tree.start(first);
  const indent = lines.indentAt(start);
  if (!opensLine(file, start)) return insert(start, `${assignment}; `);
  const line = firstLineWithComments(file, first);
  const end = lines.lineEndAt(start);
  return insert(lines.span(line).start + indent.length, `${assignment}${end}${end}${indent}`);
}
