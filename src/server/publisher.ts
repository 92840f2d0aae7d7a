import { STATUS } from "../project/protocol.ts";
import { ConfigMarks } from "./config-marks.ts";
import { diagnosticsOf } from "./diagnostics.ts";
import { isChecked, type Inspection } from "./inspect.ts";
import type { Session } from "./session.ts";
import { settle } from "./settle.ts";
import { statusOf, troublesOf } from "./status.ts";

/** Keeps the diagnostics of open files, and of their config, up to date. */
export class Publisher {
  /** For each file that waits to be checked, the newest wait. Only that one counts. */
  private readonly waits = new Map<string, Promise<void>>();
  /** For each open file, the causes that the log already has. */
  private readonly logged = new Map<string, ReadonlySet<string>>();
  private readonly configMarks: ConfigMarks;

  constructor(private readonly session: Session) {
    const { documents, client } = session;
    this.configMarks = new ConfigMarks(client.connection);
    documents.onDidChangeContent(({ document }) => this.schedule(document.uri));
    documents.onDidSave(({ document }) => {
      this.logged.delete(document.uri);
      this.schedule(document.uri);
    });
    documents.onDidClose(({ document: { uri } }) => {
      this.logged.delete(uri);
      this.configMarks.update(uri, []);
      void client.connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    session.onRefresh(() => documents.keys().forEach((uri) => this.schedule(uri)));
  }

  private schedule(uri: string): void {
    const wait = settle().then(async () => {
      if (this.waits.get(uri) !== wait) return;
      this.waits.delete(uri);
      const inspection = await this.session.inspect(uri);
      if (inspection) this.publish(inspection);
    });
    this.waits.set(uri, wait);
  }

  private publish(inspection: Inspection): void {
    const { connection, isExtension } = this.session.client;
    const { uri, version } = inspection.document;
    void connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(inspection) });
    if (isExtension) void connection.sendNotification(STATUS, statusOf(inspection));
    this.configMarks.update(uri, isChecked(inspection) ? inspection.problems : []);

    // Half-typed code is normal, so only a file that was just opened or saved has its syntax error logged.
    const known = this.logged.get(uri);
    const troubles = troublesOf(inspection, known === undefined);
    for (const trouble of troubles) if (!known?.has(trouble)) connection.console.warn(trouble);
    this.logged.set(uri, new Set(troubles));
  }
}
