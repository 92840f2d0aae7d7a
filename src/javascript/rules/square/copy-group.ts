import { growthInPlace } from "../../edits/advice.ts";
import { argumentsOf, asCall, callTaking } from "../../facts/calls.ts";
import { growthOf, isOfArray } from "../../facts/growths.ts";
import { isBornIn } from "../../facts/invariance.ts";
import { keyArray } from "../../facts/key-arrays.ts";
import { isKeyOf, repeatingLoop } from "../../facts/loops.ts";
import { holdsFresh, reductionOf } from "../../facts/ownership.ts";
import { isSamePath, rootOf } from "../../facts/paths.ts";
import { growsWithData } from "../../facts/scale.ts";
import { bindingOf, resolved } from "../../facts/scopes.ts";
import { targets } from "../../facts/versions.ts";
import { source } from "../../file.ts";
import { bare, isMember, wrapped, type Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

/** A place in a table that is given a new value, with a test for code that reads the same place. */
interface Slot {
  readonly store: Node;
  readonly table: Node;
  readonly key: Node | undefined;
  isReadBy(node: Node): boolean;
}

function slotOf(value: Node): Slot | undefined {
  const [{ parent }, set] = [wrapped(value), asCall(callTaking(value), "set")];
  if (parent.type === "AssignmentExpression" && parent.operator === "=" && isMember(parent.left)) {
    const { object: table, computed, property } = parent.left;
    const key = computed ? property : undefined;
    return { store: parent, table, key, isReadBy: (node) => isSamePath(node, parent.left) };
  }
  if (!set || !argumentsOf(set, 2)) return undefined;
  const isReadBy = (node: Node): boolean => {
    const get = asCall(node, "get");
    return isSamePath(get?.receiver, set.receiver) && isSamePath(get?.args[0], set.args[0]);
  };
  return { store: set.node, table: set.receiver, key: set.args[0], isReadBy };
}

/** The `value` of `value ?? []`. */
function withoutDefault(expression: Node): Node {
  const node = resolved(expression);
  return node.type === "LogicalExpression" && node.operator !== "&&" ? bare(node.left) : node;
}

const grouping = (step: string): string => `const groups = {};\nfor (const row of rows) ${step};\ngroups`;
const SLOW = grouping("groups[row.kind] = [...(groups[row.kind] ?? []), row]");
const FAST = grouping("(groups[row.kind] ??= []).push(row)");

export const copyGroup: JsRule = {
  id: "js/copy-group",
  summary: "A group copied for each new member",
  message: "The whole group is copied for each item that joins it, so the work grows with the square of its size.",
  why:
    "`push` adds to a group without copying it. That is right only where nothing else holds the group's array, " +
    "which the source seldom shows, so there is no fix. A table that comes from elsewhere is left alone.",
  since: "2015",
  grows: true,
  recipe: "fastgroupby",
  examples: [{ given: { rows: '[{ kind: "tea" }, { kind: "tea" }]' }, slow: SLOW, fast: FAST, advice: true }],
  workloads: [varying({ rows: 'list((n) => ({ kind: ["tea", "jam", "oil"][(n + i) % 3] }))' }, SLOW, { fast: FAST })],
  calls: ["concat"],
  spreads: ["ArrayExpression"],
  match(node) {
    const loop = repeatingLoop(node);
    const slot = loop && slotOf(node);
    const growth = slot && growthOf(node, (copied) => slot.isReadBy(withoutDefault(copied)));
    if (!growth || !isOfArray(growth) || growth.isInFront) return;
    // In a table from elsewhere, a new array is most often how a change is made known.
    const binding = bindingOf(rootOf(slot.table));
    if (!binding || !holdsFresh(binding) || (isBornIn(slot.table, loop.node) && !reductionOf(binding))) return;
    // A loop over an object's keys meets each of them once, so only the loops around it add to one group.
    if (isMember(slot.key) && keyArray(resolved(slot.key.object))) return;
    if (!growsWithData(slot.key && isKeyOf(slot.key, loop) ? loop.node : node)) return;
    const mayBeMissing = resolved(growth.base).type === "LogicalExpression";
    const group = source(withoutDefault(growth.base));
    const opened = targets(node, "2021") ? `(${group} ??= [])` : `(${group} = ${group} || [])`;
    const target = mayBeMissing && !asCall(slot.store) ? opened : group;
    return { span: slot.store, faster: `${growthInPlace(growth, target)}, on an array of the group's own` };
  },
};
