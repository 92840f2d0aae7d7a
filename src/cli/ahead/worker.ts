// The second thread. It only saves the first one time: whatever it leaves out or fails at, the first does itself.
import fs from "node:fs";
import { decodeSource } from "../../project/source.ts";
import { RubyParser } from "../../ruby/parser.ts";
import type { Plan, Prepared } from "./plan.ts";

/** In files. With less of a lead, the first thread would get there first; with more, results would fill memory. */
const [LEAST_LEAD, MOST_LEAD] = [4, 128];
const LARGEST_FILE = 512 * 1024;
const PAUSE_MS = 2;

async function prepare(parser: RubyParser, index: number, file: string): Promise<Prepared | undefined> {
  if (fs.statSync(file).size > LARGEST_FILE) return undefined;
  const { bytes, text } = await decodeSource(fs.readFileSync(file), "ruby");
  return { index, bytes: new Uint8Array(bytes), packed: parser.pack(text) };
}

export async function main({ paths, progress, prism, port }: Plan): Promise<void> {
  const parser = new RubyParser(prism);
  for (let index = 0; index < paths.length;) {
    const current = Atomics.load(progress, 0);
    if (index < current + LEAST_LEAD) index = current + 2 * LEAST_LEAD;
    else if (index > current + MOST_LEAD) Atomics.wait(progress, 0, current, PAUSE_MS);
    else {
      const prepared = await prepare(parser, index, paths[index] ?? "").catch(() => undefined);
      if (prepared) port.postMessage(prepared, [prepared.bytes.buffer, prepared.packed.buffer]);
      index += 1;
    }
  }
}
