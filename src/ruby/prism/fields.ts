import { Location } from "@ruby/prism/src/location.js";
import type { Source } from "@ruby/prism/src/source.js";
import { StringFlags, type RubyString } from "../nodes.ts";

const BEYOND_ASCII = /[\x80-\xff]/;
let utf8: TextDecoder | undefined;

/** Locations give only their offsets. `Tree` knows their lines and their text. */
const NO_SOURCE = undefined as unknown as Source;

/** Reads the plain values that Prism's serialized form is made of, one after the other. */
export class Fields {
  at = 0;
  private knownLatin1: string | undefined;

  constructor(private readonly bytes: Uint8Array) {}

  private get latin1(): string {
    const { buffer, byteOffset, length } = this.bytes;
    return (this.knownLatin1 ??= Buffer.from(buffer, byteOffset, length).toString("latin1"));
  }

  byte(): number {
    return this.bytes[this.at++] ?? 0;
  }

  /** Seven bits to a byte, the lowest first. */
  number(): number {
    const { bytes } = this;
    let byte = bytes[this.at++] ?? 0;
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = bytes[this.at++] ?? 0;
      value |= (byte & 0x7f) << shift;
    }
    return value >>> 0;
  }

  /** Passes over so many numbers. */
  skip(count: number): void {
    const { bytes } = this;
    let { at } = this;
    for (let left = count; left > 0; at += 1) left -= 1 - ((bytes[at] ?? 0) >> 7);
    this.at = at;
  }

  /** Four bytes, the lowest first. */
  wordAt(at: number): number {
    const { bytes } = this;
    return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16) | ((bytes[at + 3] ?? 0) << 24);
  }

  /** The table of names, each entry a start and a length, with their bytes after it. Prism counts them from 1. */
  names(table: number, count: number): (string | null)[] {
    const { latin1 } = this;
    const names: (string | null)[] = [null];
    const areAscii = !BEYOND_ASCII.test(latin1.slice(table + 8 * count));
    for (let entry = table; names.length <= count; entry += 8) {
      const start = this.wordAt(entry);
      const end = start + this.wordAt(entry + 4);
      names.push(areAscii ? latin1.slice(start, end) : (this.textAt(start, end) ?? "\uFFFD"));
    }
    return names;
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = this.number(); count > 0; count -= 1) items.push(read());
    return items;
  }

  location(): Location {
    return new Location(NO_SOURCE, this.number(), this.number());
  }

  optionalLocation(): Location | null {
    return this.byte() === 0 ? null : this.location();
  }

  integer(): number | bigint {
    const isNegative = this.byte() !== 0;
    const words = this.list(() => this.number());
    const size =
      words.length === 1 ? (words[0] ?? 0) : words.reduceRight((all, word) => (all << 32n) | BigInt(word), 0n);
    return isNegative ? -size : size;
  }

  double(): number {
    this.at += 8;
    return new DataView(this.bytes.buffer, this.bytes.byteOffset).getFloat64(this.at - 8, true);
  }

  string(flags = 0): RubyString {
    const start = this.skipString();
    const isBinary = (flags & StringFlags.FORCED_BINARY_ENCODING) !== 0;
    const value = isBinary ? this.latin1.slice(start, this.at) : this.textAt(start, this.at);
    return {
      value: value ?? this.latin1.slice(start, this.at),
      encoding: isBinary ? "ascii-8bit" : "utf-8",
      validEncoding: value !== undefined,
    };
  }

  /** Gives the start of its bytes. */
  skipString(): number {
    const length = this.number();
    return (this.at += length) - length;
  }

  /** A list of errors or warnings, each with the start and the end of its message. */
  problems(): { start: number; end: number; location: Location }[] {
    return this.list(() => {
      this.skip(1);
      const problem = { start: this.skipString(), end: this.at, location: this.location() };
      this.byte();
      return problem;
    });
  }

  /** Passes over a field that holds no node, by its letter in `LAYOUTS`. */
  skipField(letter: string | undefined): void {
    if (letter === "o") this.skip(2 * this.byte());
    else if (letter === "l") this.skip(2);
    else if (letter === "s") this.skipString();
    else if (letter === "b") this.at += 1;
    else if (letter === "d") this.at += 8;
    else {
      if (letter === "i") this.at += 1;
      this.skip(letter === "i" || letter === "C" ? this.number() : 1);
    }
  }

  readableAt(start: number, end: number): string {
    return this.textAt(start, end) ?? this.latin1.slice(start, end);
  }

  /** Undefined where the bytes are not UTF-8. */
  textAt(start: number, end: number): string | undefined {
    const text = this.latin1.slice(start, end);
    if (!BEYOND_ASCII.test(text)) return text;
    try {
      return (utf8 ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true })).decode(
        this.bytes.subarray(start, end),
      );
    } catch {
      return undefined;
    }
  }
}
