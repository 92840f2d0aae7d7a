import path from "node:path";
import { CONFIG_NAME, RUBY_VERSION } from "../../project/config.ts";
import { Project } from "../../project/project.ts";
import { PipeClosed, UsageError, type ExitCode } from "../exit.ts";
import { loadFormat, type FormatName } from "../formats/format.ts";
import { Progress } from "../progress.ts";
import { print } from "../terminal.ts";
import { checkFile, configNotice, relativePath, type Mode } from "./file.ts";
import { diskInputs, standardInput } from "./inputs.ts";
import { Reporter } from "./reporter.ts";
import { skippedResult } from "./result.ts";

export interface CheckFlags {
  readonly fix?: boolean;
  readonly unsafe?: boolean;
  readonly diff?: boolean;
  readonly format: FormatName;
  readonly stdinFilename?: string;
  readonly rubyVersion?: string;
}

function validate(paths: readonly string[], flags: CheckFlags, readsStdin: boolean): void {
  if (flags.unsafe && !flags.fix && !flags.diff) throw new UsageError("--unsafe needs --fix or --diff");
  if (flags.diff && !["text", "json"].includes(flags.format)) {
    throw new UsageError(`--diff does not go with --format ${flags.format}`);
  }
  if (flags.rubyVersion !== undefined && !RUBY_VERSION.test(flags.rubyVersion)) {
    throw new UsageError(`--ruby-version must be a version such as 3.2, not "${flags.rubyVersion}"`);
  }
  if (readsStdin && paths.some((each) => each !== "-")) {
    throw new UsageError("standard input cannot be checked together with paths");
  }
}

export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<ExitCode> {
  const readsStdin = paths.includes("-") || flags.stdinFilename !== undefined;
  validate(paths, flags, readsStdin);
  const mode: Mode = { action: flags.diff ? "diff" : flags.fix ? "fix" : "report", unsafe: flags.unsafe ?? false };
  const project = new Project({ ruby: flags.rubyVersion });
  const targets = readsStdin ? [] : paths.length > 0 ? paths : ["."];
  const inputs = await (readsStdin ? standardInput(project, flags.stdinFilename) : diskInputs(project, targets));

  // Where standard output carries the fixed source, the report goes to standard error.
  const source = mode.action === "fix" ? inputs.bytes : undefined;
  const channel = source ? "stderr" : "stdout";
  const progress = new Progress(inputs.files.length);
  const reporter = new Reporter(await loadFormat(flags.format, mode, channel), channel, progress);

  // A bad config is named even where it leaves no file to check.
  const configs = new Set(targets.map((target) => project.configFor(path.join(target, CONFIG_NAME))));
  await reporter.notify([...configs].flatMap((config) => config?.problems.map(configNotice) ?? []));
  for (const each of inputs.failed) await reporter.add(skippedResult(relativePath(each.path), each.reason, "error"));
  for (const each of inputs.skipped) await reporter.add(skippedResult(relativePath(each.path), each.reason, "warning"));
  try {
    for (const [index, input] of inputs.files.entries()) {
      await reporter.add(await checkFile(project, input, mode));
      progress.show(index + 1);
    }
    if (source) await print(source());
    await reporter.finish();
  } catch (error) {
    if (!(error instanceof PipeClosed)) throw error;
  }
  return reporter.exitCode;
}
