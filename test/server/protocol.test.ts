import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes, type Hover } from "vscode-languageserver/node";
import { CHECK_WORKSPACE } from "../../src/project/protocol.ts";
import { eventually } from "../support/eventually.ts";
import { spawnServer, startServer } from "../support/language-server.ts";
import { CONDITIONAL, printing, SAFE } from "../support/slow-code.ts";

test("positions count UTF-16 units, also for a client that prefers UTF-8, under every line end", async (context) => {
  const capabilities = { general: { positionEncodings: ["utf-8", "utf-16"] } };
  const server = await startServer(context, { capabilities });
  assert.equal(server.initialized.capabilities.positionEncoding, "utf-16");

  const document = await server.open("größe #1.rb", `a = 1\r\nb = 2\nputs "😀é", ${SAFE.slow}\r\n`);
  const { diagnostics } = await server.untilDiagnostics("größe #1.rb", 1);
  assert.deepEqual(diagnostics[0]?.range.end, { line: 2, character: 12 + SAFE.slow.length });
  const [fix] = await server.actionsAt(document, "gsub");
  assert.deepEqual(Object.keys(fix?.edit?.changes ?? {}), [document.uri], "this client cannot take versioned edits");
});

test("diagnostics and edits name the version that they were computed for", async (context) => {
  const server = await startServer(context);
  const document = await server.open("a.rb", printing(SAFE.slow));
  const end = { line: 1, character: 0 };
  await server.connection.sendNotification("textDocument/didChange", {
    textDocument: { uri: document.uri, version: 7 },
    contentChanges: [{ range: { start: end, end }, text: printing(SAFE.slow) }],
  });
  assert.equal((await server.untilDiagnostics("a.rb", 2)).version, 7);
  const [fix] = await server.actionsAt(document, "gsub");
  assert.deepEqual((fix?.edit?.documentChanges?.[0] as { textDocument: unknown }).textDocument, {
    uri: document.uri,
    version: 7,
  });
});

test("a client that cannot check versions has the server apply a fix, and only to its own text", async (context) => {
  const server = await startServer(context, { capabilities: { workspace: { applyEdit: true } } });
  const applied: unknown[] = [];
  server.connection.onRequest("workspace/applyEdit", (params) => ({ applied: applied.push(params) > 0 }));
  const document = await server.open("a.rb", printing(SAFE.slow));
  const [fix] = await server.actionsAt(document, "gsub");
  assert.equal(fix?.edit, undefined);
  await server.connection.sendRequest("workspace/executeCommand", fix?.command);
  assert.equal(applied.length, 1);

  await server.connection.sendNotification("textDocument/didChange", {
    textDocument: { uri: document.uri, version: 2 },
    contentChanges: [{ text: printing(SAFE.slow.replace("db_", "id_")) }],
  });
  await server.connection.sendRequest("workspace/executeCommand", fix?.command);
  assert.equal(applied.length, 1);
});

test("a client that does not know code actions is offered plain commands", async (context) => {
  const server = await startServer(context, { capabilities: { workspace: { applyEdit: true }, textDocument: {} } });
  assert.equal(server.initialized.capabilities.codeActionProvider, true);
  const applied: unknown[] = [];
  server.connection.onRequest("workspace/applyEdit", (params) => ({ applied: applied.push(params) > 0 }));
  const [fix] = await server.actionsAt(await server.open("a.rb", printing(SAFE.slow)), "gsub");
  assert.equal(fix?.title, `Use ${SAFE.fast}`);
  await server.connection.sendRequest("workspace/executeCommand", fix);
  assert.match(JSON.stringify(applied), /delete_prefix/);
});

test("a burst of keystrokes is checked at its end, not after each one", async (context) => {
  const server = await startServer(context);
  const { uri } = await server.open("a.rb", printing(SAFE.slow));
  await server.untilDiagnostics("a.rb", 1);

  const start = { line: 0, character: 0 };
  const frames = Array.from({ length: 200 }, (_, index) => {
    const contentChanges = [{ range: { start, end: start }, text: " " }];
    const params = { textDocument: { uri, version: index + 2 }, contentChanges };
    const body = JSON.stringify({ jsonrpc: "2.0", method: "textDocument/didChange", params });
    return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
  });
  server.child.stdin.write(frames.join(""));
  await eventually(() => assert.equal(server.published.at(-1)?.version, 201));
  assert.ok(server.published.length < 20, `${server.published.length} checks`);
  assert.equal(server.published.at(-1)?.diagnostics[0]?.range.end.character, 205 + SAFE.slow.length);
});

