import type { Match } from "../../../engine/finding.ts";
import { replaceArgument } from "../../edits/calls.ts";
import { defines } from "../../facts/methods.ts";
import { isHot } from "../../facts/pace.ts";
import { StringNode, type CallNode } from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, stringOf, words } from "../../syntax.ts";

const TAKES_NAME = words(`send public_send __send__ respond_to? instance_variable_get instance_variable_set
  instance_variable_defined? const_get const_defined? method_defined?`);

function matchOf(file: Source, call: CallNode): Match | undefined {
  const [literal] = argumentsOf(call);
  const name = stringOf(literal) ?? "";
  if (!(literal instanceof StringNode) || !/^(@?[a-z_]\w*|[a-z_]\w*[?!=])$/i.test(name)) return undefined;
  if (!/^["']/.test(file.text(literal)) || defines(file, call.name) || !isHot(file, call)) return undefined;
  const mayBeText = call.name === "send";
  if (mayBeText && call.receiver && !/[_?=]/.test(name)) return undefined;
  const span = file.tree.span(literal);
  // `"a"?1:2` would become `:a?1:2`.
  if (/[^\s,;)\]}]/.test(file.tree.text[span.end] ?? "")) return undefined;
  const conditions = [mayBeText && "this `send` calls a method, and does not send text"];
  return { span, edits: [replaceArgument(file, call, 0, `:${name}`)], conditions };
}

export const stringForName: GroupRule = {
  id: "ruby/string-for-name",
  summary: "A string where a name is wanted",
  message: "This name is given as a string, so its symbol is looked up on every call.",
  why: "Ruby knows methods, variables and constants by symbol, and looks up a symbol literal once, as it reads the file. The saving is small, so it is reported only in a loop. Sockets have a `send` that takes text, so there the string must look like a method's name.",
  examples: [
    {
      given: { values: "[[1], 2]" },
      slow: 'values.map { _1.respond_to?("each") }',
      fast: "values.map { _1.respond_to?(:each) }",
    },
    {
      given: { values: "[[1], 2]" },
      slow: 'values.map { _1.send("to_s") }',
      fast: "values.map { _1.send(:to_s) }",
      holds: "true",
    },
  ],
  workloads: [{ setup: "value = [size]", slow: 'value.respond_to?("each")', fast: "value.respond_to?(:each)" }],
  *matches(file) {
    for (const call of [...TAKES_NAME].flatMap((name) => file.calls(name))) {
      const match = matchOf(file, call);
      if (match) yield [call, match];
    }
  },
};
