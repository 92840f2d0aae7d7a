import assert from "node:assert/strict";
import { test } from "node:test";
import { LARGEST_FILE } from "../../src/project/source.ts";
import { eventually } from "../support/eventually.ts";
import { startServer } from "../support/language-server.ts";
import { OTHER_SAFE, printing, SAFE } from "../support/slow-code.ts";

const BAD_TEXTS = [
  ["broken.rb", "def total(\n", /broken\.rb:\d: syntax error: /],
  ["binary.rb", "\u007fELF\0\0\0\u0001", /binary\.rb: not checked: it is a binary file/],
  ["deep.rb", "[".repeat(50_000), /deep\.rb: not checked: .*nest/],
  ["huge.rb", "#".repeat(LARGEST_FILE + 1), /huge\.rb: not checked: it is larger than/],
] as const;

test("each kind of bad text is named with its cause, and the next file is checked as usual", async (context) => {
  const server = await startServer(context);
  for (const [name, text, message] of BAD_TEXTS) {
    await server.open(name, text);
    await eventually(() => assert.match(server.log.join("\n"), message));
    await server.open(`after-${name}`, printing(SAFE.slow));
    await server.untilDiagnostics(`after-${name}`, 1);
  }
});

test("a mistake in the config is marked there while a file under it is open, and keeps fix-all from running", async (context) => {
  const files = { ".hasten.json": '{\n  "rules": { "ruby/prefix-gsup": "off" }\n}' };
  const server = await startServer(context, { files });
  const document = await server.open("a.rb", printing(SAFE.slow));
  const { diagnostics } = await server.untilDiagnostics(".hasten.json", 1);
  assert.match(String(diagnostics[0]?.message), /Did you mean "ruby\/prefix-gsub"/);
  assert.equal(diagnostics[0]?.range.start.line, 1);
  await server.untilDiagnostics("a.rb", 1);
  assert.deepEqual(await server.actionsAt(document, "gsub", ["source.fixAll"]), []);

  await server.connection.sendNotification("textDocument/didClose", { textDocument: { uri: document.uri } });
  await server.untilDiagnostics(".hasten.json", 0);
});

test("a rule that throws is named, and the other rules still report", async (context) => {
  const server = await startServer(context, { program: ["--import", "tsx", "test/fixtures/server/throwing-rule.ts"] });
  await server.open("a.rb", printing(SAFE.slow, OTHER_SAFE.slow));
  await eventually(() => assert.match(server.log.join("\n"), /a\.rb:1: rule ruby\/prefix-gsub failed: out of order/));
  assert.ok(server.published.at(-1)?.diagnostics.some(({ range }) => range.start.line === 1));
});

test("a template that the editor calls Ruby is left alone", async (context) => {
  const server = await startServer(context);
  await server.open("page.html.erb", printing(SAFE.slow));
  await server.untilDiagnostics("page.html.erb", 0);
});

test("a mistyped rule in a disable comment is marked", async (context) => {
  const server = await startServer(context);
  const document = await server.open("a.rb", `${SAFE.slow} # hasten:disable-line ruby/prefix-gsup`);
  const [, mark] = (await server.untilDiagnostics("a.rb", 2)).diagnostics;
  assert.equal(document.getText(mark?.range), "ruby/prefix-gsup");
  assert.match(String(mark?.message), /Did you mean "ruby\/prefix-gsub"/);
});
