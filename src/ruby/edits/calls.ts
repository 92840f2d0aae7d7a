// Small edits to calls. What stands around the edited part stays as it was written.
import { remove, replace, type Edit } from "../../engine/edits.ts";
import type { Span } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { argumentsOf, type Call } from "../syntax.ts";

const LONGEST_RECEIVER = 60;

/** Where the method's name starts; for `a[i]`, the bracket. */
export function nameStart({ tree }: Source, call: N.CallNode): number {
  return tree.start(call.messageLoc ?? call.openingLoc ?? call);
}

/** Where the call ends, without a block in braces or `do`. */
export function argumentsEnd({ tree }: Source, call: N.CallNode): number {
  if (!(call.block instanceof N.BlockNode)) return Math.max(tree.end(call), call.block ? tree.end(call.block) : 0);
  return tree.end(call.closingLoc ?? call.arguments_ ?? call.messageLoc ?? call);
}

/** What to underline for the calls from `first` to `last`: a long receiver and a long block are left out. */
export function spanOf(file: Source, first: N.CallNode, last: N.CallNode = first): Span {
  const { tree } = file;
  const [start, name, end] = [tree.start(first), nameStart(file, first), tree.end(last)];
  const isShort = name - start <= LONGEST_RECEIVER && !tree.text.slice(start, name).includes("\n");
  const hasLongBlock =
    last.block instanceof N.BlockNode && tree.lines.lineAt(end) > tree.lines.lineAt(tree.start(last.block));
  return { start: isShort ? start : name, end: hasLongBlock ? argumentsEnd(file, last) : end };
}

/** `a[i]` and operators have no dot to keep. */
function dotted(call: N.CallNode, text: string): string {
  return call.callOperatorLoc ? text : `.${text}`;
}

/** The operator with which a call that follows this one skips nil as this one does. */
export function dotOf(call: N.CallNode): string {
  return call.isSafeNavigation() ? "&." : ".";
}

export function rename(file: Source, call: N.CallNode, name: string): Edit {
  return replace(file.tree.span(call.messageLoc ?? call), name);
}

/** Replaces the calls from `first` to `last`, blocks and all, with `text`, such as `tr("a", "b")`. */
export function replaceCalls(file: Source, first: Call, last: N.CallNode, text: string): Edit {
  const end = Math.max(file.tree.end(last), argumentsEnd(file, last));
  return replace({ start: nameStart(file, first), end }, dotted(first, text));
}

/** Makes one call of those from `first` to `last`, which keeps the arguments and the block of the last. */
export function replaceNames(file: Source, first: Call, last: N.CallNode, name: string): Edit {
  return replace({ start: nameStart(file, first), end: nameStart(file, last) + last.name.length }, name);
}

/** As `replaceCalls`, with `[…]`. After `&.` and across lines that has to be `slice(…)`. */
export function replaceWithIndex(file: Source, first: Call, last: N.CallNode, index: string): Edit {
  const { tree } = file;
  const gap = tree.text.slice(tree.end(first.receiver), nameStart(file, first));
  if (gap !== "." && gap !== "") return replaceCalls(file, first, last, `slice(${index})`);
  return replace({ start: tree.end(first.receiver), end: tree.end(last) }, `[${index}]`);
}

/** Takes a call out of its chain, and leaves the receiver. */
export function dropCall({ tree }: Source, call: Call): Edit {
  return remove(tree.end(call.receiver), tree.end(call));
}

/** Replaces one argument. `split /,/` needs a space before a literal that `split/,/` did not. */
export function replaceArgument(file: Source, call: N.CallNode, index: number, text: string): Edit {
  const span = file.tree.span(argumentsOf(call)[index] ?? call);
  return replace(span, call.messageLoc && file.tree.end(call.messageLoc) === span.start ? ` ${text}` : text);
}

/**
 * Turns `first…last` into a call of `name` whose one argument is `argument`, which lies inside them and stays
 * untouched, so that fixes inside it can be made too.
 */
export function callAround(file: Source, first: Call, last: N.CallNode, name: string, argument: N.Node): Edit[] {
  const { tree } = file;
  return [
    replace({ start: nameStart(file, first), end: tree.start(argument) }, dotted(first, `${name}(`)),
    replace({ start: tree.end(argument), end: tree.end(last) }, ")"),
  ];
}

/** Replaces all of `whole` but the node `kept` inside it. */
export function rewriteAround({ tree }: Source, whole: N.Node, before: string, kept: N.Node, after: string): Edit[] {
  const [start, end] = [tree.start(whole), tree.end(whole)];
  // In `if/a/=~s`, only the regex keeps the keyword apart from what follows.
  const space = /\w/.test(tree.text[start - 1] ?? "") && start < tree.start(kept) ? " " : "";
  const edits = [
    replace({ start, end: tree.start(kept) }, space + before),
    replace({ start: tree.end(kept), end }, after),
  ];
  return edits.filter((edit) => edit.text !== "" || edit.start < edit.end);
}
