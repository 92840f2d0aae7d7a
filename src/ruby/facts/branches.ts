// Do most rounds of a loop get as far as this code, and where does a test lead?
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { integerOf, plainCall, sidesOf, SIZE, statementsOf } from "../syntax.ts";
import { changeOf, stretchOf } from "./changes.ts";
import { isSame, referenceOf } from "./references.ts";
import { variableOf } from "./scopes.ts";

const DEEPEST = 48;
/** Behind this many tests, code runs in few rounds. */
const MANY_TESTS = 2;

/** The first few statements of a list that are like `next if …`. */
const skipsIn = remembered((_, list: N.StatementsNode) =>
  list.body
    .filter((each) => each instanceof N.IfNode || each instanceof N.UnlessNode)
    .filter((each) => each.statements?.body.at(-1) instanceof N.NextNode)
    .slice(0, MANY_TESTS),
);

/** The tests that `parent` makes before it runs `child`. */
function testsBefore(file: Source, child: N.Node, parent: N.Node): readonly N.Node[] {
  if (parent instanceof N.StatementsNode) {
    const earlier = skipsIn(file, parent).filter((each) => file.tree.place(each) < file.tree.place(child));
    return earlier.map((each) => each.predicate);
  }
  if (parent instanceof N.IfNode || parent instanceof N.UnlessNode)
    return child === parent.predicate ? [] : [parent.predicate];
  if (parent instanceof N.AndNode) {
    const { left } = parent;
    return child === left ? [] : left instanceof N.AndNode ? [left.left, left.right] : [left];
  }
  if (!(parent instanceof N.CaseNode) || child === parent.predicate) return [];
  const arms = parent.conditions.slice(0, MANY_TESTS);
  return arms.filter((arm) => file.tree.place(arm) <= file.tree.place(child));
}

/** `if first`, where the branch that holds the node ends all that with `first = false`. */
function isFirstRound(file: Source, test: N.Node, node: N.Node): boolean {
  const choice = file.parent(test);
  const branch = choice instanceof N.IfNode ? choice.statements : undefined;
  const [, reset, other] = variableOf(file, test)?.writes ?? [];
  if (!branch || other || !(reset instanceof N.LocalVariableWriteNode)) return false;
  return reset.value instanceof N.FalseNode && file.parent(reset) === branch && file.tree.holds(branch, node);
}

/**
 * True behind several tests, or behind a flag that is the same in every round. Work that is moved out of the loop
 * from there would be done where it was not before.
 */
export function isSeldomReached(file: Source, node: N.Node, loop: N.Node): boolean {
  const tests: N.Node[] = [];
  let child = node;
  for (const parent of file.tree.ancestors(node, DEEPEST)) {
    if (parent === loop || tests.length >= MANY_TESTS) break;
    tests.push(...testsBefore(file, child, parent));
    child = parent;
  }
  const isFlag = (test: N.Node): boolean =>
    !!referenceOf(file, test) && changeOf(file, test, stretchOf(file, loop)) !== "yes";
  return tests.length >= MANY_TESTS || tests.some((test) => isFlag(test) || isFirstRound(file, test, node));
}

/** The branch that runs when a test is true, where nothing else has a say: `b` for `if a && test then b`. */
export function consequenceOf(file: Source, test: N.Node): readonly N.Node[] {
  let child = test;
  for (const parent of file.tree.ancestors(test, DEEPEST)) {
    if (parent instanceof N.IfNode) return child === parent.predicate ? statementsOf(parent.statements) : [];
    if (parent instanceof N.AndNode && child === parent.left) return [parent.right];
    const passes = [N.AndNode, N.OrNode, N.ParenthesesNode, N.BlockNode].some((kind) => parent instanceof kind);
    const isLast = parent instanceof N.StatementsNode && parent.body.at(-1) === child;
    if (!passes && !isLast && !(parent instanceof N.CallNode && parent.name === "any?")) break;
    child = parent;
  }
  return [];
}

/** True in the branch of `if list.size == 1`. */
export function isKnownSingle(file: Source, list: N.Node): boolean {
  const isTest = ([size, count]: readonly [N.Node, N.Node]): boolean =>
    integerOf(count) === 1 && isSame(file, plainCall(size, SIZE)?.receiver, list);
  return [...file.tree.ancestors(list, DEEPEST)].some(
    (each) =>
      each instanceof N.IfNode &&
      !!each.statements &&
      file.tree.holds(each.statements, list) &&
      sidesOf(each.predicate).some(isTest),
  );
}
