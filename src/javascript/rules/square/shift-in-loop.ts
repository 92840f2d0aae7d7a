import { replace } from "../../../engine/edits.ts";
import { rewrite, spanOf } from "../../edits/expression.ts";
import { freshName } from "../../edits/locals.ts";
import { argumentsOf } from "../../facts/calls.ts";
import { ifKind, named } from "../../facts/conditions.ts";
import { mayBeArray } from "../../facts/hints.ts";
import { isOwned } from "../../facts/ownership.ts";
import { mayBeLong, queueOf } from "../../facts/queues.ts";
import { bindingOf } from "../../facts/scopes.ts";
import { methodRule } from "../../rule.ts";
import { NUMBERS, varying } from "../../workloads.ts";

export const shiftInLoop = methodRule({
  id: "js/shift-in-loop",
  summary: "A queue emptied from its front",
  message: "`shift` moves or re-bases the whole array in each round, where an index would do.",
  why:
    "Reading the items by index leaves them where they are, and items that are pushed meanwhile are still reached. " +
    "The array is then no longer emptied, so nothing else may look at it, and it keeps its items until the loop ends.",
  since: "2015",
  grows: true,
  examples: [
    {
      given: { jobs: "[3, 1, 2]" },
      slow: 'const queue = [...jobs];\nlet log = "";\nwhile (queue.length > 0) {\n  log += queue.shift();\n}\nlog',
      fast: 'const queue = [...jobs];\nlet log = "";\nfor (let head = 0; head < queue.length; head++) {\n  log += queue[head];\n}\nlog',
    },
  ],
  workloads: [
    varying(
      { jobs: NUMBERS },
      "const queue = [...jobs];\nlet sum = 0;\nwhile (queue.length > 0) sum += queue.shift();\nsum",
    ),
  ],
  methods: ["shift"],
  match(call) {
    const binding = call.node.loop && argumentsOf(call, 0) && bindingOf(call.receiver);
    const queue = binding && mayBeArray(call.receiver) ? queueOf(call, binding) : undefined;
    if (!binding || !queue || !mayBeLong(binding, queue)) return;

    const [span, { loop, test }] = [spanOf(call), queue];
    const head = freshName(loop, "head");
    if (!test) return { span, faster: `${binding.name}[${head}++], while ${head} < ${binding.name}.length` };
    return {
      span,
      edits: [
        replace(
          { start: loop.start, end: test.end },
          `for (let ${head} = 0; ${head} < ${binding.name}.length; ${head}++`,
        ),
        ...rewrite(call.node, `${binding.name}[${head}]`),
      ],
      faster: `${binding.name}[${head}], in a loop that counts ${head} up from 0`,
      conditions: [
        ifKind(call.receiver, "array"),
        !isOwned(binding, loop, Infinity) &&
          `nothing else looks at ${named(call.receiver)}, which is no longer emptied`,
      ],
    };
  },
});
