// Introducing a local: what to call it, and where its assignment can stand.
import { insert, type Edit } from "../../engine/edits.ts";
import { Namer, singular } from "../../engine/names.ts";
import { homeOf } from "../facts/scopes.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, stringOf, symbolOf, unwrap } from "../syntax.ts";

/** True if a variable or a call without a receiver has this name somewhere in `outer`. */
export function isNameUsed(file: Source, outer: N.Node, name: string): boolean {
  const { tree } = file;
  return (
    tree.within(file.mentions(name), outer).length > 0 ||
    tree.within(file.calls(name), outer).some((call) => !call.receiver)
  );
}

const namerOf = remembered((file, home: N.Node) => new Namer((name) => isNameUsed(file, home, name)));

/** A name that nothing in the method has, and that no other fix will take. */
export function freshLocal(file: Source, near: N.Node, wanted: string): string {
  return namerOf(file, homeOf(file, near)).fresh(wanted);
}

/** A name for a block's parameter. Other blocks may have the same, but nothing that this one could see. */
export function freshParameter(file: Source, block: N.Node, wanted: string): string {
  const isTaken = (name: string): boolean =>
    isNameUsed(file, block, name) ||
    [...file.tree.ancestors(block)].some((each) => "locals" in each && (each.locals as unknown[]).includes(name));
  return new Namer(isTaken).fresh(wanted);
}

/** What the user calls a value, as a local could be named: `@row_limits` and `config[:row_limits]` give `row_limits`. */
export function nameFor(outer: N.Node, hops = 8): string | undefined {
  const node = unwrap(outer);
  const [index] = node instanceof N.CallNode && node.name === "[]" ? argumentsOf(node) : [];
  if (index && node instanceof N.CallNode && node.receiver && !(symbolOf(index) ?? stringOf(index))) {
    const all = hops > 0 ? nameFor(node.receiver, hops - 1) : undefined;
    return all && singular(all);
  }
  const written = symbolOf(index) ?? stringOf(index) ?? nameOf(node) ?? "";
  const name = written
    .replace(/^[@$_]+|[?!]$/g, "")
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .toLowerCase();
  return /^[a-z]\w*$/.test(name) && name !== "it" ? name : undefined;
}

/** A name for a part of a collection: `score_keys` for the keys of `scores`. */
export function nameForPart(collection: N.Node, part: string): string {
  const whole = nameFor(collection);
  return whole && whole.length > 1 ? `${singular(whole)}_${part}` : part;
}

/** True for a list that takes one more statement: not the branch of `?:` or a modifier, nor `#{…}` or `def f = …`. */
function takesStatements(file: Source, list: N.Node | undefined): boolean {
  if (!(list instanceof N.StatementsNode)) return false;
  const owner = file.parent(list);
  if (owner instanceof N.DefNode) return !owner.equalLoc;
  if (owner instanceof N.IfNode || owner instanceof N.UnlessNode || owner instanceof N.ElseNode)
    return !!owner.endKeywordLoc;
  if (owner instanceof N.WhileNode || owner instanceof N.UntilNode) return !!owner.endKeywordLoc;
  return !(owner instanceof N.EmbeddedStatementsNode || owner instanceof N.ParenthesesNode);
}

/** The nearest statement around a node, in the same scope, before which another can stand. */
export function statementAround(file: Source, node: N.Node): N.Node | undefined {
  let each = node;
  for (const parent of file.tree.ancestors(node)) {
    if (takesStatements(file, parent)) return each;
    if (parent instanceof N.DefNode || parent instanceof N.BlockNode || parent instanceof N.LambdaNode) break;
    each = parent;
  }
  return undefined;
}

/** Where the comment lines that lead up to a line start, if one of them speaks to a tool about that line. */
function aboveDirective({ tree }: Source, offset: number): number {
  const above = tree.lines.span(tree.lines.lineAt(offset) - 1);
  const text = above.end < offset ? tree.text.slice(above.start, Math.min(above.end, above.start + 200)) : "";
  return /^\s*#.*disable-next/.test(text) ? above.start + text.indexOf("#") : offset;
}

/** True if only indentation stands before the offset on its line. */
export function opensLine({ tree: { lines } }: Source, offset: number): boolean {
  return lines.span(lines.lineAt(offset)).start + lines.indentAt(offset).length === offset;
}

/** Puts code before a statement: on a line of its own where the statement starts one. */
export function insertBefore(file: Source, statement: N.Node, code: string): Edit {
  const { lines } = file.tree;
  const start = file.tree.start(statement);
  if (!opensLine(file, start)) return insert(start, `${code}; `);
  const at = aboveDirective(file, start);
  return insert(at, `${code}${lines.lineEndAt(start)}${lines.indentAt(at)}`);
}
