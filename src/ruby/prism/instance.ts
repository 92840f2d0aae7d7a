import { pack, type Packed } from "./pack.ts";

interface Exports {
  readonly memory: WebAssembly.Memory;
  /** Added by the build. */
  readonly stack_pointer: WebAssembly.Global;
  _initialize(): void;
  malloc(size: number): number;
  free(pointer: number): void;
  pm_buffer_new(): number;
  pm_buffer_value(buffer: number): number;
  pm_buffer_length(buffer: number): number;
  pm_buffer_free(buffer: number): void;
  pm_serialize_parse(buffer: number, source: number, length: number, options: number): void;
}

const BAD_DESCRIPTOR = 8;

/**
 * Prism's own stack of 64 KB ends near 100 levels of nesting. This one is so large that V8's stack always ends first,
 * with an error. Only the part in use takes memory.
 */
const STACK_BYTES = 8 << 20;

/**
 * Prism's options in binary form. Set are: the first line's number; that a magic comment does not change the encoding,
 * as the text is decoded already; and that the text may be part of a larger script.
 */
const OPTIONS = Uint8Array.from({ length: 24 }, (_, at) => Number(at === 4 || at === 15 || at === 17));

/** One running copy of Prism's WebAssembly. After an error it is of no more use. */
export class Prism {
  private readonly wasm: Exports;
  private readonly options: number;

  constructor(module: WebAssembly.Module) {
    // Parsing uses no file, so each system call can fail; only the hash seed must be granted, and may stay zero.
    const calls = WebAssembly.Module.imports(module).map(({ name }): [string, () => number] => [
      name,
      () => (name === "random_get" ? 0 : BAD_DESCRIPTOR),
    ]);
    const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(calls) });
    this.wasm = instance.exports as unknown as Exports;
    this.wasm._initialize();
    this.wasm.stack_pointer.value = this.wasm.malloc(STACK_BYTES) + STACK_BYTES;
    this.options = this.store(OPTIONS);
  }

  parse(bytes: Uint8Array): Packed {
    const { wasm } = this;
    const [buffer, source] = [wasm.pm_buffer_new(), this.store(bytes)];
    wasm.pm_serialize_parse(buffer, source, bytes.length, this.options);
    const serialized = new Uint8Array(wasm.memory.buffer, wasm.pm_buffer_value(buffer), wasm.pm_buffer_length(buffer));
    const packed = pack(serialized);
    wasm.pm_buffer_free(buffer);
    wasm.free(source);
    return packed;
  }

  private store(bytes: Uint8Array): number {
    const pointer = this.wasm.malloc(bytes.length);
    new Uint8Array(this.wasm.memory.buffer).set(bytes, pointer);
    return pointer;
  }
}
