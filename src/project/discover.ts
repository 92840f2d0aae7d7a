import fs from "node:fs";
import path from "node:path";
import type { LanguageId } from "../engine/language.ts";
import { causeOf } from "./disk.ts";
import { decodeUnicode } from "./encoding.ts";
import { languageOf, mayBeScript, UNKNOWN_LANGUAGE } from "./file-kind.ts";
import type { Project } from "./project.ts";

export interface SourcePath {
  /** Absolute. */
  readonly path: string;
  readonly language: LanguageId;
  /** The user named this very file, so it is checked even where `reasonByContent` would leave it alone. */
  readonly isNamed: boolean;
}

export interface Skipped {
  readonly path: string;
  readonly reason: string;
}

export interface Discovery {
  readonly files: SourcePath[];
  /** Named files that are excluded or in no known language, and names that cannot be spelled. */
  readonly skipped: Skipped[];
  /** Paths that cannot be read. */
  readonly failed: Skipped[];
}

const SHEBANG_BYTES = 256;
/** Node lists such a name with U+FFFD for its stray bytes, and then cannot find it. */
const BAD_NAME = "its name is not valid UTF-8";

function headOf(file: string): string {
  const descriptor = fs.openSync(file, "r");
  try {
    const head = Buffer.alloc(SHEBANG_BYTES);
    return decodeUnicode(head.subarray(0, fs.readSync(descriptor, head)));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** In a walk, what cannot be opened is not known to be source, and a broken link leads to none. */
function orNothing<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

class Walk {
  readonly skipped: Skipped[] = [];
  readonly failed: Skipped[] = [];
  /** By real path, so that a file with several names is checked and fixed once. */
  readonly files = new Map<string, SourcePath & { readonly isLink: boolean }>();

  constructor(private readonly project: Project) {}

  start(target: string): void {
    const stats = fs.statSync(target);
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is not a regular file");
    const real = fs.realpathSync.native(target);
    const exclusion =
      this.project.exclusionOf(target, target) ?? (real === target ? undefined : this.project.exclusionOf(real, real));
    if (exclusion) this.skipped.push({ path: target, reason: exclusion.reason });
    else if (stats.isDirectory()) this.enter(target, real, real);
    else {
      const language = languageOf(target) ?? languageOf(target, headOf(target));
      if (language) this.files.set(real, { path: target, language, isNamed: true, isLink: false });
      else this.skipped.push({ path: target, reason: UNKNOWN_LANGUAGE });
    }
  }

  try(target: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      this.failed.push({ path: target, reason: causeOf(error) });
    }
  }

  /** Links to folders are not followed: they form loops, and lead out of the project. */
  private enter(location: string, real: string, realRoot: string): void {
    const folder = this.project.folder(location);
    const [inside, reallyInside] = [path.join(location, path.sep), path.join(real, path.sep)];
    for (const entry of fs.readdirSync(location, { withFileTypes: true })) {
      const [child, isFolder] = [inside + entry.name, entry.isDirectory()];
      if (!isFolder && !languageOf(entry.name) && !mayBeScript(entry.name)) continue;
      if (folder.isExcluded(child, isFolder) || folder.leavesAlone(child, isFolder)) continue;
      if (entry.name.includes("\uFFFD") && !fs.existsSync(child)) this.skipped.push({ path: child, reason: BAD_NAME });
      else if (isFolder) this.try(child, () => this.enter(child, reallyInside + entry.name, realRoot));
      else if (entry.isFile()) this.add(child, reallyInside + entry.name, false);
      else if (orNothing(() => fs.statSync(child))?.isFile()) this.addLink(child, realRoot);
    }
  }

  /** A fix is written to the link's target, so what keeps Hasten from that holds for the link too. */
  private addLink(link: string, realRoot: string): void {
    const real = fs.realpathSync.native(link);
    if (!this.project.exclusionOf(real, realRoot)) this.add(link, real, true);
  }

  private add(file: string, real: string, isLink: boolean): void {
    const known = this.files.get(real);
    if (known && (isLink || !known.isLink)) return;
    const language = languageOf(file) ?? orNothing(() => languageOf(file, headOf(file)));
    if (language) this.files.set(real, { path: file, language, isNamed: false, isLink });
  }
}

/** The source files that `targets` name or hold, sorted by path. */
export function discover(project: Project, targets: readonly string[]): Discovery {
  const walk = new Walk(project);
  for (const target of targets.map((each) => path.resolve(each))) walk.try(target, () => walk.start(target));
  const files = [...walk.files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  return { files, skipped: walk.skipped, failed: walk.failed };
}
