import { dotOf, replaceCalls, replaceWithIndex, spanOf } from "../../edits/calls.ts";
import { ifKind, ifString, mayBe } from "../../facts/kinds.ts";
import { referenceOf } from "../../facts/references.ts";
import { RegularExpressionNode, StringNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, integerOf, plainCall, SIZE, stringOf, type Call } from "../../syntax.ts";

function charactersIn(node: Node, asks: string): Call | undefined {
  const split = plainCall(node, "split", 1);
  const [by] = split ? argumentsOf(split) : [];
  if (stringOf(by) === "" || (by instanceof RegularExpressionNode && by.unescaped.value === "")) return split;
  return plainCall(node, asks === "count" || asks === "first" ? ["chars", "each_char"] : "chars");
}

function indexOf(call: Call): number | undefined {
  if (plainCall(call, ["first", "last"])) return call.name === "first" ? 0 : -1;
  return plainCall(call, ["[]", "at"], 1) && integerOf(argumentsOf(call)[0]);
}

export const charsDetour: CallRule = {
  id: "ruby/chars-detour",
  summary: "All characters or bytes listed for one answer",
  message: "The whole text is split into an array, to ask what the string itself can answer.",
  why: "`chars` builds a string for every character, and `bytes` an array as long as the text. Indexing, `size` and `bytesize` build nothing of the kind.",
  grows: true,
  examples: [
    { given: { name: '"Ada"' }, slow: "name.chars.first", fast: "name[0]" },
    { given: { name: '"Zoë"' }, slow: "name&.chars&.last", fast: "name&.slice(-1)" },
    { given: { name: '"Zoë"', at: "2" }, slow: "name.chars[at]", fast: "name[at]", holds: "at.is_a?(Integer)" },
    { given: { name: '"Zoë"' }, slow: "name.chars.count", fast: "name.size" },
    { given: { name: '"Zoë"' }, slow: "name.chars.first(2)", fast: "name[0, 2].chars" },
    { given: { body: '"Zoë"' }, slow: "body.bytes.size", fast: "body.bytesize", holds: "body.is_a?(String)" },
    { given: { body: '"Zoë"' }, slow: "body.to_s.bytes[1]", fast: "body.to_s.getbyte(1)" },
  ],
  workloads: [
    { name: "character", setup: 'name = "a" * size', slow: "name.chars.first" },
    { name: "size", setup: 'name = "a" * size', slow: "name.chars.size" },
    { name: "bytes", setup: 'body = "a" * size', slow: "body.bytes.size" },
  ],
  methods: [...SIZE, "empty?", "first", "last", "take", "[]", "at"],
  clues: ["chars", "each_char", "bytes", "each_byte", "split"],
  match(call, file) {
    const bytes = plainCall(call.receiver, call.name === "count" ? ["bytes", "each_byte"] : "bytes");
    const list = bytes ?? charactersIn(call.receiver, call.name);
    if (!list || !mayBe(file, list.receiver, "string")) return undefined;
    if (list.receiver instanceof StringNode && list.receiver.unescaped.value.length <= 1) return undefined;
    const found = { span: spanOf(file, list, call), conditions: [ifString(file, list)] };

    if (plainCall(call, [...SIZE, "empty?"])) {
      const name = call.name === "empty?" ? call.name : bytes ? "bytesize" : call.name === "count" ? "size" : call.name;
      return { ...found, edits: [replaceCalls(file, list, call, name)], workload: bytes ? "bytes" : "size" };
    }
    const index = indexOf(call);
    if (index !== undefined) {
      if (bytes) return { ...found, edits: [replaceCalls(file, list, call, `getbyte(${index})`)], workload: "bytes" };
      return { ...found, edits: [replaceWithIndex(file, list, call, `${index}`)] };
    }
    const [place] = !bytes && plainCall(call, "[]", 1) ? argumentsOf(call) : [];
    if (place && referenceOf(file, place) && mayBe(file, place, "integer")) {
      const conditions = [...found.conditions, ifKind(file, place, "integer")];
      return { ...found, conditions, edits: [replaceWithIndex(file, list, call, file.text(place))] };
    }
    const count = plainCall(call, ["first", "take"], 1) && integerOf(argumentsOf(call)[0]);
    if (bytes || count === undefined || count < 0 || list.name === "each_char") return undefined;
    const slice = replaceWithIndex(file, list, call, `0, ${count}`);
    return { ...found, edits: [{ ...slice, text: `${slice.text}${dotOf(list)}chars` }] };
  },
};
