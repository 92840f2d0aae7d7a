import { isTerminal, print } from "./terminal.ts";

export interface ProgressOutput {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

const QUIET_START_MS = 500;
const TERMINAL_STEP_MS = 100;
const LOG_STEP_MS = 10_000;
export const ERASE_LINE = "\r\x1b[K";

export const canOverwrite = ({ isTTY }: ProgressOutput): boolean => isTTY === true && process.env.TERM !== "dumb";

const standardError = (): ProgressOutput => ({
  isTTY: isTerminal("stderr"),
  write: (text) => print(text, "stderr").catch(() => undefined),
});

/** Counts files on a long run: one line that a terminal overwrites, or a line now and then in a log. */
export class Progress {
  private readonly started: number;
  private updated: number;
  private isShown = false;

  /** `output` is asked for late, since opening standard error costs a short run some of its time. */
  constructor(
    private readonly total: number,
    private readonly output: () => ProgressOutput = standardError,
    private readonly now: () => number = Date.now,
  ) {
    this.updated = this.started = now();
  }

  show(done: number): void {
    const now = this.now();
    if (now - this.started < QUIET_START_MS) return;
    const output = this.output();
    const inPlace = canOverwrite(output);
    if (now - this.updated < (inPlace ? TERMINAL_STEP_MS : LOG_STEP_MS)) return;
    const line = `Checked ${done} of ${this.total} files`;
    output.write(inPlace ? ERASE_LINE + line : `${line}\n`);
    [this.updated, this.isShown] = [now, inPlace];
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.isShown) this.output().write(ERASE_LINE);
    this.isShown = false;
  }
}
