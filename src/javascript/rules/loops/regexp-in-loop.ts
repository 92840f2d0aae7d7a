import { rewrite } from "../../edits/expression.ts";
import { builtOnce } from "../../edits/hoist.ts";
import { nameAfter } from "../../edits/locals.ts";
import { argumentsOf, asCall, builtinName, callOn, callTaking } from "../../facts/calls.ts";
import { named } from "../../facts/conditions.ts";
import { nameOf } from "../../facts/names.ts";
import { isInPlainCode } from "../../facts/plain.ts";
import { flagsOf } from "../../facts/regex.ts";
import { growsWithData, isSetByProgram } from "../../facts/scale.ts";
import { referencesOf } from "../../facts/scopes.ts";
import { isBehindTest } from "../../facts/statements.ts";
import { variableHolding } from "../../facts/uses.ts";
import { source } from "../../file.ts";
import { isInvocation, wrapped, type Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

/** The flags with which a use would leave a position behind in the regex, or nothing where it keeps the regex. */
function statefulFlags(use: Node): string | undefined {
  if (callOn(use, "test", "exec")) return "gy";
  const call = asCall(callTaking(use), "replace", "replaceAll", "match", "matchAll", "search", "split");
  return call?.args[0] === wrapped(use) ? "y" : undefined;
}

/** Whether only some rounds reach a node, in a long function whose loops show no sign of data. */
function isForSomeRounds(node: Node): boolean {
  return !!node.loop && !isInPlainCode(node) && isBehindTest(node, node.loop.node) && !growsWithData(node);
}

export const regexpInLoop: JsRule = {
  id: "js/regexp-in-loop",
  summary: "A regex built in every round",
  message: "The same regex is built again in every round of the loop.",
  why:
    "`new RegExp` checks its flags and looks its pattern up each time. Built before the loop, it does so once, but " +
    "also where the loop never runs. With the `g` or `y` flag a regex remembers where its last match ended, so such " +
    "a regex is left alone where that would show.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { words: '["ab", "ba"]', pattern: '"^a"' },
      slow: "words.filter((word) => new RegExp(pattern).test(word))",
      fast: "const patternRegex = new RegExp(pattern);\nwords.filter((word) => patternRegex.test(word))",
      holds: "!/[gy]/.test(new RegExp(pattern).flags)",
    },
    {
      given: { lines: '["a  b", "c"]' },
      slow: '[...lines].map((line) => `${line}`.replace(new RegExp(" +", "g"), " "))',
      fast: 'const regex = new RegExp(" +", "g");\n[...lines].map((line) => `${line}`.replace(regex, " "))',
    },
  ],
  workloads: [
    varying(
      { words: "list((n) => `word${n}`)", pattern: "`d${i}+$`" },
      "words.filter((word) => new RegExp(pattern).test(word))",
    ),
  ],
  calls: ["RegExp"],
  match(node) {
    const args = node.loop && isInvocation(node) && builtinName(node) === "RegExp" && argumentsOf(node, 1, 2);
    if (!args || !args[0] || isSetByProgram(node) || isForSomeRounds(node)) return;
    const held = variableHolding(node);
    const risks = (held ? referencesOf(held) : [node]).map(statefulFlags);
    const [flags, risky] = [flagsOf(node), risks.includes("gy") ? /[gy]/ : /y/];
    if (risks.includes(undefined) || risky.test(flags ?? "")) return;

    const flagged = args[1] ?? args[0];
    return builtOnce({
      site: node,
      args,
      builtin: RegExp,
      local: { name: nameAfter(nameOf(args[0]) ? args[0] : undefined, "regex"), value: source(node) },
      conditions: [flags === undefined && `${named(flagged)} brings no ${risky.test("g") ? "`g` or " : ""}\`y\` flag`],
      use: (name) => rewrite(node, name),
    });
  },
};
