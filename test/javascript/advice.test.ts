import assert from "node:assert/strict";
import { test } from "node:test";
import { jsRule } from "./support.ts";

const ADVICE = [
  ["split-last", 'm.name().split("!").pop()', 'const text = m.name(); text.slice(text.lastIndexOf("!") + 1)'],
  [
    "regex-capitalize",
    "f().replace(/^./, (c) => c.toUpperCase())",
    "const text = f(); text.charAt(0).toUpperCase() + text.slice(1)",
  ],
  ["sort-for-one", "[...bids].sort(byPrice).pop()", "bids.reduce((a, b) => (byPrice(a, b) > 0 ? a : b)), if not empty"],
  [
    "sort-for-one",
    "bids.map((bid) => bid.offers).sort((p, q) => { return p - q; })[0]",
    "….map(…).reduce((a, b) => (compare(a, b) > 0 ? b : a)), if not empty",
  ],
  [
    "copy-group",
    "const g = {}; for (const r of rs) g[r.k] = [...(g[r.k] ?? []), r];",
    "(g[r.k] ??= []).push(r), on an array of the group's own",
  ],
  ["copy-in-reduce", "pages.reduce((all, rows) => all.concat(rows))", "all.push(...rows), on a copy that is made once"],
  [
    "copy-in-reduce",
    "rs.reduce((all, r) => ({ ...all, ...r }))",
    "Object.assign(all, { ...r }), on a copy that is made once",
  ],
  [
    "copy-in-loop",
    "let all = []; for (const r of rs) all = [r, ...all];",
    "all.push(…), and all.reverse() after the loop",
  ],
  [
    "push-if-new",
    "const tags = []; for (const r of rs) if (!tags.includes(f(r))) tags.push(f(r));",
    "tagSet.has(f(r)), with a Set beside the list",
  ],
  [
    "filter-duplicates",
    "rs.filter((r, at) => rs.findIndex((o) => o.sku === r.sku) === at)",
    "!seen.has(r.sku) && seen.add(r.sku), with seen = new Set()",
  ],
  [
    "unshift-in-loop",
    "const out = f(); for (const r of rs) out.unshift(r);",
    "added.push(…), and out.unshift(...added.reverse()) after the loop",
  ],
  [
    "copy-in-loop",
    "let all = given; for (const r of rs) all = [...all, r];",
    "all.push(r), on a copy that is made once",
  ],
] as const;

test("advice shows the faster form in the user's names", () => {
  for (const [id, code, faster] of ADVICE) {
    const shown = jsRule(id)
      .findings(code)
      .map((finding) => [finding.faster, finding.fix]);
    assert.deepEqual(shown, [[faster, undefined]], code);
  }
});
