// Two additions to Prism's WebAssembly. A test compares its trees with those of the original.
import { Buffer } from "node:buffer";

const [HEADER_BYTES, EXPORT_SECTION, CODE_SECTION, GLOBAL] = [8, 7, 10, 3];

/** WebAssembly's numbers have seven bits to a byte, the lowest first. @type {(value: number) => number[]} */
const encode = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encode(value >>> 7)]);

/** The number at the start of some bytes, and the bytes after it. @type {(bytes: Buffer) => [number, Buffer]} */
function decode(bytes) {
  const [byte, rest] = [bytes.readUInt8(0), bytes.subarray(1)];
  if (byte < 0x80) return [byte, rest];
  const [higher, after] = decode(rest);
  return [(byte & 0x7f) | (higher << 7), after];
}

/** The part that its size stands before, and the bytes after it. @type {(bytes: Buffer) => [Buffer, Buffer]} */
function takeSized(bytes) {
  const [size, rest] = decode(bytes);
  return [rest.subarray(0, size), rest.subarray(size)];
}

/** @type {(...parts: (Uint8Array | number[])[]) => Buffer} */
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** @type {(part: Buffer) => Buffer} */
const sized = (part) => join(encode(part.length), part);

/** @type {(wasm: Buffer, id: number, change: (section: Buffer) => Buffer) => Buffer} */
function withSection(wasm, id, change) {
  let rest = wasm.subarray(HEADER_BYTES);
  while (rest.readUInt8(0) !== id) [, rest] = takeSized(rest.subarray(1));
  const [section, after] = takeSized(rest.subarray(1));
  return join(wasm.subarray(0, wasm.length - rest.length + 1), sized(change(section)), after);
}

/** LLVM makes it the first global. With it, a program can give Prism a larger stack. @param {Buffer} section */
function exportStackPointer(section) {
  const [count, exports] = decode(section);
  return join(encode(count + 1), exports, sized(Buffer.from("stack_pointer")), [GLOBAL, 0]);
}

/** `pm_buffer_append_byte(buffer, byte)`, which has one local. Only the function that it calls may differ. */
const APPEND_BYTE =
  /^01017f23808080800041106b2202248080808000200220013a000f20002002410f6a410110\w{10}200241106a2480808080000b$/;
const LOCALS_BYTES = 3;
const WHILE_THERE_IS_ROOM = [
  [0x20, 0, 0x28, 2, 0, 0x22, 2], //                          length = buffer->length
  [0x20, 0, 0x28, 2, 4, 0x49, 0x04, 0x40], //                 if (length < buffer->capacity) {
  [0x20, 0, 0x28, 2, 8, 0x20, 2, 0x6a, 0x20, 1, 0x3a, 0, 0], //  buffer->value[length] = byte
  [0x20, 0, 0x20, 2, 0x41, 1, 0x6a, 0x36, 2, 0], //              buffer->length = length + 1
  [0x0f, 0x0b], //                                               return }
].flat();

/**
 * Prism writes its output byte by byte, each with a `memory.copy`, for which V8 calls into C. That is a quarter of
 * a parse, and a plain store spares it.
 *
 * @param {Buffer} section
 */
function storeBytesDirectly(section) {
  for (let [, rest] = decode(section); rest.length > 0;) {
    const [body, after] = takeSized(rest);
    if (APPEND_BYTE.test(body.toString("hex"))) {
      const faster = join(body.subarray(0, LOCALS_BYTES), WHILE_THERE_IS_ROOM, body.subarray(LOCALS_BYTES));
      return join(section.subarray(0, section.length - rest.length), sized(faster), after);
    }
    rest = after;
  }
  throw new Error("this version of Prism appends a byte in another way: adapt or drop storeBytesDirectly");
}

/** @param {Buffer} wasm */
export function patchPrism(wasm) {
  return withSection(withSection(wasm, EXPORT_SECTION, exportStackPointer), CODE_SECTION, storeBytesDirectly);
}
