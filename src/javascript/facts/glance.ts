import type { Span } from "../../engine/text.ts";

/** How many characters of code a reader takes in at once: the one measure for "short" and "nearby". */
const GLANCE = 300;

/** Whether a stretch of code is short enough to be seen in one glance, or in a given number. */
export function fitsAGlance({ start, end }: Span, glances = 1): boolean {
  return end - start <= glances * GLANCE;
}

/** A stretch with the code that is nearby on either side. */
export function glanceAround({ start, end }: Span): Span {
  return { start: start - GLANCE, end: end + GLANCE };
}
