import * as vscode from "vscode";
import { FIX_ALL } from "../project/protocol.ts";

/** Runs the same action as fix on save does. */
async function fixAllSafe(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) return;
  const [action] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    new vscode.Range(0, 0, 0, 0),
    FIX_ALL,
  );
  if (action?.command) await vscode.commands.executeCommand(action.command.command, action.command.arguments?.[0]);
  else void vscode.window.showInformationMessage("Hasten has no safe fix to make in this file.");
}

export function registerFixAll(context: vscode.ExtensionContext): void {
  context.subscriptions.push(vscode.commands.registerCommand("hasten.fixAllSafe", fixAllSafe));
}
