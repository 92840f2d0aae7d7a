import fs from "node:fs";
import v8 from "node:v8";
import { applyEdits, sortEdits, type Edit } from "../engine/edits.ts";
import { Unreadable, type LanguageId } from "../engine/language.ts";
import { detectEncoding, type Detected } from "./encoding.ts";

const MEGABYTE = 1024 * 1024;
export const LARGEST_FILE = 8 * MEGABYTE;
const LONGEST_CHARACTER = 4;

/** What the densest code costs in nodes, indexes and findings. */
const HEAP_FOR_A_TOKEN = 700;

let heap: number | undefined;

function checkSize(size: number): void {
  if (size > LARGEST_FILE) throw new Unreadable(`it is larger than the limit of ${LARGEST_FILE / MEGABYTE} MB`);
}

/**
 * A full heap ends the process, and no code can catch that, so the need is estimated first.
 *
 * @throws {Unreadable} for a file's text, or an editor's, that is past the limits.
 */
export function checkLimits(text: string): void {
  checkSize(text.length);
  heap ??= v8.getHeapStatistics().heap_size_limit;
  let room = heap / HEAP_FOR_A_TOKEN;
  if (text.length <= room) return;
  for (const token = /\w+|\S/g; token.test(text); room -= 1) {
    if (room < 0) throw new Unreadable(`it is too large for Node's heap of ${Math.round(heap / MEGABYTE)} MB`);
  }
}

/** A file's bytes, and the text that they stand for. */
export class Source {
  /** Without the byte-order mark, as the editor shows it. */
  readonly text: string;

  constructor(
    readonly bytes: Buffer,
    private readonly detected: Detected,
  ) {
    this.text = detected.encoding.decode(bytes.subarray(detected.mark));
  }

  get encodingName(): string {
    return this.detected.encoding.name;
  }

  /** False for a character that the encoding lacks, and for U+FFFD, which may stand for bytes that it would lose. */
  canHold(text: string): boolean {
    const { encoding } = this.detected;
    return !text.includes("\uFFFD") && encoding.decode(encoding.encode(text)) === text;
  }

  /** The same edits for the bytes, read as Latin-1 so that a character is a byte. */
  byteEdits(edits: readonly Edit[]): Edit[] {
    const { encoding, mark } = this.detected;
    let [offset, byte] = [0, mark];
    return sortEdits(edits).map((edit) => {
      const start = this.skip(byte, this.text.slice(offset, edit.start));
      [offset, byte] = [edit.end, this.skip(start, this.text.slice(edit.start, edit.end))];
      return { start, end: byte, text: encoding.encode(edit.text).toString("latin1") };
    });
  }

  /** The bytes after the edits. Those outside the edits are copied, never decoded and encoded again. */
  spliced(edits: readonly Edit[]): Buffer {
    const { encoding, mark } = this.detected;
    const result = Buffer.from(applyEdits(this.bytes.toString("latin1"), this.byteEdits(edits)), "latin1");
    if (encoding.decode(result.subarray(mark)) !== applyEdits(this.text, edits)) {
      throw new Error(`the fixes cannot be written in ${encoding.name}`);
    }
    return result;
  }

  /** The byte offset after `text`, which starts at the byte offset `from`. */
  private skip(from: number, text: string): number {
    const encoded = this.detected.encoding.encode(text);
    const end = from + encoded.length;
    if (!text.includes("\uFFFD") && encoded.equals(this.bytes.subarray(from, end))) return end;

    // Stray bytes, and characters with two spellings, do not encode to what was read.
    let at = from;
    for (const character of text) at += this.lengthAt(at, character);
    return at;
  }

  private lengthAt(at: number, character: string): number {
    const { encoding } = this.detected;
    if (encoding.name === "UTF-16") return 2 * character.length;
    let length = character < "\x80" ? 1 : Math.min(LONGEST_CHARACTER, this.bytes.length - at);
    while (length > 1 && encoding.decode(this.bytes.subarray(at, at + length)) !== character) length -= 1;
    return length;
  }
}

/** @throws {Unreadable} */
export async function decodeSource(bytes: Buffer, language: LanguageId): Promise<Source> {
  checkSize(bytes.length);
  const source = new Source(bytes, await detectEncoding(bytes, language));
  checkLimits(source.text);
  return source;
}

/**
 * Errors of the file system pass through; `causeOf` words them.
 *
 * @throws {Unreadable} for a file that is binary, too large or in an unknown encoding.
 */
export async function readSource(file: string, language: LanguageId): Promise<Source> {
  checkSize(fs.statSync(file).size);
  return decodeSource(fs.readFileSync(file), language);
}
