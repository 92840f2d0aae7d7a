import { crowdsAChoice, rewrite, spanOf } from "../../edits/expression.ts";
import { quoted } from "../../edits/style.ts";
import { asCall } from "../../facts/calls.ts";
import { ifKind, named } from "../../facts/conditions.ts";
import { canBe } from "../../facts/hints.ts";
import { isRepeatable, isSamePath } from "../../facts/paths.ts";
import { isWorthLongerCode } from "../../facts/plain.ts";
import { fixedText, removedBy, soleBranch } from "../../facts/regex.ts";
import { isInsideOptionalChain } from "../../facts/results.ts";
import { testJustPassed } from "../../facts/statements.ts";
import { source } from "../../file.ts";
import { isOptional, stringValue } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { TEXT, varying } from "../../workloads.ts";

/** `startsWith` compares one character at a time, and a regex overtakes it on longer texts. */
const LONGEST_AFFIX = 8;

export const prefixReplace = methodRule({
  id: "js/prefix-replace",
  summary: "A regex replace for one prefix or suffix",
  message: "A regex replace runs the regex engine to drop a few fixed characters.",
  why:
    "`replace` starts the regex engine and builds its result from pieces, where a comparison and a `slice` would do. " +
    "The gain ends at about eight characters, so longer prefixes are left alone. The rewrite names the string three " +
    "times, and is offered only where that is a short variable or property. Without the `g` flag, it also needs " +
    "a short function, a script or a loop over data.",
  since: "2015",
  recipe: "fastdropprefix",
  examples: [
    {
      given: { field: '"db_name"' },
      slow: 'field.replace(/^db_/g, "")',
      fast: 'field.startsWith("db_") ? field.slice(3) : field',
      holds: 'typeof field === "string"',
    },
    {
      given: { name: '"q1.csv"' },
      slow: 'const file = `${name}`;\nfile.replace(/\\.csv$/, "").length',
      fast: 'const file = `${name}`;\n(file.endsWith(".csv") ? file.slice(0, -4) : file).length',
    },
  ],
  workloads: [
    varying({ field: `[i % 2 ? "db_" : "", ${TEXT}].join("")` }, 'field.replace(/^db_/g, "")', { name: "prefix" }),
    varying({ file: `[${TEXT}, i % 2 ? ".csv" : ""].join("")` }, 'file.replace(/\\.csv$/, "")', { name: "suffix" }),
  ],
  methods: ["replace", "replaceAll"],
  match(call) {
    const { node, receiver } = call;
    const regex = removedBy(call);
    const branch = soleBranch(regex);
    const affix = branch && branch.atStart !== branch.atEnd && fixedText(branch);
    if (!affix || affix.length > LONGEST_AFFIX || !canBe(receiver, "string")) return;
    // A new variable for the string would cost the reader more than the regex costs the machine.
    if (!isRepeatable(receiver) || isOptional(receiver) || isInsideOptionalChain(node)) return;

    const text = source(receiver);
    const [method, range] = branch.atStart ? ["startsWith", affix.length] : ["endsWith", `0, -${affix.length}`];
    const passed = asCall(testJustPassed(node), method);
    const isTested =
      passed?.args.length === 1 && stringValue(passed.args[0]) === affix && isSamePath(passed.receiver, receiver);
    const isFelt = regex?.flags.includes("g") || isWorthLongerCode(node) || (isTested && !!node.loop);
    // Unless the code has made the test already, the rewrite is the longer of the two.
    if (!isFelt || (!isTested && crowdsAChoice(call))) return;

    const test = `${text}${call.member.optional ? "?." : "."}${method}(${quoted(affix, node)})`;
    const cut = `${text}.slice(${range})`;
    return {
      span: spanOf(call),
      edits: isTested ? rewrite(node, cut) : rewrite(node, `${test} ? ${cut} : ${text}`, "conditional"),
      conditions: [ifKind(receiver, "string"), isOptional(call.member) && `${named(receiver)} is never null`],
      workload: branch.atStart ? "prefix" : "suffix",
    };
  },
});
