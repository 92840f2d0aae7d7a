import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { fixAll, isFixable } from "../../src/engine/fix.ts";
import { folderWith } from "../support/folders.ts";
import { fn, javascript, OPTIONS, TS } from "./support.ts";
import { PARAMETERS, PRELUDE, SAMPLES } from "./typed-samples.ts";

const programs = SAMPLES.map((sample) => {
  const before = PRELUDE + fn(PARAMETERS, sample);
  return { sample, before, after: fixAll(javascript, before, TS, isFixable) };
});

test("the typed samples hold a fix of every rule that has one", () => {
  const fixed = new Set(programs.flatMap(({ after }) => after.applied.map(({ rule }) => rule.id)));
  const fixing = javascript.rules.filter(({ examples }) => examples.some(({ advice }) => !advice));
  assert.deepEqual([...fixed].sort(), fixing.map(({ id }) => id).sort());
  const unnoticed = programs.filter(({ after }) => after.applied.length + after.report.findings.length === 0);
  assert.deepEqual(
    unnoticed.map(({ sample }) => sample),
    [],
  );
});

const texts = Object.fromEntries(
  programs.flatMap(({ before, after }, index) => [
    [`${index}-before.ts`, before],
    [`${index}-after.ts`, after.text],
  ]),
);

/** The errors that TypeScript finds in some files under `strict`, each after the end of its file. */
function problemsIn(files: Record<string, string>, settings: object): string[] {
  const folder = folderWith(files);
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, lib: ["ES2023"], moduleDetection: "force", types: [], ...settings },
    folder,
  );
  const names = Object.keys(files).map((name) => path.join(folder, name));
  const program = ts.createProgram(names, { ...options, target: ts.ScriptTarget.ES2023 });
  return names
    .map((name) => program.getSourceFile(name))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(
      ({ file, messageText }) =>
        `${file.text.split(PARAMETERS).at(-1)}${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}

for (const noUncheckedIndexedAccess of [false, true]) {
  test(`fixes pass \`strict\`, ${noUncheckedIndexedAccess ? "with" : "without"} \`noUncheckedIndexedAccess\``, () => {
    assert.deepEqual(problemsIn(texts, { noUncheckedIndexedAccess }), []);
  });
}

test("an accumulator that grows in place passes `checkJs`", () => {
  const bodies = [
    "return Object.keys(o).reduce((all, key) => all.concat([o[key]]), []);",
    "return Object.keys(o).reduce((all, key) => ({ ...all, [key]: 1 }), {});",
    "let all = {};\nfor (const key of Object.keys(o)) all = { ...all, [key]: 1 };\nreturn all;",
  ];
  const fixed = bodies.map((body) => fixAll(javascript, `/** @param {any} o */\n${fn("o", body)}`, OPTIONS, isFixable));
  assert.ok(fixed.every(({ applied }) => applied.length === 1));
  const files = Object.fromEntries(fixed.map(({ text }, index) => [`${index}.js`, text]));
  assert.deepEqual(problemsIn(files, { allowJs: true, checkJs: true, noEmit: true }), []);
});
