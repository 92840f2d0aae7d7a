// Growing a string, an array or a hash in place, where the code replaces it with longer and longer copies.
import { insert, replace, type Edit } from "../../engine/edits.ts";
import { startingIn } from "../../engine/text.ts";
import { isStringLiteral, type Growing, type Growth } from "../facts/growth.ts";
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { unwrap } from "../syntax.ts";
import { nameStart } from "./calls.ts";
import { Binding, bindingOf } from "./precedence.ts";

function bindsTighterThanShift(file: Source, node: N.Node): boolean {
  const binding = bindingOf(file, node);
  const isArithmetic = binding === Binding.operator && node instanceof N.CallNode && /^[-+*/%]/.test(node.name);
  return isArithmetic || binding > Binding.operator || node instanceof N.HashNode;
}

/** The part of an addition that stays, and the code around it that adds it in place. */
function additionOf(file: Source, added: N.Node, kind: Growing, isAlone: boolean): [string, N.Node, string] {
  if (kind === "string") return bindsTighterThanShift(file, added) ? [" << ", added, ""] : [" << (", added, ")"];
  const isBracketed = added instanceof N.ArrayNode && added.openingLoc && file.text(added.openingLoc) === "[";
  const hasComment = startingIn(file.tree.comments, file.tree.span(added)).length > 0;
  const [item, more] = isBracketed && isAlone && !hasComment ? added.elements : [];
  if (!item || more || item instanceof N.SplatNode) return [".concat(", added, ")"];
  return bindsTighterThanShift(file, item) ? [" << ", item, ""] : [".push(", item, ")"];
}

export function growInPlace(file: Source, { node, name, added, merge }: Growth, kind: Growing): Edit[] {
  const { tree } = file;
  if (merge) {
    const rename = insert(nameStart(file, merge) + "merge".length, "!");
    return node === merge ? [rename] : [replace({ start: tree.start(node), end: tree.start(merge) }, ""), rename];
  }
  const edits: Edit[] = [];
  let [start, text] = [tree.start(node), name];
  for (const each of added) {
    const [open, kept, close] = additionOf(file, each, kind, added.length === 1);
    const gap = tree.text.slice(start, tree.start(kept));
    // A long sum of strings keeps its line breaks.
    const lineBreak = kind === "string" ? /\r?\n[ \t]*$/.exec(gap)?.[0] : undefined;
    edits.push(
      replace({ start, end: tree.start(kept) }, text + (lineBreak ? open.replace(/ (\(?)$/, `${lineBreak}$1`) : open)),
    );
    [start, text] = [tree.end(kept), close];
  }
  return text === "" && start === tree.end(node) ? edits : [...edits, replace({ start, end: tree.end(node) }, text)];
}

/** A string literal is frozen in some files, and warns of a change in newer Rubies. */
export function thaw(file: Source, start: N.Node): Edit[] {
  return isStringLiteral(unwrap(start)) ? [insert(file.tree.start(start), "+")] : [];
}
