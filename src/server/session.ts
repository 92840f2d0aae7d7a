import { LSPErrorCodes, ResponseError, TextDocuments, type CancellationToken } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isProjectFile, Project } from "../project/project.ts";
import type { Client } from "./client.ts";
import { inspect, isChecked, type Checked, type Inspection } from "./inspect.ts";
import { settle } from "./settle.ts";

export function throwIfCancelled(token: CancellationToken | undefined): void {
  if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled");
}

/** The open files, each checked at most once for each version of its text. */
export class Session {
  readonly documents = new TextDocuments(TextDocument);
  readonly project = new Project();
  private inspections = new WeakMap<TextDocument, { version: number; result: Promise<Inspection | undefined> }>();
  private readonly refreshListeners: (() => void)[] = [];

  constructor(readonly client: Client) {
    this.documents.listen(client.connection);
  }

  /** Undefined where the file is not open, or has changed by the time that there is an answer. */
  async inspect(uri: string): Promise<Inspection | undefined> {
    const document = this.documents.get(uri);
    if (!document) return undefined;
    const { version } = document;
    const { inspections } = this;
    let entry = inspections.get(document);
    if (entry?.version !== version) {
      inspections.set(document, (entry = { version, result: inspect(document, this.client, this.project) }));
    }
    const result = await entry.result;
    if (this.documents.get(uri) !== document || document.version !== version) return undefined;
    return inspections === this.inspections ? result : this.inspect(uri);
  }

  /** The findings that a request is about. */
  async checked(uri: string, token?: CancellationToken): Promise<Checked | undefined> {
    const document = this.documents.get(uri);
    const version = document?.version;
    if (document && this.inspections.get(document)?.version !== version) await settle();
    // A request that was cancelled or overtaken by an edit is about a text that is gone, and must not have it checked.
    throwIfCancelled(token);
    if (document?.version !== version) return undefined;
    const inspection = await this.inspect(uri);
    throwIfCancelled(token);
    return isChecked(inspection) ? inspection : undefined;
  }

  /** Forgets all findings, because what they depend on may have changed. With `saved`, only that file is redrawn. */
  refresh(saved?: string): void {
    this.project.invalidate();
    this.inspections = new WeakMap();
    if (saved === undefined || isProjectFile(saved)) for (const listener of this.refreshListeners) listener();
  }

  onRefresh(listener: () => void): void {
    this.refreshListeners.push(listener);
  }
}
