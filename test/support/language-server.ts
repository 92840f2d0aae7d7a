import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import path from "node:path";
import type { TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import * as lsp from "vscode-languageserver/node";
import { packageRoot } from "../../src/project/assets.ts";
import { eventually } from "./eventually.ts";
import { folderWith } from "./folders.ts";

interface Setup {
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly capabilities?: lsp.ClientCapabilities;
  readonly initializationOptions?: unknown;
  /** The arguments for Node, in place of `hasten lsp`. */
  readonly program?: readonly string[];
}

const VERSIONED: lsp.ClientCapabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
const WITH_ACTIONS: lsp.TextDocumentClientCapabilities = {
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source"] } } },
};

/** `hasten lsp` before `initialize`. It ends with the test. */
export function spawnServer(context: TestContext, program: Setup["program"] = ["dist/cli.cjs", "lsp"]) {
  const child = spawn(process.execPath, program, { cwd: packageRoot(), stdio: ["pipe", "pipe", "inherit"] });
  const connection = lsp.createMessageConnection(child.stdout, child.stdin);
  context.after(() => {
    connection.dispose();
    child.kill();
  });
  connection.listen();
  return { child, connection };
}

/** `hasten lsp` on a new folder, as a plain LSP client sees it. */
export async function startServer(context: TestContext, setup: Setup = {}) {
  const { files = {}, initializationOptions, program } = setup;
  const capabilities = { textDocument: WITH_ACTIONS, ...(setup.capabilities ?? VERSIONED) };
  const folder = folderWith(files);
  const { child, connection } = spawnServer(context, program);

  const published: lsp.PublishDiagnosticsParams[] = [];
  const log: string[] = [];
  connection.onNotification(lsp.PublishDiagnosticsNotification.method, (params) => void published.push(params));
  connection.onNotification(lsp.LogMessageNotification.method, ({ message }) => void log.push(message));

  const uriOf = (name: string): string => pathToFileURL(path.join(folder, name)).href;
  const params = { processId: null, rootUri: uriOf(""), capabilities, initializationOptions };
  const initialized = await connection.sendRequest<lsp.InitializeResult>("initialize", params);
  await connection.sendNotification("initialized", {});

  /** Waits until the newest diagnostics of a file number `count`. */
  const untilDiagnostics = (name: string, count: number) =>
    eventually(() => {
      const latest = published.findLast(({ uri }) => decodeURIComponent(uri) === decodeURIComponent(uriOf(name)));
      assert.equal(latest?.diagnostics.length, count);
      return latest;
    });

  const open = async (name: string, text: string, languageId = "ruby"): Promise<TextDocument> => {
    const textDocument = { uri: uriOf(name), languageId, version: 1, text };
    await connection.sendNotification("textDocument/didOpen", { textDocument });
    return TextDocument.create(textDocument.uri, languageId, 1, text);
  };

  const actionsAt = (document: TextDocument, code: string, only?: string[]): Promise<lsp.CodeAction[]> => {
    const start = document.positionAt(document.getText().indexOf(code));
    const where = { textDocument: { uri: document.uri }, range: { start, end: start } };
    return connection.sendRequest("textDocument/codeAction", { ...where, context: { diagnostics: [], only } });
  };

  /** The text after the action with a matching title. */
  const textAfter = async (document: TextDocument, code: string, title: RegExp): Promise<string | undefined> => {
    const action = (await actionsAt(document, code)).find((each) => title.test(each.title));
    const [change] = (action?.edit?.documentChanges ?? []) as { edits: lsp.TextEdit[] }[];
    return change && TextDocument.applyEdits(document, change.edits);
  };

  return {
    child,
    connection,
    folder,
    initialized,
    published,
    log,
    uriOf,
    open,
    untilDiagnostics,
    actionsAt,
    textAfter,
  };
}
