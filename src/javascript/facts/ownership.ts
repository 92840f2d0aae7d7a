import { anyStartsIn, contains } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import { bare, isCallback, isInvocation, isTarget, wrapped, type Callback, type Node } from "../nodes.ts";
import { asCall, builtinName, callTaking, type Call } from "./calls.ts";
import { hidesProperties } from "./getters.ts";
import { isFresh, kindOf, typeOf } from "./kinds.ts";
import { isToolkit } from "./libraries.ts";
import { repeatingLoop, type Loop } from "./loops.ts";
import { once } from "./remember.ts";
import {
  bindingOf,
  hasHiddenUses,
  initialValue,
  referencesOf,
  resolved,
  writesOf,
  type Binding,
  type Scope,
} from "./scopes.ts";
import { resultsOf } from "./statements.ts";
import { escapesAt, isDiscarded, isExported, useOf } from "./uses.ts";

/** Whether a loop's callback may run after the loop's own statement: streams and iterators have `map` too. */
export function mayRunLater({ node, callback, subject }: Loop): boolean {
  if (!callback || callback.async) return !!callback;
  const name = asCall(node)?.name ?? "";
  if (name === "from" || kindOf(subject) === "array") return false;
  return (
    /^(?:map|filter|flatMap)$/.test(name) || fileOf(node).index.methods.has(name) || (!!subject && isToolkit(subject))
  );
}

function loopRunBy({ node }: Scope): Loop | undefined {
  const loop = isCallback(node) ? node.body.loop : undefined;
  return loop?.callback === node ? loop : undefined;
}

/** The function in whose run a node is evaluated, through the callbacks of loops that `passes` accepts. */
export function runnerOf(node: Node, passes = (loop: Loop): boolean => !mayRunLater(loop)): Scope {
  let { home } = node.scope;
  for (let loop; home.outer && (loop = loopRunBy(home)) && passes(loop);) home = home.outer.home;
  return home;
}

/** The function or program that a node belongs to, where the callback of a loop counts as the loop's body. */
export function functionOf(node: Node): Node {
  return runnerOf(node, () => true).node;
}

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

/** The outermost loop that repeats a node within the life of a variable. */
export function loopWithin(node: Node, { id, kind }: Binding): Loop | undefined {
  let found: Loop | undefined;
  for (let { loop } = node; loop; loop = loop.outer) {
    // A `var` outlives the round of a loop statement that declares it.
    if (contains(loop.callback ?? loop.node, id) && loop === id.loop && (kind !== "var" || loop.callback)) break;
    if (loop.callback && contains(loop.callback, id)) break;
    found = loop;
  }
  return found;
}

/** Whether a mention runs as a part of the function that declares the variable, and not at some other time. */
export function runsInPlace(mention: Node, { scope }: Binding): boolean {
  return runnerOf(mention, (loop) => loop.callback !== scope.home.node && !mayRunLater(loop)) === scope.home;
}

export const staysInPlace = once((binding: Binding) => referencesOf(binding).every((id) => runsInPlace(id, binding)));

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

/** Whether all of an object's own properties are enumerable: it is a literal, or is declared to be a table. */
export function hasOnlyPlainKeys(object: Node): boolean {
  if (hidesProperties(object)) return false;
  const [binding, type] = [bindingOf(object), typeOf(object)];
  if (type?.kind === "object" && type.isTable) return true;
  return resolved(object).type === "ObjectExpression" && (!binding || isOwned(binding, object));
}
