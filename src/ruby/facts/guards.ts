// What do the tests around a read, such as `is_a?`, prove about a local?
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { argumentsOf, constantOf, plainCall } from "../syntax.ts";
import { alwaysLeaves } from "./loops.ts";
import { defines } from "./methods.ts";
import { ONLY_ON_STRING } from "./results.ts";
import { dominates, reachingWrite, variableOf, type Variable } from "./scopes.ts";
import { callOn, callWith, runsWith, wrapped } from "./uses.ts";
import { kindOfClass, likely, sure, type Value } from "./value.ts";

interface Guard {
  readonly read: N.Node;
  readonly value: Value;
  covers(node: N.Node): boolean;
}

/** More tests of one local than this are not worth reading. */
const MOST_GUARDS = 16;
/** In links of `&&`, `||` and `!`. */
const LONGEST_TEST = 64;

function valueOfClass(node: N.Node | undefined): Value | undefined {
  const name = constantOf(node);
  const kind = kindOfClass(name);
  if (kind) return sure(kind);
  return name === "Pathname" ? likely("other") : undefined;
}

/** True if `node` runs only where `test` has come out as `outcome`. */
function implies(file: Source, test: N.Node, outcome: boolean, node: N.Node, hops = LONGEST_TEST): boolean {
  if (hops === 0) return false;
  const whole = wrapped(file, test);
  const parent = file.parent(whole);
  const holds = (part: N.Node | null): boolean => !!part && file.tree.holds(part, node);
  if (plainCall(parent, "!")) return !!parent && implies(file, parent, !outcome, node, hops - 1);
  if (parent instanceof N.AndNode || parent instanceof N.OrNode) {
    if (outcome !== parent instanceof N.AndNode) return false;
    return (whole === parent.left && holds(parent.right)) || implies(file, parent, outcome, node, hops - 1);
  }
  if (!(parent instanceof N.IfNode || parent instanceof N.UnlessNode) || parent.predicate !== whole) return false;
  if (outcome === parent instanceof N.IfNode) return holds(parent.statements);
  const otherwise = parent instanceof N.IfNode ? parent.subsequent : parent.elseClause;
  return holds(otherwise) || (alwaysLeaves(parent.statements) && dominates(file, parent, node));
}

function statementOf(file: Source, node: N.Node): N.Node {
  const parent = file.parent(node);
  return !parent || parent instanceof N.StatementsNode ? node : statementOf(file, parent);
}

function guardsAt(file: Source, read: N.Node): Guard[] {
  const parent = file.parent(read);
  if (parent instanceof N.CaseNode && parent.predicate === read) {
    return parent.conditions.flatMap((branch) => {
      const value =
        branch instanceof N.WhenNode && branch.conditions.length === 1 && valueOfClass(branch.conditions[0]);
      return value ? { read, value, covers: (node: N.Node) => file.tree.holds(branch, node) } : [];
    });
  }
  const call = callOn(file, read);
  if (call && ONLY_ON_STRING.has(call.name) && !call.isSafeNavigation() && !defines(file, call.name)) {
    const isNear = [...file.tree.ancestors(read, 16)].some((each) => each instanceof N.StatementsNode);
    const statement = isNear ? statementOf(file, read) : read;
    const covers = (node: N.Node): boolean => dominates(file, statement, node) && runsWith(file, read, statement);
    return [{ read, value: sure("string"), covers }];
  }
  const asked = plainCall(call, ["is_a?", "kind_of?", "instance_of?"], 1);
  const test = asked ?? plainCall(callWith(file, read), "===", 1);
  const value = test && valueOfClass(asked ? argumentsOf(asked)[0] : test.receiver);
  return value ? [{ read, value, covers: (node) => implies(file, test, true, node) }] : [];
}

const guardsOf = remembered((file, variable: Variable) => {
  const guards: Guard[] = [];
  for (const read of variable.reads) if (guards.length < MOST_GUARDS) guards.push(...guardsAt(file, read));
  return guards;
});

export function guardedValue(file: Source, read: N.Node): Value | undefined {
  const variable = variableOf(file, read);
  const guard = variable && guardsOf(file, variable).findLast((each) => each.covers(read));
  if (!guard) return undefined;
  const write = reachingWrite(file, read);
  return variable.writes.length <= 1 || (write && write === reachingWrite(file, guard.read)) ? guard.value : undefined;
}
