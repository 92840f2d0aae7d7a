import type { Edit } from "../../engine/edits.ts";
import { Namer, singular } from "../../engine/names.ts";
import { asCall } from "../facts/calls.ts";
import { nameOf, wordsIn } from "../facts/names.ts";
import { once } from "../facts/remember.ts";
import { functionOf } from "../facts/runs.ts";
import { isMentioned } from "../facts/scopes.ts";
import type { Node } from "../nodes.ts";
import { addBefore } from "./statements.ts";

/** A name in camel case for something made from a value: `priceKeys` from `prices` and "keys". */
export function nameAfter(value: Node | undefined, ...more: string[]): string {
  const words = wordsIn((value && nameOf(asCall(value)?.receiver ?? value)) ?? "");
  const stem = [...words.slice(0, -1), ...words.slice(-1).map(singular)].filter(
    (word, at) => at > 0 || /^\D/.test(word),
  );
  const all = [...stem, ...more.flatMap(wordsIn)];
  return all.map((word, at) => (at === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join("");
}

const namerOf = once((home: Node) => new Namer((name) => isMentioned(name, home)));

/** A name that nothing in the function around a node uses, and that no other fix there gets. */
export function freshName(near: Node, wanted: string): string {
  return namerOf(functionOf(near)).fresh(wanted);
}

const namesAt = once<Node, Map<string, string>>(() => new Map());

export interface Local {
  readonly name: string;
  readonly value: string;
  /** It is changed as the code runs, so that no other fix can use it too. */
  readonly isPrivate?: boolean;
}

/** Adds a variable before an anchor, and lets `use` put it to work. Fixes that ask for the same one there share it. */
export function withLocal(
  anchor: Node | null | undefined,
  { name: wanted, value, isPrivate }: Local,
  use: (name: string) => readonly Edit[] | undefined,
): Edit[] | undefined {
  if (!anchor) return undefined;
  const name = (isPrivate ? undefined : namesAt(anchor).get(value)) ?? freshName(anchor, wanted);
  if (!isPrivate) namesAt(anchor).set(value, name);
  const [added, used] = [addBefore(anchor, [`const ${name} = ${value}`]), use(name)];
  if (!added || !used) return undefined;
  // Where an arrow's lines are indented, those inside the replaced code are gone.
  const isKept = ({ start }: Edit): boolean => !used.some((edit) => edit.start < start && start < edit.end);
  return [...added.filter(isKept), ...used];
}
