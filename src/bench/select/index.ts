import { check } from "../../engine/check.ts";
import type { Finding } from "../../engine/finding.ts";
import type { LanguageId } from "../../engine/language.ts";
import { contains, touches, type Span } from "../../engine/text.ts";
import { loadLanguage, loadRubyParser } from "../../project/languages.ts";
import type { Draft, Selection } from "../draft.ts";
import { Unselectable, type Effect, type Read, type Reader } from "./reader.ts";
import { setUp, type SetUpLine } from "./set-up.ts";
import { compareRewrite, compareSpans, type Comparison, type Variant } from "./variants.ts";

const READERS: Record<LanguageId, () => Promise<Read>> = {
  async ruby() {
    const [{ RubyReader }, parser] = await Promise.all([import("./ruby/reader.ts"), loadRubyParser()]);
    return (text, path) => new RubyReader(parser, text, path);
  },
  async javascript() {
    const { JavaScriptReader } = await import("./javascript/reader.ts");
    return (text, path) => new JavaScriptReader(text, path);
  },
};

function toDraft(language: LanguageId, reader: Reader, above: SetUpLine[], variants: readonly Variant[]): Draft {
  const lines = above.concat(
    variants.flatMap(({ name, lines }) => [
      { text: `${reader.dialect.comment} hasten:variant ${name}` },
      ...lines,
      { text: "" },
    ]),
  );
  return {
    language,
    source: lines.map(({ text }) => text).join("\n"),
    origins: lines.map(({ origin }) => origin),
    samples: lines.flatMap(({ sample }) => sample ?? []),
    missing: lines.flatMap(({ missing }, index) => (missing ? { name: missing, line: index + 1 } : [])),
  };
}

function withSetUp(language: LanguageId, reader: Reader, comparison: Comparison): Draft {
  const above = [...reader.pragmas.map((text) => ({ text })), ...setUp(reader, comparison)];
  return toDraft(language, reader, above, comparison.variants);
}

const lengthOf = ({ start, end }: Span): number => end - start;

/** The finding that a selection is about: one with a fix, or advice that makes up most of it. */
function findingIn(findings: readonly Finding[], selected: Span, cursor: Span): Finding | undefined {
  const inside = findings.filter((finding) => contains(selected, finding));
  const fixable = inside.filter(({ fix }) => fix);
  return (
    fixable.find((finding) => lengthOf(cursor) === 0 && touches(finding, cursor)) ??
    fixable.find(({ rule }) => rule.grows) ??
    fixable[0] ??
    inside.find((finding) => 2 * lengthOf(finding) >= lengthOf(selected))
  );
}

function markedFinding(findings: readonly Finding[], span: Span, rule: string): Finding {
  const near = findings.filter((finding) => finding.rule.id === rule && touches(finding, span));
  const found = near.find(({ start, end }) => start === span.start && end === span.end) ?? near[0];
  if (!found) throw new Unselectable(`The code has changed: there is no finding of ${rule} here any more.`);
  return found;
}

/**
 * A benchmark file for a selection. Nothing is run.
 *
 * @throws {Unselectable}
 */
export async function draftBenchmark({ language, path, text, version, spans, rule }: Selection): Promise<Draft> {
  const [span] = spans;
  if (!span) throw new Unselectable("Select the code to benchmark.");
  const read = await READERS[language]();
  const reread = (other: string): Reader => read(other, path);
  const reader = reread(text);
  const sideBySide = (parts: readonly { body: Span; name?: string }[]): Draft =>
    withSetUp(language, reader, compareSpans(reader, parts));

  if (spans.length > 1) return sideBySide(spans.map((each) => ({ body: reader.selected(each) })));

  const blocks = rule ? [] : reader.reportBlocks();
  const block = blocks.find(({ start }) => lengthOf(span) === 0 && start === span.start);
  if (block) return sideBySide(block.reports);
  const selected = rule ? span : reader.selected(span);
  const reports = blocks.flatMap(({ reports }) => reports).filter(({ body }) => contains(selected, body));
  if (reports.some(({ body }) => lengthOf(body) < lengthOf(selected))) return sideBySide(reports);

  const analyzer = await loadLanguage(language);
  const { findings } = check(analyzer, text, { path, version });
  const finding = rule ? markedFinding(findings, span, rule) : findingIn(findings, selected, span);
  if (!finding) return sideBySide([{ body: selected }]);
  if (!finding.fix) {
    const { compareWorkload } = await import("./workload.ts");
    const workload = compareWorkload(analyzer, finding, reread);
    return toDraft(language, reader, workload.setUp, workload.variants);
  }
  const comparison = compareRewrite(reader, reread, finding, finding.fix.edits, rule ? finding : selected);
  return { ...withSetUp(language, reader, comparison), finding };
}

/** The `Benchmark.bm`, `bmbm` and `ips` blocks that have reports. */
export async function reportBlocks(language: LanguageId, text: string): Promise<Span[]> {
  if (language !== "ruby" || !text.includes("Benchmark")) return [];
  return (await READERS[language]())(text, "")
    .reportBlocks()
    .map(({ start, end }) => ({ start, end }));
}

/** Where code visibly writes or deletes files, starts processes or uses the network. */
export async function visibleEffects(language: LanguageId, source: string, path: string): Promise<Effect[]> {
  return (await READERS[language]())(source, path).effects();
}
