import { isPlainName, itemName } from "../../edits/blocks.ts";
import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { isLocalRead } from "../../facts/scopes.ts";
import { ifCollection } from "../../facts/walks.ts";
import { StringNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { argumentsOf, blockCall, isScalar, MAP, plainCall, symbolBlockOf } from "../../syntax.ts";

function sent(item: string, name: string, argument: string): string | undefined {
  if (name === "[]") return `${item}[${argument}]`;
  if (/^([-+*/%<>]|\*\*|[<>=]=)$/.test(name)) return `${item} ${name} ${argument}`;
  return isPlainName(name) ? `${item}.${name}(${argument})` : undefined;
}

export const withObjectMap: CallRule = {
  id: "ruby/with-object-map",
  summary: "An argument passed through `with_object`",
  message: "Enumerators pair every item with the argument, only to avoid writing a block.",
  why: "A plain block makes the same call without an enumerator in between.",
  examples: [
    {
      given: { posts: '[{ title: "Tides" }]' },
      slow: "posts.each.with_object(:title).map(&:[])",
      fast: "posts.map { |post| post[:title] }",
      holds: "posts.is_a?(Array)",
    },
    {
      given: { ids: "[1, 2]" },
      slow: "ids.to_a.each_with_object(2).map(&:*)",
      fast: "ids.to_a.map { |item| item * 2 }",
    },
  ],
  workloads: [
    { setup: "posts = (1..size).map { |n| { title: n } }", slow: "posts.each.with_object(:title).map(&:[])" },
  ],
  methods: MAP,
  clues: ["with_object", "each_with_object"],
  match(call, file) {
    const paired = blockCall(call, MAP) && plainCall(call.receiver, ["with_object", "each_with_object"], 1);
    const first = paired?.name === "with_object" ? plainCall(paired.receiver, ["each", "to_enum"]) : paired;
    const [name, argument] = [symbolBlockOf(call), paired && argumentsOf(paired)[0]];
    // The argument is now worked out for every item.
    if (!first || !name || !argument || !(isScalar(argument) || isLocalRead(argument))) return undefined;
    if (argument instanceof StringNode && name !== "[]") return undefined;
    const item = itemName(file, first, call);
    const [body, conditions] = [sent(item, name, file.text(argument)), ifCollection(file, first)];
    if (!body || !conditions) return undefined;
    const edits = [replaceCalls(file, first, call, `${call.name} { |${item}| ${body} }`)];
    return { span: spanOf(file, first, call), edits, conditions };
  },
};
