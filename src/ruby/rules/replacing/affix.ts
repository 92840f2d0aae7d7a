// The match that `ruby/prefix-gsub` and `ruby/suffix-gsub` share.
import type { Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { callAround, dotOf, replaceCalls, spanOf } from "../../edits/calls.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { Binding, bindingOf } from "../../edits/precedence.ts";
import { namesLineMark } from "../../facts/hints.ts";
import { ifKind, ifString, mayBe } from "../../facts/kinds.ts";
import { lineConditions } from "../../facts/line-breaks.ts";
import { mayBeTexts, textOf, type Anchor } from "../../facts/patterns.ts";
import { interpolationOf, substitutionOf, type Interpolation } from "../../facts/regex-calls.ts";
import { originOf } from "../../facts/scopes.ts";
import { type Source } from "../../source.ts";
import { constantOf, hasReceiver, isBang, likeCall, stringOf, type Call } from "../../syntax.ts";

type Side = "start" | "end";

const METHODS = { start: "delete_prefix", end: "delete_suffix" };
const ANCHORS: Readonly<Record<Side, readonly Anchor[]>> = { start: ["\\A", "^"], end: ["\\z", "\\Z", "$"] };

/** Indentation, comment marks and quote marks: `gsub` with `^` is there to take them off every line. */
const MARKS_LINES = /^[\s#>]/;

function interpolatedAffix(
  call: Call,
  file: Source,
  side: Side,
  { before, after, node, isEscaped }: Interpolation,
): Match | undefined {
  const anchor = ANCHORS[side].find((each) =>
    side === "start" ? before === each && !after : after === each && !before,
  );
  const lines = anchor && lineConditions(file, call.receiver, anchor);
  // An empty affix matches, and so makes `sub!` return the text where `delete_prefix!` returns nil.
  if (!lines || isBang(call) || !mayBe(file, node, "string") || bindingOf(file, node) < Binding.argument)
    return undefined;
  const origin = originOf(file, node);
  const isPattern =
    /[\\[(|*+?]/.test(stringOf(origin) ?? "") || (hasReceiver(origin) && constantOf(origin.receiver) === "Regexp");
  if ((!isEscaped || lines.length > 0) && (isPattern || namesLineMark(node))) return undefined;
  return {
    span: spanOf(file, call),
    edits: callAround(file, call, call, METHODS[side], node),
    conditions: [
      ifString(file, call),
      ...lines,
      isEscaped ? ifKind(file, node, "string") : `${quoted(file.text(node))} is a String that is meant as plain text`,
    ],
  };
}

export function affixRemoval(call: Call, file: Source, side: Side): Match | undefined {
  const substitution = substitutionOf(
    file,
    call,
    (target, text) => text === "" && (mayBeTexts(target) || !!interpolationOf(target)),
  );
  if (!substitution) return undefined;
  const { target, replacement, pattern } = substitution;
  const interpolation = interpolationOf(target);
  if (interpolation) return interpolatedAffix(call, file, side, interpolation);

  // A `gsub` may take off a suffix after the prefix.
  const branches = pattern?.branches ?? [];
  const sides: Side[] = branches.length === 2 && side === "start" && call.name === "gsub" ? ["start", "end"] : [side];
  if (branches.length !== sides.length) return undefined;
  const calls: string[] = [];
  const conditions = [ifString(file, call)];
  for (const [index, each] of sides.entries()) {
    const branch = branches[index];
    const affix = textOf(branch, pattern);
    if (affix === undefined || !branch?.[each] || (branch.start && branch.end)) return undefined;
    const lines = lineConditions(file, call.receiver, branch[each], branches.at(-1)?.end);
    const marksLines = branch.start === "^" && call.name.startsWith("gsub") && MARKS_LINES.test(affix);
    if (!lines || (lines.length > 0 && (marksLines || /[\r\n]/.test(affix)))) return undefined;
    calls.push(`${likeCall(call, METHODS[each])}(${stringLiteral(file, affix, replacement)})`);
    if (index === 0) conditions.push(...lines);
  }
  const text = calls.join(dotOf(call));
  return { span: spanOf(file, call), edits: [replaceCalls(file, call, call, text)], conditions };
}
