import { bare, isInvocation, isOptional, keyName, type Node } from "../nodes.ts";
import { asCall, builtinName } from "./calls.ts";
import { looksLike } from "./hints.ts";
import { kindOf, typeOf } from "./kinds.ts";

/** A copy of an array or an object, with more added to it. */
export interface Growth {
  readonly node: Node;
  readonly form: "array" | "concat" | "object" | "assign";
  /** More is added before it, which cannot be done in place. */
  readonly isInFront?: boolean;
  /** What is copied. */
  readonly base: Node;
  /** Items, properties or arguments, as they are written. */
  readonly added: readonly Node[];
}

/** Reads `[...base, item]`, `base.concat(more)`, `{ ...base, key: value }` and `Object.assign({}, base, more)`. */
export function growthOf(node: Node, isBase: (copied: Node) => boolean): Growth | undefined {
  const parts =
    node.type === "ArrayExpression" ? node.elements : node.type === "ObjectExpression" ? node.properties : [];
  const concat = node.type === "CallExpression" ? asCall(node, "concat") : undefined;
  const [empty, copied, ...more] = isInvocation(node) && builtinName(node) === "Object.assign" ? node.arguments : [];
  const spread = parts.find((part) => part?.type === "SpreadElement" && isBase(part.argument));
  const added = parts.flatMap((part) => (part && part !== spread ? [part] : []));

  let growth: Growth | undefined;
  if (spread?.type === "SpreadElement" && added.length === parts.length - 1) {
    const form = node.type === "ArrayExpression" ? "array" : "object";
    growth = { node, form, base: spread.argument, added, isInFront: spread !== parts[0] };
  } else if (concat && looksLike(concat.receiver) !== "string") {
    growth = { node, form: "concat", base: concat.receiver, added: concat.args };
  } else if (copied && empty?.type === "ObjectExpression" && empty.properties.length === 0) {
    growth = { node, form: "assign", base: copied, added: more };
  }
  // An accessor or a prototype that a literal sets cannot be assigned.
  const isSpecial = (part: Node): boolean =>
    part.type === "ObjectMethod"
      ? part.kind !== "method"
      : part.type === "ObjectProperty" && keyName(part) === "__proto__";
  return growth?.added.length && isBase(growth.base) && !growth.added.some(isSpecial) ? growth : undefined;
}

export const isOfArray = ({ form }: Growth): boolean => form === "array" || form === "concat";

/** Whether a value is proved to be one that `concat` adds as it is. */
export function isSingleItem(node: Node): boolean {
  return /^(?:string|number|boolean)$/.test(kindOf(node) ?? "") || bare(node).type === "ObjectExpression";
}

/** Whether an argument of `concat` looks like an array in every branch. Any other may be one item, or undefined. */
export function seemsAlwaysArray(argument: Node): boolean {
  const open = [argument];
  for (let node; (node = bare(open.pop()));) {
    if (node.type === "ConditionalExpression") open.push(node.consequent, node.alternate);
    else if (node.type === "LogicalExpression") {
      if (node.operator === "&&" || looksLike(node.left) !== "array") return false;
      open.push(node.right);
    } else if (looksLike(node) !== "array" || isOptional(node) || typeOf(node)?.nullable) return false;
  }
  return true;
}

/** Whether each round adds the contents of another collection, and not single items. */
export function addsMany({ form, added }: Growth): boolean {
  const isItem = (part: Node): boolean => /^(?:Array|Object)Expression$/.test(part.type);
  if (form === "concat" || form === "assign") return !added.every(isItem);
  return added.some(({ type }) => type === "SpreadElement");
}
