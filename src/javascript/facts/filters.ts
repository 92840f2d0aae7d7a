import { fileOf } from "../file.ts";
import { bare, isFunction, type Node } from "../nodes.ts";
import { argumentsOf, callOn, memberOn, type Call } from "./calls.ts";
import { named, type Condition } from "./conditions.ts";
import { effectOfCalling } from "./effects.ts";
import { mayBeArray } from "./hints.ts";
import { kindOf } from "./kinds.ts";
import { once } from "./remember.ts";
import { Scale, scaleOf } from "./scale.ts";
import { bindingOf, referencesOf, type Binding } from "./scopes.ts";
import { mostItems } from "./sizes.ts";

/** What must hold for a callback to be called fewer times. Nothing where it is seen to have an effect. */
export function ifSkippable(callback: Node): Condition[] | undefined {
  const effect = effectOfCalling(callback);
  if (effect === "visible" || (kindOf(callback) ?? "function") !== "function") return undefined;
  return [
    effect === "unknown" && `${isFunction(bare(callback)) ? "the callback" : named(callback)} has no side effects`,
  ];
}

const hasPartRead = once((binding: Binding) =>
  referencesOf(binding).some((id) => memberOn(id) && !callOn(id, "call", "apply", "bind")),
);

/** Whether the source reads a part of a value, as it would of a selector or a query, and not of a function. */
function isTakenApart(value: Node): boolean {
  const binding = bindingOf(value);
  return !!binding && !kindOf(value) && hasPartRead(binding);
}

/** The same for the test of an array's `filter`. Nothing where it is some other `filter`, or one of a tiny list. */
export function ifStoppable(call: Call): Condition[] | undefined {
  const [test] = argumentsOf(call, 1, 2) ?? [];
  if (!test || !mayBeArray(call.receiver) || (mostItems(call.receiver) ?? 2) < 2) return undefined;
  if (scaleOf(call.receiver) === Scale.fixed) return undefined;
  if (!kindOf(call.receiver) && fileOf(call.node).index.methods.has("filter")) return undefined;
  return isTakenApart(test) || bare(call.receiver).type === "ThisExpression" ? undefined : ifSkippable(test);
}
