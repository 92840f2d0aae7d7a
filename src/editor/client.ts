import * as vscode from "vscode";
import { LanguageClient, RevealOutputChannelOn, TransportKind, type ErrorHandler } from "vscode-languageclient/node";
import { commandLink, EDITOR_LANGUAGES, EXTENSION_COMMANDS, type InitializationOptions } from "../project/protocol.ts";

/** Files and unsaved buffers, but not the read-only sides of a diff. */
export const DOCUMENTS = Object.keys(EDITOR_LANGUAGES).flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

/** Makes the rule id a link to the rule's page. */
function linkRule(diagnostic: vscode.Diagnostic): void {
  const { code } = diagnostic;
  if (typeof code !== "string") return;
  diagnostic.code = { value: code, target: vscode.Uri.parse(commandLink(EXTENSION_COMMANDS.showRule, code)) };
}

/** The client of Hasten's language server, not yet started. A server that crashes is started again. */
export function createClient(context: vscode.ExtensionContext): LanguageClient {
  const outputChannel = vscode.window.createOutputChannel("Hasten", { log: true });
  const server = { module: context.asAbsolutePath("dist/cli.cjs"), args: ["lsp"], transport: TransportKind.stdio };
  const client: LanguageClient = new LanguageClient("hasten", "Hasten", server, {
    documentSelector: DOCUMENTS,
    initializationOptions: { isExtension: true } satisfies InitializationOptions,
    markdown: { isTrusted: { enabledCommands: [EXTENSION_COMMANDS.benchmarkFix, EXTENSION_COMMANDS.showRule] } },
    outputChannel,
    // Trouble shows in the language status item and the output, and never as a pop-up.
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    errorHandler: {
      error: async (...details) => ({ ...(await usual.error(...details)), handled: true }),
      closed: async () => ({ ...(await usual.closed()), handled: true }),
    },
    middleware: {
      handleDiagnostics(uri, diagnostics, next) {
        diagnostics.forEach(linkRule);
        next(uri, diagnostics);
      },
    },
  });
  const usual: ErrorHandler = client.createDefaultErrorHandler();

  context.subscriptions.push(
    outputChannel,
    vscode.commands.registerCommand("hasten.showOutput", () => outputChannel.show(true)),
    vscode.commands.registerCommand("hasten.restart", () => (client.isRunning() ? client.restart() : client.start())),
  );
  return client;
}
