// The matches that `ruby/string-plus-in-loop`, `ruby/array-plus-in-loop` and `ruby/merge-in-loop` share.
import { applyEdits, insert, replace, type Edit } from "../../../engine/edits.ts";
import { abridge, type Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { spanOf } from "../../edits/calls.ts";
import { growInPlace, thaw } from "../../edits/in-place.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { insertBefore, statementAround } from "../../edits/locals.ts";
import { Binding, bindingOf } from "../../edits/precedence.ts";
import { accumulators, type Accumulator } from "../../facts/accumulators.ts";
import { isSeldomReached } from "../../facts/branches.ts";
import { foldOf, type Fold } from "../../facts/folds.ts";
import { isFresh, kindGrown, type Growing, type Growth } from "../../facts/growth.ts";
import { isShortByNature } from "../../facts/handfuls.ts";
import { namesIndex, namesOtherMergers } from "../../facts/hints.ts";
import { ifKind, mayBe, seems, surely, valueOf } from "../../facts/kinds.ts";
import { mostItems, mostRoundsOfAll } from "../../facts/lists.ts";
import { loopsAround } from "../../facts/loops.ts";
import { isRescued } from "../../facts/rescues.ts";
import { isFixedWalk } from "../../facts/rounds.ts";
import { isRead } from "../../facts/scopes.ts";
import { callOn } from "../../facts/uses.ts";
import * as N from "../../nodes.ts";
import type { Source } from "../../source.ts";
import { hasReceiver, INJECT, symbolBlockOf, symbolOf, type Call } from "../../syntax.ts";

/** So few rounds copy too little to matter. */
const FEW = 3;
const NOUNS = { string: "a String", array: "an Array", hash: "a Hash" };
const IN_PLACE = { string: "<<", array: "concat", hash: "merge!" };

/** A rescued error leaves part of a sum added. `<<` also takes an Integer as a character, where `+` raises. */
function mayStopHalfway(file: Source, { node, added, merge }: Growth, kind: Growing): boolean {
  const isOneStep = added.length === 1 && !merge?.block && (kind !== "string" || surely(file, added[0], "string"));
  return !isOneStep && isRescued(file, node);
}

/** `list + [last]` in the same loop copies as much in every round, whatever becomes of the growth. */
function isCopiedAnyway(file: Source, name: string, growths: readonly Growth[], loop: N.Node): boolean {
  const isGrowth = (read: N.Node): boolean => growths.some((growth) => file.tree.holds(growth.node, read));
  const copies = file.mentionsIn(loop, name).filter((read) => callOn(file, read)?.name === "+" && !isGrowth(read));
  return copies.some((read) => file.boundary(read) === file.boundary(growths[0]?.node ?? loop));
}

function matchOfLoop(
  file: Source,
  { kind, growths, loop, starts, isShared, mayEscape }: Accumulator,
): Match | undefined {
  const [{ node, name, merge }] = growths;
  const rounds = (growth: Growth): number => mostRoundsOfAll(file, loopsAround(file, growth.node));
  const isRare = ({ node: each }: Growth): boolean => {
    const loops = loopsAround(file, each).filter((around) => file.tree.holds(loop, around));
    return (
      isSeldomReached(file, each, file.boundary(each) ?? loop) || loops.every((around) => isFixedWalk(file, around))
    );
  };
  if (growths.every((growth) => rounds(growth) < FEW || isRare(growth))) return undefined;
  if (isCopiedAnyway(file, name, growths, loop)) return undefined;
  const { tree } = file;
  const span = {
    start: tree.start(node),
    end: Math.min(
      merge ? spanOf(file, merge).end : tree.end(node),
      tree.lines.span(tree.lines.lineAt(tree.start(node))).end,
    ),
  };
  const before = statementAround(file, loop);
  // The copy must be made of the very value that the loop starts from.
  const canCopy =
    before && tree.between(file.mentions(name), tree.place(before), tree.place(loop)).every((each) => isRead(each));
  if (isShared && !canCopy) return { span, workload: "loop" };
  const shown = abridge(applyEdits(tree.text, growInPlace(file, growths[0], kind), tree.span(node)));
  const thawed = starts.find((start) => thaw(file, start).length > 0);
  const opening = isShared ? `${name}.dup` : thawed && `+${file.text(thawed)}`;
  return {
    span,
    faster: opening ? `${name} = ${opening}; ${shown}` : shown,
    edits: [
      ...(isShared && before ? [insertBefore(file, before, `${name} = ${name}.dup`)] : []),
      ...starts.flatMap((start) => thaw(file, start)),
      ...growths.flatMap((growth) => growInPlace(file, growth, kind)),
    ],
    conditions: [
      isShared && `${quoted(name)} is ${NOUNS[kind]} for which a copy will do`,
      mayEscape && `nothing else keeps ${quoted(name)} while it grows`,
      growths.some((growth) => mayStopHalfway(file, growth, kind)) && `adding to ${quoted(name)} never raises`,
    ],
    workload: "loop",
  };
}

function kindOfFold(file: Source, call: Call, { start, operator, growths: [growth] }: Fold): Growing | undefined {
  if (growth) return kindGrown(file, growth, start);
  if (symbolOf(operator) === "merge") return !start || mayBe(file, start, "hash") ? "hash" : undefined;
  const kind = (start ? valueOf(file, start) : valueOf(file, call.receiver)?.item)?.kind;
  return kind === "string" || kind === "array" ? kind : undefined;
}

function mergesOtherwise(file: Source, list: N.Node): boolean {
  const reader = list instanceof N.CallNode ? symbolBlockOf(list) : undefined;
  return seems(file, list, "query") || namesOtherMergers(list) || namesIndex(reader ?? "");
}

/** Gives a `reduce` without a start value an empty one. */
function seed({ tree }: Source, call: Call, operator: N.Node | undefined, empty: string): Edit {
  const first = call.block instanceof N.BlockArgumentNode ? call.block : operator;
  const nameEnd = tree.end(call.messageLoc ?? call);
  if (call.openingLoc) return insert(tree.end(call.openingLoc), first ? `${empty}, ` : empty);
  return first ? replace({ start: nameEnd, end: tree.start(first) }, `(${empty}, `) : insert(nameEnd, `(${empty})`);
}

function matchOfFold(file: Source, call: Call, fold: Fold, kind: Growing): Match | undefined {
  const { start, operator, growths, addsItems } = fold;
  const found = { span: spanOf(file, call), workload: "reduce" };
  const closes = !start && !call.openingLoc ? ")" : "";
  const edits = operator
    ? [replace(file.tree.span(operator), `:${IN_PLACE[kind]}${closes}`)]
    : growths.flatMap((growth) => growInPlace(file, growth, kind));
  if (start && isFresh(file, start, kind)) return { ...found, edits: [...thaw(file, start), ...edits] };
  if (start) {
    if (bindingOf(file, start) !== Binding.primary) return found;
    const conditions = [ifKind(file, start, kind), `a copy of ${quoted(file.text(start))} will do as the result`];
    return { ...found, edits: [insert(file.tree.end(start), ".dup"), ...edits], conditions };
  }
  if (!addsItems) return undefined;
  const empty = { string: `+${stringLiteral(file, "")}`, array: "[]", hash: "{}" }[kind];
  const plain = kind === "hash" ? "a plain Hash without a default" : NOUNS[kind];
  return {
    ...found,
    edits: [seed(file, call, operator, empty), ...edits],
    conditions: [
      `${quoted(file.text(call.receiver))} is not empty`,
      `its first item is ${plain}, for which a copy will do`,
    ],
  };
}

/** A match for each loop and each `reduce` that grows a value of this kind by copying it. */
export function* growthMatches(file: Source, kind: Growing): Generator<readonly [N.Node, Match]> {
  for (const accumulator of accumulators(file)) {
    const match = accumulator.kind === kind && matchOfLoop(file, accumulator);
    if (match) yield [accumulator.growths[0].node, match];
  }
  for (const call of [...INJECT].flatMap((name) => file.calls(name).filter(hasReceiver))) {
    const fold = foldOf(file, call);
    if (!fold || kindOfFold(file, call, fold) !== kind) continue;
    if (mostItems(file, call.receiver) < FEW || (!fold.start && mergesOtherwise(file, call.receiver))) continue;
    if (isShortByNature(file, call.receiver)) continue;
    const match = matchOfFold(file, call, fold, kind);
    if (match) yield [call, match];
  }
}
