import path from "node:path";
import { check, type Report } from "../../engine/check.ts";
import type { Finding } from "../../engine/finding.ts";
import { fixAll, isFixable, isSafe } from "../../engine/fix.ts";
import { messageOf, Unreadable } from "../../engine/language.ts";
import { Lines } from "../../engine/text.ts";
import type { ConfigProblem } from "../../project/config.ts";
import type { SourcePath } from "../../project/discover.ts";
import { causeOf, isSystemError } from "../../project/disk.ts";
import { loadLanguage } from "../../project/languages.ts";
import { reasonByContent } from "../../project/left-alone.ts";
import type { FileSettings, Project } from "../../project/project.ts";
import type { Source } from "../../project/source.ts";
import { plural } from "../../engine/words.ts";
import { skippedResult, toReported, type Notice, type Result } from "./result.ts";

export interface Mode {
  readonly action: "report" | "fix" | "diff";
  readonly unsafe: boolean;
}

/** A file on disk, or standard input under a file's name. */
export interface Input extends SourcePath {
  read(): Promise<Source>;
  /** Stores the fixed bytes, and may answer with a warning. */
  write(before: Buffer, after: Buffer): string | undefined;
}

export function relativePath(file: string): string {
  const here = process.cwd() + path.sep;
  // Discovery gives paths that are normal already, and mostly below the working folder.
  const relative = file.startsWith(here) ? file.slice(here.length) : path.relative(here, file);
  return relative.replaceAll(path.sep, "/") || ".";
}

export function configNotice({ file, line, column, message }: ConfigProblem): Notice {
  return { level: "error", path: relativePath(file), start: { line, column }, message };
}

const canWrite = (source: Source, { fix }: Finding): boolean =>
  fix?.edits.every(({ text }) => source.canHold(text)) ?? true;

function resultOf(name: string, source: Source, text: string, report: Report, settings: FileSettings): Result {
  let lines: Lines | undefined;
  const linesOfText = (): Lines => (lines ??= new Lines(text));
  const notices = settings.problems.map(configNotice);
  const warn = (offset: number, message: string): void => {
    notices.push({ level: "warning", path: name, start: linesOfText().positionAt(offset), message });
  };

  // Later syntax errors mostly follow from the first, and a rule that fails tends to fail everywhere.
  const [syntaxError] = report.syntaxErrors;
  if (syntaxError) warn(syntaxError.start, `syntax error: ${syntaxError.message}`);
  for (const { start, message } of new Map(report.failures.map((each) => [each.message, each])).values()) {
    warn(start, message);
  }

  for (const { start, message } of report.mistakes) warn(start, message);
  const findings = report.findings.map((finding) => {
    const isWritable = canWrite(source, finding);
    if (!isWritable) warn(finding.start, `no fix: its text cannot be written in ${source.encodingName}`);
    const shown = isWritable ? finding : { ...finding, fix: undefined };
    return toReported(name, shown, settings.severityOf(finding), linesOfText());
  });
  return { findings, notices, fixed: 0 };
}

const withNotice = (result: Result, notice: Notice): Result => ({ ...result, notices: [...result.notices, notice] });

async function checkSource(project: Project, input: Input, source: Source, mode: Mode, name: string): Promise<Result> {
  const language = await loadLanguage(input.language);
  const settings = project.settingsFor(input.path, language);
  const asItIs = (): Result =>
    resultOf(name, source, source.text, check(language, source.text, settings.options), settings);
  // The part of a config that was not understood may be the one that forbids a fix.
  if (mode.action === "report" || settings.problems.length > 0) return asItIs();

  const isWanted = mode.unsafe ? isFixable : isSafe;
  const { text, edits, applied, report } = fixAll(language, source.text, settings.options, (finding) => {
    return isWanted(finding) && canWrite(source, finding);
  });
  const result = { ...resultOf(name, source, text, report, settings), fixed: applied.length };
  if (edits.length === 0) return result;

  try {
    const bytes = source.spliced(edits);
    if (mode.action === "diff") {
      const { unifiedDiff } = await import("./diff.ts");
      const diff = unifiedDiff(name, source, edits);
      return { ...result, findings: asItIs().findings, diff };
    }
    const message = input.write(source.bytes, bytes);
    return message ? withNotice(result, { level: "warning", path: name, message }) : result;
  } catch (error) {
    const message = `${plural(applied.length, "finding")} not fixed: ${causeOf(error)}`;
    return withNotice(asItIs(), { level: "error", path: name, message });
  }
}

/** Never throws: whatever happens to one file, the next is still checked. */
export async function checkFile(project: Project, input: Input, mode: Mode): Promise<Result> {
  const name = relativePath(input.path);
  try {
    const source = await input.read();
    const reason = input.isNamed ? undefined : reasonByContent(source.text, input.language);
    return reason ? skippedResult(name, reason) : await checkSource(project, input, source, mode, name);
  } catch (error) {
    if (error instanceof Unreadable) return skippedResult(name, error.message, "warning");
    if (isSystemError(error)) return skippedResult(name, causeOf(error), "error");
    return skippedResult(name, `Hasten failed on it: ${messageOf(error)}`, "warning");
  }
}
