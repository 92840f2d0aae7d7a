/** A stretch of text. Offsets count UTF-16 units, and `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both start at 1, and the column counts UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** True where the two overlap or meet. */
export function touches(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** The index of the first item for which `reached` holds, in a list where it holds for all later ones too. */
export function firstIndex<T>(items: ArrayLike<T>, reached: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The items that start inside `span`, from a list that is sorted by start. */
export function startingIn<T extends Span>(sorted: readonly T[], span: Span): T[] {
  const from = firstIndex(sorted, (item) => item.start >= span.start);
  const to = firstIndex(sorted, (item) => item.start >= span.end);
  return sorted.slice(from, to);
}

/** Whether any item starts inside `span`, in a list that is sorted by start. */
export function anyStartsIn(sorted: readonly Span[], span: Span): boolean {
  return (sorted[firstIndex(sorted, (item) => item.start >= span.start)]?.start ?? Infinity) < span.end;
}

/** LF, CRLF or CR, as in the editor. */
export const LINE_END = /\r\n?|\n/;

function lineStartsOf(text: string): number[] {
  const starts = [0];
  if (text.includes("\r"))
    for (const lineEnd = new RegExp(LINE_END, "g"); lineEnd.test(text);) starts.push(lineEnd.lastIndex);
  else for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

/** The lines of a text, each up to a `LINE_END`. */
export class Lines {
  private knownStarts: readonly number[] | undefined;

  constructor(readonly text: string) {}

  private get starts(): readonly number[] {
    return (this.knownStarts ??= lineStartsOf(this.text));
  }

  get count(): number {
    return this.starts.length;
  }

  lineAt(offset: number): number {
    return firstIndex(this.starts, (start) => start > offset);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.span(line).start + 1 };
  }

  /** The line without its line end. */
  span(line: number): Span {
    const start = this.starts[line - 1] ?? this.text.length;
    const next = this.starts[line];
    if (next === undefined) return { start, end: this.text.length };
    return { start, end: next - (next - start >= 2 && this.text.startsWith("\r\n", next - 2) ? 2 : 1) };
  }

  /** The white space that opens the line of `offset`. */
  indentAt(offset: number): string {
    const blank = /[ \t]*/y;
    blank.lastIndex = this.span(this.lineAt(offset)).start;
    return blank.exec(this.text)?.[0] ?? "";
  }

  /** The line end in use at `offset`: that of its own line, or of the one above on an open last line. */
  lineEndAt(offset: number): string {
    const line = Math.min(this.lineAt(offset), this.count - 1);
    return line === 0 ? "\n" : this.text.slice(this.span(line).end, this.starts[line]);
  }
}
