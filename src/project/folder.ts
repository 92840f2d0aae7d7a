import fs from "node:fs";
import path from "node:path";
import type { LanguageId } from "../engine/language.ts";
import { Config, CONFIG_NAME } from "./config.ts";
import { causeOf } from "./disk.ts";
import { configuredYearIn, engineYearIn } from "./ecma-version.ts";
import { decodeUnicode } from "./encoding.ts";
import { reasonByName } from "./left-alone.ts";
import { excludePatterns, gitPatterns, type Patterns } from "./patterns.ts";
import { rubyVersionIn } from "./ruby-version.ts";

type VersionReader = (folder: string) => string | undefined;

/** The strongest first: it counts even where a weaker one finds a nearer file. */
const VERSION_READERS: Readonly<Record<LanguageId, readonly VersionReader[]>> = {
  ruby: [rubyVersionIn],
  javascript: [configuredYearIn, engineYearIn],
};

function readConfig(file: string): Config | undefined {
  if (!fs.existsSync(file)) return undefined;
  try {
    return new Config(file, decodeUnicode(fs.readFileSync(file)));
  } catch (error) {
    const config = new Config(file, "");
    config.problems.push({ file, line: 1, column: 1, message: `cannot be read: ${causeOf(error)}.` });
    return config;
  }
}

/** What holds for the files of one folder, worked out once from its own files and its parent. */
export class Folder {
  readonly config: Config | undefined;
  private readonly exclude: Patterns | undefined;
  private readonly versions = new Map<VersionReader, string | undefined>();
  private gitSources: readonly Patterns[] | undefined;

  constructor(
    readonly location: string,
    private readonly parent: Folder | undefined,
  ) {
    const own = readConfig(path.join(location, CONFIG_NAME));
    this.config = own ?? parent?.config;
    this.exclude = own ? excludePatterns(location, own.exclude) : parent?.exclude;
  }

  /** The version that the nearest project files name. */
  versionOf(language: LanguageId): string | undefined {
    return VERSION_READERS[language].reduce<string | undefined>(
      (found, read) => found ?? this.nearest(read),
      undefined,
    );
  }

  private nearest(read: VersionReader): string | undefined {
    if (!this.versions.has(read)) this.versions.set(read, read(this.location) ?? this.parent?.nearest(read));
    return this.versions.get(read);
  }

  /** Whether `exclude` covers an entry of this folder, or a folder above it. */
  isExcluded(entry: string, isFolder: boolean): boolean {
    return this.exclude?.verdict(entry, isFolder) === true || (this.parent?.isExcluded(this.location, true) ?? false);
  }

  /** Why an entry of this folder is left alone by default, whatever holds for the folder itself. */
  leavesAlone(entry: string, isFolder: boolean): string | undefined {
    const reason = reasonByName(entry, isFolder);
    if (reason) return reason;
    for (const patterns of this.git()) {
      const ignored = patterns.verdict(entry, isFolder);
      if (ignored !== undefined) return ignored ? "git ignores it" : undefined;
    }
    return undefined;
  }

  /** Whoever enters an ignored folder asked for it, so the patterns that ignore it no longer count there. */
  private git(): readonly Patterns[] {
    if (this.gitSources) return this.gitSources;
    const isRepository = fs.existsSync(path.join(this.location, ".git"));
    const inherited = isRepository ? [] : (this.parent?.git() ?? []);
    return (this.gitSources = [
      ...gitPatterns(this.location, isRepository),
      ...inherited.filter((patterns) => !patterns.verdict(this.location, true)),
    ]);
  }
}
