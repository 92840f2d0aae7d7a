import { replace } from "../../../engine/edits.ts";
import { nameFor } from "../../edits/advice.ts";
import { fromName, spanOf } from "../../edits/expression.ts";
import { argumentsOf } from "../../facts/calls.ts";
import { ifKind } from "../../facts/conditions.ts";
import { canBe } from "../../facts/hints.ts";
import { isWorthCuttingShort } from "../../facts/pieces.ts";
import { itemTakenFrom } from "../../facts/results.ts";
import { resolved } from "../../facts/scopes.ts";
import { source } from "../../file.ts";
import { stringValue } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

export const splitLast = methodRule({
  id: "js/split-last",
  summary: "A whole string split for its last piece",
  message: "`split` cuts up the whole string, and only the last piece is used.",
  why:
    "`lastIndexOf` searches from the end and builds no array. Where the separator is missing it gives -1, so that " +
    "the slice is the whole string, as before. That holds only for a separator of one character.",
  grows: true,
  examples: [
    {
      given: { route: '"docs/api/index.html"' },
      slow: 'route.split("/").pop()',
      fast: 'route.slice(route.lastIndexOf("/") + 1)',
      holds: 'typeof route === "string"',
    },
    {
      given: { name: '"a.tar.gz"' },
      slow: 'const file = String(name);\nfile.split(".").at(-1)',
      fast: 'const file = String(name);\nfile.slice(file.lastIndexOf(".") + 1)',
    },
  ],
  workloads: [
    varying({ route: 'list((n) => `part${n + i}`).join("/")' }, 'route.split("/").pop()', { sizes: [4, 100] }),
  ],
  methods: ["split"],
  match(call) {
    const [taken, [separator] = []] = [itemTakenFrom(call.node), argumentsOf(call, 1)];
    if (!separator || taken?.index !== -1 || !canBe(call.receiver, "string")) return;
    const [mark, { receiver, node }] = [stringValue(resolved(separator)), call];
    if (mark?.length !== 1 || !isWorthCuttingShort(call, separator)) return;

    const span = spanOf(call, taken.node);
    const { name, lead } = nameFor(receiver, "text");
    const code = `slice(${name}.lastIndexOf(${source(separator)}) + 1)`;
    // A cast or a bracket between the two calls has no place in the rewrite.
    if (lead || taken.node.start !== node.start) return { span, faster: `${lead}${name}.${code}` };
    return { span, edits: [replace(fromName(call, taken.node.end), code)], conditions: [ifKind(receiver, "string")] };
  },
});
