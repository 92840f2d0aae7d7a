import { bare, type Node } from "../nodes.ts";
import { argumentsOf, callOn, memberOn, type Call } from "./calls.ts";
import { noSideEffects, type Condition } from "./conditions.ts";
import { effectOfCalling } from "./effects.ts";
import { mayBeArrayMethod } from "./hints.ts";
import { kindOf } from "./kinds.ts";
import { once } from "./remember.ts";
import { Scale, scaleOf } from "./scale.ts";
import { bindingOf, referencesOf, resolved, type Binding } from "./scopes.ts";
import { mostItems } from "./sizes.ts";

/** What must hold for a callback to be called fewer times. Nothing where it is seen to have an effect. */
export function ifSkippable(callback: Node): Condition[] | undefined {
  const effect = effectOfCalling(callback);
  if (effect === "visible" || (kindOf(callback) ?? "function") !== "function") return undefined;
  return [effect === "unknown" && noSideEffects(callback)];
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
  const { receiver } = call;
  const [test, context] = argumentsOf(call, 1, 2) ?? [];
  if (!test || !mayBeArrayMethod(call) || bare(receiver).type === "ThisExpression") return undefined;
  // A helper's `filter` takes a list and a test. An array's second argument is the test's `this`.
  if (context && !kindOf(receiver) && resolved(context).type !== "ThisExpression") return undefined;
  if ((mostItems(receiver) ?? 2) < 2 || scaleOf(receiver) === Scale.fixed) return undefined;
  return isTakenApart(test) ? undefined : ifSkippable(test);
}
