import { isAtLeast } from "../../../engine/rule.ts";
import { Binding, replaceExpression } from "../../edits/precedence.ts";
import { runsOften } from "../../facts/loops.ts";
import { defines } from "../../facts/methods.ts";
import { writesOf } from "../../facts/scopes.ts";
import { InterpolatedStringNode, StringNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, constantOf, plainCall } from "../../syntax.ts";

export const literalCopy: CallRule = {
  id: "ruby/literal-copy",
  summary: "A string literal copied to unfreeze it",
  message: "A string literal is copied through `initialize`, where `+` gives a string that can be changed at once.",
  why: "`+` before a literal copies it only if it is frozen, and calls nothing. From Ruby 3.3 on `dup` is about as fast, and is left alone. So is `String.new` without an argument, whose result has the binary encoding.",
  since: "2.3",
  examples: [
    { given: { name: '"Ada"' }, slow: 'String.new("Dear ") << name.to_s', fast: '+"Dear " << name.to_s' },
    { given: { name: '"Ada"' }, slow: '"".dup.concat(name.to_s)', fast: '(+"").concat(name.to_s)' },
  ],
  workloads: [{ setup: "", slow: 'String.new("Dear ")', fast: '+"Dear "' }],
  methods: ["dup", "new"],
  clues: [StringNode, InterpolatedStringNode],
  match(call, file) {
    const isNew = plainCall(call, "new", 1) && constantOf(call.receiver) === "String";
    const literal = isNew ? argumentsOf(call)[0] : plainCall(call, "dup")?.receiver;
    if (!(literal instanceof StringNode || literal instanceof InterpolatedStringNode)) return undefined;
    if (!/^["']/.test(file.text(literal)) || !runsOften(file, call)) return undefined;
    if (isNew ? writesOf(file, "String").length > 0 : isAtLeast(file.version, "3.3") || defines(file, "dup"))
      return undefined;
    const span = file.tree.span(call);
    // `puts"a".dup` would turn into an addition.
    if (/[\w?!]/.test(file.tree.text[span.start - 1] ?? "")) return undefined;
    return { span, edits: [replaceExpression(file, call, `+${file.text(literal)}`, Binding.unary)] };
  },
};
