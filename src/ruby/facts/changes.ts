// Does this object change, or does its name get another one, over a stretch of code?
import { addTo } from "../../engine/lists.ts";
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, hasReceiver } from "../syntax.ts";
import { mutates } from "./core.ts";
import { definitionOf } from "./methods.ts";
import { fixedLiteral, isChange, isPrivate } from "./ownership.ts";
import { referenceOf, type Reference } from "./references.ts";
import { homeOf, isRead, scopeOf, variableOf, writesOf, type Variable } from "./scopes.ts";

/** `no` is proved and `yes` is visible. With `maybe`, a fix states the condition. */
export type Change = "no" | "maybe" | "yes";

/** Places in walk order: `from` is inside, `to` is not. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export function stretchOf({ tree }: Source, first: N.Node, last = first): Stretch {
  return { from: tree.place(first), to: tree.placeAfter(last) };
}

/** True if one of the nodes, which are in walk order, lies in the stretch. */
export function anyIn({ tree }: Source, nodes: readonly N.Node[] | undefined, { from, to }: Stretch): boolean {
  const first = nodes?.[firstIndex(nodes, (node) => tree.place(node) >= from)];
  return !!first && tree.place(first) < to;
}

function group(entries: Iterable<readonly [string | undefined, N.Node]>): Map<string, N.Node[]> {
  const groups = new Map<string, N.Node[]>();
  for (const [key, node] of entries) if (key !== undefined) addTo(groups, key, node);
  return groups;
}

/** The object that a node changes directly. */
function changedBy(node: N.Node): N.Node | undefined {
  if (node instanceof N.CallNode)
    return node.receiver && node.name !== "freeze" && mutates(node.name) ? node.receiver : undefined;
  return "receiver" in node && !(node instanceof N.DefNode) ? (node.receiver ?? undefined) : undefined;
}

/** What a method of this file visibly changes: its parameters by position, and the keys of all else. */
const changesOfMethod = remembered((file, method: N.DefNode) => {
  const { requireds = [], optionals = [] } = method.parameters ?? {};
  const positions = [...requireds, ...optionals].flatMap((parameter, position) =>
    variableOf(file, parameter)?.reads.some((read) => isChange(file, read)) ? position : [],
  );
  const keys = file.tree.subtree(method).flatMap((node) => {
    const target = changedBy(node);
    const name = isRead(node) ? undefined : nameOf(node);
    return (target && referenceOf(file, target)?.key) ?? (name?.startsWith("@") ? name : []);
  });
  return { positions, keys: [...new Set(keys)].filter((key) => !key.includes("#")) };
});

function* changesAt(file: Source, node: N.Node): Generator<readonly [string | undefined, N.Node]> {
  const target = changedBy(node);
  if (target) yield [referenceOf(file, target)?.key, node];
  const method = node instanceof N.CallNode ? definitionOf(file, node) : undefined;
  if (!method || !(node instanceof N.CallNode)) return;
  const { positions, keys } = changesOfMethod(file, method);
  for (const key of keys) yield [key, node];
  for (const argument of positions.map((position) => argumentsOf(node)[position])) {
    yield [argument && referenceOf(file, argument)?.key, node];
  }
}

/** For one method, class or program: what visibly changes each reference, and which references share an object. */
const changesIn = remembered((file, home: N.Node) => {
  const nodes = file.tree.subtree(home);
  const aliases = nodes.flatMap((node) => {
    if (!(node instanceof N.LocalVariableWriteNode)) return [];
    const [name, source] = [variableOf(file, node)?.reads[0], referenceOf(file, node.value)];
    return name && source ? [[source.key, name] as const, [referenceOf(file, name)?.key, node.value] as const] : [];
  });
  return { changes: group(nodes.flatMap((node) => [...changesAt(file, node)])), aliases: group(aliases) };
});

function isVisiblyChanged(file: Source, reference: Reference, stretch: Stretch): boolean {
  const { changes, aliases } = changesIn(file, homeOf(file, file.tree.nodeAt(stretch.from)));
  const keys = [
    reference.key,
    ...(aliases.get(reference.key) ?? []).slice(0, 8).map((each) => referenceOf(file, each)?.key),
  ];
  // An `attr_reader` and its instance variable are one object.
  keys.push(reference.key.replace(/^self\./, "@"), reference.key.replace(/^@/, "self."));
  for (let owner = reference.owner; owner; owner = owner.owner) keys.push(owner.key);
  return keys.some((key) => key !== undefined && anyIn(file, changes.get(key), stretch));
}

/** True if a variable that the node reads is assigned or declared in the stretch. */
function isRebound(file: Source, root: N.Node, stretch: Stretch): boolean {
  const variable = variableOf(file, root);
  if (!variable) return anyIn(file, writesOf(file, nameOf(root) ?? ""), stretch);
  const place = file.tree.place(variable.scope);
  return (stretch.from <= place && place < stretch.to) || anyIn(file, variable.writes, stretch);
}

/** A block that changes a local may be called from anywhere. */
const isChangedInBlock = remembered((file, { reads, writes, scope }: Variable) =>
  [...writes, ...reads.filter((read) => isChange(file, read))].some((each) => scopeOf(file, each) !== scope),
);

/** Anything but a plain reference counts as changing. */
export function changeOf(file: Source, subject: N.Node, stretch: Stretch): Change {
  const reference = referenceOf(file, subject);
  if (!reference || reference.roots.some((root) => isRebound(file, root, stretch))) return "yes";
  if (isVisiblyChanged(file, reference, stretch)) return "yes";
  if (!hasReceiver(subject) && anyIn(file, writesOf(file, `@${nameOf(subject)}`), stretch) && !reference.isVariable)
    return "yes";
  const variable = variableOf(file, subject);
  const isSealed = variable
    ? isPrivate(file, variable) && !isChangedInBlock(file, variable)
    : !!fixedLiteral(file, subject);
  return isSealed ? "no" : "maybe";
}
