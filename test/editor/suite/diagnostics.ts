import assert from "node:assert/strict";
import * as vscode from "vscode";
import { CONDITIONAL } from "../../support/slow-code.ts";
import { diagnosticsOf, eventually, openFile, test, untilDiagnostics } from "../harness/suite.ts";

const SLOW = CONDITIONAL.slow;

test("a slow call is marked when its file opens, and the mark follows the typing", async () => {
  const editor = await openFile("typing.rb", `puts ${SLOW}\n`);
  const [diagnostic] = await untilDiagnostics(editor.document, 1);
  assert.match(editor.document.getText(diagnostic?.range), /gsub\(.*\)$/);
  assert.equal(diagnostic?.severity, vscode.DiagnosticSeverity.Hint);

  await editor.edit((edit) => edit.insert(new vscode.Position(1, 0), `print ${SLOW}\n`));
  await untilDiagnostics(editor.document, 2);
  await editor.edit((edit) => edit.delete(new vscode.Range(0, 0, 2, 0)));
  await untilDiagnostics(editor.document, 0);
});

test("after a burst of keystrokes, the mark stands where the last one left the call", async () => {
  const { document } = await openFile("burst.rb", `puts ${SLOW}\n`);
  const [before] = await untilDiagnostics(document, 1);
  await Promise.all(Array.from({ length: 100 }, () => vscode.commands.executeCommand("type", { text: " " })));
  await eventually(() => {
    const starts = diagnosticsOf(document.uri).map(({ range }) => range.start);
    assert.deepEqual(starts, [before?.range.start.translate(0, 100)]);
  });
});

test("an untitled buffer is checked", async () => {
  const document = await vscode.workspace.openTextDocument({ language: "ruby", content: `puts ${SLOW}` });
  await vscode.window.showTextDocument(document);
  await untilDiagnostics(document, 1);
});

test("Rakefile, Gemfile, .rake and .gemspec are checked", async () => {
  for (const name of ["Rakefile", "Gemfile", "tasks.rake", "shop.gemspec"]) {
    await untilDiagnostics((await openFile(name, `puts ${SLOW}\n`)).document, 1);
  }
});

test("half-typed code keeps the findings of the lines that parse", async () => {
  await untilDiagnostics((await openFile("half.rb", `puts ${SLOW}\n\nputs(total +\n`)).document, 1);
});
