import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { userLine } from "../../bench/job.ts";
import { toMarkdown } from "../../bench/render/markdown.ts";
import { PREPARE_BENCHMARK, type Outcome, type Prepared, type Target } from "../../bench/requests.ts";
import { messageOf } from "../../engine/language.ts";
import { Panel } from "./panel.ts";
import { mayRunCode } from "./permission.ts";
import { Runner } from "./runner.ts";
import { Drafts, showLine, type Subject } from "./subject.ts";
import { inputLine, viewOf, type Action, type View } from "./view.ts";

interface Shown extends View {
  readonly subject: Subject;
}

function isFixReady({ fix }: Subject): boolean {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === fix?.uri.toString());
  // A closed file is checked by the server, once it is open again.
  return !document || document.getText() === fix?.text;
}

/** Takes a request from any way in to its result in the panel, and answers the panel's buttons. */
export class Benchmarks implements vscode.Disposable {
  private readonly drafts = new Drafts();
  private readonly runner: Runner;
  private readonly panel: Panel;
  private shown: Shown | undefined;

  constructor(
    private readonly client: LanguageClient,
    extensionUri: vscode.Uri,
  ) {
    this.runner = new Runner(client);
    this.panel = new Panel(extensionUri, (action) => void this.act(action).catch(showError));
  }

  /** Answers what the panel then shows, or nothing where nothing was run to its end. */
  async start(target: Target): Promise<Outcome | undefined> {
    if (!mayRunCode()) return undefined;
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(target.uri));
    const text = document.getText();
    const prepared = await this.client.sendRequest<Prepared>(PREPARE_BENCHMARK, target);
    if ("refusal" in prepared) return void vscode.window.showWarningMessage(`Hasten: ${prepared.refusal}`);

    const column = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
    const fix = prepared.fix && { run: prepared.fix, uri: document.uri, text };
    const subject = this.drafts.withOrigin({
      job: prepared.job,
      document,
      column: column ?? vscode.ViewColumn.One,
      fix,
    });
    const [missing] = prepared.missing;
    if (!missing) return this.run(subject);

    await this.drafts.open(subject, missing.line);
    const names = prepared.missing.map(({ name }) => name).join(", ");
    const message = `Hasten could not make up a value for ${names}. Fill it in, then choose “Run benchmark”.`;
    return void vscode.window.showInformationMessage(message);
  }

  /** Keeps the fix's button true to the text. */
  textChanged({ uri }: vscode.TextDocument): void {
    const { shown } = this;
    if (!shown || shown.subject.fix?.uri.toString() !== uri.toString()) return;
    const isReady = isFixReady(shown.subject);
    if (isReady === (shown.fix === "ready")) return;
    shown.fix = isReady ? "ready" : "stale";
    this.redraw();
  }

  dispose(): void {
    this.runner.cancel();
    this.panel.dispose();
  }

  private async run(subject: Subject): Promise<Outcome | undefined> {
    if (!(await this.runner.mayRun(subject.job))) return undefined;
    const running = this.runner.run(subject.job);
    this.panel.setBusy(true);
    const outcome = await running.catch(showError);
    if (!outcome) return void this.panel.setBusy(this.runner.isRunning);
    const view = viewOf(subject.job, outcome, subject.fix && (isFixReady(subject) ? "ready" : "stale"));
    this.shown = { ...view, subject };
    this.panel.show(view);
    if (view.fillIn) await this.drafts.open(subject, view.fillIn.line);
    return outcome;
  }

  private redraw(): void {
    if (this.shown) this.panel.update(this.shown);
  }

  private async act(action: Action): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const { subject, outcome } = shown;
    if (action === "again") await this.again(subject);
    if (action === "edit") await this.drafts.open(subject, inputLine(shown));
    if (action === "apply") await this.apply(shown);
    if (action === "reveal" && "failure" in outcome) {
      await showLine(subject.document, userLine(subject.job, outcome.failure.line) ?? 1, subject.column);
    }
    if (action === "copy" && "report" in outcome) {
      await vscode.env.clipboard.writeText(toMarkdown(outcome.report, subject.job));
      vscode.window.setStatusBarMessage("$(check) Copied the benchmark as Markdown", 4000);
    }
  }

  /** A benchmark file runs as it is now; a selection runs as it was. */
  private async again(subject: Subject): Promise<void> {
    const document = this.drafts.documentOf(subject);
    const isGone = !document || (document.isUntitled && document.isClosed);
    if (!isGone) await this.start({ uri: document.uri.toString(), ranges: [] });
    else if (mayRunCode()) await this.run(subject);
  }

  private async apply(shown: Shown): Promise<void> {
    const { fix, column } = shown.subject;
    if (!fix) return;
    const { document } = await vscode.window.showTextDocument(fix.uri, { viewColumn: column });
    const { version } = document;
    await vscode.commands.executeCommand(fix.run.command, ...(fix.run.arguments ?? []));
    if (document.version !== version) shown.fix = "applied";
    else if (!isFixReady(shown.subject)) shown.fix = "stale";
    this.redraw();
  }
}

function showError(error: unknown): undefined {
  void vscode.window.showErrorMessage(`Hasten: ${messageOf(error)}`);
}
