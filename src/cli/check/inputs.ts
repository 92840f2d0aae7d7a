import os from "node:os";
import path from "node:path";
import { discover, type Skipped, type SourcePath } from "../../project/discover.ts";
import { languageOf, UNKNOWN_LANGUAGE } from "../../project/file-kind.ts";
import type { Project } from "../../project/project.ts";
import { decodeSource, readSource, type Source } from "../../project/source.ts";
import { replaceFile } from "../../project/write.ts";
import { UsageError } from "../exit.ts";
import type { Input } from "./file.ts";

export interface Inputs {
  readonly files: readonly Input[];
  readonly skipped: readonly Skipped[];
  readonly failed: readonly Skipped[];
  /** For standard input: its bytes, with the fixes made so far. */
  readonly bytes?: () => Buffer;
}

/** With fewer Ruby files, a second thread would start too late to be of use. */
const MANY_FILES = 100;

async function readerOf(files: readonly SourcePath[]): Promise<(file: SourcePath) => Promise<Source>> {
  const plainly = (file: SourcePath): Promise<Source> => readSource(file.path, file.language);
  const ruby = files.filter(({ language }) => language === "ruby");
  if (ruby.length < MANY_FILES || os.availableParallelism() < 2) return plainly;
  const reader = await (await import("../ahead/reader.ts")).AheadReader.start(ruby.map((file) => file.path));
  const indexes = new Map(ruby.map((file, index) => [file, index]));
  return (file) => (file.language === "ruby" ? reader.read(indexes.get(file) ?? 0) : plainly(file));
}

export async function diskInputs(project: Project, targets: readonly string[]): Promise<Inputs> {
  const found = discover(project, targets);
  const read = await readerOf(found.files);
  const files = found.files.map((file): Input => ({
    ...file,
    read: () => read(file),
    write: (before, after) =>
      replaceFile(file.path, before, after).otherLinks > 0
        ? "fixed, but its other hard links keep the old content"
        : undefined,
  }));
  return { ...found, files };
}

/** `name` decides the language and the config; no such file need exist. */
export async function standardInput(project: Project, name: string | undefined): Promise<Inputs> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  let bytes: Buffer = Buffer.concat(chunks);

  const file = path.resolve(name ?? "stdin");
  const language = languageOf(file, bytes.toString("utf8", 0, Math.max(0, bytes.indexOf("\n"))));
  if (!language && name === undefined) {
    throw new UsageError("cannot tell the language of standard input; add --stdin-filename app.rb or app.ts");
  }

  const exclusion = project.exclusionOf(file, file);
  if (exclusion || !language) {
    const skipped = [{ path: file, reason: exclusion?.reason ?? UNKNOWN_LANGUAGE }];
    return { files: [], skipped, failed: [], bytes: () => bytes };
  }
  const input: Input = {
    path: file,
    language,
    isNamed: true,
    read: () => decodeSource(bytes, language),
    write: (_, after) => void (bytes = after),
  };
  return { files: [input], skipped: [], failed: [], bytes: () => bytes };
}
