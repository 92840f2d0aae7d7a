import { DiagnosticSeverity, type Diagnostic, type Range } from "vscode-languageserver";
import { describe } from "../engine/evidence.ts";
import type { Finding } from "../engine/finding.ts";
import type { ConfigProblem, Severity } from "../project/config.ts";
import { DIAGNOSTIC_SOURCE } from "../project/protocol.ts";
import { isChecked, rangeOf, type Checked, type Inspection } from "./inspect.ts";

const SEVERITY: Readonly<Record<Severity, DiagnosticSeverity>> = {
  hint: DiagnosticSeverity.Hint,
  information: DiagnosticSeverity.Information,
  warning: DiagnosticSeverity.Warning,
  error: DiagnosticSeverity.Error,
};

export function toDiagnostic({ document, severityOf }: Checked, finding: Finding): Diagnostic {
  return {
    range: rangeOf(document, finding),
    severity: SEVERITY[severityOf(finding)],
    source: DIAGNOSTIC_SOURCE,
    code: finding.rule.id,
    message: describe(finding),
  };
}

function warning(range: Range, message: string): Diagnostic {
  return { range, severity: DiagnosticSeverity.Warning, source: DIAGNOSTIC_SOURCE, message };
}

export function diagnosticsOf(inspection: Inspection | undefined): Diagnostic[] {
  if (!isChecked(inspection)) return [];
  const { document, report } = inspection;
  return [
    ...report.findings.map((finding) => toDiagnostic(inspection, finding)),
    ...report.mistakes.map((mistake) => warning(rangeOf(document, mistake), mistake.message)),
  ];
}

export function configDiagnostic({ line, column, message }: ConfigProblem): Diagnostic {
  const start = { line: line - 1, character: column - 1 };
  return warning({ start, end: start }, message);
}
