import { createHash } from "node:crypto";

/** Stored beside figures, to tell whether the code that was measured has changed. */
export function shortDigest(code: string): string {
  return createHash("sha256").update(code).digest("hex").slice(0, 12);
}
