import { replaceArgument, spanOf } from "../../edits/calls.ts";
import { toTheEnd } from "../../edits/literals.ts";
import { quoted } from "../../../engine/names.ts";
import { mayBe, surely } from "../../facts/kinds.ts";
import { isSame, referenceOf } from "../../facts/references.ts";
import { RangeNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, integerOf, plainCall, unwrap, type Call } from "../../syntax.ts";

/** The `size` call of a range that runs to the end: `..a.size`, `...a.size` or `..a.size - 1`. */
function sizeAtEnd(range: RangeNode, end: Node): Call | undefined {
  const less = plainCall(end, "-", 1);
  const isLast = less && !range.isExcludeEnd() && integerOf(argumentsOf(less)[0]) === 1;
  return plainCall(isLast ? less.receiver : end, ["size", "length"]);
}

export const sliceToLength: CallRule = {
  id: "ruby/slice-to-length",
  summary: "A slice that spells out the length",
  message: "A new range is built on every call, to reach an end that a fixed range reaches too.",
  why: "A range of two numbers is built once, as the file loads; one that ends in `size` is built each time, and `size` itself walks a string that is not plain ASCII.",
  examples: [
    {
      given: { word: '"émile"' },
      slow: "word[1..word.length]",
      fast: "word[1..]",
      holds: "word.is_a?(String) || word.is_a?(Array)",
    },
    {
      given: { cells: "[1, 2, 3]" },
      slow: "row = cells.to_a\nrow[2..row.size - 1]",
      fast: "row = cells.to_a\nrow[2..]",
    },
  ],
  workloads: [{ setup: 'word = "a" * size', slow: "word[1..word.length]" }],
  methods: ["[]", "slice"],
  clues: [RangeNode],
  match(call, file) {
    const [argument] = plainCall(call, call.name, 1) ? argumentsOf(call) : [];
    const range = argument && unwrap(argument);
    if (!(range instanceof RangeNode) || !range.right) return undefined;
    const [from, size] = [integerOf(range.left), sizeAtEnd(range, unwrap(range.right))];
    const { receiver } = call;
    if (from === undefined || !isSame(file, size?.receiver, receiver) || !mayBe(file, receiver, "string", "array"))
      return undefined;
    const isSure = surely(file, receiver, "string", "array") && referenceOf(file, receiver)?.isVariable;
    return {
      span: spanOf(file, call),
      edits: [replaceArgument(file, call, 0, call.openingLoc ? toTheEnd(file, from) : `${from}..-1`)],
      conditions: [!isSure && `${quoted(file.text(receiver))} is a String or an Array`],
    };
  },
};
