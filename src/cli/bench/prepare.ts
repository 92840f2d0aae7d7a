import path from "node:path";
import type { Draft } from "../../bench/draft.ts";
import { firstVariantLine } from "../../bench/file.ts";
import { jobOf, jobOfFile, type Job } from "../../bench/job.ts";
import { draftBenchmark, reportBlocks } from "../../bench/select/index.ts";
import { Unreadable, type LanguageId } from "../../engine/language.ts";
import { Lines, type Span } from "../../engine/text.ts";
import { causeOf, readHints } from "../../project/disk.ts";
import { languageOf, mayBeScript, UNKNOWN_LANGUAGE } from "../../project/file-kind.ts";
import { loadLanguage } from "../../project/languages.ts";
import { Project } from "../../project/project.ts";
import { readSource } from "../../project/source.ts";
import { UsageError } from "../exit.ts";
import { complain } from "../terminal.ts";

function spanOf(range: string, lines: Lines, file: string): Span {
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (!(first >= 1 && first <= last))
    throw new UsageError(`--lines takes a line or a range such as 3-7, not "${range}"`);
  const count = lines.count - (/[\r\n]$/.test(lines.text) ? 1 : 0);
  if (last > count) throw new UsageError(`--lines ${range}: ${file} ends at line ${count}`);
  const span = { start: lines.span(first).start, end: lines.span(last).end };
  if (!lines.text.slice(span.start, span.end).trim()) throw new UsageError(`--lines ${range}: there is no code there`);
  return span;
}

async function read(file: string): Promise<{ language: LanguageId; text: string }> {
  const language = languageOf(file, mayBeScript(file) ? readHints(file) : undefined);
  try {
    const { text } = await readSource(file, language ?? "ruby");
    if (!language) throw new Unreadable(UNKNOWN_LANGUAGE);
    return { language, text };
  } catch (error) {
    throw new UsageError(`${file}: ${causeOf(error)}`);
  }
}

async function draftOf(file: string, language: LanguageId, text: string, ranges: readonly string[]): Promise<Draft> {
  const lines = new Lines(text);
  const spans = ranges.map((range) => spanOf(range, lines, file));
  if (spans.length === 0) {
    const [block, ...more] = await reportBlocks(language, text);
    if (!block)
      throw new UsageError(`${file} has no hasten:variant comment. Choose the code to measure with --lines A-B.`);
    if (more.length > 0)
      await complain(
        "warning",
        `measuring only the first block, on line ${lines.lineAt(block.start)}; --lines chooses another`,
      );
    spans.push({ start: block.start, end: block.start });
  }
  const absolute = path.resolve(file);
  const { version } = new Project().settingsFor(absolute, await loadLanguage(language)).options;
  try {
    return await draftBenchmark({ language, path: absolute, text, version, spans });
  } catch (error) {
    throw new UsageError(`${file}: ${causeOf(error)}`);
  }
}

/**
 * The file itself where it is a benchmark file, and else a benchmark made from its `lines`.
 *
 * @throws {UsageError}
 */
export async function prepare(file: string, lines: readonly string[], mayBeIncomplete: boolean): Promise<Job> {
  const { language, text } = await read(file);
  if (lines.length === 0 && firstVariantLine(language, text)) return jobOfFile(language, text, file);
  const draft = await draftOf(file, language, text, lines);
  if (draft.missing.length === 0 || mayBeIncomplete) return jobOf(draft, file);
  const names = draft.missing.map(({ name }) => `\`${name}\``).join(", ");
  throw new UsageError(
    `${file}: no value could be made for ${names}. Save the benchmark with --print, fill that in, and run it.`,
  );
}
