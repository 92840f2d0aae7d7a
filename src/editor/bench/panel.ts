import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { page } from "./page.ts";
import type { Action, View } from "./view.ts";

/** The one results panel. It opens beside the code, and leaves the keyboard where it is. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private readonly assets: vscode.Uri;

  constructor(
    extensionUri: vscode.Uri,
    private readonly onAction: (action: Action) => void,
  ) {
    this.assets = vscode.Uri.joinPath(extensionUri, "dist", "assets");
  }

  show(view: View): void {
    this.panel ??= this.create();
    this.update(view);
    if (!this.panel.visible) this.panel.reveal(undefined, true);
  }

  /** Leaves a closed panel closed. */
  update(view: View): void {
    const webview = this.panel?.webview;
    if (!webview) return;
    const styles = webview.asWebviewUri(vscode.Uri.joinPath(this.assets, "panel.css")).toString();
    webview.html = page(view, { styles, source: webview.cspSource, nonce: randomUUID() });
  }

  /** Dims the page without loading it anew: the editor can lose a page that follows closely on another. */
  setBusy(isBusy: boolean): void {
    void this.panel?.webview.postMessage(isBusy);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "hasten.benchmark",
      "Hasten Benchmark",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [this.assets] },
    );
    panel.webview.onDidReceiveMessage(this.onAction);
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }
}
