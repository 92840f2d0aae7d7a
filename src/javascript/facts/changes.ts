import { groupBy } from "../../engine/lists.ts";
import { anyStartsIn, type Span } from "../../engine/text.ts";
import { fileOf, type SourceFile } from "../file.ts";
import { bare, isFunction, isMember, isTarget, keyName, wrapped, type Node } from "../nodes.ts";
import { asCall, callTaking, memberOn } from "./calls.ts";
import { isPrimitive } from "./core.ts";
import { mayChangeAnything } from "./effects.ts";
import { typeOf } from "./kinds.ts";
import { isOwned } from "./ownership.ts";
import { pathKey, rootOf, stepsOf } from "./paths.ts";
import { addTo, once } from "./remember.ts";
import { comparisonOf } from "./results.ts";
import { runnerOf, runsInPlace } from "./runs.ts";
import { bindingOf, hasHiddenUses, referencesOf, resolved, type Binding } from "./scopes.ts";
import { isCondition, useOf, variableHolding } from "./uses.ts";

/** A path gets a new value, its object is changed, or it is tested, which may guard or narrow a later use. */
type Mark = "write" | "change" | "test";

const isChangedSomewhere = once((binding: Binding) => referencesOf(binding).some((id) => useOf(id) === "change"));

/** Whether an object is handed to a function of this file that changes it. */
function isChangedByCallee(node: Node): boolean {
  const call = callTaking(node);
  const callee = call && resolved(call.callee);
  if (!call || !isFunction(callee)) return false;
  const position = call.arguments.slice(0, callee.params.length).findIndex((each) => each === wrapped(node));
  const parameter = bindingOf(callee.params[position]);
  return !!parameter && isChangedSomewhere(parameter);
}

function isTested(node: Node): boolean {
  const [{ parent }, taker] = [wrapped(node), callTaking(node)];
  if (taker) return isCondition(taker) && !/^(?:includes|has|test)$/.test(asCall(taker)?.name ?? "");
  if (parent.type === "BinaryExpression")
    return /^in/.test(parent.operator) || /^[!=]/.test(comparisonOf(node)?.operator ?? "");
  return /^(?:Unary|Logical)Expression$|^SwitchStatement$/.test(parent.type) || isCondition(node);
}

/** The marks on all paths that start at one name, by kind and path key. Each list is in source order. */
const marksFrom = once((roots: readonly Node[]) => {
  const marks = new Map<string, Node[]>();
  for (const root of roots) {
    for (let node: Node | undefined = root, key; node && (key = pathKey(node)); node = memberOn(node)) {
      const isRedeclared = "id" in node.parent && node.parent.id === node && bindingOf(node)?.id !== node;
      if (isTarget(node) || isRedeclared) addTo(marks, `write ${key}`, node);
      if (useOf(node) === "change" || isChangedByCallee(node)) addTo(marks, `change ${key}`, node);
      if (!isTested(node)) continue;
      addTo(marks, `test ${key}`, node);
      // A test of one property tells TypeScript which others there are.
      if (isMember(node) && keyName(node) !== "length") addTo(marks, `test ${pathKey(node.object)}`, node);
    }
  }
  return marks;
});

const NONE: readonly Node[] = [];

function rootsLike(path: Node): readonly Node[] {
  const [root, { index }] = [rootOf(path), fileOf(path)];
  return (root.type === "Identifier" ? index.variables.get(root.name) : index.all("ThisExpression")) ?? NONE;
}

export function marksOn(path: Node, mark: Mark): readonly Node[] {
  return marksFrom(rootsLike(path)).get(`${mark} ${pathKey(path)}`) ?? NONE;
}

/** Second names and helper functions only decide between silence and a condition, so a few of each are enough. */
const MOST_FOLLOWED = 8;

const aliasesOf = once((binding: Binding): Node[] => {
  const first = resolved(binding.id);
  const later = referencesOf(binding).flatMap((id) => variableHolding(id)?.id ?? []);
  return (first !== binding.id && pathKey(first) ? [first, ...later] : later).slice(0, MOST_FOLLOWED);
});

const methodCalls = once(({ index }: SourceFile) => {
  const calls = new Map<string | undefined, Node[]>();
  for (const node of index.all("CallExpression")) {
    const call = asCall(node);
    if (call) addTo(calls, call.name, call.member.property);
  }
  for (const list of calls.values()) list.sort((a, b) => a.start - b.start);
  return calls;
});

/** For each function that holds one of the marks, the places that call it. */
const callsReaching = once((marks: readonly Node[]): (readonly Node[])[] =>
  Array.from(new Set(marks.map((mark) => runnerOf(mark).node)))
    .slice(0, MOST_FOLLOWED)
    .map((fn) => {
      const binding = fn.type === "FunctionDeclaration" ? bindingOf(fn.id) : variableHolding(fn);
      const name = keyName(fn) ?? keyName(fn.parent);
      return binding ? referencesOf(binding) : (methodCalls(fileOf(fn)).get(name) ?? NONE);
    }),
);

const allRunInPlace = once((marks: readonly Node[]) =>
  marks.every((mark) => {
    const binding = bindingOf(mark);
    return !!binding && runsInPlace(mark, binding);
  }),
);

export type Stability = "same" | "unknown" | "changes";

/** A stretch of code through which a value should stay as it is. */
export interface Stretch extends Span {
  /** A node in it, outside any function of its own. */
  readonly node: Node;
  /** The value is also looked at after the stretch, by a callback that runs later. */
  readonly isOpen?: boolean;
  /** What the object holds matters too. */
  readonly isDeep?: boolean;
}

/** Whether a path gives the same object, with the same properties or items, all through a stretch. */
export function stabilityOf(path: Node, stretch: Stretch): Stability {
  const [steps, binding] = [stepsOf(path), bindingOf(path)];
  const own = [...steps.map((step) => marksOn(step, "write")), marksOn(path, "change")];
  const marks = [...own, ...(binding ? aliasesOf(binding) : []).map((alias) => marksOn(alias, "change"))];
  const isReached = (list: readonly Node[]): boolean => anyStartsIn(list, stretch);
  if (marks.some((list) => isReached(list) || callsReaching(list).some(isReached))) return "changes";

  const root = bindingOf(steps.at(-1));
  if (root && hasHiddenUses(root)) return "unknown";
  if (binding && binding.kind !== "import") {
    const isPrivate =
      isPrimitive(typeOf(path)) ||
      (!stretch.isDeep && isOwned(binding, stretch.node, stretch.isOpen ? Infinity : stretch.end));
    const isInSight = !stretch.isOpen && runsInPlace(stretch.node, binding) && own.every(allRunInPlace);
    if (isPrivate && (isInSight || own.every((list) => list.length === 0))) return "same";
  }
  const holderChanges = steps.slice(1).some((step) => isReached(marksOn(step, "change")));
  return stretch.isOpen || holderChanges || mayChangeAnything(path, stretch) ? "unknown" : "same";
}

const propertyWrites = once(({ index }: SourceFile) =>
  groupBy(index.all("MemberExpression").filter(isTarget), keyName),
);

/** Whether a stretch assigns, on any object, to a property with the name that `member` reads. */
export function isPropertyWritten(member: Node, span: Span): boolean {
  const name = keyName(bare(member));
  return name !== undefined && anyStartsIn(propertyWrites(fileOf(member)).get(name) ?? NONE, span);
}
