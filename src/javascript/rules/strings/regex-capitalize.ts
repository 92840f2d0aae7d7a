import { nameFor } from "../../edits/advice.ts";
import { rewrite, spanOf } from "../../edits/expression.ts";
import { argumentsOf, asCall } from "../../facts/calls.ts";
import { ifKind, named } from "../../facts/conditions.ts";
import { canBe } from "../../facts/hints.ts";
import { isSamePath } from "../../facts/paths.ts";
import { anyCharacters, replacementIn, soleBranch } from "../../facts/regex.ts";
import { bare, isCallback, isOptional, soleResult } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { TEXT, varying } from "../../workloads.ts";

/** The classes that hold every ASCII letter which the method would change. */
const CLASSES: Readonly<Record<string, RegExp>> = {
  toUpperCase: /^(?:\\w|\[(?:a-z|a-zA-Z|A-Za-z)\])$/,
  toLowerCase: /^(?:\\w|\[(?:A-Z|a-zA-Z|A-Za-z)\])$/,
};

export const regexCapitalize = methodRule({
  id: "js/regex-capitalize",
  summary: "Capitalising by regex",
  message: "A regex and a callback are run to change the case of the first character.",
  why:
    "`replace` with a callback starts the regex engine and calls back into JavaScript for one character whose " +
    "position is known. `\\w` and `[a-z]` match only ASCII letters, while the rewrite changes any first letter.",
  examples: [
    {
      given: { word: '"harbour"' },
      slow: "word.replace(/^./, (first) => first.toUpperCase())",
      fast: "word.charAt(0).toUpperCase() + word.slice(1)",
      holds: 'typeof word === "string"',
    },
    {
      given: { name: '"Harbour"' },
      slow: "const word = String(name);\nword.replace(/^[A-Z]/, (first) => first.toLowerCase())",
      fast: "const word = String(name);\nword.charAt(0).toLowerCase() + word.slice(1)",
      holds: "!(String(name).charCodeAt(0) > 127)",
    },
  ],
  workloads: [varying({ word: TEXT }, "word.replace(/^./, (first) => first.toUpperCase())")],
  methods: ["replace", "replaceAll"],
  match(call) {
    const { regex, by } = replacementIn(call) ?? {};
    const [branch, callback] = [soleBranch(regex), bare(by)];
    if (!regex || !branch?.atStart || branch.atEnd || branch.body.length !== 1) return;
    if (!isCallback(callback) || callback.async || callback.generator || !canBe(call.receiver, "string")) return;
    const change = asCall(soleResult(callback), "toUpperCase", "toLowerCase");
    const letters = callback.params.slice(0, regex.captures ? 2 : 1);
    if (!change || !argumentsOf(change, 0) || !letters.some((each) => isSamePath(each, change.receiver))) return;
    // A line break or a space has no case, so it does not matter that the regex skips one.
    const raw = branch.body[0]?.raw ?? "";
    const isAny = anyCharacters(branch, regex.flags)?.count === 1 || (raw === "\\S" && !/[uv]/.test(regex.flags));
    if (!isAny && !CLASSES[change.name]?.test(raw)) return;

    const span = spanOf(call);
    const { name, lead } = nameFor(call.receiver, "text");
    const code = `${name}.charAt(0).${change.name}() + ${name}.slice(1)`;
    if (lead || isOptional(call.node)) return { span, faster: lead + code };
    return {
      span,
      edits: rewrite(call.node, code, "binary"),
      conditions: [ifKind(call.receiver, "string"), !isAny && `${named(call.receiver)} starts with an ASCII character`],
    };
  },
});
