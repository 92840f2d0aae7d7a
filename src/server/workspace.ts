import { setImmediate as takeMessages } from "node:timers/promises";
import {
  DidChangeWatchedFilesNotification,
  type CancellationToken,
  type WorkDoneProgressParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { abridge } from "../engine/finding.ts";
import { isSafe } from "../engine/fix.ts";
import { discover, type SourcePath } from "../project/discover.ts";
import { causeOf } from "../project/disk.ts";
import { CHECK_WORKSPACE, type WorkspaceReport } from "../project/protocol.ts";
import { readSource } from "../project/source.ts";
import { diagnosticsOf } from "./diagnostics.ts";
import { inspect, isChecked, type Checked, type Inspection } from "./inspect.ts";
import { isWithin, pathOf } from "./paths.ts";
import { referenceTo } from "./reference.ts";
import { throwIfCancelled, type Session } from "./session.ts";
import { troublesOf } from "./status.ts";

const PROGRESS_EVERY_MS = 100;

function listed(checked: Checked): WorkspaceReport["findings"] {
  const { document, report } = checked;
  return report.findings.map((finding) => ({
    ...referenceTo(checked, finding),
    code: abridge(document.getText().slice(finding.start, finding.end)),
    isSafe: isSafe(finding),
  }));
}

/** Checks the files that are not open, and keeps the diagnostics of those with findings true afterwards. */
export class WorkspaceCheck {
  /** By path. */
  private readonly withFindings = new Map<string, SourcePath>();
  private watching: Promise<unknown> | undefined;
  private rechecks = Promise.resolve();

  constructor(private readonly session: Session) {
    session.client.connection.onRequest(CHECK_WORKSPACE, (params: WorkDoneProgressParams, token: CancellationToken) =>
      this.checkAll(params.workDoneToken, token),
    );
    session.documents.onDidClose(({ document }) => this.recheck([pathOf(document.uri) ?? []].flat()));
    session.onRefresh(() => this.recheck());
  }

  /** Looks again at the files with findings: all of them, or those that `changed` names or holds. */
  recheck(changed?: readonly string[]): void {
    const due = [...this.withFindings.values()].filter(
      (file) => changed?.some((it) => isWithin(it, file.path)) ?? true,
    );
    this.rechecks = this.rechecks.then(async () => {
      for (const file of due) await this.checkFile(file);
    });
  }

  private async checkAll(
    progressToken: string | number | undefined,
    token: CancellationToken,
  ): Promise<WorkspaceReport> {
    const { client, project } = this.session;
    const { console, window } = client.connection;
    const progress = window.attachWorkDoneProgress(progressToken);
    progress.begin("Checking the workspace", 0);
    try {
      project.invalidate();
      const { files, failed } = discover(project, client.folders);
      for (const { path, reason } of failed) console.warn(`${path}: not checked: ${reason}`);
      const found: WorkspaceReport["findings"][] = [];
      let [skipped, reportedAt] = [failed.length, 0];

      for (const [index, file] of files.entries()) {
        throwIfCancelled(token);
        const inspection = await this.checkFile(file);
        for (const trouble of inspection ? troublesOf(inspection, true) : []) console.warn(trouble);
        if (isChecked(inspection)) found.push(listed(inspection));
        else if (!inspection?.isWanted) skipped += 1;
        if (Date.now() - reportedAt < PROGRESS_EVERY_MS) continue;
        reportedAt = Date.now();
        progress.report(Math.floor((100 * index) / files.length), `${index + 1} of ${files.length} files`);
      }
      return { files: found.length, skipped, findings: found.flat() };
    } finally {
      progress.done();
    }
  }

  private async checkFile(file: SourcePath): Promise<Inspection | undefined> {
    // Typing and cancelling must not wait for the whole workspace.
    await takeMessages();
    const { documents, client } = this.session;
    const openUri = (): string | undefined => documents.keys().find((each) => pathOf(each) === file.path);
    const uri = openUri() ?? URI.file(file.path).toString();
    const inspection = documents.get(uri) ? await this.session.inspect(uri) : await this.inspectOnDisk(uri, file);
    const diagnostics = diagnosticsOf(inspection);
    const hadFindings = this.withFindings.delete(file.path);
    if (diagnostics.length > 0) {
      this.withFindings.set(file.path, file);
      this.watching ??= this.watchFiles();
    }
    if (!openUri() && (hadFindings || diagnostics.length > 0)) {
      await client.connection.sendDiagnostics({ uri, diagnostics });
    }
    return inspection;
  }

  private async inspectOnDisk(uri: string, { path, language }: SourcePath): Promise<Inspection | undefined> {
    // Its folder has left the workspace.
    if (this.session.client.folderOf(path) === undefined) return undefined;
    const documentOf = (text: string): TextDocument => TextDocument.create(uri, language, 0, text);
    try {
      const { text } = await readSource(path, language);
      return await inspect(documentOf(text), this.session.client, this.session.project);
    } catch (error) {
      return { document: documentOf(""), reason: causeOf(error), isWanted: false };
    }
  }

  /** Every name, since a deleted folder is reported without the files in it. */
  private async watchFiles(): Promise<void> {
    const { capabilities, connection } = this.session.client;
    if (!capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: "**/*" }];
    await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  }
}
