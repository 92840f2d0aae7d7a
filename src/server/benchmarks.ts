import { ProgressType, type CancellationToken, type CodeLens, type Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { BenchmarkError } from "../bench/error.ts";
import { firstVariantLine } from "../bench/file.ts";
import { jobOf, jobOfFile, type Job } from "../bench/job.ts";
import { BENCHMARK_EFFECTS, PREPARE_BENCHMARK, RUN_BENCHMARK, RUN_COMMAND } from "../bench/requests.ts";
import type { Effects, Outcome, Prepared, RunParams, RunProgress, Target } from "../bench/requests.ts";
import { messageOf, type LanguageId } from "../engine/language.ts";
import { languageOf } from "../project/file-kind.ts";
import { applyCommand } from "./commands.ts";
import { placeOf, rangeOf } from "./inspect.ts";
import type { Session } from "./session.ts";

const loadSelect = () => import("../bench/select/index.ts");

interface OpenFile {
  readonly document: TextDocument;
  readonly text: string;
  readonly path: string;
  readonly language: LanguageId;
}

/** Also a file whose findings are turned off can be measured. */
function openFile({ documents, client }: Session, uri: string): OpenFile | undefined {
  const document = documents.get(uri);
  if (!document) return undefined;
  const text = document.getText();
  const path = placeOf(document, text, client);
  const language = languageOf(path, text);
  return language && { document, text, path, language };
}

async function prepare(session: Session, { uri, ranges, rule }: Target): Promise<Prepared> {
  const file = openFile(session, uri);
  if (!file) return { refusal: "Only Ruby, JavaScript and TypeScript can be benchmarked." };
  const { document, text, path, language } = file;
  const spans = ranges.map(({ start, end }) => ({ start: document.offsetAt(start), end: document.offsetAt(end) }));
  const isNothingSelected = !rule && spans.every(({ start, end }) => start === end);
  if (spans.length === 0 || (isNothingSelected && firstVariantLine(language, text))) {
    return { job: jobOfFile(language, text, path), missing: [] };
  }

  const found = await session.checked(uri);
  const checked = found?.document.getText() === text ? found : undefined;
  try {
    const { draftBenchmark } = await loadSelect();
    const draft = await draftBenchmark({ language, path, text, version: checked?.options.version, spans, rule });
    const fix = checked?.report.findings.find(
      (it) =>
        it.fix && it.rule === draft.finding?.rule && it.start === draft.finding.start && it.end === draft.finding.end,
    );
    return {
      job: jobOf(draft, path),
      missing: draft.missing,
      fix: checked && fix && applyCommand(checked, "fix", fix),
    };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

async function effects({ language, source, path }: Job): Promise<Effects> {
  return (await loadSelect()).visibleEffects(language, source, path);
}

async function run({ client }: Session, params: RunParams, token: CancellationToken): Promise<Outcome> {
  const { job, runtime, timeoutSeconds, progressToken } = params;
  const { runBenchmark } = await import("../bench/run.ts");
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  const onProgress = (message: string, done: number): void =>
    void client.connection.sendProgress(new ProgressType<RunProgress>(), progressToken, { message, done });
  try {
    return { report: await runBenchmark({ ...job, runtime, timeoutSeconds, onProgress, signal: controller.signal }) };
  } catch (error) {
    if (error instanceof BenchmarkError) return { failure: error.failure };
    throw error;
  }
}

async function lenses(session: Session, uri: string): Promise<CodeLens[]> {
  const file = openFile(session, uri);
  if (!file) return [];
  const { document, text, language } = file;
  const lens = (title: string, range: Range, ranges: Range[]): CodeLens => ({
    range,
    command: { title, command: RUN_COMMAND, arguments: [{ uri, ranges } satisfies Target] },
  });

  const line = firstVariantLine(language, text);
  if (line) {
    const start = { line: line - 1, character: 0 };
    return [lens("$(play) Run benchmark", { start, end: start }, [])];
  }
  // Lenses are asked for after every edit, so most files must get by without a parse.
  if (!text.includes("Benchmark")) return [];
  return (await (await loadSelect()).reportBlocks(language, text).catch(() => [])).map(({ start }) => {
    const at = rangeOf(document, { start, end: start });
    return lens("$(play) Measure with Hasten", at, [at]);
  });
}

/** Only for Hasten's own extension, which asks about trust and effects before it runs anything. */
export function serveBenchmarks(session: Session): void {
  const { connection, isExtension } = session.client;
  if (!isExtension) return;
  connection.onCodeLens(({ textDocument }) => lenses(session, textDocument.uri));
  connection.onRequest(PREPARE_BENCHMARK, (target: Target) => prepare(session, target));
  connection.onRequest(BENCHMARK_EFFECTS, effects);
  connection.onRequest(RUN_BENCHMARK, (params: RunParams, token: CancellationToken) => run(session, params, token));
}
