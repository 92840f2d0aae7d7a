import { replace } from "../../../engine/edits.ts";
import { spanOf } from "../../edits/calls.ts";
import { runsOften } from "../../facts/loops.ts";
import { readPattern } from "../../facts/patterns.ts";
import { writesOf } from "../../facts/scopes.ts";
import { callOn, callWith, useOf, wrapped } from "../../facts/uses.ts";
import { FalseNode, NilNode, TrueNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, constantOf, plainCall, stringOf } from "../../syntax.ts";

const FLAGS: Readonly<Record<string, string>> = {
  "Regexp::IGNORECASE": "i",
  "Regexp::MULTILINE": "m",
  "Regexp::EXTENDED": "x",
};

/** What a literal reads otherwise than a string does, and syntax on which Ruby's versions differ: in a literal, an error there stops the whole file from loading. */
const UNFIT = /[^ -~]|#[{$@]|\\[/pPgkxu]|\(\?(?![:=!>]|<[a-z_])|\(\*/;

function flagsOf(node: Node | undefined, hops = 8): string | undefined {
  if (!node || node instanceof NilNode || node instanceof FalseNode) return "";
  if (node instanceof TrueNode) return "i";
  const both = hops > 0 && plainCall(node, "|", 1);
  const flags = both
    ? [both.receiver, ...argumentsOf(both)].map((each) => flagsOf(each, hops - 1))
    : [FLAGS[constantOf(node) ?? ""]];
  return flags.includes(undefined) ? undefined : flags.join("");
}

export const regexpNew: CallRule = {
  id: "ruby/regexp-new",
  summary: "`Regexp.new` with a fixed pattern",
  message: "This fixed pattern is compiled again each time the code runs.",
  why: "`Regexp.new` compiles its pattern on every call, while a literal is compiled once, as the file loads. Outside methods and loops the call runs once too, and is left alone.",
  examples: [
    { given: { text: '"in 1999"' }, slow: 'text[Regexp.new("\\\\d{4}")]', fast: "text[/\\d{4}/]" },
    {
      given: { path: '"/API/v1"' },
      slow: 'Regexp.new("^/api/", Regexp::IGNORECASE).match?(path)',
      fast: "%r{^/api/}i.match?(path)",
    },
  ],
  workloads: [{ setup: 'text = "1999 " + "a" * size', slow: 'text[Regexp.new("\\\\d{4}")]', fast: "text[/\\d{4}/]" }],
  methods: ["new", "compile"],
  clues: ["Regexp"],
  match(call, file) {
    if (constantOf(call.receiver) !== "Regexp" || call.block || writesOf(file, "Regexp").length > 0) return undefined;
    const [first, second, third] = argumentsOf(call);
    const [source, flags] = [stringOf(first), flagsOf(second)];
    if (!source || flags === undefined || third || !runsOften(file, call)) return undefined;
    if (UNFIT.test(source.replaceAll("\\\\", "")) || !readPattern(source, flags)) return undefined;
    // As a condition a literal matches `$_`, and left of `=~` its named groups assign locals.
    if (useOf(file, call) !== "value" || (source.includes("(?<") && callOn(file, wrapped(file, call))?.name === "=~"))
      return undefined;

    // After a method name without parentheses, a slash may be read as a division.
    const followsName =
      !!callWith(file, call) &&
      /\w\s+$/.test(file.tree.text.slice(Math.max(0, file.tree.start(call) - 8), file.tree.start(call)));
    const needsBraces = source.includes("/") || followsName;
    if (needsBraces && /[{}]/.test(source.replace(/(?<!\\)\{\d*,?\d*\}/g, ""))) return undefined;
    const literal = needsBraces ? `%r{${source}}${flags}` : `/${source}/${flags}`;
    return { span: spanOf(file, call), edits: [replace(file.tree.span(call), literal)] };
  },
};
