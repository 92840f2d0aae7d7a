import { replace } from "../../../engine/edits.ts";
import { fromName, spanOf } from "../../edits/expression.ts";
import { asCall, callOn, type Call } from "../../facts/calls.ts";
import { ifKind } from "../../facts/conditions.ts";
import { canBe } from "../../facts/hints.ts";
import { isWhiteSpace, removedBy } from "../../facts/regex.ts";
import { targets } from "../../facts/versions.ts";
import { bare } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { TEXT, varying } from "../../workloads.ts";

const METHODS = ["replace", "replaceAll"];

/** The ends from which a call removes all white space. */
function trimmedBy(call: Call | undefined): { atStart: boolean; atEnd: boolean } | undefined {
  const regex = call && removedBy(call);
  if (!regex?.branches.every((branch) => isWhiteSpace(branch) && branch.atStart !== branch.atEnd)) return undefined;
  // Without `g`, only the first end that matches is trimmed.
  if (regex.branches.length > 1 && !regex.flags.includes("g")) return undefined;
  return { atStart: regex.branches.some((each) => each.atStart), atEnd: regex.branches.some((each) => each.atEnd) };
}

export const regexTrim = methodRule({
  id: "js/regex-trim",
  summary: "Trimming by regex",
  message: "A regex searches for white space that `trim` finds by looking at the ends.",
  why:
    "A regex for trailing white space is tried at every position of the string, while `trim`, `trimStart` and " +
    "`trimEnd` look only at its ends. They remove exactly the characters that `\\s` matches.",
  since: "2009",
  examples: [
    { given: { value: '" a b\\n"' }, slow: 'String(value).replace(/^\\s+|\\s+$/g, "")', fast: "String(value).trim()" },
    {
      given: { line: '" a b "' },
      slow: 'line.replace(/\\s*$/, "")',
      fast: "line.trimEnd()",
      holds: 'typeof line === "string"',
    },
    {
      given: { value: '" a "' },
      slow: 'String(value).replace(/^\\s+/, "").replace(/\\s+$/, "")',
      fast: "String(value).trim()",
    },
  ],
  workloads: [
    varying({ line: `[" ".repeat(i % 3), ${TEXT}, " ".repeat(i % 2)].join("")` }, 'line.replace(/^\\s+|\\s+$/g, "")', {
      name: "both ends",
    }),
    varying({ line: `[" ".repeat(i % 3), ${TEXT}].join("")` }, 'line.replace(/^\\s+/, "")', { name: "one end" }),
  ],
  methods: METHODS,
  match(call) {
    const own = trimmedBy(call);
    // Two calls in a row, one for each end, are one finding.
    if (!own || trimmedBy(asCall(call.receiver, ...METHODS)) || !canBe(call.receiver, "string")) return;
    const next = callOn(call.node, ...METHODS);
    const more = next?.receiver === call.node ? trimmedBy(next) : undefined;
    const [atStart, atEnd] = [own.atStart || more?.atStart, own.atEnd || more?.atEnd].map(Boolean);
    const whole = more && next ? next.node : call.node;
    if (atStart !== atEnd && !targets(call.node, "2019")) return;
    // The polyfill of `trim` cannot call it.
    if (bare(call.receiver).type === "ThisExpression") return;

    return {
      span: spanOf(call, whole),
      edits: [replace(fromName(call, whole.end), atStart && atEnd ? "trim()" : atStart ? "trimStart()" : "trimEnd()")],
      conditions: [ifKind(call.receiver, "string")],
      workload: atStart && atEnd ? "both ends" : "one end",
    };
  },
});
