import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import type { BenchFlags } from "./bench/command.ts";
import type { CheckFlags } from "./check/command.ts";
import { EXIT, PipeClosed, UsageError } from "./exit.ts";
import { BENCH_HELP, CHECK_HELP, MAIN_HELP, RULES_HELP } from "./help.ts";
import { complain, print } from "./terminal.ts";

/** The `--format` option of a command. The first format is the default. */
function formatOption(...formats: string[]): Option {
  return new Option("--format <format>", "how to print the result").choices(formats).default(formats[0]);
}

/** An unset variable in a script gives an empty path, which would stand for the whole working folder. */
function addPath(path: string, paths: string[] = []): string[] {
  if (path === "") throw new InvalidArgumentError("A path cannot be empty.");
  paths.push(path);
  return paths;
}

const program = new Command("hasten")
  .description("Finds slow Ruby and JavaScript, rewrites it, and measures the gain.")
  .version(manifest.version)
  .addHelpText("after", MAIN_HELP)
  .showHelpAfterError("(--help shows the usage)")
  .configureOutput({ writeOut: (text) => void print(text).catch(() => undefined) })
  .exitOverride();

// Each action imports its command, so that a run loads only the one it needs, and sets `process.exitCode`.

program
  .command("check")
  .description("find slow code, and fix it")
  .argument("[paths...]", 'files and folders (default: the working folder), or "-" for standard input', addPath)
  .option("--fix", "apply the safe fixes")
  .option("--unsafe", "with --fix or --diff: the conditional fixes too")
  .option("--diff", "print the fixes as a patch, and change nothing")
  .addOption(formatOption("text", "json", "sarif", "github"))
  .option("--stdin-filename <name>", "check standard input as if it were this file")
  .option("--ruby-version <X.Y>", "the oldest Ruby that the code must run on")
  .addHelpText("after", CHECK_HELP)
  .action(async (paths: string[], flags: CheckFlags) => {
    process.exitCode = await (await import("./check/command.ts")).runCheck(paths, flags);
  });

program
  .command("bench")
  .description("measure a benchmark file, or lines of any file")
  .argument("<file>", "a Ruby, JavaScript or TypeScript file")
  .option(
    "--lines <A-B>",
    "compare these lines with their rewrite; repeat it to compare ranges",
    (range, all: string[] = []) => [...all, range],
  )
  .addOption(formatOption("text", "json", "markdown"))
  .option("--ruby <command>", 'the Ruby to use, or "embedded" (default: the project\'s)')
  .option("--node <command>", "the Node to use (default: the one on the PATH)")
  .option("--timeout <seconds>", "when to give up (default: 60)")
  .option("--precise", "measure for longer, for narrower intervals")
  .option("--allow-effects", "run code that writes files, starts processes or uses the network")
  .option("--print", "print the benchmark file, and run nothing")
  .addHelpText("after", BENCH_HELP)
  .action(async (file: string, flags: BenchFlags) => {
    process.exitCode = await (await import("./bench/command.ts")).runBench(file, flags);
  });

program
  .command("rules")
  .description("list the rules, or explain one")
  .argument("[id]", "a rule's id")
  .addOption(formatOption("text", "json"))
  .addHelpText("after", RULES_HELP)
  .action(async (id: string | undefined, flags: { format: string }) => {
    process.exitCode = await (await import("./rules.ts")).runRules(id, flags);
  });

program
  .command("lsp")
  .description("run the language server on standard input and output")
  // Editors add these by themselves.
  .addOption(new Option("--stdio").hideHelp())
  .addOption(new Option("--clientProcessId <id>").hideHelp())
  .action(async () => (await import("../server/main.ts")).startServer());

export async function main(): Promise<void> {
  try {
    // Left to itself, Commander misreads the arguments under Electron, in which desktop VS Code runs the server.
    await program.parseAsync(process.argv);
  } catch (error) {
    const isHarmless = error instanceof PipeClosed || (error instanceof CommanderError && error.exitCode === 0);
    process.exitCode = isHarmless ? EXIT.clean : EXIT.error;
    if (error instanceof UsageError) await complain("error", error.message);
    else if (!isHarmless && !(error instanceof CommanderError)) console.error(error);
  }
}
