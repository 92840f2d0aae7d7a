import { anyStartsIn, contains, startingIn, type Span } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import { bare, isCallback, isFunction, isTarget, type Node, type NodeType } from "../nodes.ts";
import { asCall, builtinName, type Call, type Invocation } from "./calls.ts";
import { BUILTIN_CHANGERS, BUILTIN_RESULTS, CHANGERS, INSTANCES, isPrimitive, PLAIN_READERS, READERS } from "./core.ts";
import { mayRunGetter } from "./getters.ts";
import { isFresh, kindOf, typeOf } from "./kinds.ts";
import { ITERATORS } from "./loops.ts";
import { holdsFresh, isOwned } from "./ownership.ts";
import { flagsOf } from "./regex.ts";
import { once, remember } from "./remember.ts";
import { bindingOf, globalName, resolved } from "./scopes.ts";

/** One thing that code does beside giving a value. It starts where it happens, which for a call is at its end. */
interface Act extends Span {
  readonly kind: "assign" | "change" | "print" | "pause" | "call";
  /** The variable that is assigned, the object that is changed, or the function that is called. */
  readonly subject?: Node;
}
type Deed = Omit<Act, keyof Span> | undefined;

const UNKNOWN: Deed = { kind: "call" };

function runs(expression: Node | undefined): Deed {
  const node = bare(expression);
  // What a callback does is listed where it is written.
  if (!node || isCallback(node) || node.type === "NullLiteral" || isPrimitive(typeOf(node))) return undefined;
  return BUILTIN_RESULTS.has(globalName(node) ?? "") ? undefined : { kind: "call", subject: node };
}

function deedOfMethod({ node, name, receiver, args }: Call): Deed {
  const kind = kindOf(receiver);
  const isCore = !!kind && !/^(?:object|function|other)$/.test(kind);
  if (!isCore && fileOf(node).index.methods.has(name)) return UNKNOWN;
  if (CHANGERS.has(name)) return isFresh(receiver) ? runs(args[0]) : { kind: "change", subject: receiver };
  if (name === "test" || name === "exec") {
    const flags = isFresh(receiver) || bare(receiver).type === "RegExpLiteral" ? "" : flagsOf(receiver);
    return flags === undefined ? UNKNOWN : /[gy]/.test(flags) ? { kind: "change", subject: receiver } : undefined;
  }
  if (builtinName(resolved(receiver))?.startsWith("Intl.")) return undefined;
  if (!(isCore ? READERS : PLAIN_READERS).has(name)) return UNKNOWN;
  return ITERATORS.has(name) ? runs(args[0]) : name.startsWith("replace") ? runs(args[1]) : undefined;
}

function deedOfCall(node: Invocation): Deed {
  const builtin = builtinName(node) ?? "";
  const [first, second] = node.arguments;
  if (builtin.startsWith("console.")) return { kind: "print" };
  if (BUILTIN_CHANGERS.has(builtin)) return isFresh(first) ? undefined : { kind: "change", subject: first };
  if (builtin === "Array.from" || builtin === "JSON.stringify") return runs(second);
  if (BUILTIN_RESULTS.has(builtin) || INSTANCES.has(builtin) || /^Intl\.|^\w*Error$/.test(builtin)) return undefined;
  const call = asCall(node);
  return call ? deedOfMethod(call) : node.type === "NewExpression" ? UNKNOWN : { kind: "call", subject: node.callee };
}

/** The innermost function that holds a span, or the program. Only that part of the file is surveyed. */
function partWith(near: Node, span: Span): Node {
  if (isFunction(near) && contains(near, span)) return near;
  let { home } = near.scope;
  while (home.outer && !contains(home.node, span)) home = home.outer.home;
  return home.node;
}

const actsOf = once((part: Node): Act[] => {
  const all = <Type extends NodeType>(type: Type): Node<Type>[] => startingIn(fileOf(part).index.all(type), part);
  const acts: Act[] = [];
  const add = (start: number, deed: Deed): void => void (deed && acts.push({ ...deed, start, end: start }));
  for (const id of all("Identifier")) if (isTarget(id)) add(id.start, { kind: "assign", subject: id });
  for (const member of [...all("MemberExpression"), ...all("OptionalMemberExpression")]) {
    if (isTarget(member)) add(member.start, { kind: "change", subject: member.object });
    if (mayRunGetter(member)) add(member.end - 1, UNKNOWN);
  }
  for (const { properties } of all("ObjectPattern")) {
    for (const each of properties) if (each.type === "ObjectProperty" && mayRunGetter(each)) add(each.start, UNKNOWN);
  }
  for (const type of ["CallExpression", "OptionalCallExpression", "NewExpression"] as const) {
    for (const node of all(type)) add(node.end - 1, deedOfCall(node));
  }
  for (const type of ["AwaitExpression", "YieldExpression"] as const) {
    for (const { end } of all(type)) add(end - 1, { kind: "pause" });
  }
  for (const { end } of all("TaggedTemplateExpression")) add(end - 1, UNKNOWN);
  for (const loop of all("ForOfStatement")) {
    // Each step of a generator runs its code.
    const isPlain = /^(?:array|string|set|map)$/.test(kindOf(loop.right) ?? "");
    add(loop.right.end, loop.await ? { kind: "pause" } : isPlain ? undefined : UNKNOWN);
  }
  return acts.sort((a, b) => a.start - b.start);
});

/** "unknown" where the code calls something that is out of sight. */
export type Effect = "none" | "unknown" | "visible";

function effectOfAct({ kind, subject }: Act, code: Node): Effect {
  if (kind === "call") return subject && isFunction(resolved(subject)) ? effectOfCalling(subject) : "unknown";
  const binding = bindingOf(subject);
  const isInner = binding && contains(code, binding.scope.node) && (kind === "assign" || holdsFresh(binding));
  return isInner ? "none" : "visible";
}

/** What evaluating an expression, or calling a function that is written out, does to the world outside it. */
export const effectIn = remember((code: Node): Effect => {
  let effect: Effect = "none";
  for (const act of startingIn(actsOf(partWith(code, code)), code)) {
    const own = effectOfAct(act, code);
    if (own === "visible") return own;
    if (own === "unknown") effect = own;
  }
  return effect;
}, "unknown");

/** What calling a function does, which may be given by its name. */
export function effectOfCalling(callee: Node): Effect {
  const fn = resolved(callee);
  return isFunction(fn) ? effectIn(fn) : BUILTIN_RESULTS.has(globalName(fn) ?? "") ? "none" : "unknown";
}

const hazardsOf = once((part: Node) =>
  actsOf(part).filter(({ kind, subject }) => {
    if (kind === "assign" || kind === "print") return false;
    if (!subject) return true;
    return kind === "call" ? effectOfCalling(subject) !== "none" : !isOwned(bindingOf(subject), subject);
  }),
);

/** Whether a stretch of code may change an object that it does not own, or let other code run. */
export function mayChangeAnything(near: Node, span: Span): boolean {
  return anyStartsIn(hazardsOf(partWith(near, span)), span);
}

const pausesOf = once((part: Node) => actsOf(part).filter(({ kind }) => kind === "pause"));

/** Whether there is an `await` or a `yield` in some code, from an offset on. */
export function waitsIn(code: Node, start = code.start): boolean {
  return anyStartsIn(pausesOf(partWith(code, code)), { start, end: code.end });
}
