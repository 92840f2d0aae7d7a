import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { RUN_COMMAND, type Target } from "../../bench/requests.ts";
import { EXTENSION_COMMANDS, type FindingReference } from "../../project/protocol.ts";
import { hideHover } from "../hover.ts";
import { Benchmarks } from "./benchmarks.ts";

export function registerBenchmarks(context: vscode.ExtensionContext, client: LanguageClient): void {
  const benchmarks = new Benchmarks(client, context.extensionUri);

  function benchmarkSelection(): unknown {
    const editor = vscode.window.activeTextEditor;
    if (!editor)
      return void vscode.window.showInformationMessage("Select the Ruby, JavaScript or TypeScript to benchmark.");
    const filled = editor.selections.filter(({ isEmpty }) => !isEmpty);
    // The topmost is the baseline, in whatever order they were made.
    const selections = (filled.length > 0 ? filled : editor.selections).toSorted((a, b) => a.start.compareTo(b.start));
    const ranges = selections.map((selection) => client.code2ProtocolConverter.asRange(selection));
    return benchmarks.start({ uri: editor.document.uri.toString(), ranges });
  }

  context.subscriptions.push(
    benchmarks,
    vscode.workspace.onDidChangeTextDocument(({ document }) => benchmarks.textChanged(document)),
    vscode.commands.registerCommand("hasten.benchmarkSelection", benchmarkSelection),
    vscode.commands.registerCommand(RUN_COMMAND, (target: Target) => benchmarks.start(target)),
    vscode.commands.registerCommand(EXTENSION_COMMANDS.benchmarkFix, ({ uri, range, rule }: FindingReference) =>
      hideHover().then(() => benchmarks.start({ uri, ranges: [range], rule })),
    ),
  );
}
