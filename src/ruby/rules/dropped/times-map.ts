import { replace } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { argumentsEnd, spanOf } from "../../edits/calls.ts";
import { Binding, bindingOf } from "../../edits/precedence.ts";
import { showingBlock } from "../../edits/shown.ts";
import { mayBe, surely } from "../../facts/kinds.ts";
import { defines } from "../../facts/methods.ts";
import { originOf, writesOf } from "../../facts/scopes.ts";
import { ifBlockGiven } from "../../facts/walks.ts";
import { BlockArgumentNode, BlockNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { anyCall, blockCall, integerOf, MAP, plainCall, SIZE, unwrap } from "../../syntax.ts";

/** A block that maps a list of its own costs far more than the call of it. A grid is filled by two counts. */
function mapsList(file: Source, block: Node): boolean {
  return file.tree.within(file.all(BlockNode), block).some((each) => {
    const walk = each === block ? undefined : blockCall(file.parent(each), MAP);
    return !!walk && !plainCall(walk.receiver, "times");
  });
}

export const timesMap: CallRule = {
  id: "ruby/times-map",
  summary: "`times.map` to fill an array",
  message: "The array is filled through an enumerator, and grows as it goes.",
  why: "`Array.new` makes room once and calls the block directly. It raises for a negative size, where `times` does nothing.",
  recipe: "fastfilledarray",
  examples: [
    {
      given: { rows: "3" },
      slow: "rows.times.map { |row| row * 2 }",
      fast: "Array.new(rows) { |row| row * 2 }",
      holds: "rows.is_a?(Integer) && rows >= 0",
    },
    { given: { text: '"abc"' }, slow: "text.to_s.size.times.map(&:succ)", fast: "Array.new(text.to_s.size, &:succ)" },
  ],
  workloads: [{ setup: "rows = size", slow: "rows.times.map { |row| row * 2 }" }],
  methods: MAP,
  clues: ["times"],
  match(call, file) {
    const times = blockCall(call, MAP) && plainCall(call.receiver, "times");
    if (!times || times.isSafeNavigation() || writesOf(file, "Array").length > 0) return undefined;
    if (call.block && mapsList(file, call.block)) return undefined;
    const count = unwrap(times.receiver);
    const [origin, isInteger] = [originOf(file, count), surely(file, count, "integer")];
    if (!mayBe(file, count, "integer") || (!isInteger && defines(file, "times"))) return undefined;
    const isLength = plainCall(origin, SIZE) ?? anyCall(origin, ["abs", "bytesize"]);
    if ((integerOf(origin) ?? 0) < 0 || bindingOf(file, count) < Binding.argument) return undefined;

    const isCount = isInteger && (integerOf(origin) !== undefined || !!isLength);
    const passed = call.block instanceof BlockArgumentNode ? `, ${file.text(call.block)}` : "";
    const head = { start: file.tree.start(call), end: argumentsEnd(file, call) };
    return showingBlock(file, call, {
      span: spanOf(file, times, call),
      edits: [replace(head, `Array.new(${file.text(count)}${passed})`)],
      conditions: [
        !isCount && `${quoted(file.text(count))} is ${isInteger ? "not negative" : "an Integer of at least 0"}`,
        ifBlockGiven(file, call),
      ],
    });
  },
};
