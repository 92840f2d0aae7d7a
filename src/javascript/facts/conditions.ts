import { quoted } from "../../engine/names.ts";
import { source } from "../file.ts";
import { bare, isCallback, type Node } from "../nodes.ts";
import type { Kind, Type } from "./core.ts";
import { effectIn } from "./effects.ts";
import { isSurely, kindOf, typeOf } from "./kinds.ts";

/** A clause of a fix's condition, or nothing where the source proves it. */
export type Condition = string | false | undefined;

const NOUNS: Partial<Record<Kind, string>> = { array: "an array", map: "a Map", set: "a Set", date: "a Date" };

/** An expression as a condition or a message names it. */
export function named(node: Node): string {
  return quoted(source(bare(node)));
}

function isA(node: Node, kind: Kind): string {
  return `${named(node)} is ${NOUNS[kind] ?? `a ${kind}`}`;
}

/** For a value whose method is called: null and undefined raise there anyway. */
export function ifKind(node: Node, kind: Kind): Condition {
  return kindOf(node) !== kind && isA(node, kind);
}

/** For a value that may be null or undefined without raising. */
export function ifSurely(node: Node, kind: Kind): Condition {
  return !isSurely(node, kind) && isA(node, kind);
}

/** For a method that treats holes differently from the one that it replaces. */
export function ifDense(array: Node): Condition {
  return typeOf(array)?.sparse ? `${named(array)} has no holes` : ifKind(array, "array");
}

/** The clause for code whose effects are out of sight. */
export function noSideEffects(code: Node): string {
  return `${isCallback(bare(code)) ? "the callback" : named(code)} has no side effects`;
}

/** For code that will run fewer times, or in another order. */
export function ifHarmless(code: Node): Condition {
  return effectIn(code) !== "none" && noSideEffects(code);
}

/** For `===` and `indexOf`, which never find NaN, where a Set or a Map does. One side that is no number is enough. */
export function ifNotNaN(value: Node, otherSide?: Type): Condition {
  const isSettled = (type: Type | undefined): boolean => !!type && type.kind !== "number";
  return !isSettled(typeOf(value)) && !isSettled(otherSide) && `${named(value)} is never NaN`;
}
