import { contains, startingIn } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import { bare, isMember, isOptional, type Node } from "../nodes.ts";
import { asCall, callOn, callTaking, type Call } from "./calls.ts";
import { waitsIn } from "./effects.ts";
import { isPlainOrData } from "./plain.ts";
import { once } from "./remember.ts";
import { asksIfAny } from "./results.ts";
import { functionOf, loopWithin, runsInPlace } from "./runs.ts";
import { scaleOf } from "./scale.ts";
import { bindingOf, initialValue, referencesOf, writesOf, type Binding } from "./scopes.ts";
import { isStepsOfPath } from "./sizes.ts";
import { alwaysRunsIn } from "./statements.ts";
import { isDiscarded, useOf } from "./uses.ts";

/** A loop that takes items from the front of an array until none is left. */
export interface Queue {
  readonly loop: Node;
  /** The test for an empty array, where counting through it would do the same. */
  readonly test?: Node;
}

/** The mentions of a queue, apart from those that add to its end. */
const otherMentions = once((binding: Binding) =>
  referencesOf(binding).filter((id) => {
    const push = callOn(id, "push");
    return !push || !isDiscarded(push.node);
  }),
);

const MOST_MENTIONS = 8;
const MOST_CALLS = 32;

/** The mention of a queue in a loop's test. */
function checkOf(loop: Node | undefined, mentions: readonly Node[]): Node | undefined {
  const test = loop && "test" in loop ? loop.test : undefined;
  return test ? mentions.find((id) => contains(test, id)) : undefined;
}

/** Whether a queue belongs to the function that drains it, and is neither the caller's nor an object's state. */
function isLocalQueue(binding: Binding, shift: Node): boolean {
  const { declaration, id, kind } = binding;
  const source = declaration.type === "VariableDeclarator" ? bare(declaration.init) : undefined;
  const isState = source?.type === "ThisExpression" || isMember(source);
  return kind !== "parameter" && !isState && functionOf(shift) === functionOf(id);
}

/** Whether a call puts back the item that `shift` took, to try it again later. */
function putsBack({ args: [item] }: Call): boolean {
  const variable = bindingOf(item);
  return !!variable && !!asCall(initialValue(variable), "shift");
}

/** Whether each round filters a whole list, beside which `shift` does not count. */
function filtersInRound(loop: Node): boolean {
  const calls = startingIn(fileOf(loop).index.all("CallExpression"), loop).slice(0, MOST_CALLS);
  return calls.some((call) => {
    const list = bindingOf(asCall(call, "filter")?.receiver);
    return !!list && !contains(loop, list.id);
  });
}

/** Whether a queue may be long: its loop adds to it, it is named like data, or plain code drains it. */
export function mayBeLong(binding: Binding, { loop }: Queue): boolean {
  const pushes = startingIn(referencesOf(binding), loop).flatMap((id) => callOn(id, "push") ?? []);
  if (pushes.length > 0) return !pushes.every(putsBack) && !filtersInRound(loop);
  return !isStepsOfPath(initialValue(binding)) && isPlainOrData(loop, scaleOf(binding.id));
}

export function queueOf({ node, receiver }: Call, binding: Binding): Queue | undefined {
  const loop = node.loop?.node;
  if (!loop || contains(loop, binding.id)) return undefined;
  // A queue that outlives the loop's function has to be emptied, and a round that waits takes far longer than `shift`.
  if (!isLocalQueue(binding, node) || waitsIn(loop)) return undefined;
  const mentions = otherMentions(binding);
  // An array that is used in many ways is no plain queue, and neither is one that is fed at its front.
  if (mentions.length > MOST_MENTIONS || mentions.some((id) => callOn(id, "unshift", "splice", "sort")))
    return undefined;
  const check = [loop, node.loop?.outer?.node].map((each) => checkOf(each, mentions)).find(Boolean);
  const question = check && asksIfAny(check);
  const isPlain = loop.type === "WhileStatement" && question?.node === bare(loop.test);
  // A loop that drops items until it meets one to keep only trims the array.
  if (check !== receiver && !(question?.holds && (isPlain || !isDiscarded(node)))) return undefined;
  const later = mentions.filter((id) => id.start > loop.start || !runsInPlace(id, binding));
  // Tokens that several places take from one list are few, and have no simple index.
  const isTaken = (id: Node): boolean => !!callOn(id, "shift") || (!!callTaking(id) && useOf(id) !== "read");
  if (later.some((id) => id !== receiver && contains(loop, id) && isTaken(id))) return undefined;

  if (!isPlain) return { loop };
  const first = loop.body.type === "BlockStatement" ? loop.body.body[0] : loop.body;
  const isFirst = !!first && contains(first, node) && alwaysRunsIn(node, first);
  const runsOnce =
    loopWithin(node, binding) === node.loop && runsInPlace(node, binding) && writesOf(binding).length === 0;
  return isFirst && runsOnce && later.length === 2 && !isOptional(node) ? { loop, test: loop.test } : { loop };
}
