// The second thread. It only saves the first one time: whatever it leaves out or fails at, the first does itself.
import fs from "node:fs";
import { workerData } from "node:worker_threads";
import { decodeSource } from "../../project/source.ts";
import { RubyParser } from "../../ruby/parser.ts";
import { CHECKING, NO_FILE, PREPARING, type Plan, type Prepared } from "./plan.ts";

/** In files. Having lost its lead, the thread leaves some to the first. A greater lead would only fill memory. */
const [LEAST_LEAD, NEW_LEAD, MOST_LEAD] = [2, 16, 128];
const LARGEST_FILE = 512 * 1024;
const PAUSE_MS = 10;

async function prepare(parser: RubyParser, index: number, file: string): Promise<Prepared | undefined> {
  if (fs.statSync(file).size > LARGEST_FILE) return undefined;
  const { bytes, text } = await decodeSource(fs.readFileSync(file), "ruby");
  return { index, bytes: new Uint8Array(bytes), packed: parser.pack(text) };
}

export async function main(): Promise<void> {
  const { paths, progress, prism, port } = workerData as Plan;
  const parser = new RubyParser(prism);
  for (let index = 0; index < paths.length;) {
    const current = Atomics.load(progress, CHECKING);
    if (index < current + LEAST_LEAD) index = current + NEW_LEAD;
    else if (index > current + MOST_LEAD) Atomics.wait(progress, CHECKING, current, PAUSE_MS);
    else {
      Atomics.store(progress, PREPARING, index);
      const prepared = await prepare(parser, index, paths[index] ?? "").catch(() => undefined);
      if (prepared) port.postMessage(prepared, [prepared.bytes.buffer, prepared.packed.buffer]);
      Atomics.store(progress, PREPARING, NO_FILE);
      Atomics.notify(progress, PREPARING);
      index += 1;
    }
  }
}
