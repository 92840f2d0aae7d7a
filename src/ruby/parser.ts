import { Unreadable } from "../engine/language.ts";
import { Prism } from "./prism/instance.ts";
import type { Packed } from "./prism/pack.ts";
import { Tree } from "./tree.ts";

/** How Prism words its own limits, on code and on a regex. */
const TOO_DEEP = ["nesting too deep", "parse depth limit over"];
const tooDeep = (): Unreadable => new Unreadable("its code is nested too deeply");

/** Ruby's own parser, compiled to WebAssembly. */
export class RubyParser {
  readonly module: WebAssembly.Module;
  private prism: Prism | undefined;
  private expected: { readonly text: string; readonly packed: Packed } | undefined;

  constructor(prism: Uint8Array<ArrayBuffer> | WebAssembly.Module) {
    this.module = prism instanceof Uint8Array ? new WebAssembly.Module(prism) : prism;
  }

  /**
   * Code with syntax errors still gives a tree, of the parts that parse.
   *
   * @throws {Unreadable}
   */
  parse(text: string): Tree {
    const { expected } = this;
    this.expected = undefined;
    const tree = new Tree(text, expected?.text === text ? expected.packed : this.pack(text));
    if (tree.syntaxErrors.some(({ message }) => TOO_DEEP.includes(message))) throw tooDeep();
    return tree;
  }

  /**
   * The part of a parse that another thread can do.
   *
   * @throws {Unreadable}
   */
  pack(text: string): Packed {
    this.prism ??= new Prism(this.module);
    try {
      return this.prism.parse(Buffer.from(text));
    } catch (error) {
      // The stack overflows on deep nesting, and the instance stays broken.
      this.prism = undefined;
      throw error instanceof WebAssembly.RuntimeError || error instanceof RangeError ? tooDeep() : error;
    }
  }

  /** Spares the next parse that part, if it is of this text. */
  expect(text: string, packed: Packed): void {
    this.expected = { text, packed };
  }
}
