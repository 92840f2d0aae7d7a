import { LINE_COMMENT } from "../engine/comments.ts";
import type { LanguageId } from "../engine/language.ts";
import { LINE_END } from "../engine/text.ts";
import { BenchmarkError } from "./error.ts";

export interface Variant {
  readonly name: string;
  /** The line of its marker. Its code follows, up to the next marker. */
  readonly line: number;
  readonly code: string;
}

export interface BenchmarkFile {
  readonly lines: readonly string[];
  /** Rising, and empty without `hasten:sizes`. */
  readonly sizes: readonly number[];
  /** The first is the baseline. */
  readonly variants: readonly Variant[];
}

function marker(language: LanguageId, word: string): RegExp {
  return new RegExp(`^\\s*${LINE_COMMENT[language]}\\s*hasten:${word}(?:\\s+(.*?))?\\s*$`);
}

function linesOf(source: string): string[] {
  return (source.startsWith("\uFEFF") ? source.slice(1) : source).split(LINE_END);
}

function malformed(message: string, line?: number): BenchmarkError {
  return new BenchmarkError({ kind: "format", message, line });
}

function marked(lines: readonly string[], pattern: RegExp): { line: number; rest: string }[] {
  return lines.flatMap((text, index) => {
    const match = pattern.exec(text);
    return match ? [{ line: index + 1, rest: match[1] ?? "" }] : [];
  });
}

function readSizes(lines: readonly string[], language: LanguageId): number[] {
  const [first, second] = marked(lines, marker(language, "sizes"));
  if (!first) return [];
  if (second) throw malformed(`hasten:sizes is already given on line ${first.line}`, second.line);
  const words = first.rest.split(/,?\s+/);
  // A comma without a space is refused, since "1,000" could be one size or two.
  const wrong = words.find((word) => !/^\d+(_\d+)*(e\d)?$/.test(word));
  if (wrong !== undefined) {
    throw malformed(
      `hasten:sizes takes whole numbers with spaces between, as in "10 1000", not "${wrong}"`,
      first.line,
    );
  }
  return [...new Set(words.map((word) => Number(word.replaceAll("_", ""))))].sort((a, b) => a - b);
}

/** The line of the first variant, where the text is a benchmark file. */
export function firstVariantLine(language: LanguageId, source: string): number | undefined {
  return source.includes("hasten:variant") ? marked(linesOf(source), marker(language, "variant"))[0]?.line : undefined;
}

/** The lines of the set-up and the text after it, also of a file that is not well formed. */
export function splitAtVariants({ language, source }: { language: LanguageId; source: string }): {
  setup: string[];
  variants: string;
} {
  const lines = linesOf(source);
  const at = (firstVariantLine(language, source) ?? Infinity) - 1;
  return { setup: lines.slice(0, at), variants: lines.slice(at).join("\n").trim() };
}

/** @throws {BenchmarkError} */
export function readBenchmarkFile(language: LanguageId, source: string): BenchmarkFile {
  const lines = linesOf(source);
  const end = language === "ruby" ? lines.indexOf("__END__") : -1;
  if (end >= 0) lines.length = end;

  const markers = marked(lines, marker(language, "variant"));
  if (markers.length === 0) {
    throw malformed(
      `there is no variant: put "${LINE_COMMENT[language]} hasten:variant NAME" above each piece to measure`,
    );
  }
  const variants = markers.map(({ line, rest }, index) => ({
    name: rest || `variant ${index + 1}`,
    line,
    code: lines
      .slice(line, (markers[index + 1]?.line ?? Infinity) - 1)
      .join("\n")
      .replace(/^\s*\n|\s+$/g, ""),
  }));
  return { lines, sizes: readSizes(lines, language), variants };
}

/** The file with only its first `count` variants. */
export function upToVariant(file: BenchmarkFile, count: number): BenchmarkFile {
  const lines = file.lines.slice(0, (file.variants[count]?.line ?? Infinity) - 1);
  while (lines.at(-1)?.trim() === "") lines.pop();
  return { ...file, lines, variants: file.variants.slice(0, count) };
}

/** The file's text with code in place of each marker, so that every line keeps its number. */
export function replaceMarkers({ lines, variants }: BenchmarkFile, code: (index: number) => string): string {
  const result = [...lines];
  variants.forEach(({ line }, index) => (result[line - 1] = code(index)));
  return result.join("\n");
}

export interface Parts {
  readonly setup: string;
  readonly variants: readonly Pick<Variant, "name" | "code">[];
  readonly sizes?: readonly number[];
}

export function writeBenchmarkFile(language: LanguageId, { setup, variants, sizes = [] }: Parts): string {
  const mark = `${LINE_COMMENT[language]} hasten:`;
  const head = sizes.length > 0 ? [`${mark}sizes ${sizes.join(" ")}`] : [];
  return [...head, setup, ...variants.map(({ name, code }) => `${mark}variant ${name}\n${code}`), ""].join("\n");
}
