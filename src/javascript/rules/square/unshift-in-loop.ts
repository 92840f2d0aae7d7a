import { replace } from "../../../engine/edits.ts";
import { firstIndex, startingIn } from "../../../engine/text.ts";
import { frontInPlace } from "../../edits/advice.ts";
import { spanOf } from "../../edits/expression.ts";
import { addBefore } from "../../edits/statements.ts";
import { additionAt, isEmpty, startsEmpty } from "../../facts/collectors.ts";
import { mayBeArray } from "../../facts/hints.ts";
import { repeatingLoop } from "../../facts/loops.ts";
import { firstValue, isOwned, reductionOf } from "../../facts/ownership.ts";
import { isPlainOrData } from "../../facts/plain.ts";
import { loopWithin, staysInPlace } from "../../facts/runs.ts";
import { Scale, scaleOfRounds } from "../../facts/scale.ts";
import { bindingOf, referencesOf } from "../../facts/scopes.ts";
import { countedBy } from "../../facts/sizes.ts";
import { anchorOf, statementAfter } from "../../facts/statements.ts";
import { isFunction } from "../../nodes.ts";
import { methodRule } from "../../rule.ts";
import { NUMBERS, varying } from "../../workloads.ts";

export const unshiftInLoop = methodRule({
  id: "js/unshift-in-loop",
  summary: "A list built from its front",
  message: "`unshift` moves every item along in each round, so the work grows with the square of the list.",
  why:
    "`push` moves nothing, and one `reverse` after the loop gives the same order. That is right only where the list " +
    "starts empty and nothing looks at it before the loop has ended.",
  grows: true,
  examples: [
    {
      given: { steps: "[1, 2, 3]" },
      slow: "const trail = [];\nfor (const step of steps) trail.unshift(step);\ntrail",
      fast: "const trail = [];\nfor (const step of steps) trail.push(step);\ntrail.reverse();\ntrail",
    },
  ],
  workloads: [varying({ steps: NUMBERS }, "const trail = [];\nfor (const step of steps) trail.unshift(step);\ntrail")],
  methods: ["unshift"],
  match(call) {
    const binding = repeatingLoop(call.node) && bindingOf(call.receiver);
    if (!binding || !additionAt(call.receiver, "unshift") || !mayBeArray(call.receiver)) return;
    const rounds = scaleOfRounds(call.node, (reductionOf(binding)?.call.node ?? binding.id).loop);
    if (rounds < Scale.given || !isPlainOrData(call.node, rounds)) return;
    // A count of items to put before others is a small one.
    if (!isEmpty(firstValue(binding)) && !(call.node.loop && countedBy(call.node.loop))) return;
    const advice = { span: spanOf(call), faster: frontInPlace(binding.name, binding) };
    // An accumulator that is only added to and handed on.
    if (reductionOf(binding)) return referencesOf(binding).length === 2 ? advice : undefined;
    const loop = loopWithin(call.node, binding);
    if (!loop) return;
    const anchor = anchorOf(loop.node) ?? loop.node;
    // One finding stands for all the calls in a loop. A list that the loop also reads is a stack or a queue.
    const mentions = referencesOf(binding);
    if (mentions[firstIndex(mentions, ({ start }) => start >= anchor.start)] !== call.receiver) return;
    const calls = startingIn(mentions, anchor).flatMap((id) => additionAt(id, "unshift") ?? []);
    if (calls.length < startingIn(mentions, anchor).length) return;

    const next = statementAfter(anchor);
    // In the block that declares the list, no jump or exception gets past the `reverse` to code that sees it.
    const isSealed =
      anchor.parent === anchorOf(binding.declaration)?.parent &&
      anchor.parent.type !== "SwitchCase" &&
      (binding.kind !== "var" || isFunction(anchor.parent.parent));
    const isUntouched =
      startsEmpty(binding) && mentions[0] === call.receiver && staysInPlace(binding) && isOwned(binding, loop.node);
    const reverse = next && isSealed && isUntouched && addBefore(next, [`${binding.name}.reverse()`]);
    return reverse
      ? { ...advice, edits: [...calls.map(({ member }) => replace(member.property, "push")), ...reverse] }
      : advice;
  },
});
