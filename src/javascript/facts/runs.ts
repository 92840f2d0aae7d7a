import { contains } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import { isCallback, type Node } from "../nodes.ts";
import { asCall } from "./calls.ts";
import { kindOf } from "./kinds.ts";
import { isToolkit } from "./libraries.ts";
import type { Loop } from "./loops.ts";
import { once } from "./remember.ts";
import { referencesOf, type Binding, type Scope } from "./scopes.ts";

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
