import { anyStartsIn } from "../../engine/text.ts";
import { bare, isCallback, isInvocation, isTarget, wrapped, type Callback, type Node } from "../nodes.ts";
import { asCall, builtinName, callTaking, type Call } from "./calls.ts";
import { isFresh } from "./kinds.ts";
import { isToolkit } from "./libraries.ts";
import { repeatingLoop } from "./loops.ts";
import { once } from "./remember.ts";
import { loopWithin, runsInPlace, staysInPlace } from "./runs.ts";
import { bindingOf, hasHiddenUses, initialValue, referencesOf, writesOf, type Binding } from "./scopes.ts";
import { resultsOf } from "./statements.ts";
import { escapesAt, isDiscarded, isExported, useOf } from "./uses.ts";

export interface Reduction {
  readonly call: Call;
  readonly callback: Callback;
  readonly seed: Node | undefined;
}

/** The `reduce` whose accumulator a variable is. */
export function reductionOf({ declaration: callback, id }: Binding): Reduction | undefined {
  if (!isCallback(callback) || callback.params[0] !== id || callback.async || callback.generator) return undefined;
  const call = asCall(callTaking(callback), "reduce", "reduceRight");
  // A toolkit's `reduce` may give a function, every call of which starts from the same value.
  if (call?.args[0] !== wrapped(callback) || isToolkit(call.receiver)) return undefined;
  return { call, callback, seed: call.args[1] };
}

/** Whether an expression gives the object that a variable holds, or a new one. */
function givesOwn(expression: Node, binding: Binding): boolean {
  const node = bare(expression);
  if (isInvocation(node) && builtinName(node) === "Object.assign") {
    return !!node.arguments[0] && givesOwn(node.arguments[0], binding);
  }
  return bindingOf(node) === binding || bindingOf(asCall(node, "concat")?.receiver) === binding || isFresh(node);
}

/** Whether all that a variable gets after its first value is that value again, or a new object. */
export const keepsToItself = once((binding: Binding): boolean => {
  const reduction = reductionOf(binding);
  const results = reduction ? Array.from(resultsOf(reduction.callback)) : [];
  const assignsOwn = ({ parent }: Node): boolean =>
    parent.type === "AssignmentExpression" && parent.operator === "=" && givesOwn(parent.right, binding);
  return results.every((result) => givesOwn(result, binding)) && writesOf(binding).map(wrapped).every(assignsOwn);
});

export function firstValue(binding: Binding): Node | undefined {
  return reductionOf(binding)?.seed ?? initialValue(binding);
}

/** Whether a variable only ever holds objects that were made for it. */
export function holdsFresh(binding: Binding): boolean {
  const first = firstValue(binding);
  return !!first && givesOwn(first, binding) && keepsToItself(binding) && !hasHiddenUses(binding);
}

/** The mentions at which a variable's object may get a second holder. */
const sharesOf = once((binding: Binding): readonly Node[] => {
  const reduction = reductionOf(binding);
  const handsOn = (node: Node): boolean => !!reduction && resultsOf(reduction.callback).has(bare(node));
  return referencesOf(binding).filter((id) => {
    const [{ parent }, taker] = [wrapped(id), callTaking(id)];
    if (parent.type === "AssignmentExpression" && bare(parent.left) === id) return !isDiscarded(parent);
    return !handsOn(id) && !(taker && builtinName(taker) === "Object.assign" && handsOn(taker)) && escapesAt(id);
  });
});

/** Whether a variable's object is stored, round after round, within a node. */
export function isSharedIn(binding: Binding, node: Node): boolean {
  return anyStartsIn(storesOf(binding), node);
}

function isStored(id: Node): boolean {
  if (isTarget(id) || !repeatingLoop(id)) return false;
  return useOf(id) === "keep" || !!asCall(callTaking(id), "push", "unshift", "add", "set");
}

const storesOf = once((binding: Binding) => sharesOf(binding).filter(isStored));

/** The offset from which a variable's object may have a second holder. */
const sharedFrom = once((binding: Binding): number => {
  if (isExported(binding) || hasHiddenUses(binding)) return 0;
  // An accumulator comes round again, and a function may be called at any time.
  if (reductionOf(binding)) return sharesOf(binding).length === 0 && staysInPlace(binding) ? Infinity : 0;
  const offsetOf = (id: Node): number => (runsInPlace(id, binding) ? (loopWithin(id, binding)?.node ?? id).start : 0);
  return sharesOf(binding).reduce((least, id) => Math.min(least, offsetOf(id)), Infinity);
});

/** Whether nothing but a variable holds its object until a node has run. */
export function isUnshared(binding: Binding, node: Node, end = node.end): boolean {
  return sharedFrom(binding) >= (runsInPlace(node, binding) ? end : Infinity);
}

/** Whether a variable's object was made for it, and nothing else holds it until a node has run. */
export function isOwned(binding: Binding | undefined, node: Node, end = node.end): boolean {
  return !!binding && holdsFresh(binding) && isUnshared(binding, node, end);
}
