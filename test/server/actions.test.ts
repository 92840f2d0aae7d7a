import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { SAFE_FIXES, type SafeFixes } from "../../src/project/protocol.ts";
import { startServer } from "../support/language-server.ts";
import { CONDITIONAL, OTHER_SAFE, printing, SAFE, SAFE_JS } from "../support/slow-code.ts";

const { slow, rule } = SAFE;
const [NEXT, LINE, FILE] = ["next-line", "line", "file"].map((reach) => `hasten:disable-${reach}`);

/** What is true, the file's name, its text, and its text after "disable for this line". */
const LINE_CASES = [
  ["keeps indent and line ends", "a.rb", `if x\r\n\t${slow}\r\nend`, `if x\r\n\t# ${NEXT} ${rule}\r\n\t${slow}\r\nend`],
  [
    "joins a comment that is there",
    "b.rb",
    `# ${NEXT} ruby/keys-size\n${slow}`,
    `# ${NEXT} ruby/keys-size ${rule}\n${slow}`,
  ],
  ["keeps a byte-order mark first", "mark.rb", `\uFEFFp ${slow}`, `\uFEFF# ${NEXT} ${rule}\np ${slow}`],
  ["does not cut a continued line", "c.rb", `puts \\\n  ${slow}\n`, `puts \\\n  ${slow} # ${LINE} ${rule}\n`],
  ["is not offered inside a heredoc", "d.rb", `puts <<~TEXT\n  #{${slow}}\nTEXT\n`, undefined],
  [
    "adds no text to JSX",
    "e.jsx",
    `<p>\n  at {${SAFE_JS.slow}}\n</p>;`,
    `<p>\n  at {/* ${LINE} ${SAFE_JS.rule} */ ${SAFE_JS.slow}}\n</p>;`,
  ],
  [
    "does not part another tool's comment from its line",
    "f.ts",
    `// @ts-expect-error\nf(${SAFE_JS.slow});`,
    `// @ts-expect-error\nf(/* ${LINE} ${SAFE_JS.rule} */ ${SAFE_JS.slow});`,
  ],
] as const;

test("disabling for a line", async (context) => {
  const server = await startServer(context);
  for (const [truth, name, before, after] of LINE_CASES) {
    const [document, code] = [await server.open(name, before), name.endsWith(".rb") ? "gsub" : "getTime"];
    await server.untilDiagnostics(name, 1);
    await context.test(truth, async () => assert.equal(await server.textAfter(document, code, /this line/), after));
  }
});

test("disabling for a file leaves the shebang and magic comments in their places", async (context) => {
  const server = await startServer(context);
  const head = "#!/usr/bin/env ruby\n# encoding: utf-8\n# frozen_string_literal: true\n";
  const document = await server.open("a.rb", `${head}${slow}\n`);
  assert.equal(await server.textAfter(document, "gsub", /Disable.*this file/), `${head}# ${FILE} ${rule}\n${slow}\n`);
});

test("disabling for the project keeps the comments, byte-order mark and line ends of its config", async (context) => {
  const files = { ".hasten.json": '\uFEFF{\r\n  // ours\r\n  "exclude": [],\r\n}\r\n' };
  const server = await startServer(context, { files });
  const actions = await server.actionsAt(await server.open("lib/a.rb", slow), "gsub");
  await server.connection.sendRequest("workspace/executeCommand", actions.at(-1)?.command);
  await server.untilDiagnostics("lib/a.rb", 0);
  const config = fs.readFileSync(path.join(server.folder, ".hasten.json"), "utf8");
  assert.match(config, /^\uFEFF[^]*\/\/ ours[^]*"ruby\/prefix-gsub": "off"/);
  assert.doesNotMatch(config, /[^\r]\n/);
});

test("fixing a whole rule takes conditional findings only when started from one", async (context) => {
  const server = await startServer(context);
  const document = await server.open("a.rb", printing(slow, slow, CONDITIONAL.slow, OTHER_SAFE.slow));
  assert.equal(
    await server.textAfter(document, "gsub(/\\A", /Fix all 2 safe ruby/),
    printing(SAFE.fast, SAFE.fast, CONDITIONAL.slow, OTHER_SAFE.slow),
  );
  assert.equal(
    await server.textAfter(document, "gsub(/^", /Fix all 3 ruby.*conditions/),
    printing(SAFE.fast, SAFE.fast, CONDITIONAL.fast, OTHER_SAFE.slow),
  );
});

test("only a safe fix is preferred", async (context) => {
  const server = await startServer(context);
  const document = await server.open("a.rb", printing(slow, CONDITIONAL.slow));
  const preferredAt = async (code: string) => (await server.actionsAt(document, code)).filter((it) => it.isPreferred);
  assert.deepEqual(await preferredAt("gsub(/^"), []);
  assert.deepEqual(
    (await preferredAt("gsub(/\\A")).map(({ title }) => title),
    [`Use ${SAFE.fast}`],
  );
});

test("for the preview, the edits of one fix come as one", async (context) => {
  const server = await startServer(context);
  const { uri } = await server.open("a.rb", printing(slow, CONDITIONAL.slow, OTHER_SAFE.slow));
  const { edits } = await server.connection.sendRequest<SafeFixes>(SAFE_FIXES, { uri });
  assert.deepEqual(
    edits.map(({ range }) => range.start.line),
    [0, 2],
  );
  assert.match(edits[0]?.newText ?? "", /delete_prefix\("db_"\)$/);
});

test("the empty kind, which is the parent of all others, asks for every action", async (context) => {
  const server = await startServer(context);
  const actions = await server.actionsAt(await server.open("a.rb", slow), "gsub", [""]);
  assert.deepEqual(new Set(actions.map(({ kind }) => kind)), new Set(["quickfix", "source.fixAll.hasten"]));
});
