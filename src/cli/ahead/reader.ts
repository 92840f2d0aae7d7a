import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { loadRubyParser } from "../../project/languages.ts";
import { decodeSource, readSource, type Source } from "../../project/source.ts";
import type { RubyParser } from "../../ruby/parser.ts";
import { AHEAD, CHECKING, NO_FILE, PREPARING, type Plan, type Prepared } from "./plan.ts";

/** No more than the first thread has, so that it alone decides what is nested too deeply. */
const STACK_MB = 1;
/** For a file that the second thread has begun. */
const LONGEST_WAIT_MS = 500;

/** Reads Ruby files in a known order, while a second thread reads and parses those that come next. */
export class AheadReader {
  private readonly progress = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)).fill(NO_FILE);
  private readonly port: MessagePort;
  private next: Prepared | undefined;

  private constructor(
    private readonly paths: readonly string[],
    private readonly parser: RubyParser,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    const workerData: Plan = { paths, progress: this.progress, prism: parser.module, port: port2 };
    const options = { argv: [AHEAD], workerData, transferList: [port2], resourceLimits: { stackSizeMb: STACK_MB } };
    // The launcher is the program of both threads.
    new Worker(new URL(import.meta.url), options).on("error", () => undefined).unref();
  }

  static async start(paths: readonly string[]): Promise<AheadReader> {
    return new AheadReader(paths, await loadRubyParser());
  }

  async read(index: number): Promise<Source> {
    Atomics.store(this.progress, CHECKING, index);
    Atomics.wait(this.progress, PREPARING, index, LONGEST_WAIT_MS);
    while (!this.next || this.next.index < index) {
      this.next = receiveMessageOnPort(this.port)?.message as Prepared | undefined;
      if (!this.next) break;
    }
    if (this.next?.index !== index) return readSource(this.paths[index] ?? "", "ruby");
    const { bytes, packed } = this.next;
    const source = await decodeSource(Buffer.from(bytes.buffer), "ruby");
    this.parser.expect(source.text, packed);
    return source;
  }
}
