import os from "node:os";
import path from "node:path";
import type { Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { check, type Report } from "../engine/check.ts";
import type { Finding } from "../engine/finding.ts";
import { isTypeScript, messageOf, Unreadable, type Language } from "../engine/language.ts";
import { touches, type Span } from "../engine/text.ts";
import { detectEncoding } from "../project/encoding.ts";
import { languageOf, UNKNOWN_LANGUAGE } from "../project/file-kind.ts";
import { loadLanguage } from "../project/languages.ts";
import { reasonByContent } from "../project/left-alone.ts";
import type { FileSettings, Project } from "../project/project.ts";
import { EDITOR_LANGUAGES } from "../project/protocol.ts";
import { checkLimits } from "../project/source.ts";
import type { Client, Settings } from "./client.ts";
import { pathOf } from "./paths.ts";

/** One version of a text, with its findings. */
export interface Checked extends FileSettings {
  /** A copy that later edits leave alone. */
  readonly document: TextDocument;
  readonly language: Language;
  readonly report: Report;
}

export interface NotChecked {
  readonly document: TextDocument;
  readonly reason: string;
  /** The user asked for this, so it is no trouble. */
  readonly isWanted: boolean;
}

export type Inspection = Checked | NotChecked;

export function isChecked(inspection: Inspection | undefined): inspection is Checked {
  return inspection !== undefined && "report" in inspection;
}

export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** The findings that a range touches, the innermost first. */
export function findingsAt({ document, report }: Checked, range: Range): Finding[] {
  const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return report.findings.filter((each) => touches(each, span)).sort((a, b) => a.end - a.start - (b.end - b.start));
}

const HEAD_LENGTH = 8000;

/**
 * The path whose folder gives a text its config, and whose extension gives it its dialect.
 * An unsaved buffer counts as a file in the first workspace folder.
 */
export function placeOf({ uri, languageId }: TextDocument, head: string, client: Client): string {
  const file = pathOf(uri) ?? path.join(client.folders[0] ?? os.homedir(), "Untitled");
  // VS Code calls templates Ruby, though they do not parse as such.
  if (languageOf(file, head) || file.endsWith(".erb")) return file;
  return file + (EDITOR_LANGUAGES[languageId] ?? "");
}

function withEditorSettings({ options, problems, severityOf }: FileSettings, settings: Settings): FileSettings {
  return {
    options: { ...options, isEnabled: (id) => settings.severityOf(id) !== "off" && options.isEnabled?.(id) !== false },
    problems,
    severityOf: (finding) => {
      const chosen = settings.severityOf(finding.rule.id);
      return chosen === undefined || chosen === "off" ? severityOf(finding) : chosen;
    },
  };
}

/** Checks a text as it is now. Undefined where it changes while a language or the settings load. Never rejects. */
export async function inspect(live: TextDocument, client: Client, project: Project): Promise<Inspection | undefined> {
  const text = live.getText();
  const document = TextDocument.create(live.uri, live.languageId, live.version, text);
  const off = (reason: string): NotChecked => ({ document, reason, isWanted: true });
  try {
    const head = text.slice(0, HEAD_LENGTH);
    const file = placeOf(document, head, client);
    const id = languageOf(file, head);
    if (!id) return off(UNKNOWN_LANGUAGE);

    const settings = await client.settingsFor(file);
    const setting = isTypeScript(file) ? "typescript" : id;
    if (!settings.isOn(setting)) return off(`the setting hasten.languages.${setting} is off`);
    const onDisk = pathOf(live.uri);
    const exclusion = onDisk && project.exclusionOf(onDisk, client.folderOf(onDisk));
    if (exclusion) return off(exclusion.reason);

    checkLimits(text);
    const byTool = onDisk && reasonByContent(text, id);
    if (byTool) return off(byTool);
    // Refuses what the command line refuses, such as a binary file.
    await detectEncoding(Buffer.from(head), id);
    const language = await loadLanguage(id);
    if (live.version !== document.version) return undefined;

    const forFile = withEditorSettings(project.settingsFor(file, language), settings);
    return { ...forFile, document, language, report: check(language, text, forFile.options) };
  } catch (error) {
    const reason = error instanceof Unreadable ? error.message : `an internal error: ${messageOf(error)}`;
    return { document, reason, isWanted: false };
  }
}
