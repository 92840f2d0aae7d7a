import path from "node:path";
import type { LanguageId } from "../engine/language.ts";
import { LANGUAGE_IDS } from "./languages.ts";

interface Kind {
  readonly extensions: readonly string[];
  readonly names: readonly string[];
  /** The programs that a shebang line names. */
  readonly interpreter: RegExp;
}

const KINDS: Readonly<Record<LanguageId, Kind>> = {
  ruby: {
    extensions: [".rb", ".rake", ".gemspec", ".ru", ".rbw", ".jbuilder", ".builder", ".podspec", ".thor"],
    names: [
      ...["Rakefile", "rakefile", "Gemfile", "Guardfile", "Capfile", "Thorfile", "Vagrantfile", "Berksfile"],
      ...["Brewfile", "Podfile", "Fastfile", "Dangerfile", "Appraisals", ".irbrc", ".pryrc", ".simplecov"],
    ],
    interpreter: /^#!(?:.*[/\s])?(?:j|truffle)?ruby[\d.]*(?:\s|$)/,
  },
  javascript: {
    extensions: [".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts"],
    names: [],
    interpreter: /^#!(?:.*[/\s])?(?:node|nodejs|bun|deno|tsx|ts-node)(?:\s|$)/,
  },
};

export const UNKNOWN_LANGUAGE = "it is not a Ruby, JavaScript or TypeScript file";

/** Only its first line can tell the language of such a file. */
export function mayBeScript(file: string): boolean {
  return path.extname(file) === "";
}

/** The language of a file by its name, or else by the shebang at the start of `head`. */
export function languageOf(file: string, head = ""): LanguageId | undefined {
  const name = path.basename(file);
  const extension = path.extname(name).toLowerCase();
  const firstLine = /^\uFEFF?(#!.*)/.exec(head)?.[1] ?? "";
  return (
    LANGUAGE_IDS.find((id) => KINDS[id].extensions.includes(extension) || KINDS[id].names.includes(name)) ??
    LANGUAGE_IDS.find((id) => KINDS[id].interpreter.test(firstLine))
  );
}
