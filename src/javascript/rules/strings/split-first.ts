import { insert } from "../../../engine/edits.ts";
import { spanOf } from "../../edits/expression.ts";
import { argumentsOf } from "../../facts/calls.ts";
import { ifKind } from "../../facts/conditions.ts";
import { canBe } from "../../facts/hints.ts";
import { isPropertyKey, isWorthCuttingShort } from "../../facts/pieces.ts";
import { itemTakenFrom, patternTaking } from "../../facts/results.ts";
import { methodRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

export const splitFirst = methodRule({
  id: "js/split-first",
  summary: "A whole string split for its first piece",
  message: "`split` cuts up the whole string, and only the first piece is used.",
  why:
    "With a limit, `split` stops after that many pieces. The gain grows with the number of separators in the " +
    "string, and is small where there is only one. On a property's name the limit is slower, as V8 " +
    "keeps the pieces of such a string only where `split` has no limit. So keys are left alone.",
  grows: true,
  examples: [
    {
      given: { route: '"docs/api/index.html"' },
      slow: 'route.split("/")[0]',
      fast: 'route.split("/", 1)[0]',
      holds: 'typeof route === "string"',
    },
    {
      given: { text: '"a\\nb"' },
      slow: "String(text).split(/\\r?\\n/).shift()",
      fast: "String(text).split(/\\r?\\n/, 1).shift()",
    },
  ],
  workloads: [varying({ route: 'list((n) => `part${n + i}`).join("/")' }, 'route.split("/")[0]', { sizes: [4, 100] })],
  methods: ["split"],
  match(call) {
    const [taken, [separator] = []] = [itemTakenFrom(call.node), argumentsOf(call, 1)];
    if (!separator || (taken?.index !== 0 && !patternTaking(call.node)) || !canBe(call.receiver, "string")) return;
    if (!isWorthCuttingShort(call, separator) || isPropertyKey(call.receiver)) return;

    return {
      span: spanOf(call, taken?.node),
      edits: [insert(separator.end, ", 1")],
      conditions: [ifKind(call.receiver, "string")],
    };
  },
});
