import { EXIT, type ExitCode } from "../exit.ts";
import type { Format, Totals } from "../formats/format.ts";
import type { Progress } from "../progress.ts";
import { complain, print, type Channel } from "../terminal.ts";
import { placeOf, type Notice, type Result } from "./result.ts";

const isError = ({ level }: Notice): boolean => level === "error";

/** Passes results to a format as they come, says on standard error what went wrong, and keeps the totals. */
export class Reporter {
  private readonly said = new Set<string>();
  private readonly totals: Totals = {
    files: 0,
    findings: { safe: 0, conditional: 0, none: 0, withheld: 0 },
    fixed: 0,
    fixedFiles: 0,
    skipped: [],
    notices: [],
  };

  constructor(
    private readonly format: Format,
    private readonly channel: Channel,
    private readonly progress: Progress,
  ) {}

  /** Each notice is given once, though a config's come with every file below it. */
  async notify(notices: readonly Notice[]): Promise<void> {
    for (const notice of notices) {
      const line = `${placeOf(notice)}: ${notice.message}`;
      if (this.said.has(line)) continue;
      this.said.add(line);
      this.totals.notices.push(notice);
      this.progress.clear();
      await complain(notice.level, line);
    }
  }

  async add(result: Result): Promise<void> {
    const { totals } = this;
    if (result.skipped) totals.skipped.push(result.skipped);
    else totals.files += 1;
    const hasError = result.notices.some(isError);
    for (const { fix } of result.findings) totals.findings[hasError && fix !== "none" ? "withheld" : fix] += 1;
    totals.fixed += result.fixed;
    totals.fixedFiles += Number(result.fixed > 0);

    await this.notify(result.notices);
    const output = this.format.file(result);
    if (output.length > 0) this.progress.clear();
    await print(output, this.channel);
  }

  async finish(): Promise<void> {
    this.progress.clear();
    await print(await this.format.end(this.totals), this.format.endsOn ?? this.channel);
  }

  get exitCode(): ExitCode {
    if (this.totals.notices.some(isError)) return EXIT.error;
    return Object.values(this.totals.findings).some((count) => count > 0) ? EXIT.findings : EXIT.clean;
  }
}
