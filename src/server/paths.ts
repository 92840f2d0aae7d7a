import path from "node:path";
import { URI } from "vscode-uri";

/**
 * The path on this machine of a `file:` URI. Clients differ in what they escape, in the case of a drive, and in the
 * slashes before a network share. Neovim names a buffer without a file "file://".
 */
export function pathOf(uri: string): string | undefined {
  if (!/^file:/i.test(uri) || uri === "file://") return undefined;
  return URI.parse(uri.replace(/^file:(\/{4,})?/i, (_, share?: string) => (share ? "file://" : "file:"))).fsPath;
}

export function isWithin(folder: string, file: string, paths = path): boolean {
  const relative = paths.relative(folder, file);
  return relative.split(paths.sep, 1)[0] !== ".." && !paths.isAbsolute(relative);
}
