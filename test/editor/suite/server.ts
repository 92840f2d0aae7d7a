import assert from "node:assert/strict";
import { createRequire } from "node:module";
import path from "node:path";
import * as vscode from "vscode";
import { printing, SAFE, SAFE_JS } from "../../support/slow-code.ts";
import { actionsAt, choose, eventually, extension, openFile, test, untilDiagnostics } from "../harness/suite.ts";

/** The suite runs in the extension host, so the server is a child of this very process. */
function serverProcess(): { pid: number; kill(signal: string): void } {
  const handles = (process as unknown as { _getActiveHandles(): { spawnargs?: string[] }[] })._getActiveHandles();
  const server = handles.find(({ spawnargs }) => spawnargs?.some((argument) => /dist.cli\.cjs$/.test(argument)));
  assert.ok(server, "the server runs");
  return server as ReturnType<typeof serverProcess>;
}

const ENDINGS = {
  "a crash": () => serverProcess().kill("SIGKILL"),
  "Restart Server": () => vscode.commands.executeCommand("hasten.restart"),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`after ${name}, a new server finds and fixes in the open file`, async () => {
    const editor = await openFile(`${name}.rb`, printing(SAFE.slow));
    await untilDiagnostics(editor.document, 1);
    const { pid } = serverProcess();
    await end();
    await eventually(() => assert.notEqual(serverProcess().pid, pid));

    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), printing(SAFE.slow)));
    await untilDiagnostics(editor.document, 2);
    await eventually(async () => choose(await actionsAt(editor.document, "gsub"), /^Use /));
    assert.equal(editor.document.getText(), printing(SAFE.fast, SAFE.slow));
  });
}

test("with both languages at work, the extension host has loaded nothing but the extension's one file", async () => {
  await untilDiagnostics((await openFile("light.rb", printing(SAFE.slow))).document, 1);
  await untilDiagnostics((await openFile("light.ts", `f(${SAFE_JS.slow});`)).document, 1);
  const dist = path.join(extension().extensionPath, "dist");
  const loaded = Object.keys(createRequire(dist).cache).filter((file) => file.startsWith(dist));
  assert.deepEqual(loaded, [path.join(dist, "extension.js")]);
});

test("a text that is nested past the limit costs neither the server nor the next file", async () => {
  await untilDiagnostics((await openFile("before-deep.rb", printing(SAFE.slow))).document, 1);
  const { pid } = serverProcess();
  for (const name of ["deep.rb", "deep.js"]) await openFile(name, "[\n".repeat(50_000));
  await untilDiagnostics((await openFile("after-deep.rb", printing(SAFE.slow))).document, 1);
  await untilDiagnostics((await openFile("after-deep.js", `f(${SAFE_JS.slow});`)).document, 1);
  assert.equal(serverProcess().pid, pid);
});
