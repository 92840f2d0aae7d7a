import { isAtLeast } from "../../../engine/rule.ts";
import { Binding, replaceExpression } from "../../edits/precedence.ts";
import { defines } from "../../facts/methods.ts";
import { isHot } from "../../facts/pace.ts";
import { writesOf } from "../../facts/scopes.ts";
import { InterpolatedStringNode, StringNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, constantOf, plainCall } from "../../syntax.ts";

export const literalCopy: CallRule = {
  id: "ruby/literal-copy",
  summary: "A string literal copied to unfreeze it",
  message: "A string literal is copied through `initialize`, where `+` gives a string that can be changed at once.",
  why: "`+` before a literal copies it only if it is frozen, and calls nothing. The saving is small, so it is reported only in a loop. From Ruby 3.3 on `dup` is about as fast, and is left alone. So is `String.new` without an argument, whose result has the binary encoding.",
  since: "2.3",
  examples: [
    {
      given: { names: "%w[Ada Kit]" },
      slow: 'names.map { String.new("Dear ") << _1.to_s }',
      fast: 'names.map { +"Dear " << _1.to_s }',
    },
    {
      given: { names: "%w[Ada Kit]" },
      slow: 'names.map { "".dup.concat(_1.to_s) }',
      fast: 'names.map { (+"").concat(_1.to_s) }',
    },
  ],
  workloads: [{ setup: "", slow: 'String.new("Dear ")', fast: '+"Dear "' }],
  methods: ["dup", "new"],
  clues: [StringNode, InterpolatedStringNode],
  match(call, file) {
    const isNew = plainCall(call, "new", 1) && constantOf(call.receiver) === "String";
    const literal = isNew ? argumentsOf(call)[0] : plainCall(call, "dup")?.receiver;
    if (!(literal instanceof StringNode || literal instanceof InterpolatedStringNode)) return undefined;
    if (!/^["']/.test(file.text(literal)) || !isHot(file, call)) return undefined;
    if (isNew ? writesOf(file, "String").length > 0 : isAtLeast(file.version, "3.3") || defines(file, "dup"))
      return undefined;
    const span = file.tree.span(call);
    // `puts"a".dup` would turn into an addition.
    if (/[\w?!]/.test(file.tree.text[span.start - 1] ?? "")) return undefined;
    return { span, edits: [replaceExpression(file, call, `+${file.text(literal)}`, Binding.unary)] };
  },
};
