import path from "node:path";
import { namesIn, readHints } from "./disk.ts";

const VERSION_FILE = /^[ \t]*(?:ruby-)?(\d+\.\d+(?:\.\d+)?)/m;
const TOOL_VERSIONS = /^[ \t]*ruby[ \t]+(?:ruby-)?(\d+\.\d+(?:\.\d+)?)/m;
const GEMFILE = /^[ \t]*ruby[ \t(]+(["'].*)/m;
const GEMSPEC = /^[^#\n]*\.required_ruby_version\s*=\s*((?:Gem::Requirement\.\w+\(\s*)?\[[^\]]*|.*)/m;

/** The oldest version that requirements such as `"< 4", ">= 2.7.1"` allow. `">= 0"` names none. */
function lowerBound(requirements: string | undefined): string | undefined {
  const [, major, minor = "0"] = /["'](?:\s*(?:>=?|~>|=))?\s*(\d+)(?:\.(\d+))?/.exec(requirements ?? "") ?? [];
  return major && major !== "0" ? `${major}.${minor}` : undefined;
}

function finder(folder: string, names: readonly string[]) {
  return (name: string | undefined, pattern: RegExp): string | undefined =>
    name && names.includes(name) ? pattern.exec(readHints(path.join(folder, name)) ?? "")?.[1] : undefined;
}

/** The Ruby that this one folder tells version managers to use, as "X.Y" or "X.Y.Z". */
export function pinnedRubyIn(folder: string, names: readonly string[] = namesIn(folder)): string | undefined {
  const find = finder(folder, names);
  return find(".ruby-version", VERSION_FILE) ?? find(".tool-versions", TOOL_VERSIONS);
}

/** The Ruby that the files of this one folder name, as "X.Y". */
export function rubyVersionIn(folder: string): string | undefined {
  const names = namesIn(folder);
  const find = finder(folder, names);
  const gemspec = names.find((name) => name.endsWith(".gemspec"));
  return (
    pinnedRubyIn(folder, names)?.split(".", 2).join(".") ??
    lowerBound(find("Gemfile", GEMFILE) ?? find("gems.rb", GEMFILE)) ??
    lowerBound(find(gemspec, GEMSPEC))
  );
}
