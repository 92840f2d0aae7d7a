// The editor and `hasten check` give the same findings for the same files.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import * as vscode from "vscode";
import { printing, SAFE, SAFE_JS } from "../../support/slow-code.ts";
import { actionsAt, choose, diagnosticsOf, extension, openFile, test, untilDiagnostics } from "../harness/suite.ts";

interface Place {
  readonly line: number;
  readonly column: number;
}

function placesOnCommandLine(target: string): Place[][] {
  const args = [path.join(extension().extensionPath, "dist", "cli.cjs"), "check", "--format=json", target];
  // On the desktop this process is Electron.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  const { stdout } = spawnSync(process.execPath, args, { env, encoding: "utf8" });
  const { findings } = JSON.parse(stdout) as { findings: { start: Place; end: Place }[] };
  return findings.map(({ start, end }) => [start, end]);
}

function placesOf({ range }: vscode.Diagnostic): Place[] {
  return [range.start, range.end].map(({ line, character }) => ({ line: line + 1, column: character + 1 }));
}

const SAMPLES = { rb: SAFE, ts: SAFE_JS };
const BOM = "\uFEFF";
const SAVED_AS = {
  "a byte-order mark, emoji and CRLF": (code: string) =>
    Buffer.from(`${BOM}p("😀é", ${code})\r\n\r\n\tp("👩‍👩‍👧", ${code})`),
  "UTF-16": (code: string) => Buffer.from(`${BOM}p("😀é", ${code})\np(${code})\n`, "utf16le"),
};

for (const [ending, { slow, fast }] of Object.entries(SAMPLES)) {
  for (const [index, [form, bytesOf]] of Object.entries(SAVED_AS).entries()) {
    test(`in .${ending} with ${form}, positions agree, and a fix changes only its own bytes`, async () => {
      const { document } = await openFile(`my größe/#${index}.${ending}`, bytesOf(slow));
      const diagnostics = await untilDiagnostics(document, 2);
      assert.deepEqual(diagnostics.map(placesOf), placesOnCommandLine(document.fileName));

      await choose(await actionsAt(document, slow), /^Fix all 2 safe/);
      await document.save();
      assert.deepEqual(fs.readFileSync(document.fileName), bytesOf(fast));
    });
  }
}

test("positions agree under mixed line ends", async () => {
  const { document } = await openFile("mixed.rb", `# one\r\n# two\n${printing(SAFE.slow)}\r\n${printing(SAFE.slow)}`);
  assert.deepEqual((await untilDiagnostics(document, 2)).map(placesOf), placesOnCommandLine(document.fileName));
});

test("what the command line leaves alone in a folder has no underline either", async () => {
  const slow = `f(${SAFE_JS.slow});`;
  const files = {
    ".gitignore": "out\n",
    "out/ignored.js": slow,
    "node_modules/other/index.js": slow,
    "app.min.js": slow,
    "parser.js": `// @generated\n${slow}`,
  };
  const leftAlone: vscode.TextDocument[] = [];
  for (const [name, text] of Object.entries(files)) leftAlone.push((await openFile(`alone/${name}`, text)).document);
  // Files are checked in the order in which they were opened.
  const { document } = await openFile("alone/own.js", slow);
  const diagnostics = await untilDiagnostics(document, 1);

  const all = [...leftAlone.flatMap(({ uri }) => diagnosticsOf(uri)), ...diagnostics];
  assert.deepEqual(all.map(placesOf), placesOnCommandLine(path.dirname(document.fileName)));
});
