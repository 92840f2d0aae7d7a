// A scan compares with `==`, and a hash table with `eql?`. Do they agree here?
import { quoted } from "../../engine/names.ts";
import type * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { valueOf } from "./kinds.ts";
import { itemKindOf } from "./lists.ts";
import { definitionsOf } from "./methods.ts";
import { namespaceOf } from "./scopes.ts";
import type { Kind } from "./value.ts";

function sureKindOf(file: Source, node: N.Node): Kind | undefined {
  const value = valueOf(file, node);
  return value?.sure ? value.kind : undefined;
}

export function comparesAlike(a: Kind | undefined, b: Kind | undefined): boolean {
  return a === b && (a === "integer" || a === "symbol" || a === "string");
}

/** The condition under which a table finds `wanted` where a scan of `list`, or of each item's `key`, does. */
export function ifHashable(file: Source, list: N.Node, wanted: N.Node, key?: N.Node): string | false {
  if (comparesAlike(key ? sureKindOf(file, key) : itemKindOf(file, list), sureKindOf(file, wanted))) return false;
  return `${quoted(file.text(wanted))} matches the same with \`eql?\` as with \`==\` (\`1\` and \`1.0\` do not)`;
}

/** True in a class with an `==` of its own, which often accepts more than a lookup by `hash` finds. */
export function hasOwnEquality(file: Source, node: N.Node): boolean {
  return definitionsOf(file, "==").some((method) => namespaceOf(file, method) === namespaceOf(file, node));
}
