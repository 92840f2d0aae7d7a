import { anyStartsIn } from "../../engine/text.ts";
import { bare, isFunction, isInvocation, isMember, keyName, type Node } from "../nodes.ts";
import { asCall, callTaking } from "./calls.ts";
import { marksOn } from "./changes.ts";
import { waitsIn } from "./effects.ts";
import { handlesError, isOnFailurePath, isThrown } from "./failures.ts";
import { isBornIn } from "./invariance.ts";
import { repeatingLoop } from "./loops.ts";
import { functionName, lastWordOf, nameOf, namesError, namesInstallation, namesSettings, wordsIn } from "./names.ts";
import { isSamePath, rootOf } from "./paths.ts";
import { inherited, once, words } from "./remember.ts";
import { functionOf } from "./runs.ts";
import { growsWithData } from "./scale.ts";
import { bindingOf } from "./scopes.ts";
import { isNothing } from "./uses.ts";

const TEST_CALLS = words("describe it test suite before after beforeEach afterEach beforeAll afterAll");

function isTestCase(fn: Node): boolean {
  const call = callTaking(fn);
  const runner = call && rootOf(isInvocation(call.callee) ? call.callee.callee : call.callee);
  return TEST_CALLS.has((runner && nameOf(runner)) ?? "");
}

const isInTest = inherited(
  (node) => (isFunction(node) && isTestCase(node)) || (node.type === "Program" ? false : undefined),
);

const STARTS = words("init initialize initialise setup configure bootstrap install");
const PREPARES = words("normalize normalise validate process resolve load check");
const PREPARED = words("options config configuration settings");

/** Whether a function's name says that it starts something up, or prepares its settings. */
function namesSetUp(fn: Node): boolean {
  const [first = "", ...more] = wordsIn(functionName(fn) ?? "");
  return STARTS.has(first) || (PREPARES.has(first) && PREPARED.has(more.at(-1) ?? ""));
}

/** Whether a test and a result are those of `if (cache.has(key)) return cache.get(key)` or `if (table) return table`. */
function isCacheHit(test: Node, result: Node, fn: Node): boolean {
  if (asCall(test, "has")) return !!asCall(result, "get");
  const isPresence = test.type === "BinaryExpression" && test.operator.startsWith("!=") && isNothing(test.right);
  if (!isSamePath(isPresence ? test.left : test, result) || isBornIn(result, fn)) return false;
  return anyStartsIn(marksOn(result, "write"), fn);
}

/** The offset after a function's first return of what it has cached. */
const cacheCheckEnd = once((fn: Node): number => {
  const statements = isFunction(fn) && fn.body.type === "BlockStatement" ? fn.body.body : [];
  const check = statements.find((each) => {
    if (each.type !== "IfStatement") return false;
    const exit = each.consequent.type === "BlockStatement" ? each.consequent.body[0] : each.consequent;
    return exit?.type === "ReturnStatement" && !!exit.argument && isCacheHit(each.test, exit.argument, fn);
  });
  return check?.end ?? Infinity;
});

/** Whether a node runs about once for each program, failure or key of a cache, and not for each item of some data. */
function isSetUp(node: Node): boolean {
  const fn = functionOf(node);
  return (namesSetUp(fn) || handlesError(fn) || cacheCheckEnd(fn) <= node.start) && !growsWithData(node);
}

/** Whether a node runs too seldom for its speed to matter. */
export function runsSeldom(node: Node): boolean {
  return isThrown(node) || isOnFailurePath(node) || isInTest(node) || isSetUp(node);
}

const isConstructor = (fn: Node): boolean => "kind" in fn && fn.kind === "constructor";

const MOST_LINKS = 8;

/** Whether a property tells of the running process, as `process.platform` does, and is not its input. */
function describesProcess(node: Node): boolean {
  return isMember(node) && nameOf(node.object) === "process" && !/^(?:argv|env|stdin)$/.test(keyName(node) ?? "");
}

/** Whether a chain of calls and properties goes through an error, settings, the process, or a call such as `readFileSync`. */
export function readsRarity(expression: Node, links = 0): boolean {
  const node = bare(expression);
  if (namesSettings(node) || namesError(node) || lastWordOf(node) === "sync" || describesProcess(node)) return true;
  if (links === MOST_LINKS) return false;
  if (node.type === "LogicalExpression") return readsRarity(node.left, links + 1);
  return isInvocation(node)
    ? readsRarity(node.callee, links + 1)
    : isMember(node) && readsRarity(node.object, links + 1);
}

/** Whether a call works on a function's own variable for a region, a folder or a version, or one made from nothing else. */
function readsInstallation(node: Node, home: Node): boolean {
  const variable = bindingOf(asCall(node)?.receiver);
  if (!variable || variable.kind === "parameter" || !isFunction(home) || variable.scope.home.node !== home)
    return false;
  return namesInstallation(variable.id) || (home.params.length === 1 && home.params.every(namesInstallation));
}

/** Whether the loop around a node waits in its rounds. What it goes through is waited for only once. */
export function waitsInRound(node: Node): boolean {
  const loop = repeatingLoop(node);
  return !!loop && waitsIn(loop.node, loop.subject?.end);
}

/**
 * Whether a few nanoseconds are lost in what happens around a node: it reads a setting or an error, or it runs once in
 * a constructor, or in a function or a round that waits.
 */
export function isDwarfed(node: Node): boolean {
  const loop = repeatingLoop(node);
  if (loop?.subject && readsRarity(loop.subject) && !growsWithData(node)) return true;
  if (loop) return waitsInRound(node);
  const home = node.scope.home.node;
  if (readsRarity(node) || readsInstallation(node, home)) return true;
  return isConstructor(home) || (isFunction(home) && home.async === true && waitsIn(home));
}

/** Whether a value is made once for each object or program: for a field in a constructor, or for a module's variable. */
export function isMadeOnce(value: Node): boolean {
  const { parent, loop, scope } = value;
  if (loop || parent.type !== "AssignmentExpression") return false;
  const [target, home] = [bare(parent.left), scope.home.node];
  if (isMember(target)) return target.object.type === "ThisExpression" && isConstructor(home);
  return isFunction(home) && bindingOf(target)?.id.scope.home.node.type === "Program";
}
