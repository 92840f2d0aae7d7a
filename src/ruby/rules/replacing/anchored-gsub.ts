import { rename, spanOf } from "../../edits/calls.ts";
import { showingBlock } from "../../edits/shown.ts";
import { namesProse } from "../../facts/hints.ts";
import { ifString, mayBe } from "../../facts/kinds.ts";
import { lineConditions } from "../../facts/line-breaks.ts";
import { patternOf, takesText, type Branch } from "../../facts/patterns.ts";
import { RegularExpressionNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, likeCall, stringOf } from "../../syntax.ts";
import { regexDropChars } from "../slicing/regex-drop-chars.ts";
import { regexStrip } from "../slicing/regex-strip.ts";
import { prefixGsub } from "./prefix-gsub.ts";
import { suffixGsub } from "./suffix-gsub.ts";

/** These do without the regex altogether. */
const BETTER = [prefixGsub, suffixGsub, regexDropChars, regexStrip];

/** White space, a comment mark or a wildcard beside `^` or `$`, or a line break: such a `gsub` works on every line. */
const PER_LINE = /^\^(?:[ #>.([]|\\[st#])|(?:[ .\])]|\\[str])[*+?]*\$$|\\n/;

/** The end of the text that every alternative is tied to. One that can match nothing may match a second time. */
function sideOf(branches: readonly Branch[]): "start" | "end" | undefined {
  if (branches.every(({ start, body }) => start === "\\A" || (start && takesText(body)))) return "start";
  return branches.every(({ end, body }) => end && takesText(body)) ? "end" : undefined;
}

export const anchoredGsub: CallRule = {
  id: "ruby/anchored-gsub",
  summary: "`gsub` with a pattern that can match only once",
  message: "`gsub` goes on searching after the only match that this anchored pattern can have.",
  why: "`gsub` sets up for many matches, builds its result piece by piece, and searches again after the first. Every alternative of the pattern must be tied to the same end of the text.",
  examples: [
    {
      given: { account: '"12345678"' },
      slow: 'account.gsub(/\\A\\d{4}/, "****")',
      fast: 'account.sub(/\\A\\d{4}/, "****")',
    },
    { given: { price: '"1.500"' }, slow: 'price.gsub!(/0+\\z/) { "" }', fast: 'price.sub!(/0+\\z/) { "" }' },
    { given: { id: '"007"' }, slow: 'id.gsub(/^0+/, "")', fast: 'id.sub(/^0+/, "")', holds: "id.lines.size < 2" },
    { given: { id: '"a07"' }, slow: 'id.gsub(/\\d+$/, "")', fast: 'id.sub(/\\d+$/, "")', holds: '!id.include?("\\n")' },
  ],
  workloads: [
    { name: "start", setup: 'account = "1234" + "5" * size', slow: 'account.gsub(/\\A\\d{4}/, "****")' },
    { name: "end", setup: 'file = "a" * size + ".v12"', slow: 'file.gsub(/\\.v\\d\\d\\z/, "")' },
  ],
  methods: ["gsub", "gsub!"],
  match(call, file) {
    const [target, replacement] = argumentsOf(call);
    const branches = target && /[$^]|\\[AzZ]/.test(file.text(target)) && patternOf(file, target)?.branches;
    // Without a replacement, `gsub` gives an enumerator.
    if (!(target instanceof RegularExpressionNode) || !branches || (!replacement && !call.block)) return undefined;
    const source = target.unescaped.value;
    const side = source.includes("\\K") ? undefined : sideOf(branches);
    const anchors = branches.map((branch) => side && branch[side]);
    const lines = side && lineConditions(file, call.receiver, ...anchors);
    const indents = anchors.includes("^") && /^\s/.test(stringOf(replacement) ?? "");
    if (
      !lines ||
      (lines.length > 0 && (indents || namesProse(call.receiver) || PER_LINE.test(source))) ||
      !mayBe(file, call.receiver, "string")
    )
      return undefined;
    if (BETTER.some((rule) => rule.match(call, file))) return undefined;
    return showingBlock(file, call, {
      span: spanOf(file, call),
      edits: [rename(file, call, likeCall(call, "sub"))],
      conditions: [ifString(file, call), ...lines],
      workload: side,
    });
  },
};
