import type { Claim } from "./claim.ts";

interface Sketch {
  readonly setup: string;
  readonly slow: string;
  readonly fast: string;
  readonly note: string;
  /** The code to measure, where it is more than the forms that the page shows. */
  readonly code?: { readonly slow: string; readonly fast: string };
  readonly sizes?: readonly [number, number];
}

function claim(id: string, { setup, slow, fast, note, code = { slow, fast }, sizes }: Sketch): Claim {
  return { id: `ruby/${id}`, slow, fast, note, workload: { setup, ...code, sizes } };
}

/** For a claim about how a method is written: each form is defined in a class of its own, and called `size` times. */
function methodClaim(id: string, call: string, { slow, fast, note }: Pick<Sketch, "slow" | "fast" | "note">): Claim {
  const made = (name: string, body: string): string =>
    `${name} = Class.new do\n  def initialize = @price = 1\n  ${body}\nend.new`;
  const setup = [made("usual", slow), made("advised", fast), "ids = (1..size).to_a"].join("\n");
  const code = { slow: `ids.sum { |id| usual.${call} }`, fast: `ids.sum { |id| advised.${call} }` };
  return claim(id, { setup, slow, fast, note, code });
}

const IDS = "ids = (1..size).to_a";
const WORDS = 'words = (1..size).map { |n| "word#{n * 7919 % 1009}" }';
const PRICES = 'prices = (1..size).to_h { |n| ["sku-#{n}", n] }';
const LINE = 'line = "id=42 " + "x" * size + " done"';

const COLLECTIONS = [
  claim("each-key", {
    setup: PRICES,
    slow: "prices.keys.each { |sku| sku.size }",
    fast: "prices.each_key { |sku| sku.size }",
    note: "The copy of the keys shows only on a large hash, beside a block that does next to nothing. It is often wanted, too: `each_key` raises if the block adds a key.",
    code: { slow: "prices.keys.each { |sku| sku.size }\nnil", fast: "prices.each_key { |sku| sku.size }\nnil" },
  }),
  claim("has-value", {
    setup: `${PRICES}\nwanted = size`,
    slow: "prices.values.include?(wanted)",
    fast: "prices.value?(wanted)",
    note: "Both compare one value after another. For keys it is different: see `ruby/keys-include`.",
  }),
  claim("first-key", {
    setup: PRICES,
    slow: "prices.keys.first",
    fast: "prices.first.first",
    note: "`first` starts a walk and breaks out of it, which costs more than copying the keys of a small hash. The source rarely shows which size a hash has.",
  }),
  claim("symbol-block", {
    setup: WORDS,
    slow: "words.map { |word| word.size }",
    fast: "words.map(&:size)",
    note: "Either way, one method is called for each item.",
  }),
  claim("inject-symbol", {
    setup: IDS,
    slow: "ids.inject(:+)",
    fast: "ids.sum",
    note: "`inject(:+)` has its own fast path for integers, so `sum` saves only a fixed start-up cost, which shows on a short array alone. It also gives 0 where `inject` gives nil. With a block `inject` has no fast path: see `ruby/inject-sum`.",
  }),
  claim("reverse-each", {
    setup: WORDS,
    slow: "words.reverse.each { |word| word.size }",
    fast: "words.reverse_each { |word| word.size }",
    note: "The copy shows only on a long array, beside a block that does next to nothing. It also lets the block change the original.",
    code: {
      slow: "words.reverse.each { |word| word.size }\nnil",
      fast: "words.reverse_each { |word| word.size }\nnil",
    },
  }),
  claim("map-compact", {
    setup: `${PRICES}\nskus = (1..size).map { |n| "sku-#{n * 2}" }`,
    slow: "skus.map { |sku| prices[sku] }.compact",
    fast: "skus.filter_map { |sku| prices[sku] }",
    note: "Array has its own `map`, while `filter_map` goes through `each`. It also drops `false`.",
  }),
  claim("select-map", {
    setup: IDS,
    slow: "ids.select { |id| id.even? }.map { |id| id * 2 }",
    fast: "ids.filter_map { |id| id * 2 if id.even? }",
    note: "Array has its own `select` and `map`, while `filter_map` goes through `each`.",
  }),
  claim("map-to-h", {
    setup: WORDS,
    slow: "words.map { |word| [word, word.size] }.to_h",
    fast: "words.to_h { |word| [word, word.size] }",
    note: "Both build an array for every pair.",
  }),
  claim("bang-chain", {
    setup: WORDS,
    slow: "words.compact.map { |word| word.size }",
    fast: "words.compact.map! { |word| word.size }",
    note: "The spared array shows only when it is long, beside a block that does next to nothing, as here. Most bang methods also return nil when they change nothing, which breaks the chain.",
  }),
  claim("delete-at", {
    setup: IDS,
    slow: "ids.slice!(3)",
    fast: "ids.delete_at(3)",
    note: "Given one index, `slice!` runs the code of `delete_at`.",
    code: { slow: "ids << ids.slice!(3)\nids.size", fast: "ids << ids.delete_at(3)\nids.size" },
  }),
  claim("drop", {
    setup: IDS,
    slow: "ids[2..]",
    fast: "ids.drop(2)",
    note: "Neither copies a long array. Past the end, the slice is nil and `drop` is empty.",
  }),
  claim("min-by", {
    setup: WORDS,
    slow: "words.min { |a, b| a.size <=> b.size }",
    fast: "words.min_by(&:size)",
    note: "`min` and `max` run their block only once for each item. A sort runs it far more often: see `ruby/sort-block`.",
  }),
  claim("number-cover", {
    setup: "ports = 1..size\nport = size / 2",
    slow: "ports.include?(port)",
    fast: "ports.cover?(port)",
    note: "On numbers, both compare with the two ends. For text and dates see `ruby/range-steps`.",
  }),
  claim("fetch-block", {
    setup: `${PRICES}\nsku = "sku-3"`,
    slow: "prices.fetch(sku, 0)",
    fast: "prices.fetch(sku) { 0 }",
    note: "A default that is already there costs nothing to pass. For one that is built each time, see `ruby/built-default`.",
  }),
];

