import { answer, asArgument, operand, spanOf } from "../../edits/expression.ts";
import { argumentsOf } from "../../facts/calls.ts";
import { ifKind, named } from "../../facts/conditions.ts";
import { glanceAround } from "../../facts/glance.ts";
import { canBe, looksLike } from "../../facts/hints.ts";
import { isBornIn } from "../../facts/invariance.ts";
import { isRepeatable, rootOf } from "../../facts/paths.ts";
import { flagsOf } from "../../facts/regex.ts";
import { asksIfPresent } from "../../facts/results.ts";
import { bindingOf } from "../../facts/scopes.ts";
import { fileOf, source } from "../../file.ts";
import { bare, isOptional, wrapped } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { TEXT, varying } from "../../workloads.ts";

export const matchAsTest = methodRule({
  id: "js/match-as-test",
  summary: "A match built only to be tested",
  message: "`match` builds an array of the match and its groups, and only its presence is used.",
  why:
    "`test` answers the same question and builds nothing. A shared regex with the `g` or `y` flag makes `test` " +
    "resume where its last match ended, so such a regex is left alone.",
  examples: [
    {
      given: { text: '"see OPS-4"' },
      slow: 'text.match(/[A-Z]+-\\d+/) ? "ticket" : "none"',
      fast: '/[A-Z]+-\\d+/.test(text) ? "ticket" : "none"',
      holds: 'typeof text === "string"',
    },
    { given: { text: '"a1"' }, slow: "`${text}`.match(/\\d/) === null", fast: "!/\\d/.test(`${text}`)" },
  ],
  workloads: [
    varying({ text: `[i % 2 ? "OPS-4" : "", ${TEXT}].join("")` }, "text.match(/[A-Z]+-\\d+/) ? 1 : 0", {
      sizes: [10, 50],
    }),
  ],
  methods: ["match"],
  match(call) {
    const [question, [pattern] = []] = [asksIfPresent(call.node), argumentsOf(call, 1)];
    if (!question || !pattern || looksLike(pattern) !== "regexp" || !canBe(call.receiver, "string")) return;
    // `test` would look for the pattern in the word "undefined".
    if (isOptional(call.node)) return;
    const flags = flagsOf(pattern);
    const isLiteral = bare(pattern).type === "RegExpLiteral";
    if (/[gy]/.test(flags ?? "") && !isLiteral) return;
    // A caller's regex may well have the `g` flag, and each round would then start where the last one ended.
    const [given, { loop }] = [bindingOf(rootOf(pattern)), call.node];
    if (loop && flags === undefined && given?.kind === "parameter" && !isBornIn(pattern, loop.node)) return;
    // Where the branch makes the same match again, the waste is the second run of the regex.
    const choice = wrapped(question.node).parent;
    const branch =
      choice.type === "IfStatement" || choice.type === "ConditionalExpression" ? choice.consequent : undefined;
    const opening =
      branch && fileOf(branch).text.slice(branch.start, Math.min(branch.end, glanceAround(question.node).end));
    if (opening?.includes(source(call.node))) return;
    // The two change places, so one of them must not care which runs first.
    if (!isLiteral && !isRepeatable(pattern) && !isRepeatable(call.receiver)) return;

    return {
      span: spanOf(call, question.node),
      edits: answer(question, `${operand(pattern, "call")}.test(${asArgument(call.receiver)})`),
      conditions: [
        ifKind(call.receiver, "string"),
        flags === undefined && `${named(pattern)} is a regex without the \`g\` or \`y\` flag`,
      ],
    };
  },
});
