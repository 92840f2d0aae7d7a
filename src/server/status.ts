import type { Problem } from "../engine/language.ts";
import { CONFIG_NAME } from "../project/config.ts";
import { LATEST } from "../project/ecma-version.ts";
import type { Status } from "../project/protocol.ts";
import { isChecked, type Inspection } from "./inspect.ts";
import { pathOf } from "./paths.ts";

/** What kept a file from being checked in full, as lines for the log. Each names the file and the cause. */
export function troublesOf(inspection: Inspection, withSyntax: boolean): string[] {
  const { document } = inspection;
  const name = pathOf(document.uri) ?? document.uri;
  if (!isChecked(inspection)) return inspection.isWanted ? [] : [`${name}: not checked: ${inspection.reason}`];

  const { failures, syntaxErrors } = inspection.report;
  const at = ({ start }: Problem): string => `${name}:${document.positionAt(start).line + 1}`;
  return [
    ...inspection.problems.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    ...failures.map((failure) => `${at(failure)}: ${failure.message}`),
    ...syntaxErrors.slice(0, withSyntax ? 1 : 0).map((error) => `${at(error)}: syntax error: ${error.message}`),
  ];
}

export function statusOf(inspection: Inspection): Status {
  const { uri } = inspection.document;
  if (!isChecked(inspection)) {
    return { uri, findings: 0, level: inspection.isWanted ? "off" : "trouble", detail: inspection.reason };
  }
  const { document, report, problems, options, language } = inspection;
  const status = (level: Status["level"], detail: string): Status => ({
    uri,
    findings: report.findings.length,
    level,
    detail,
  });
  if (problems[0]) return status("trouble", `${CONFIG_NAME}: ${problems[0].message}`);
  if (report.failures[0]) return status("trouble", report.failures[0].message);

  const [error] = report.syntaxErrors;
  if (error) return status("checked", `line ${document.positionAt(error.start).line + 1} does not parse`);
  const name = language.id === "ruby" ? "Ruby" : "ECMAScript";
  return status("checked", options.version && options.version !== LATEST ? `for ${name} ${options.version}` : "");
}
