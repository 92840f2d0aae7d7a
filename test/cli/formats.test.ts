import Ajv from "ajv";
import addFormats from "ajv-formats";
import assert from "node:assert/strict";
import { test } from "node:test";
import sarifSchema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json" with { type: "json" };
import { artifactOf } from "../../src/cli/formats/sarif.ts";
import { loadRules } from "../../src/project/rules.ts";
import { checkJson, hasten } from "../support/cli.ts";
import { folderWith } from "../support/folders.ts";
import { BOTH, RULE, SAFE } from "./samples.ts";

const AWKWARD = "a, b: 100% é#.rb";

test("SARIF is valid against the 2.1.0 schema, and has the findings of the JSON report", () => {
  // The schema is written for draft 4, and differs from the validator's draft only in these two keys.
  const { $schema, id, ...schema } = sarifSchema;
  assert.match(`${$schema} ${id}`, /draft-04.*sarif-2\.1\.0/);
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const isValid = ajv.compile(schema);

  const folder = folderWith({
    [AWKWARD]: BOTH.slow,
    "b.js": "log(new Date().getTime());",
    "c.rb": "def",
    "d.rb": "\0",
  });
  const log = JSON.parse(hasten(folder, ["check", "--format", "sarif"]).stdout);
  const [run] = log.runs;
  assert.ok(isValid(log), ajv.errorsText(isValid.errors));
  assert.ok(isValid(JSON.parse(hasten(folderWith({}), ["check", "--format", "sarif"]).stdout)));
  assert.ok(!isValid({ ...log, runs: [{ ...run, results: [{ ...run.results[0], level: "hint" }] }] }));

  const { findings } = checkJson(folder);
  assert.deepEqual(
    [findings.length, run.results.length, run.invocations[0].toolExecutionNotifications.length],
    [3, 3, 2],
  );
  for (const [index, { path, rule, start, end }] of findings.entries()) {
    const { ruleId, ruleIndex, locations } = run.results[index];
    const { artifactLocation, region } = locations[0].physicalLocation;
    assert.deepEqual([ruleId, run.tool.driver.rules[ruleIndex].id], [rule, rule]);
    assert.equal(decodeURIComponent(artifactLocation.uri), path);
    assert.deepEqual(region, {
      startLine: start.line,
      startColumn: start.column,
      endLine: end.line,
      endColumn: end.column,
    });
  }
});

test("in SARIF, a Windows file on another drive or a share has a URI of its own", () => {
  assert.deepEqual(
    ["D:/my app/a.rb", "//server/share/a.rb", "../a.rb"].map((file) => artifactOf(file, true)),
    [
      { uri: "file:///D:/my%20app/a.rb" },
      { uri: "file://server/share/a.rb" },
      { uri: "../a.rb", uriBaseId: "%SRCROOT%" },
    ],
  );
});

test("a GitHub annotation is one line, with its text escaped", () => {
  const folder = folderWith({ [`x\n${AWKWARD}`]: 'puts name.gsub(/\\A%/, "")' });
  const { status, stdout } = hasten(folder, ["check", "--format", "github"]);
  assert.equal(status, 1);
  assert.match(stdout, /^::notice file=x%0Aa%2C b%3A 100%25 é#\.rb,line=1,endLine=1,col=\d+,endColumn=\d+,title=.*\n$/);
  assert.ok(stdout.includes('%0AFaster: name.delete_prefix("%25")%0A'), stdout);
});

test("the report has colour only where it is wanted, and never a file's own escape codes", () => {
  const folder = folderWith({ "a.rb": `puts ${SAFE.slow} # \x1b[2J` });
  const hasEscapes = (env: NodeJS.ProcessEnv) => hasten(folder, ["check"], { env }).stdout.includes("\x1b");
  assert.deepEqual([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(hasEscapes), [
    false,
    true,
    false,
  ]);
});

test("a very long line is cut around its finding", () => {
  const { stdout } = hasten(
    folderWith({ "a.rb": `${"a = 1; ".repeat(999)}puts ${SAFE.slow}${"; b = 2".repeat(999)}` }),
    ["check"],
  );
  assert.ok(stdout.includes(SAFE.slow) && stdout.length < 1000, stdout);
});

test("hasten rules lists every rule, and explains one", async () => {
  const folder = folderWith({});
  const ids = (await loadRules()).map(({ id }) => id);
  const { version, rules } = JSON.parse(hasten(folder, ["rules", "--format", "json"]).stdout);
  assert.deepEqual([version, rules.map(({ id }: { id: string }) => id)], [1, ids]);
  for (const { summary, slow, fast, evidence } of rules) assert.ok(summary && slow && fast && Array.isArray(evidence));
  assert.deepEqual(hasten(folder, ["rules"]).stdout.match(/^\S+\/\S+/gm), ids);
  assert.match(hasten(folder, ["rules", RULE]).stdout, /^# ruby\/prefix-gsub\n[^]*delete_prefix[^]*## Measured/);
});