test("requests between the keystrokes of a burst have no stale text checked, and the last is answered", async (context) => {
  const server = await startServer(context);
  const { uri } = await server.open("a.rb", printing(SAFE.slow).repeat(500));
  await server.untilDiagnostics("a.rb", 500);

  const start = { line: 1, character: 0 };
  const answers = Array.from({ length: 100 }, (_, index) => {
    const contentChanges = [{ range: { start, end: start }, text: " " }];
    const textDocument = { uri, version: index + 2 };
    void server.connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
    const params = { textDocument, position: { line: 0, character: 12 } };
    return server.connection.sendRequest<Hover | null>("textDocument/hover", params);
  });
  const hovers = await Promise.all(answers);
  assert.ok(hovers.at(-1));
  const checks = hovers.filter((hover) => hover).length;
  assert.ok(checks < 20, `${checks} checks`);
});

test("a closed file loses its diagnostics, and a request about it gets an empty answer", async (context) => {
  const server = await startServer(context);
  const document = await server.open("a.rb", printing(SAFE.slow));
  await server.untilDiagnostics("a.rb", 1);
  await server.connection.sendNotification("textDocument/didClose", { textDocument: { uri: document.uri } });
  await server.untilDiagnostics("a.rb", 0);
  assert.deepEqual(await server.actionsAt(document, "gsub"), []);
});

test("a cancelled workspace check stops, and says so", async (context) => {
  const files = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`${index}.rb`, printing(SAFE.slow)]));
  const server = await startServer(context, { files });
  const source = new CancellationTokenSource();
  server.connection.onUnhandledProgress(() => source.cancel());
  const request = server.connection.sendRequest(CHECK_WORKSPACE, { workDoneToken: "check" }, source.token);
  await assert.rejects(request, { code: LSPErrorCodes.RequestCancelled });
  assert.ok(server.published.length < 2000);
});

test("a folder that leaves the workspace takes the marks of its files with it", async (context) => {
  const capabilities = { workspace: { workspaceFolders: true } };
  const server = await startServer(context, { files: { "a.rb": printing(SAFE.slow) }, capabilities });
  await server.connection.sendRequest(CHECK_WORKSPACE, {});
  await server.untilDiagnostics("a.rb", 1);
  const event = { added: [], removed: [{ uri: server.uriOf(""), name: "only" }] };
  await server.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
  await server.untilDiagnostics("a.rb", 0);
});

test("a client that cannot be asked for settings can send them", async (context) => {
  const server = await startServer(context);
  await server.open("a.rb", printing(SAFE.slow));
  await server.untilDiagnostics("a.rb", 1);
  const settings = { hasten: { severity: { [SAFE.rule]: "off" }, languages: "nonsense" } };
  await server.connection.sendNotification("workspace/didChangeConfiguration", { settings });
  await server.untilDiagnostics("a.rb", 0);
});

test("another client's hover has no link that only VS Code could follow", async (context) => {
  const server = await startServer(context);
  const { uri } = await server.open("a.rb", printing(CONDITIONAL.slow));
  const params = { textDocument: { uri }, position: { line: 0, character: 12 } };
  const { contents } = await server.connection.sendRequest<Hover>("textDocument/hover", params);
  assert.match(JSON.stringify(contents), /`title` has one line.*hasten rules ruby\/prefix-gsub/);
  assert.doesNotMatch(JSON.stringify(contents), /command:/);
  assert.match(JSON.stringify(contents), /"kind":"plaintext"/, "it has not said that it reads Markdown");
});

test("a request before `initialize` is refused", async (context) => {
  const { connection } = spawnServer(context);
  await assert.rejects(connection.sendRequest(CHECK_WORKSPACE), { code: ErrorCodes.ServerNotInitialized });
});

test("the server takes no request after shutdown, ends with code 0 on exit, and ends when its input does", async (context) => {
  const polite = await startServer(context);
  const refused = { code: ErrorCodes.InvalidRequest };
  await assert.rejects(polite.connection.sendRequest("initialize", { capabilities: {} }), refused);
  await polite.connection.sendRequest("shutdown");
  await assert.rejects(polite.connection.sendRequest(CHECK_WORKSPACE), refused);
  await polite.connection.sendNotification("exit");
  assert.deepEqual(await once(polite.child, "exit"), [0, null]);

  const abandoned = await startServer(context);
  abandoned.child.stdin.end();
  assert.deepEqual(await once(abandoned.child, "exit"), [1, null]);
});

test("the server starts under Electron, with the arguments that VS Code gives it", async (context) => {
  const asElectron = ["--import", 'data:text/javascript,process.versions.electron = "29.4.0"'];
  const program = [...asElectron, "dist/cli.cjs", "lsp", "--stdio", `--clientProcessId=${process.pid}`];
  const server = await startServer(context, { program });
  await server.open("a.rb", printing(SAFE.slow));
  await server.untilDiagnostics("a.rb", 1);
});
