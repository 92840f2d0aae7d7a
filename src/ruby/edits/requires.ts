// Loading a part of the standard library that a fix needs.
import { insert, type Edit } from "../../engine/edits.ts";
import { isAtLeast } from "../../engine/rule.ts";
import { writesOf } from "../facts/scopes.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { argumentsOf, stringOf } from "../syntax.ts";
import { firstLineWithComments } from "./comments.ts";
import { stringLiteral } from "./literals.ts";

function libraryOf(node: N.Node): N.Node | undefined {
  return node instanceof N.CallNode && node.name === "require" && !node.receiver ? argumentsOf(node)[0] : undefined;
}

function requireLine(file: Source, library: string): Edit {
  const { lines, root } = file.tree;
  const statements = root.statements.body;
  const count = statements.findIndex((each) => !libraryOf(each));
  const [last, next = root] = [statements[count - 1], statements[count]];
  const code = `require ${stringLiteral(file, library, last && libraryOf(last))}`;
  const lineEnd = lines.lineEndAt(file.tree.start(next));
  const below = last ? lines.lineAt(file.tree.end(last)) + 1 : Infinity;
  if (below <= lines.lineAt(file.tree.start(next))) return insert(lines.span(below).start, code + lineEnd);
  return insert(lines.span(firstLineWithComments(file, statements[0] ?? root)).start, code + lineEnd + lineEnd);
}

/** Where the file first loads `set` as it is itself loaded. */
const setRequiredAt = remembered((file) => {
  const call = file.tree.root.statements.body.find((each) => stringOf(libraryOf(each)) === "set");
  return call ? file.tree.place(call) : Infinity;
});

const requireOfSet = remembered((file) => requireLine(file, "set"));

/** What makes `Set` and `to_set` work at a node; absent where the file has a `Set` of its own. */
export function requireSet(file: Source, user: N.Node): Edit[] | undefined {
  if (writesOf(file, "Set").length > 0) return undefined;
  return isAtLeast(file.version, "3.2") || setRequiredAt(file) < file.tree.place(user) ? [] : [requireOfSet(file)];
}
