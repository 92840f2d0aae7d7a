import type { MessagePort } from "node:worker_threads";
import type { Packed } from "../../ruby/prism/pack.ts";

/** What the second thread is started with. */
export interface Plan {
  /** The Ruby files, in the order in which they are checked. */
  readonly paths: readonly string[];
  /** Shared: its one number is the index of the file that is being checked. */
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
