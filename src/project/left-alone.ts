import fs from "node:fs";
import path from "node:path";
import type { LanguageId } from "../engine/language.ts";

const FOREIGN_FOLDER = /(?:^|\/)(node_modules|bower_components|\.git|\.hg|\.svn|\.yarn|\.bundle|vendor\/bundle)$/;
const VENDORED = /^(?:vendor|third[_-]party)$/;
const ASSET_FOLDER = /^(?:assets|public|static|js|javascripts)$/;
const AT_PROJECT_TOP = [".git", "Gemfile", "gems.rb", "package.json", "composer.json"];

/** Deeper down, as in `app/models/vendor`, the word may belong to the project's own subject. */
function isVendored(folder: string): boolean {
  if (!VENDORED.test(path.basename(folder))) return false;
  const parent = path.dirname(folder);
  return ASSET_FOLDER.test(path.basename(parent)) || AT_PROJECT_TOP.some((it) => fs.existsSync(path.join(parent, it)));
}

/** Why a file or folder holds nobody's own code, as far as its name and place tell. */
export function reasonByName(file: string, isFolder: boolean): string | undefined {
  if (isFolder) {
    const name = FOREIGN_FOLDER.exec(file.replaceAll(path.sep, "/"))?.[1];
    if (name) return `it is in ${name}`;
    return isVendored(file) ? `it is in ${path.basename(file)}` : undefined;
  }
  const name = path.basename(file);
  if (/\.d\.(?:[cm]?ts|\w+\.ts)$/.test(name)) return "it is a declaration file";
  if (/[.-]min\.[cm]?js$/.test(name)) return "it is minified";
  return /\.(?:generated|gen|bundle)\.[cm]?[jt]sx?$|^\.pnp\./.test(name) ? "it is generated" : undefined;
}

const HEADER_LENGTH = 2000;
const HEADERS: Readonly<Record<LanguageId, RegExp>> = {
  ruby: /^(?:\s*#.*)*/,
  javascript: /^(?:\s*(?:#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)|["']use \w+["'];?))*/,
};
const SAYS_GENERATED =
  /^\W*(?:(?:this )?(?:file|code|module) (?:is |was |has been )?(?:auto-?|automatically )?generated|(?:auto-?|automatically )generated|generated (?:by|from|with|automatically|file|code))\b/im;

/** A compiler ends its output with the address of a source map. */
function pointsToSource(text: string): boolean {
  return /^\/\/# sourceMappingURL=/.test(text.slice(text.trimEnd().lastIndexOf("\n") + 1));
}

function isGenerated(text: string, language: LanguageId): boolean {
  if (language === "javascript" && pointsToSource(text)) return true;
  const header = HEADERS[language].exec(text.slice(0, HEADER_LENGTH))?.[0] ?? "";
  if (!/generated/i.test(header)) return false;
  if (/@generated\b|\b(?:do not|don't) edit/i.test(header)) return true;
  // Ruby's generators sign the scaffolds that people go on to edit, so there the word alone proves nothing.
  return language === "javascript" && SAYS_GENERATED.test(header);
}

const LONG_LINE = 500;

/** Most of the text stands on long lines, where statements follow each other without a space. Long data is not enough. */
function isMinified(text: string): boolean {
  const lineEnd = text.includes("\n") ? "\n" : "\r";
  let packed = 0;
  for (let start = 0, end: number; start + LONG_LINE <= text.length; start = end + 1) {
    end = text.lastIndexOf(lineEnd, start + LONG_LINE - 1);
    if (end >= start) continue;
    end = (text.indexOf(lineEnd, start) + 1 || text.length + 1) - 1;
    const line = text.slice(start, end);
    if ((line.match(/[;{}][A-Za-z_$]/g)?.length ?? 0) >= line.length / LONG_LINE) packed += line.length;
  }
  return packed > text.length / 2;
}

/** Why a text was written by a tool, so that a fix in it would not last. */
export function reasonByContent(text: string, language: LanguageId): string | undefined {
  if (isGenerated(text, language)) return "it is generated";
  return language === "javascript" && isMinified(text) ? "it is minified" : undefined;
}