const TEXT = [
  claim("casecmp", {
    setup: 'name = "Ab" * size\nwanted = name.downcase',
    slow: "name.downcase == wanted",
    fast: "name.casecmp?(wanted)",
    note: "`casecmp?` folds both strings, where the original folds one.",
    sizes: [5, 100],
  }),
  claim("casecmp-zero", {
    setup: 'name = "Ab" * size\nwanted = name.downcase',
    slow: "name.downcase == wanted",
    fast: "name.casecmp(wanted).zero?",
    note: "`casecmp` builds no string, but it knows only the letters of ASCII, so it is a different test.",
    sizes: [5, 100],
  }),
  claim("match-include", {
    setup: LINE,
    slow: "line.match?(/done/)",
    fast: 'line.include?("done")',
    note: "Which of the two searches wins depends on the text, as `match?` builds no match. For `=~` and `match`, which do, see `ruby/regex-include`.",
  }),
  claim("match-start-with", {
    setup: LINE,
    slow: "line.match?(/\\Aid=/)",
    fast: 'line.start_with?("id=")',
    note: "`match?` builds no match. For `=~` and `match`, which do, see `ruby/regex-affix`.",
  }),
  claim("match-end-with", {
    setup: LINE,
    slow: "line.match?(/done\\z/)",
    fast: 'line.end_with?("done")',
    note: "The regex engine also starts from the end.",
  }),
  claim("capture-index", {
    setup: LINE,
    slow: "line.match(/id=(\\d+)/)[1]",
    fast: "line[/id=(\\d+)/, 1]",
    note: "Both make the same search and record the match.",
  }),
  claim("two-prefixes", {
    setup: 'lines = (1..size).map { |n| ["# note", "id=#{n}", "text"][n % 3] }',
    code: {
      slow: 'lines.count { |line| line.start_with?("#") || line.start_with?("id") }',
      fast: 'lines.count { |line| line.start_with?("#", "id") }',
    },
    slow: 'line.start_with?("#") || line.start_with?("id")',
    fast: 'line.start_with?("#", "id")',
    note: "It saves one call when the first test fails, and builds a second string when it does not.",
  }),
  claim("each-line", {
    setup: 'require "stringio"\nlog = StringIO.new("a line of some length\\n" * size)',
    slow: "log.readlines.each { |line| line.size }",
    fast: "log.each_line { |line| line.size }",
    note: "Both build a string for every line. `each_line` saves memory on a large file.",
    code: {
      slow: "log.rewind\nlog.readlines.each { |line| line.size }\nnil",
      fast: "log.rewind\nlog.each_line { |line| line.size }\nnil",
    },
  }),
];

const LOOPS_AND_METHODS = [
  claim("for-loop", {
    setup: WORDS,
    slow: "for word in words do word.size end",
    fast: "words.each { |word| word.size }",
    note: "`for` calls `each`.",
  }),
  claim("while-loop", {
    setup: WORDS,
    slow: 'words.each_with_index { |word, index| "#{index}. #{word}" }',
    fast: 'index = -1; "#{index}. #{words[index]}" while (index += 1) < words.size',
    note: "It saves one block call for each item, which shows only while the block does next to nothing.",
    code: {
      slow: 'lines = []\nwords.each_with_index { |word, index| lines << "#{index}. #{word}" }\nlines',
      fast: 'lines, index = [], -1\nlines << "#{index}. #{words[index]}" while (index += 1) < words.size\nlines',
    },
  }),
  methodClaim("yield", "run { id }", {
    slow: "def run(&block) = block.call",
    fast: "def run = yield",
    note: "Since Ruby 2.6, a block that is only called is not made into a Proc. What remains shows only in a method and a block that do nothing else, as here.",
  }),
  methodClaim("block-given", "run { id }", {
    slow: "def run(&block) = block_given? ? yield : 0",
    fast: "def run(&block) = block ? yield : 0",
    note: "Reading `block` makes a Proc of it, and `block_given?` does not.",
  }),
  methodClaim("attr-reader", "price", {
    slow: "def price = @price",
    fast: "attr_reader :price",
    note: "It saves a method frame, which shows only in a loop that does nothing else, as here. RuboCop's `Style/TrivialAccessors` makes the change.",
  }),
  methodClaim("attr-writer", "price = id", {
    slow: "def price=(value); @price = value; end",
    fast: "attr_writer :price",
    note: "It saves a method frame, which shows only in a loop that does nothing else, as here.",
  }),
  methodClaim("define-method", "price", {
    slow: 'module_eval("def price = @price")',
    fast: "define_method(:price) { @price }",
    note: "`define_method` defines faster, which happens once. The calls are what is measured here.",
  }),
];

export const rubyClaims: readonly Claim[] = [...COLLECTIONS, ...TEXT, ...LOOPS_AND_METHODS];
