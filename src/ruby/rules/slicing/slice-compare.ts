import { quoted, singular } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { nameStart, rewriteAround } from "../../edits/calls.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { namesTuple } from "../../facts/hints.ts";
import { ifKind, mayBe, seems } from "../../facts/kinds.ts";
import { isSame, referenceOf } from "../../facts/references.ts";
import { RangeNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { nameOf, type Source } from "../../source.ts";
import { argumentsOf, hasReceiver, integerOf, isAmong, plainCall, sidesOf, stringOf, type Call } from "../../syntax.ts";

/** Arrays are indexed too, so `x[0]` counts only for a name that may stand for text. */
function mayNameText(file: Source, node: Node): boolean {
  const name = referenceOf(file, node) && nameOf(node);
  return !!name && name !== "[]" && singular(name) === name && !namesTuple(node);
}

/** True for the slice in `text[0, prefix.size] == prefix`. */
function isSizedBy(file: Source, slice: Call, other: Node): boolean {
  const [first, second] = argumentsOf(slice);
  const range = first instanceof RangeNode && first.isExcludeEnd() && !second ? first : undefined;
  const size = plainCall(range ? range.right : second, ["size", "length"]);
  return integerOf(range ? range.left : first) === 0 && isSame(file, size?.receiver, other);
}

/** How many characters a slice takes: from the start if positive, from the end if negative. */
function reachOf(slice: Call): number | undefined {
  const [first, second, third] = argumentsOf(slice);
  if (first instanceof RangeNode && !second) {
    const [from, to] = [first.left ? integerOf(first.left) : 0, first.right ? integerOf(first.right) : -1];
    const excludes = first.isExcludeEnd() && !!first.right;
    if (from === undefined || to === undefined) return undefined;
    if (from === 0 && to >= 0) return excludes ? to : to + 1;
    return from < 0 && to === -1 && !excludes ? from : undefined;
  }
  const [from, count] = [integerOf(first), second ? integerOf(second) : 1];
  if (third || count === undefined || count < 1) return undefined;
  return from === 0 ? count : from === -count ? from : undefined;
}

export const sliceCompare: CallRule = {
  id: "ruby/slice-compare",
  summary: "A slice that is only compared",
  message: "A piece is cut from the text only to be compared.",
  why: "The slice is a new string; `start_with?` and `end_with?` compare in place. Arrays are sliced the same way, so `x[0]` is left alone where its name points to a list.",
  examples: [
    { given: { card: "4111" }, slow: 'card.to_s[0] == "4"', fast: 'card.to_s.start_with?("4")' },
    {
      given: { code: '"abc-1"' },
      slow: 'code[0, 3] == "abc"',
      fast: 'code.start_with?("abc")',
      holds: "code.is_a?(String)",
    },
    { given: { file: '"a.rb"' }, slow: '".rb" != file.to_s[-3..]', fast: '!file.to_s.end_with?(".rb")' },
    {
      given: { path: '"/srv/app"', root: '"/srv"' },
      slow: "path[0, root.length] == root",
      fast: "path.start_with?(root)",
      holds: "path.is_a?(String) && root.is_a?(String)",
    },
  ],
  workloads: [
    { name: "start", setup: 'code = "abc" + "1" * size', slow: 'code[0, 3] == "abc"' },
    { name: "end", setup: 'path = "a" * size + "/"', slow: 'path[-1] == "/"' },
  ],
  methods: ["==", "!="],
  clues: ["[]", "slice"],
  match(call, file) {
    const [slice, other] =
      sidesOf(call, call.name).find(([side]) => isAmong(nameOf(side) ?? "", ["[]", "slice"])) ?? [];
    // nil from `&.` would not be false.
    if (!other || !hasReceiver(slice) || slice.block || slice.isSafeNavigation()) return undefined;
    const { receiver } = slice;
    const text = stringOf(other);
    const reach = text === undefined ? 1 : reachOf(slice);
    // Text that is not ASCII has another length in another encoding.
    const fits =
      text === undefined
        ? isSizedBy(file, slice, other)
        : Math.abs(reach ?? 0) === text.length && /^[\0-\x7f]+$/.test(text);
    if (!reach || !fits || !mayBe(file, receiver, "string") || !mayBe(file, other, "string")) return undefined;
    const mayBeList =
      text === undefined || (!!plainCall(slice, slice.name, 1) && !(argumentsOf(slice)[0] instanceof RangeNode));
    if (mayBeList && !seems(file, receiver, "string") && !mayNameText(file, receiver)) return undefined;

    const dot = file.tree.text.slice(file.tree.end(receiver), nameStart(file, slice));
    const argument = text === undefined ? file.text(other) : stringLiteral(file, text, other);
    const method = `${dot.includes(".") ? dot : "."}${reach > 0 ? "start_with?" : "end_with?"}(${argument})`;
    const isString = ifKind(file, receiver, "string");
    const takesSymbols = isAtLeast(file.version, "2.7");
    const isTaken = text === undefined && !referenceOf(file, other)?.isVariable;
    return {
      span: file.tree.span(call),
      edits: rewriteAround(file, call, call.name === "!=" ? "!" : "", receiver, method),
      conditions: [
        isString && (takesSymbols ? `${isString} or a Symbol` : isString),
        ifKind(file, other, "string") || (isTaken && `${quoted(argument)} gives the same each time`),
      ],
      workload: reach > 0 ? "start" : "end",
    };
  },
};
