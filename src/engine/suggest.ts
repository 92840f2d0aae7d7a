import { least } from "./lists.ts";

/** The number of insertions, deletions and replacements that turn `a` into `b`. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i += 1) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j += 1) {
      next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

const afterPrefix = (name: string): string => name.slice(name.indexOf("/") + 1);

/** A sentence that names the closest of `names`, with a space before it; nothing where none is close. */
export function didYouMean(typed: string, names: readonly string[]): string {
  const word = typed.toLowerCase();
  const close = names
    .map((name) => {
      const known = name.toLowerCase();
      const isPart = word.length >= 4 && (known.includes(word) || word.includes(known));
      const edits = Math.min(distance(word, known), distance(afterPrefix(word), afterPrefix(known)) + 0.5);
      return { name, edits, isClose: isPart || edits <= Math.max(2, afterPrefix(word).length / 3) };
    })
    .filter(({ isClose }) => isClose);
  const best = least(close, (a, b) => a.edits - b.edits);
  return best ? ` Did you mean "${best.name}"?` : "";
}
