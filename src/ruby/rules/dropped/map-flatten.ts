import { dropCall, rename, spanOf } from "../../edits/calls.ts";
import { blockOf, jumpsOut } from "../../facts/blocks.ts";
import { effectsOf } from "../../facts/effects.ts";
import { seems } from "../../facts/kinds.ts";
import { isListLike } from "../../facts/lists.ts";
import {
  allOf,
  holdsOnly,
  ifBlockGiven,
  ifCollection,
  ifCollectionOrHash,
  LISTS,
  seemsToHold,
  takesPair,
} from "../../facts/walks.ts";
import { ArrayNode, type Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, blockCall, integerOf, MAP, plainCall, symbolBlockOf, unwrap } from "../../syntax.ts";

/** Only an Enumerable has these. What they give yields one item at a time. */
const CHUNKS = ["chunk", "chunk_while", "slice_when"];
const POSTS = 'posts = (1..size).map { |n| { tags: ["ruby", "tag#{n}"] } }';

/** `[part, part.all_parts]` is flattened for the sake of its second item. */
function seemsNested(file: Source, result: Node): boolean {
  const holdsList = result instanceof ArrayNode && result.elements.some((each) => isListLike(file, each));
  return holdsList || seemsToHold(file, result, "array");
}

export const mapFlatten: CallRule = {
  id: "ruby/map-flatten",
  summary: "An array of arrays built to be flattened",
  message: "An array of arrays is built, and `flatten` then looks into every item of each.",
  why: "`flat_map` adds each result as it comes. It removes one level of nesting, where `flatten` without a depth removes all.",
  examples: [
    {
      given: { posts: "[{ tags: %w[x y] }, { tags: %w[z] }]" },
      slow: "posts.map { |post| post[:tags] }.flatten",
      fast: "posts.flat_map { |post| post[:tags] }",
      holds: "posts.is_a?(Array) && posts.all? { Array(_1[:tags]).none?(Array) }",
    },
    {
      given: { words: "%w[ab c]" },
      slow: "words.to_a.map { _1.chars }.flatten",
      fast: "words.to_a.flat_map { _1.chars }",
    },
    {
      given: { rows: "[[1, [2]], [3]]" },
      slow: "rows.to_a.map(&:reverse).flatten(1)",
      fast: "rows.to_a.flat_map(&:reverse)",
    },
  ],
  workloads: [
    { name: "all levels", setup: POSTS, slow: "posts.map { |post| post[:tags] }.flatten" },
    { name: "one level", setup: POSTS, slow: "posts.map { |post| post[:tags] }.flatten(1)" },
  ],
  methods: ["flatten"],
  match(call, file) {
    const map = blockCall(unwrap(call.receiver), MAP);
    const isOneLevel = !!plainCall(call, "flatten", 1) && integerOf(argumentsOf(call)[0]) === 1;
    if (!map || !(isOneLevel || plainCall(call, "flatten"))) return undefined;
    // `keys` or `values` does more for this.
    if (seems(file, map.receiver, "hash") && ["first", "last"].includes(symbolBlockOf(map) ?? "")) return undefined;
    const block = blockOf(file, map);
    const result = block && !jumpsOut(file, block.node) ? block.statements.at(-1) : undefined;
    if (!isOneLevel && result && seemsNested(file, result)) return undefined;
    const isFlat = isOneLevel || (!!result && holdsOnly(file, result, "string", "symbol", "integer", "float"));
    // `flat_map` reads each result at once, before the block's next run could change it.
    const effects = map.block && effectsOf(file, map.block);
    if (effects === "visible") return undefined;
    const receiver = blockCall(map.receiver, CHUNKS)
      ? []
      : takesPair(file, map)
        ? ifCollectionOrHash(file, map)
        : ifCollection(file, map, [...LISTS, "hash"]);
    const conditions = allOf(receiver, [
      ifBlockGiven(file, map),
      effects === "unknown" && "the block does not change what it gave for an earlier item",
      !isFlat && "the block gives no array that holds arrays",
    ]);
    const edits = [rename(file, map, "flat_map"), dropCall(file, call)];
    const workload = isOneLevel ? "one level" : "all levels";
    return conditions && { span: spanOf(file, map, call), edits, conditions, workload };
  },
};
