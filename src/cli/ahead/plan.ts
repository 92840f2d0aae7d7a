import type { MessagePort } from "node:worker_threads";
import type { Packed } from "../../ruby/prism/pack.ts";

/** The argument by which the launcher knows the second thread, without loading the module for threads. */
export const AHEAD = "\0ahead";

export const [CHECKING, PREPARING] = [0, 1];
export const NO_FILE = -1;

/** What the second thread is started with. */
export interface Plan {
  /** The Ruby files, in the order in which they are checked. */
  readonly paths: readonly string[];
  /** Shared. It holds two indexes, at `CHECKING` and `PREPARING`. */
  readonly progress: Int32Array;
  /** The threads share its compiled code. */
  readonly prism: WebAssembly.Module;
  readonly port: MessagePort;
}

export interface Prepared {
  readonly index: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly packed: Packed;
}
