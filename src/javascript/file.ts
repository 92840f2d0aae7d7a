import { isTypeScript } from "../engine/language.ts";
import { firstIndex, Lines, type Span } from "../engine/text.ts";
import type { Node } from "./nodes.ts";
import { parse } from "./parser.ts";
import { walk, type Index } from "./walk.ts";

/** Where a project names none: what every supported Node and browser has. */
const DEFAULT_ECMASCRIPT_VERSION = "2023";

/** One parsed and walked text. Every node leads back to it, so that a fact needs nothing but a node. */
export class SourceFile {
  readonly program: Node<"Program">;
  readonly index: Index;
  readonly isTypeScript: boolean;
  readonly parsed: Omit<ReturnType<typeof parse>, "program">;
  private lineIndex?: Lines;

  /** @throws {Unreadable} */
  constructor(
    readonly text: string,
    path: string,
    /** The ECMAScript year that the code must run on. */
    readonly version = DEFAULT_ECMASCRIPT_VERSION,
  ) {
    const parsed = parse(text, path);
    this.parsed = parsed;
    this.program = parsed.program;
    this.isTypeScript = isTypeScript(path);
    this.index = walk(this);
  }

  get lines(): Lines {
    return (this.lineIndex ??= new Lines(this.text));
  }

  source({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  private blankStart(offset: number): number {
    while (offset > 0 && /\s/.test(this.text.charAt(offset - 1))) offset -= 1;
    return offset;
  }

  /** The comment that ends right before `offset`, apart from white space. */
  commentBefore(offset: number): Span | undefined {
    const { comments } = this.parsed;
    const comment = comments[firstIndex(comments, ({ end }) => end > offset) - 1];
    return comment && comment.end >= this.blankStart(offset) ? comment : undefined;
  }

  /** Where the code before `offset` ends, apart from white space and comments. */
  codeEndBefore(offset: number): number {
    for (let comment; (comment = this.commentBefore(offset));) offset = comment.start;
    return this.blankStart(offset);
  }
}

export function fileOf(node: Node): SourceFile {
  return node.scope.file;
}

/** The node as the user wrote it. */
export function source(node: Node): string {
  return node.scope.file.source(node);
}
