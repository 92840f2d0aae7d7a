import { test } from "node:test";
import { fn, FOUND, TS, verdicts } from "./support.ts";

/** Each with the code that brings it into a file. */
const TOOLKITS = [
  ["_", ""],
  ["R", ""],
  ["this._", ""],
  ["L", 'const L = require("lodash/fp");'],
  ["Arr", 'import { Array as Arr } from "effect";'],
  ["lists", 'import * as lists from "./lists.js";'],
] as const;

const USES: Readonly<Record<string, (holder: string) => string>> = {
  "filter-any": (holder) => `x = ${holder}.filter(isOpen).length > 0;`,
  "filter-first": (holder) => `x = ${holder}.filter(isOpen)[0];`,
  "copy-in-reduce": (holder) => `x = ${holder}.reduce((all, row) => [...all, row], []);`,
  "find-in-loop": (holder) => `for (const id of ids) use(${holder}.find((row) => row.id === id));`,
  "push-if-new": (holder) =>
    `x = ${holder}.reduce((all, row) => { if (!all.includes(row.id)) all.push(row.id); return all; }, []);`,
  "regex-trim": (holder) => `x = ${holder}.replace(/^\\s+|\\s+$/g, "");`,
  "match-as-test": (holder) => `x = !${holder}.match(/a/);`,
};

for (const [id, use] of Object.entries(USES)) {
  test(`${id} does not take a module of functions for data`, () => {
    verdicts(id)(
      "silent",
      TOOLKITS.map(([holder, lead]) => lead + fn("ids", use(holder))),
    );
    verdicts(id)(FOUND, [fn("ids, rows", use("rows")), `import rows from "./rows.js"; ${fn("ids", use("rows"))}`]);
  });
}

test("a `filter` that is given a list and a test is a helper's", () => {
  const any = (call: string) => fn("a, helpers", `return ${call}.length > 0;`);
  const calls = ["_.filter(a, isOpen)", "helpers.filter(a, (x) => x > 1)", "helpers.filter((x) => x > 1, a)"];
  verdicts("filter-any")("silent", calls.map(any));
  verdicts("filter-any")(FOUND, ["a.filter(isOpen, this)", "[...a].filter(isOpen, helpers)"].map(any));
});

test("a toolkit's result may be an array, but not its wrapper", () => {
  const any = (list: string) =>
    `import _ from "lodash"; import $ from "jquery"; x = ${list}.filter(isOpen).length > 0;`;
  verdicts("filter-any")("silent", ["_(a)", "_.chain(a)", "$(a)"].map(any));
  verdicts("filter-any")(FOUND, [
    "x = _.map(a, nameOf).filter(isOpen).length > 0;",
    "const _ = [...a]; x = _.filter(isOpen).length > 0;",
  ]);
});

test("a stream or a container of another kind is no array", () => {
  verdicts("find-in-loop")("silent", ["const b = streamAll(n).filter(f); a.map((x) => b.find((u) => u.id === x));"]);
  verdicts("shift-in-loop")(
    "silent",
    [fn("", "const queue: List<Job> = load(); while (queue.length) run(queue.shift());")],
    TS,
  );
  verdicts("filter-first")("silent", [fn("nodes, root", "return isText(root) ? nodes.filter(root)[0] : root[0];")]);
  verdicts("filter-first")(FOUND, [fn("nodes, test", "return nodes.filter(test)[0];")]);
});
