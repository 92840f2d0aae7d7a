import assert from "node:assert/strict";
import { test } from "node:test";
import { crossoversOf, growthOf } from "../../src/bench/growth.ts";
import type { Job } from "../../src/bench/job.ts";
import { toMarkdown } from "../../src/bench/render/markdown.ts";
import { toText } from "../../src/bench/render/text.ts";
import { formatTime, headline } from "../../src/bench/render/wording.ts";
import type { Report, Run, VariantResult } from "../../src/bench/report.ts";
import { page } from "../../src/editor/bench/page.ts";
import { inputLine, viewOf } from "../../src/editor/bench/view.ts";

function runOf(size: number | null, times: Record<string, number>, more: Partial<Run> = {}): Run {
  const [first = NaN] = Object.values(times);
  const variants = Object.entries(times).map(([name, ns], index): VariantResult => {
    const value = first / ns;
    const verdict = index === 0 ? "baseline" : value === 1 ? "tie" : value > 1 ? "faster" : "slower";
    const ratio = { value, low: value / 1.1, high: value * 1.1 };
    return {
      name,
      result: name,
      sameResult: true,
      nsPerOp: ns,
      nsLow: ns,
      nsHigh: ns,
      allocationsPerOp: index,
      ratio,
      verdict,
    };
  });
  return {
    size,
    sameResult: true,
    warnings: [],
    inputs: [],
    renewed: false,
    emptyNsPerOp: 1,
    rounds: 20,
    variants,
    ...more,
  };
}

function reportOf(...runs: Run[]): Report {
  return {
    version: 1,
    runtime: "ruby 3.4.1",
    jit: "YJIT",
    runs,
    growth: growthOf(runs),
    crossovers: crossoversOf(runs),
    output: "",
  };
}

const JOB: Job = {
  language: "ruby",
  path: "a.rb",
  source: "# hasten:variant a\n1\n# hasten:variant b\n2\n",
  samples: [],
};

test("times have three digits and a fitting unit", () => {
  assert.deepEqual([0.5, 41.23, 999.7, 21_100, 1.5e9, 4e12].map(formatTime), [
    "0.500 ns",
    "41.2 ns",
    "1.00 µs",
    "21.1 µs",
    "1.50 s",
    "4000 s",
  ]);
});

test("the verdict is one sentence, and differing results come first", () => {
  const said = (...runs: Run[]) => headline(reportOf(...runs));
  assert.equal(said(runOf(null, { a: 340, b: 10 })), "“b” is 34× faster than “a”, and gives the same result.");
  assert.equal(said(runOf(null, { a: 10, b: 12 })), "“b” is 1.20× slower than “a”, and gives the same result.");
  assert.equal(said(runOf(null, { a: 10, b: 10 })), "“a” and “b” tie, and give the same result.");
  assert.equal(said(runOf(1000, { a: 10 })), "“a” takes 10.0 ns a call at size 1,000.");
  assert.match(said(runOf(null, { a: 9, b: 3 }, { sameResult: null })), /faster.*were not compared/);
  assert.match(
    said(runOf(1, { a: 9, b: 3 }, { sameResult: false }), runOf(5, { a: 9, b: 3 })),
    /^The results differ at size 1,/,
  );
});

test("growth and the crossing are read from the sizes", () => {
  const runs = [0, 10, 100, 1000].map((size) =>
    runOf(size, { square: size * size || 1, line: 50 * size || 1, flat: 1 }),
  );
  assert.deepEqual(
    growthOf(runs).map(({ exponent }) => exponent),
    [2, 1, 0],
  );
  assert.deepEqual(crossoversOf(runs), [{ size: 50, fasterBelow: "square", fasterAbove: "line" }]);
  assert.deepEqual(crossoversOf([runOf(1, { a: 5, b: 5 }), runOf(9, { a: 5, b: 1 })]), []);
});

