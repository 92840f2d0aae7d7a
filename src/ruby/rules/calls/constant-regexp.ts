import { insert } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { freezesStrings } from "../../facts/literals.ts";
import { runsOften } from "../../facts/loops.ts";
import { originOf } from "../../facts/scopes.ts";
import * as N from "../../nodes.ts";
import type { NodeRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, constantOf, isRegexLiteral, isScalar, plainCall, soleStatement } from "../../syntax.ts";

function isConstant(node: N.Node): boolean {
  let root: N.Node | null = node;
  while (root instanceof N.ConstantPathNode) root = root.parent;
  return !root || root instanceof N.ConstantReadNode;
}

/** The constant in `#{NAME}`, `#{NAME.source}` or `#{Regexp.escape(NAME)}`. */
function constantIn(part: N.Node): N.Node | undefined {
  const code = part instanceof N.EmbeddedStatementsNode ? soleStatement(part.statements) : undefined;
  const helper = plainCall(code, ["escape", "quote", "union"], 1);
  const escaped = helper && constantOf(helper.receiver) === "Regexp" ? argumentsOf(helper)[0] : undefined;
  const inner = escaped ?? plainCall(code, "source")?.receiver ?? code;
  return inner && isConstant(inner) ? inner : undefined;
}

function isFixed(file: Source, constant: N.Node): boolean {
  const origin = originOf(file, constant);
  const frozen = plainCall(origin, "freeze")?.receiver;
  const value = frozen ?? origin;
  if (isRegexLiteral(value)) return true;
  if (!(value instanceof N.StringNode)) return isScalar(value);
  return !!frozen || freezesStrings(file);
}

export const constantRegexp: NodeRule<N.InterpolatedRegularExpressionNode> = {
  id: "ruby/constant-regexp",
  summary: "A regex put together from constants on every use",
  message: "This regex only interpolates constants, yet it is put together and compiled each time the code runs.",
  why: "A regex with `#{…}` is compiled on every use. With the `o` flag it is compiled once, and never sees a later change to what it interpolates.",
  examples: [
    {
      given: { path: '"a/b"' },
      slow: "path[/[^#{File::SEPARATOR}]+\\z/]",
      fast: "path[/[^#{File::SEPARATOR}]+\\z/o]",
      holds: "true",
    },
  ],
  workloads: [
    {
      setup: 'WORD = /[a-z]+/\nline = "name=" + "a" * size',
      slow: "line.match?(/\\A#{WORD}=/)",
      fast: "line.match?(/\\A#{WORD}=/o)",
    },
  ],
  nodes: [N.InterpolatedRegularExpressionNode],
  match(regex, file) {
    const constants = regex.parts.filter((part) => !(part instanceof N.StringNode)).map(constantIn);
    if (regex.isOnce() || constants.length === 0 || !constants.every((each) => each !== undefined)) return undefined;
    if (!runsOften(file, regex)) return undefined;
    return {
      span: file.tree.span(regex),
      edits: [insert(file.tree.end(regex), "o")],
      conditions: constants.map((each) => !isFixed(file, each) && `${quoted(file.text(each))} never changes`),
    };
  },
};
