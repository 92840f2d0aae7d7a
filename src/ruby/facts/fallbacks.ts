// Is this code only there for an old Ruby, for an old version of a library, or switched off?
import * as N from "../nodes.ts";
import { nameOf, type Source } from "../source.ts";
import { argumentsOf, constantOf, plainCall, statementsOf, symbolOf, unwrap } from "../syntax.ts";
import { homeOf, isLocalRead, variableOf } from "./scopes.ts";

const DEEPEST = 48;
const PROBES = ["respond_to?", "method_defined?"];
const ASKS_VERSION = ["RUBY_VERSION", ...PROBES];
const VERSION_TESTS = [">", ">=", "<", "<="];

/** What a test answers on a current version, if it is one that asks for a version or for a newer method. */
function answerToday(file: Source, outer: N.Node): boolean | undefined {
  const test = unwrap(outer);
  const comparison = plainCall(test, VERSION_TESTS, 1);
  if (comparison) return nameOf(comparison.receiver) === "RUBY_VERSION" ? comparison.name.startsWith(">") : undefined;
  const probe = plainCall(test, PROBES, 1);
  const wanted = probe && symbolOf(argumentsOf(probe)[0]);
  if (!probe || !wanted) return undefined;
  // Of any other object, this asks for its kind. A wrapper such as `spec_full_name` asks for the method that it wraps.
  return constantOf(probe.receiver) || nameOf(homeOf(file, test))?.endsWith(`_${wanted}`) ? true : undefined;
}

/** A local that is set to nil and to nothing else. */
function isSwitchedOff(file: Source, test: N.Node): boolean {
  const [write, another] = (isLocalRead(test) && variableOf(file, test)?.writes) || [];
  return !another && write instanceof N.LocalVariableWriteNode && write.value instanceof N.NilNode;
}

function skips(file: Source, parent: N.Node, child: N.Node): boolean {
  if (parent instanceof N.AndNode) return child === parent.right && isSwitchedOff(file, parent.left);
  if (parent instanceof N.IfNode || parent instanceof N.UnlessNode) {
    const answer = child === parent.predicate ? undefined : answerToday(file, parent.predicate);
    return answer !== undefined && (answer === parent instanceof N.IfNode) !== (child === parent.statements);
  }
  const first = parent instanceof N.StatementsNode && file.has(ASKS_VERSION) ? file.tree.firstIn(parent) : undefined;
  const returns = first instanceof N.IfNode && statementsOf(first.statements).at(-1) instanceof N.ReturnNode;
  return returns && child !== first && answerToday(file, first.predicate) === true;
}

/** True in the branch that a current version does not take, and after it has returned. */
export function isFallback(file: Source, node: N.Node): boolean {
  let child = node;
  for (const parent of file.tree.ancestors(node, DEEPEST)) {
    if (skips(file, parent, child)) return true;
    child = parent;
  }
  return false;
}