/** A run whose second variant got no verdict, for the width of its interval. */
function undecided(size: number | null, times: Record<string, number>): Run {
  const run = runOf(size, times);
  const [baseline, variant] = run.variants;
  const { value } = variant.ratio;
  return {
    ...run,
    variants: [baseline, { ...variant, verdict: "tie", ratio: { value, low: value / 2, high: value * 2 } }],
  };
}

test("the crossing lies where the drawn lines cross, also behind a size without a verdict", () => {
  const runs = [runOf(1, { a: 1, b: 3 }), undecided(10, { a: 1, b: 2 }), runOf(100, { a: 2, b: 1 })];
  assert.deepEqual(crossoversOf(runs), [{ size: 32, fasterBelow: "a", fasterAbove: "b" }]);
});

test("a wide interval is not worded as equal speed", () => {
  const text = toText(reportOf(undecided(null, { a: 1, b: 2 })), JOB);
  assert.match(text, /^“a” and “b” cannot be told apart in this noise[^]*too noisy to tell \(0.250× to 1.00×\)/);
});

test("the text report names samples, the condition, the runtime and its JIT", () => {
  const job = { ...JOB, samples: [{ name: "title", code: '"x"' }], condition: "`title` has one line" };
  assert.equal(
    toText(reportOf(runOf(null, { a: 1200, bb: 40 }, { warnings: ["Mind."] })), job),
    `“bb” is 30× faster than “a”, and gives the same result.

  a    1.20 µs   0 objects   baseline
  bb   40.0 ns    1 object   30× faster (27.3× to 33.0×)

warning: Mind.

\`title\` is a sample, not your data: \`"x"\`
On other input, the rewrite is right only if \`title\` has one line.

Measured on ruby 3.4.1, with a JIT (YJIT). Times are for one call; ranges are 95% intervals.
`,
  );
});

test("Markdown keeps names and code from breaking the table or the fence", () => {
  const markdown = toMarkdown(reportOf(runOf(null, { "a|<b>*": 20, b: 10 })), { ...JOB, source: 'x = "```"' });
  assert.ok(markdown.includes("\n| a\\|\\<b\\>\\* | 20.0 ns | 0 objects | baseline |\n"));
  assert.ok(markdown.endsWith('\n````ruby\nx = "```"\n````\n'));
});

test("the panel shows the user's text as text, wherever it stands", () => {
  const text = `"'><img src=x>`;
  const job = {
    ...JOB,
    source: `# hasten:variant a\n${text}`,
    samples: [{ name: text, code: text }],
    condition: `\`${text}\``,
  };
  const more = { sameResult: false, warnings: [text], inputs: [{ name: text, value: text }] };
  const report = {
    ...reportOf(runOf(1, { [text]: 5, b: 9 }, more), runOf(9, { [text]: 9, b: 5 }, more)),
    runtime: text,
    output: text,
  };
  const failure = { kind: "code", message: text, line: 2, runtime: text, output: text } as const;
  for (const outcome of [{ report }, { failure }]) {
    const markup = page({ job, outcome }, { styles: "panel.css", source: "self", nonce: "n" });
    assert.ok(markup.includes("&#34;&#39;&#62;&#60;img src=x&#62;"));
    assert.doesNotMatch(markup, /<img|unsafe-/);
    assert.match(markup, /default-src &#39;none&#39;/);
  }
});

test("after a failure on a sample, the panel's advice and its editing line name that sample", () => {
  const samples = [
    { name: "rows", code: "[1]" },
    { name: "limit", code: '"a"' },
  ];
  const source = 'rows = [1]\nlimit = "a"\n# hasten:variant a\n3 + limit\n';
  const job = { ...JOB, source, samples, origins: [null, null, null, 7] };
  const view = viewOf(job, { failure: { kind: "code", message: "TypeError: no", line: 4 } });
  assert.match(page(view, { styles: "", source: "", nonce: "" }), /Put in real values: <code>limit<\/code>/);
  assert.equal(inputLine(view), 2);
  assert.equal(inputLine(viewOf(job, { report: reportOf(runOf(null, { a: 1 })) })), 1);
});
