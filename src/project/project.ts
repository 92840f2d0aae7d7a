import path from "node:path";
import type { Finding } from "../engine/finding.ts";
import type { Language, LanguageId, Options } from "../engine/language.ts";
import { CONFIG_NAME, type Config, type ConfigProblem, type Severity } from "./config.ts";
import { Folder } from "./folder.ts";

/** The files whose change calls for `Project.invalidate`, as one glob. */
export const PROJECT_FILES = `**/{${CONFIG_NAME},.gitignore,.ruby-version,.tool-versions,Gemfile,gems.rb,*.gemspec,tsconfig*.json,jsconfig*.json,package.json}`;

const PROJECT_FILE_NAME = new RegExp(
  `^(?:${PROJECT_FILES.slice("**/{".length, -1).replaceAll(".", "\\.").replaceAll("*", ".*").replaceAll(",", "|")})$`,
);

export function isProjectFile(file: string): boolean {
  return PROJECT_FILE_NAME.test(path.basename(file));
}

export interface FileSettings {
  /** For `check` and `fixAll`. */
  readonly options: Options;
  /** What is wrong with the nearest `.hasten.json`. Its other entries still apply. */
  readonly problems: readonly ConfigProblem[];
  readonly severityOf: (finding: Finding) => Severity;
}

/** Answers what the files around a source file say about it, and remembers that until `invalidate`. */
export class Project {
  private readonly folders = new Map<string, Folder>();

  /** `versions` outrank all that the project's files say. */
  constructor(private readonly versions: Partial<Record<LanguageId, string>> = {}) {}

  invalidate(): void {
    this.folders.clear();
  }

  folder(location: string): Folder {
    let folder = this.folders.get(location);
    if (!folder) {
      const parent = path.dirname(location);
      folder = new Folder(location, parent === location ? undefined : this.folder(parent));
      this.folders.set(location, folder);
    }
    return folder;
  }

  /** The nearest `.hasten.json` upward. The file need not exist. */
  configFor(file: string): Config | undefined {
    return this.folderOf(file).config;
  }

  /** The file need not exist. */
  settingsFor(file: string, language: Language): FileSettings {
    const folder = this.folderOf(file);
    const { config } = folder;
    return {
      options: {
        path: file,
        version: this.versions[language.id] ?? config?.versions[language.id] ?? folder.versionOf(language.id),
        isEnabled: (ruleId) => config?.rules.get(ruleId) !== false,
      },
      problems: config?.problemsFor(language) ?? [],
      severityOf: ({ rule, severity }) => {
        const level = config?.rules.get(rule.id);
        return typeof level === "string" ? level : severity;
      },
    };
  }

  /**
   * Why a walk from the folder `root` would not reach `file`, judged by its path; `reasonByContent` judges its text.
   * Without a root, the walk starts at the top of the disk. With the file as its own root, only `exclude` holds.
   */
  exclusionOf(file: string, root?: string): { reason: string } | undefined {
    const absolute = path.resolve(file);
    if (this.folderOf(file).isExcluded(absolute, false)) return { reason: `${CONFIG_NAME} excludes it` };

    const top = root === undefined ? undefined : path.resolve(root);
    for (let entry = absolute; entry !== top && entry !== path.dirname(entry); entry = path.dirname(entry)) {
      const reason = this.folderOf(entry).leavesAlone(entry, entry !== absolute);
      if (reason) return { reason };
    }
    return undefined;
  }

  private folderOf(file: string): Folder {
    // Only a resolved path is a key.
    return this.folders.get(path.dirname(file)) ?? this.folder(path.dirname(path.resolve(file)));
  }
}
