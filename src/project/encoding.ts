import { isAscii } from "node:buffer";
import { foreignEncodingOf, Unreadable, type LanguageId } from "../engine/language.ts";

/** Bytes that the encoding does not know become U+FFFD, as they do in the editor. */
export interface Encoding {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

export interface Detected {
  readonly encoding: Encoding;
  /** The length of the byte-order mark, which is no part of the text. */
  readonly mark: number;
}

function builtIn(name: string, label: BufferEncoding): Encoding {
  return { name, decode: (bytes) => bytes.toString(label), encode: (text) => Buffer.from(text, label) };
}

const UTF_8 = builtIn("UTF-8", "utf8");
const LATIN_1 = builtIn("ISO-8859-1", "latin1");
const UTF_16LE = builtIn("UTF-16", "utf16le");
const UTF_16BE: Encoding = {
  name: "UTF-16",
  decode: (bytes) => UTF_16LE.decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16()),
  encode: (text) => UTF_16LE.encode(text).swap16(),
};

/** Reads each byte as one character, and can write ASCII only. */
function asciiOnly(name: string): Encoding {
  return { ...LATIN_1, name, encode: (text) => LATIN_1.encode(text.replace(/[\u0080-\uffff]/g, "?")) };
}

/** As much as git looks at to tell text from binary. */
const SAMPLE_BYTES = 8000;

/** Source starts with ASCII, and has a run of it soon after, even where it opens with a comment in another script. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  const encoding = bytes[0] === 0 ? UTF_16BE : UTF_16LE;
  const sample = encoding.decode(bytes.subarray(0, SAMPLE_BYTES));
  return /^[\t\n\r -~]/.test(sample) && /[\t\n\r -~]{4}/.test(sample) ? encoding : undefined;
}

function detectUnicode(bytes: Buffer): Detected | undefined {
  const head = bytes.toString("latin1", 0, 8);
  if (head.startsWith("\xef\xbb\xbf")) return { encoding: UTF_8, mark: 3 };
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff|(?:[\t\n\r -~]\0\0\0){2}|(?:\0\0\0[\t\n\r -~]){2})/.test(head)) {
    throw new Unreadable("it is saved as UTF-32; save it as UTF-8");
  }
  if (head.startsWith("\xff\xfe")) return { encoding: UTF_16LE, mark: 2 };
  if (head.startsWith("\xfe\xff")) return { encoding: UTF_16BE, mark: 2 };
  const encoding = unmarkedUtf16(bytes);
  return encoding && { encoding, mark: 0 };
}

/**
 * The text of a file that cannot declare an encoding.
 *
 * @throws {Unreadable}
 */
export function decodeUnicode(bytes: Buffer): string {
  const { encoding, mark } = detectUnicode(bytes) ?? { encoding: UTF_8, mark: 0 };
  return encoding.decode(bytes.subarray(mark));
}

async function declaredEncoding(declared: string, bytes: Buffer): Promise<Encoding> {
  // Emacs adds the line ends to the name, and Ruby allows that.
  const name = declared.replace(/-(?:unix|dos|mac)$/i, "");
  if (/^iso-?8859-1$/i.test(name)) return LATIN_1;
  if (isAscii(bytes) || /^(?:binary|ascii-8bit|(?:us-)?ascii)$/i.test(name)) return asciiOnly(name);

  const { default: iconv } = await import("iconv-lite");
  const label = /^(?:eucjp-ms|cp51932)$/i.test(name) ? "euc-jp" : name;
  if (/^u(?:tf|cs)/i.test(label) || !iconv.encodingExists(label)) {
    throw new Unreadable(`its magic comment names the encoding ${declared}, which Hasten cannot read`);
  }
  return { name, decode: (part) => iconv.decode(part, label), encode: (text) => iconv.encode(text, label) };
}

/**
 * A byte-order mark decides, then Ruby's magic comment; all else is UTF-8.
 *
 * @throws {Unreadable}
 */
export async function detectEncoding(bytes: Buffer, language: LanguageId): Promise<Detected> {
  const unicode = detectUnicode(bytes);
  const isWide = unicode?.encoding.name === "UTF-16";
  const head = isWide
    ? unicode.encoding.decode(bytes.subarray(0, SAMPLE_BYTES))
    : bytes.toString("latin1", 0, SAMPLE_BYTES);
  const zero = head.indexOf("\0");
  // Anything may follow `__END__`.
  if (zero >= 0 && !(language === "ruby" && /^__END__\r?\n/m.test(head.slice(0, zero)))) {
    throw new Unreadable("it is a binary file");
  }
  if (unicode) return unicode;

  const declared = language === "ruby" ? foreignEncodingOf(head) : undefined;
  return { encoding: declared ? await declaredEncoding(declared, bytes) : UTF_8, mark: 0 };
}
