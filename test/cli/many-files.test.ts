import assert from "node:assert/strict";
import { test } from "node:test";
import { checkJson, textOf } from "../support/cli.ts";
import { folderWith } from "../support/folders.ts";
import { BOTH } from "./samples.ts";

/** Long enough in all for the second thread to start and take over. */
const FILLER = "def kept(items) = items.each { |item| puts(item) }\n".repeat(200);
const KINDS = [
  (code: string) => code,
  (code: string) => `\uFEFF# é😀\r\n${code}`,
  (code: string) => Buffer.from(`# encoding: iso-8859-1\n# é\n${code}`, "latin1"),
  (code: string) => `${code}\ndef (`,
  () => "[".repeat(50_000),
  () => "\0",
];
const [COPIES, PART] = [50, 10];

test("files that are parsed ahead give what they give in a small run", () => {
  const names = Array.from({ length: COPIES * KINDS.length }, (_, index) => `${1000 + index}.rb`);
  const contents = names.map((name, index) => {
    const code = `${"\n".repeat(index)}${BOTH.slow}\n${FILLER}`;
    return [name, KINDS[index % KINDS.length]?.(code) ?? ""] as const;
  });
  const [whole, parts] = [folderWith(Object.fromEntries(contents)), folderWith(Object.fromEntries(contents))];
  const together = checkJson(whole, ["--fix"]);
  const size = PART * KINDS.length;
  const apart = Array.from({ length: COPIES / PART }, (_, index) =>
    checkJson(parts, ["--fix", ...names.slice(index * size, (index + 1) * size)]),
  );
  assert.deepEqual([together.fixed, together.skipped.length], [4 * COPIES, 2 * COPIES]);
  assert.deepEqual(
    together.findings,
    apart.flatMap(({ findings }) => findings),
  );
  assert.deepEqual(
    together.skipped,
    apart.flatMap(({ skipped }) => skipped),
  );
  for (const name of names) assert.equal(textOf(whole, name), textOf(parts, name), name);
});
