import type { Edit } from "../../engine/edits.ts";
import type { Lines, Span } from "../../engine/text.ts";
import type { Dialect } from "./samples/sample.ts";
import type { Shape } from "./samples/shape.ts";

/** The selection cannot become a benchmark. The message tells the user what to select instead. */
export class Unselectable extends Error {}

/** Something that a piece of code uses, and does not define itself. */
export interface Name {
  /** As the benchmark spells it. */
  readonly label: string;
  /** `function` and `class` stand for code, the others for data. */
  readonly kind: "variable" | "constant" | "function" | "class";
  /** Where it is used. */
  readonly at: Span;
  /** What the file has to offer for it. */
  readonly define: () => Definition | undefined;
  /** Code that can stand for it, where its uses would not tell. */
  readonly sample?: string;
}

/** The edits that let a span run at the top level of a benchmark, and the names that it needs there. */
export interface Scan {
  readonly edits: Edit[];
  readonly names: Name[];
}

/** A change to code that means something only in its own place, with the variable that it brings in. */
export interface StandIn {
  readonly edit: Edit;
  readonly variable?: string;
}

/** Code of the user's file that the set-up takes over. */
export interface Definition {
  /** A `value` is computed in the set-up; `code` runs only when it is called; a `library` is loaded. */
  readonly kind: "library" | "code" | "value";
  readonly piece: Piece;
  readonly needs: readonly Name[];
}

/** A span of the file, or a line that is written in its place. */
export interface Piece extends Span {
  readonly written?: string;
  readonly edits?: readonly Edit[];
  /** Code in a function runs after all the code that is less deep. */
  readonly depth?: number;
  /** Names that nothing else in the set-up may declare too. */
  readonly declares?: readonly string[];
  /** Neighbours with the same `id` share one head and one foot. */
  readonly within?: { readonly id: string; readonly head: string; readonly foot: string };
}

/** What goes around a variant, so that it ends in a result which can be compared. */
export interface Frame {
  readonly before?: string;
  readonly after?: string;
  readonly lastLine?: string;
}

/** How to copy a span so that it runs outside its place. */
export interface Copy {
  readonly edits: readonly Edit[];
  /** Text that belongs to the span but stands after it: the bodies of heredocs. */
  readonly trailers: readonly Span[];
  /** Strings of several lines, whose indentation is data. */
  readonly verbatim: readonly Span[];
}

export interface ReportBlock extends Span {
  readonly reports: readonly { readonly name: string | undefined; readonly body: Span }[];
}

export const EFFECTS = {
  file: "writes or deletes files",
  process: "starts or stops a process",
  network: "uses the network",
} as const;

export interface Effect {
  readonly line: number;
  readonly what: string;
}

/**
 * One parsed file, as the shared core sees it. Where `isolated` is true, what the code reads from outside the program
 * (files, the environment) is replaced by samples.
 */
export interface Reader {
  readonly lines: Lines;
  readonly dialect: Dialect;
  /** Lines that change how the file's code behaves, and so must open the benchmark. */
  readonly pragmas: readonly string[];

  /** What the user means by a selection. @throws {Unselectable} */
  selected(span: Span): Span;
  /** The smallest expression or run of statements that holds the span. */
  around(span: Span): Span;
  /** Whether a fix for `finding` adds this text for good (an import, a constant), not for each run of the code. */
  isSetUp(edit: Edit, finding: Span): boolean;
  frame(span: Span, isRewritten: boolean): Frame;
  copy(span: Span, isolated: boolean): Copy;
  /** The names of the methods and functions called, in source order. */
  calls(span: Span): string[];

  needs(span: Span, isolated: boolean): Name[];
  /** What all of this code needs together, beyond its names: the members of classes, libraries that add methods. */
  implied(taken: readonly Span[]): Definition[];
  /** Whether the span has a visible effect, or reads from outside the program. */
  reachesOutside(span: Span): boolean;
  /** How the file uses each name. Uses in `taken` must work; the others are hints. */
  shapes(taken: readonly Span[]): (name: Name) => Shape;

  reportBlocks(): ReportBlock[];
  effects(): Effect[];
}

export type Read = (text: string, path: string) => Reader;
