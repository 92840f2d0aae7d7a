import fs from "node:fs";
import type { Language, LanguageId } from "../engine/language.ts";
import type { RubyParser } from "../ruby/parser.ts";
import { assetPath } from "./assets.ts";

function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => (loaded ??= load());
}

export const loadRubyParser = once(async (): Promise<RubyParser> => {
  const { RubyParser } = await import("../ruby/parser.ts");
  return new RubyParser(fs.readFileSync(assetPath("prism.wasm")));
});

const LOADERS: Readonly<Record<LanguageId, () => Promise<Language>>> = {
  ruby: once(async () => (await import("../ruby/language.ts")).createRuby(await loadRubyParser())),
  javascript: once(async () => (await import("../javascript/language.ts")).createJavaScript()),
};

export const LANGUAGE_IDS = Object.keys(LOADERS) as readonly LanguageId[];

/** A language is loaded when it is first asked for, so that nobody pays for one they do not use. */
export function loadLanguage(id: LanguageId): Promise<Language> {
  return LOADERS[id]();
}
