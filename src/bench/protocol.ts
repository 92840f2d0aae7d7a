/**
 * What a harness and the process that drives it say to each other. A command is one line on the harness's standard
 * input: a name, then arguments, each in base64. A reply is one line on its standard output: this mark, then JSON.
 * A harness knows no statistics; it only runs code and reads the clock.
 */
export const REPLY_MARK = "\u001ehasten\u001e";

/** A value as people read it, and a digest that equal values share within one process. */
export interface Value {
  readonly text: string;
  readonly digest: string;
}

export interface Input extends Value {
  readonly name: string;
}

export interface Called extends Value {
  /** A digest of what the call wrote to standard output. */
  readonly printed: string;
}

export interface About {
  /** "ruby", "ruby.wasm" or "node". */
  readonly name: string;
  readonly version: string;
  readonly jit: string | null;
}

export interface Batch {
  readonly ns: number;
  readonly allocations: number | null;
  /** Where the input is renewed: the whole batch, with its set-ups. */
  readonly wholeNs?: number;
}

export interface Commands {
  about(): About;
  /** Compiles the program. `path` is where it seems to lie, for relative requires and imports. */
  load(program: string, path: string): null;
  /** Runs the set-up afresh, with the same random numbers each time. */
  setup(size: number): null;
  inputs(): Input[];
  call(variant: number): Called;
  /** Times `calls` calls in one loop. The variant after the last is an empty one. */
  time(variant: number, calls: number, copy: number): Batch;
  /** Times `calls` calls one by one, each after a set-up that is not timed. */
  timeRenewed(variant: number, calls: number): Batch;
}

export type Reply = { readonly value: unknown } | { readonly error: string; readonly line: number | null };

export function encodeCommand(name: keyof Commands, values: readonly (string | number)[]): string {
  return [name, ...values.map((value) => Buffer.from(String(value)).toString("base64"))].join(" ");
}

export function decodeCommand(line: string): [string, string[]] {
  const [name = "", ...words] = line.split(" ");
  return [name, words.map((word) => Buffer.from(word, "base64").toString())];
}
