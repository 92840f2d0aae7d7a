import { applyEdits, replace, sortEdits, type Edit } from "../../engine/edits.ts";
import { contains, LINE_END, type Lines, type Span } from "../../engine/text.ts";
import type { Copy, Frame } from "./reader.ts";

/** A line of a benchmark file, with the line of the user's file that it came from. */
export interface Line {
  readonly text: string;
  readonly origin?: number;
}

export function written(code: string, origin?: number): Line[] {
  return code.split(LINE_END).map((text) => ({ text, origin }));
}

export function trimmed(text: string, { start, end }: Span): Span {
  const code = text.slice(start, end);
  const from = end - code.trimStart().length;
  return { start: from, end: from + code.trim().length };
}

export function hull(spans: readonly Span[]): Span {
  return { start: Math.min(...spans.map(({ start }) => start)), end: Math.max(...spans.map(({ end }) => end)) };
}

/** Edits that take the first line's indentation off the later lines. */
function outdent(lines: Lines, span: Span, kept: readonly Span[]): Edit[] {
  const indent = lines.indentAt(span.start);
  const edits: Edit[] = [];
  for (let line = lines.lineAt(span.start) + 1; line <= lines.lineAt(span.end); line += 1) {
    const { start } = lines.span(line);
    const margin = { start, end: start + indent.length };
    const isKept = kept.some((each) => each.start <= start && start < each.end);
    if (!isKept && contains(span, margin) && lines.text.startsWith(indent, start)) edits.push(replace(margin, ""));
  }
  return edits;
}

/** The lines of a span as they stand in a benchmark file. */
export function excerpt(lines: Lines, span: Span, { edits, trailers, verbatim }: Copy, frame: Frame = {}): Line[] {
  const all = sortEdits([...edits, ...outdent(lines, span, [...verbatim, ...edits])]);
  const swallowed = new Set(
    edits.flatMap(({ start, end }) => {
      const first = lines.lineAt(start);
      return Array.from({ length: lines.lineAt(end) - first }, (_, index) => first + index + 1);
    }),
  );
  let origin = lines.lineAt(span.start) - 1;
  const code = `${frame.before ?? ""}${applyEdits(lines.text, all, span)}${frame.after ?? ""}`;
  const body = code.split(LINE_END).map((text): Line => {
    do origin += 1;
    while (swallowed.has(origin));
    return { text, origin };
  });
  const after = trailers.flatMap(({ start, end }) =>
    written(lines.text.slice(start, end).trimEnd()).map(({ text }, index) => ({
      text,
      origin: lines.lineAt(start) + index,
    })),
  );
  return [...body, ...after, ...(frame.lastLine === undefined ? [] : written(frame.lastLine))];
}
