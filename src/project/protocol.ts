// What the extension and the language server say to each other beyond standard LSP. Positions are LSP's.

/** The languages that Hasten checks by the editor's name for them, each with a file extension. */
export const EDITOR_LANGUAGES: Readonly<Record<string, string>> = {
  ruby: ".rb",
  javascript: ".js",
  javascriptreact: ".jsx",
  typescript: ".ts",
  typescriptreact: ".tsx",
};

export const DIAGNOSTIC_SOURCE = "hasten";

/** The kind of the code action that makes all safe fixes. */
export const FIX_ALL = "source.fixAll.hasten";

export interface InitializationOptions {
  /** The client is Hasten's own extension, and has `EXTENSION_COMMANDS`. */
  readonly isExtension?: boolean;
}

export const EXTENSION_COMMANDS = {
  benchmarkFix: "hasten.benchmarkFix",
  insertSnippet: "hasten.insertSnippet",
  showRule: "hasten.showRule",
} as const;

/** The target of a link that runs a command of the extension. */
export function commandLink(command: string, argument: unknown): string {
  // Markdown ends a link at a parenthesis, which encodeURIComponent leaves alone.
  const query = encodeURIComponent(JSON.stringify([argument]))
    .replaceAll("(", "%28")
    .replaceAll(")", "%29");
  return `command:${command}?${query}`;
}

export interface Range {
  readonly start: { readonly line: number; readonly character: number };
  readonly end: { readonly line: number; readonly character: number };
}

/** Names a finding. `benchmarkFix` takes one. */
export interface FindingReference {
  readonly uri: string;
  readonly range: Range;
  readonly rule: string;
}

/** Notification: follows each check of an open file. */
export const STATUS = "hasten/status";
export interface Status {
  readonly uri: string;
  readonly findings: number;
  /** The language version that the rewrites keep to, or why the file is not checked in full. */
  readonly detail: string;
  readonly level: "checked" | "off" | "trouble";
}

/** Request: checks every workspace folder. It takes a `workDoneToken`, and can be cancelled. */
export const CHECK_WORKSPACE = "hasten/checkWorkspace";
export interface WorkspaceReport {
  readonly files: number;
  /** How many files could not be checked. The log says why. */
  readonly skipped: number;
  readonly findings: readonly (FindingReference & { code: string; isSafe: boolean })[];
}

/** Request: `{ uri }` of an open file gives its safe fixes, or null. Each edit can be made without the others. */
export const SAFE_FIXES = "hasten/safeFixes";
export interface SafeFixes {
  readonly version: number;
  readonly edits: readonly { range: Range; newText: string }[];
}
