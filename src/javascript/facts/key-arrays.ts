import { bare, isCallback, isMember, wrapped, type Node } from "../nodes.ts";
import { argumentsOf, builtinName, callOn, memberOn, type Invocation } from "./calls.ts";
import { named, type Condition } from "./conditions.ts";
import { hidesProperties, makesGetters } from "./getters.ts";
import { isSurely, kindOf, typeOf } from "./kinds.ts";
import { invariantAt, type Invariant } from "./invariance.ts";
import { ITERATORS } from "./loops.ts";
import { namesSettings } from "./names.ts";
import { isOwned } from "./ownership.ts";
import { pathKey } from "./paths.ts";
import { isInPlainCode } from "./plain.ts";
import { once } from "./remember.ts";
import { bindingOf, initialValue, referencesOf, resolved } from "./scopes.ts";
import { membershipIn } from "./searches.ts";
import { A_FEW, mostItems } from "./sizes.ts";
import { lengthOn, staysUnchanged, variableHolding } from "./uses.ts";

/** A call of `Object.keys`, `Object.values` or `Object.entries`. */
export interface KeyArray {
  readonly node: Invocation;
  readonly part: string;
  readonly object: Node;
}

export const PARTS = ["keys", "values", "entries"];

export function keyArray(expression: Node): KeyArray | undefined {
  const node = bare(expression);
  if (node.type !== "CallExpression") return undefined;
  const part = PARTS.find((each) => builtinName(node) === `Object.${each}`);
  const [object] = argumentsOf(node, 1) ?? [];
  return part && object ? { node, part, object } : undefined;
}

/** Whether the array is only searched for one key, which needs no array at all. */
export function isSearched({ node, part }: KeyArray): boolean {
  return part === "keys" && !!membershipIn(callOn(node));
}

/** Whether the pairs of an array of entries are only taken apart, so that nobody can tell one pair from its copy. */
function keepsPairsPrivate(entries: Node): boolean {
  const [{ parent }, call, member] = [wrapped(entries), callOn(entries), memberOn(entries)];
  if (call) {
    const callback = bare(call.args[0]);
    const pair = isCallback(callback) ? callback.params[call.name.startsWith("reduce") ? 1 : 0] : undefined;
    return pair?.type === "ArrayPattern" && /^(?:forEach|map|flatMap|some|every|findIndex)$/.test(call.name);
  }
  const taker = member ? wrapped(member).parent : parent.type === "ForOfStatement" ? parent.left : undefined;
  const declarator = taker?.type === "VariableDeclaration" ? taker.declarations[0] : taker;
  return !!lengthOn(entries) || (declarator?.type === "VariableDeclarator" && declarator.id.type === "ArrayPattern");
}

/** What must hold, beside an unchanged object, for one array to serve in the place of several. */
export function ifShareable({ node, part, object }: KeyArray): Condition[] {
  return [
    part !== "keys" && makesGetters(node) && `${named(object)} has no getters`,
    part === "entries" && !keepsPairsPrivate(node) && "nothing changes the pairs",
  ];
}

export function ifObject(object: Node): Condition {
  const kind = kindOf(object);
  return !(kind && isSurely(object, kind)) && `${named(object)} is never null`;
}

/** Whether all of an object's own properties are enumerable: it is a literal, or is declared to be a table. */
export function hasOnlyPlainKeys(object: Node): boolean {
  if (hidesProperties(object)) return false;
  const [binding, type] = [bindingOf(object), typeOf(object)];
  if (type?.kind === "object" && type.isTable) return true;
  return resolved(object).type === "ObjectExpression" && (!binding || isOwned(binding, object));
}

/** Whether the keys are those of an enum or a module: a few, which the program fixes. */
export function isOfConstant({ object }: KeyArray): boolean {
  const binding = bindingOf(object);
  if (binding?.kind === "import" || binding?.declaration.type === "TSEnumDeclaration") return true;
  return !!binding && builtinName(initialValue(binding)) === "require";
}

/** Whether the keys are those of an object's settings, or of a short literal that a long function asks once. */
export function hasFewKeys({ node, object }: KeyArray): boolean {
  if (isMember(bare(object)) && namesSettings(object)) return true;
  return !node.loop && !isInPlainCode(node) && (mostItems(object) ?? Infinity) <= A_FEW;
}

/** Whether the code goes through the whole array anyway, so that building it is the smaller part of the work. */
export function isWalked({ node }: KeyArray): boolean {
  const array = variableHolding(node);
  const walks = (each: Node): boolean =>
    wrapped(each).parent.type === "ForOfStatement" || ITERATORS.has(callOn(each)?.name ?? "");
  return array ? referencesOf(array).some(walks) : walks(node);
}

/** The loop in each round of which the same array is built. */
export const rebuiltIn = once((node: Node): Invariant | undefined => {
  const array = keyArray(node);
  return array && pathKey(array.object) && staysUnchanged(node) ? invariantAt(node, [array.object]) : undefined;
});
