import { replace } from "../../../engine/edits.ts";
import { defines } from "../../facts/methods.ts";
import { CallNode, RangeNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, constantOf, integerOf, plainCall, type Call } from "../../syntax.ts";

/** How many frames from the top the call can reach. */
function reachOf(call: Call): number | undefined {
  const [first, second] = argumentsOf(call);
  if (plainCall(call, "first")) return 1;
  if (plainCall(call, ["first", "take"], 1)) return integerOf(first);
  const [from = -1, to = -1] =
    first instanceof RangeNode ? [first.left ? integerOf(first.left) : 0, integerOf(first.right)] : [integerOf(first)];
  if (from < 0 || !(call.name === "[]" || call.name === "at") || call.block) return undefined;
  if (first instanceof RangeNode) return to >= from ? to + 1 : undefined;
  const count = second ? (integerOf(second) ?? 0) : 1;
  return count > 0 ? from + count : undefined;
}

export const wholeBacktrace: CallRule = {
  id: "ruby/whole-backtrace",
  summary: "The whole backtrace built for its top",
  message: "Every frame of the stack is listed, and only the top is used.",
  why: "`caller` and `caller_locations` take a number of frames. Without it they list the whole stack, which in an application is a hundred frames deep or more.",
  grows: true,
  examples: [
    { given: {}, slow: "caller.first", fast: "caller(1, 1).first" },
    { given: {}, slow: "caller_locations(0)[1].label", fast: "caller_locations(0, 2)[1].label" },
    { given: {}, slow: "caller[0..1].size", fast: "caller(1, 2)[0..1].size" },
  ],
  workloads: [
    {
      setup: "def nested(depth, &work) = depth == 0 ? work.call : nested(depth - 1, &work)\ndepth = size",
      slow: "nested(depth) { caller.first }",
      sizes: [10, 100],
    },
  ],
  methods: ["first", "take", "[]", "at"],
  clues: ["caller", "caller_locations"],
  match(call, file) {
    const trace = call.receiver;
    if (!(trace instanceof CallNode) || !["caller", "caller_locations"].includes(trace.name)) return undefined;
    if ((trace.receiver && constantOf(trace.receiver) !== "Kernel") || trace.block) return undefined;
    const [skipped, more] = argumentsOf(trace);
    const [from, reach] = [skipped ? integerOf(skipped) : 1, reachOf(call)];
    if (more || from === undefined || !reach || reach < 0 || !trace.messageLoc || defines(file, trace.name))
      return undefined;
    const rest = { start: file.tree.end(trace.messageLoc), end: file.tree.end(trace) };
    return { span: file.tree.span(call), edits: [replace(rest, `(${from}, ${reach})`)] };
  },
};
