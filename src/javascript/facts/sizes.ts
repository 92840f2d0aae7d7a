import { startingIn } from "../../engine/text.ts";
import { bare, isInvocation, isMember, keyName, numberValue, stringValue, type Node } from "../nodes.ts";
import { asCall, builtinName, copiedBy } from "./calls.ts";
import { marksOn } from "./changes.ts";
import { looksLike } from "./hints.ts";
import type { Loop } from "./loops.ts";
import { nameOf, namesVocabulary } from "./names.ts";
import { pathKey, rootOf } from "./paths.ts";
import { bindingOf, initialValue, resolved } from "./scopes.ts";

const MOST_STEPS = 8;

/** The collection that a value is made from, where it has no more items than that. */
export function originOf(value: Node): Node | undefined {
  const isView = /^(?:Set|Object\.(?:freeze|keys|values|entries))$/.test(builtinName(value) ?? "");
  if (isView && isInvocation(value)) return value.arguments[0];
  const methods = ["map", "filter", "slice", "sort", "toSorted", "reverse", "keys", "values", "entries"];
  return copiedBy(value) ?? asCall(value, ...methods)?.receiver;
}

/** Whether a list is made from the keys or the values of one object. */
export function isFromKeys(list: Node): boolean {
  for (let node: Node | undefined = list, steps = 0; node && steps < MOST_STEPS; steps += 1) {
    const value = resolved(node);
    if (/^Object\.(?:keys|values|entries)$/.test(builtinName(value) ?? "")) return true;
    node = originOf(value);
  }
  return false;
}

/** Whether a value is a path that is split into its steps. */
export function isStepsOfPath(value: Node | undefined): boolean {
  const separator = asCall(value, "split")?.args[0];
  if (!separator) return false;
  return /^[./]$/.test(stringValue(separator) ?? "") || (isMember(separator) && keyName(separator) === "sep");
}

/** The size that is taken for a vocabulary, the steps of a path, or a chain of parents. */
export const A_FEW = 10;

/** The `n` of `{ length: n }`, from which `Array.from` makes a list. */
export function lengthIn(object: Node | undefined): Node | undefined {
  const [only, ...more] = object?.type === "ObjectExpression" ? object.properties : [];
  return only?.type === "ObjectProperty" && keyName(only) === "length" && more.length === 0 ? only.value : undefined;
}

/** The same as a number, where that is written out. */
export function writtenLength(object: Node): number | undefined {
  const length = lengthIn(object);
  return length && numberValue(resolved(length));
}

/** The most items that `slice(0, 5)` or `slice(-5)` leaves. */
function keptBy(value: Node): number | undefined {
  const [from, to] = asCall(value, "slice")?.args.map((each) => numberValue(resolved(each))) ?? [];
  return from !== undefined && from < 0 ? -from : to !== undefined && to > 0 ? to : undefined;
}

/** The most items that a collection has, as far as its name or what it is made from shows. */
export function mostItems(collection: Node): number | undefined {
  for (let node: Node | undefined = collection, steps = 0; node && steps < MOST_STEPS; steps += 1) {
    if (pathKey(node) !== undefined && marksOn(node, "change").length > 0)
      return namesVocabulary(node) ? A_FEW : undefined;
    const value = resolved(node);
    const count = writtenLength(value) ?? keptBy(value);
    if (count !== undefined) return count;
    const parts =
      value.type === "ArrayExpression" ? value.elements : value.type === "ObjectExpression" ? value.properties : [];
    if (parts.length > 0 && parts.every((part) => part?.type !== "SpreadElement")) return parts.length;
    if (namesVocabulary(node) || isStepsOfPath(value)) return A_FEW;
    node = originOf(value);
  }
  return undefined;
}

/** The value that a loop statement's test is about, such as `queue` in `queue.length > 0`. */
export function watchedBy({ node }: Loop): Node | undefined {
  let test = "test" in node ? bare(node.test) : undefined;
  while (test?.type === "LogicalExpression" || test?.type === "BinaryExpression")
    test = bare(numberValue(test.left) === undefined ? test.left : test.right);
  const root = test && rootOf(test);
  return root?.type === "Identifier" ? root : undefined;
}

/** Whether a loop follows links towards a root, as in `while (node) node = node.parent`. */
export function climbs(loop: Loop): boolean {
  const watched = watchedBy(loop);
  const steps = watched ? startingIn(marksOn(watched, "write"), loop.node) : [];
  const isUp = ({ parent }: Node): boolean =>
    parent.type === "AssignmentExpression" && /^(?:parent|upper|outer)/.test(nameOf(parent.right) ?? "");
  return steps.length > 0 && steps.every(isUp);
}

/** The far end of a counting loop: `end` in `i < end`, or in `let i = end - 1; i >= 0`. */
export function boundOf({ node }: Loop): Node | undefined {
  const test = "test" in node ? bare(node.test) : undefined;
  if (test?.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return undefined;
  // A `while` that compares with a number seldom counts up to it.
  if (node.type !== "ForStatement" && [test.left, test.right].some((side) => numberValue(side) !== undefined)) return;
  const counter = bindingOf(test.left);
  const end = bare(test.operator.startsWith("<") ? test.right : counter && initialValue(counter));
  return end?.type === "BinaryExpression" && end.operator === "-" ? bare(end.left) : end;
}

/** The collection that a loop goes through, itself or by index. */
export function countedBy(loop: Loop): Node | undefined {
  const bound = boundOf(loop);
  const length = bound && resolved(bound);
  return loop.subject ?? (isMember(length) && keyName(length) === "length" ? length.object : undefined);
}

/** How often a loop runs, as far as the source shows. */
export function roundsOf(loop: Loop): number {
  if (loop.subject && looksLike(loop.subject) === "other") return 1;
  if (climbs(loop)) return A_FEW;
  const counted = countedBy(loop);
  return (counted && mostItems(counted)) ?? numberValue(boundOf(loop)) ?? Infinity;
}
