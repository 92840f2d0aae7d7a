import { words } from "../../src/engine/words.ts";

/** What became of one check of a peer. */
export interface Check {
  readonly name: string;
  /** Ids of Hasten's rules and folklore claims. With none, the check is out of scope. */
  readonly ids: readonly string[];
  /** Why it is out of scope, or which of its findings Hasten leaves alone. */
  readonly note?: string;
}

function checks(table: Readonly<Record<string, readonly [ids: string, note?: string]>>): Check[] {
  return Object.entries(table).map(([name, [ids, note]]) => {
    return { name, ids: ids ? [...words(ids)].map((id) => `ruby/${id}`) : [], note };
  });
}

const COLD = "Code that runs once or serves a failure.";

export const COPS = checks({
  AncestorsInclude: ["ancestors-include"],
  ArraySemiInfiniteRangeSlice: ["drop"],
  BigDecimalWithNumericArgument: ["", "It concerns one gem, and which form wins has changed with that gem's version."],
  BindCall: ["bind-then-call", COLD],
  BlockGivenWithExplicitBlock: ["block-given"],
  Caller: ["whole-backtrace", COLD],
  CaseWhenSplat: ["", "Moving a branch changes which one wins, and pays only if that branch is rarely taken."],
  Casecmp: ["casecmp casecmp-zero"],
  ChainArrayAllocation: ["copy-over-own bang-chain", "Every chain of two array methods, such as `map { … }.sort`."],
  CollectionLiteralInLoop: [
    "literal-lookup",
    "Tiny literals, and those that are more than a table to look things up in.",
  ],
  CompareWithBlock: ["sort-block min-by", "`min` and `max`."],
  ConcurrentMonotonicTime: ["", "It concerns one gem, whose method is one call around Ruby's own clock."],
  ConstantRegexp: ["constant-regexp", COLD],
  Count: ["select-size"],
  DeletePrefix: ["prefix-gsub", "A prefix written as raw bytes."],
  DeleteSuffix: ["suffix-gsub", "A match that may be read later."],
  Detect: ["select-first", "A `select` that picks a query's columns."],
  DoubleStartEndWith: ["two-prefixes"],
  EndWith: [
    "regex-affix match-predicate match-end-with",
    "`match?`, a match or position that is used, and code that runs once or serves a failure.",
  ],
  FixedSize: ["", '`"prefix".size` says where a number comes from, and costs one call on a short literal.'],
  FlatMap: ["map-flatten", COLD],
  InefficientHashSearch: ["keys-include has-value", "`values.include?`."],
  IoReadlines: ["each-line"],
  MapCompact: ["map-compact"],
  MapMethodChain: ["map-chain"],
  MethodObjectAsBlock: ["method-block", "Operators, and calls that keep the block or may yield it several values."],
  OpenStruct: ["open-struct"],
  RangeInclude: ["range-steps number-cover"],
  RedundantBlockCall: ["yield"],
  RedundantEqualityComparisonBlock: [
    "block-for-argument",
    "`all?` with `==`, as an argument is asked with `===`; a value that is worked out in the block; receivers that may be no Array.",
  ],
  RedundantMatch: ["match-predicate regex-include regex-affix", "A match whose groups are read later."],
  RedundantMerge: ["merge-pairs", COLD],
  RedundantSortBlock: ["plain-comparison", COLD],
  RedundantSplitRegexpArgument: [
    "regex-for-string",
    "The empty regex, a match that may be read later, and code that runs once or serves a failure.",
  ],
  RedundantStringChars: ["chars-detour"],
  RegexpMatch: [
    "match-predicate regex-include regex-affix",
    "A match that may be read later, two sides of which neither is known to be a regex, and code that runs once or serves a failure.",
  ],
  ReverseEach: ["reverse-each"],
  ReverseFirst: ["reverse-first"],
  SelectMap: ["select-map"],
  Size: ["count-to-size"],
  SortReverse: ["plain-comparison"],
  Squeeze: ["squeeze-gsub"],
  StartWith: ["regex-affix match-predicate match-start-with", "As for `EndWith`."],
  StringBytesize: ["chars-detour"],
  StringIdentifierArgument: ["string-for-name", "Calls outside a long loop, and those that define something."],
  StringInclude: ["regex-include match-predicate match-include", "As for `EndWith`."],
  StringReplacement: ["single-char-gsub", "Backslashes, which `tr` reads differently."],
  Sum: ["inject-sum map-sum inject-symbol", "`inject(:+)`, and `sum` with a start value."],
  TimesMap: ["times-map", "A block that starts a thread or a worker."],
  UnfreezeString: [
    "literal-copy",
    "`String.new` without an argument, whose encoding differs, and copies outside a long loop.",
  ],
  UriDefaultParser: ["new-uri-parser"],
  ZipWithoutBlock: ["map-wrap"],
});

export const FASTERER_CHECKS = checks({
  block_vs_symbol_to_proc: ["symbol-block"],
  each_with_index_vs_while: ["while-loop"],
  fetch_with_argument_vs_block: [
    "built-default fetch-block",
    "A default that is already there, and a `fetch` outside a loop.",
  ],
  for_loop_vs_each: ["for-loop"],
  getter_vs_attr_reader: ["attr-reader"],
  gsub_vs_tr: [
    "single-char-gsub",
    "Backslashes, which `tr` reads differently, and patterns that are not one character.",
  ],
  hash_merge_bang_vs_hash_brackets: [
    "merge-pairs",
    "A result that is used, and code that runs once or serves a failure.",
  ],
  include_vs_cover_on_range: ["range-steps number-cover"],
  keys_each_vs_each_key: [
    "keys-then-lookup each-key",
    "A block that does not look the values up, or that changes the hash.",
  ],
  map_flatten_vs_flat_map: ["map-flatten", COLD],
  module_eval: ["define-method"],
  proc_call_vs_yield: ["yield"],
  rescue_vs_respond_to: [
    "",
    "A `rescue` costs nothing until something raises, and the source does not show how often that is.",
  ],
  reverse_each_vs_reverse_each: ["reverse-each"],
  select_first_vs_detect: ["select-first", "A `select` that picks a query's columns."],
  select_last_vs_reverse_detect: ["select-first"],
  setter_vs_attr_writer: ["attr-writer"],
  shuffle_first_vs_sample: ["shuffle-first"],
  sort_vs_sort_by: [
    "sort-block plain-comparison",
    "Blocks that do more than compare one key, and `sort` without a receiver.",
  ],
});
