import { pathToFileURL } from "node:url";
import manifest from "../../../package.json" with { type: "json" };
import { ruleMarkdown } from "../../engine/rule-page.ts";
import type { Position } from "../../engine/text.ts";
import { findRule } from "../../project/rules.ts";
import type { Notice, Reported } from "../check/result.ts";
import type { Format } from "./format.ts";
import { fixNote } from "./text.ts";

const ROOT = "%SRCROOT%";

/** On Windows, a file on another drive or a network share has no path from the working folder. */
export function artifactOf(path: string, isWindows = process.platform === "win32"): object {
  const uri = path.split("/").map(encodeURIComponent).join("/");
  if (isWindows && /^[a-z]:\//i.test(path)) return { uri: `file:///${uri.replace("%3A", ":")}` };
  return path.startsWith("//") ? { uri: `file:${uri}` } : { uri, uriBaseId: ROOT };
}

function locationsOf({ path, start, end }: { path: string; start?: Position; end?: Position }): object[] {
  const artifactLocation = artifactOf(path);
  const region = start && {
    startLine: start.line,
    startColumn: start.column,
    endLine: end?.line,
    endColumn: end?.column,
  };
  return [{ physicalLocation: { artifactLocation, region } }];
}

/** In a SARIF message, braces mark placeholders, and `[text](target)` is a link. */
function plainMessage(text: string): object {
  return { text: text.replace(/[{}]/g, "$&$&").replaceAll("](", "\\](") };
}

async function descriptorOf(id: string): Promise<object> {
  const rule = await findRule(id);
  if (!rule) return { id };
  return {
    id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: rule.message },
    help: { text: rule.why, markdown: ruleMarkdown(rule) },
    properties: { tags: ["performance"] },
  };
}

function resultOf(finding: Reported, ruleIndex: number): object {
  const { rule, severity, fix, condition } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity === "error" || severity === "warning" ? severity : "note",
    message: plainMessage(`${finding.message} Faster: \`${finding.faster}\`. Fix: ${fixNote(finding)}.`),
    locations: locationsOf(finding),
    properties: { fix, condition },
  };
}

function notificationOf(notice: Notice): object {
  return { level: notice.level, message: plainMessage(notice.message), locations: locationsOf(notice) };
}

export function sarifFormat(): Format {
  const results: object[] = [];
  const ruleIndexes = new Map<string, number>();
  return {
    file({ findings }) {
      for (const finding of findings) {
        const index = ruleIndexes.get(finding.rule) ?? ruleIndexes.size;
        ruleIndexes.set(finding.rule, index);
        results.push(resultOf(finding, index));
      }
      return "";
    },
    async end({ notices }) {
      const rules = await Promise.all([...ruleIndexes.keys()].map(descriptorOf));
      const executionSuccessful = notices.every(({ level }) => level !== "error");
      const run = {
        tool: { driver: { name: "Hasten", version: manifest.version, rules } },
        invocations: [{ executionSuccessful, toolExecutionNotifications: notices.map(notificationOf) }],
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL("./").href } },
        columnKind: "utf16CodeUnits",
        results,
      };
      const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
      return `${JSON.stringify(log, undefined, 2)}\n`;
    },
  };
}
