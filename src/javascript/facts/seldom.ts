import { anyStartsIn } from "../../engine/text.ts";
import { bare, isCallback, isFunction, isInvocation, isMember, keyName, wrapped, type Node } from "../nodes.ts";
import { asCall, callTaking } from "./calls.ts";
import { marksOn } from "./changes.ts";
import { waitsIn } from "./effects.ts";
import { isBornIn } from "./invariance.ts";
import { repeatingLoop } from "./loops.ts";
import { lastWordOf, nameOf, namesError, namesSettings, wordsIn } from "./names.ts";
import { functionOf } from "./ownership.ts";
import { isSamePath, rootOf } from "./paths.ts";
import { inherited, once, words } from "./remember.ts";
import { growsWithData } from "./scale.ts";
import { bindingOf } from "./scopes.ts";
import { isNothing } from "./uses.ts";

/** Whether a node only helps to word an error. */
export const isThrown = inherited((node) => {
  if (node.type === "ThrowStatement") return true;
  if (node.type === "NewExpression" && node.callee.type === "Identifier" && node.callee.name.endsWith("Error"))
    return true;
  // The callback of a loop runs on the spot.
  const isBorder = node.type === "Program" || (isFunction(node) && !node.body.loop);
  return isBorder ? false : undefined;
});

const TEST_CALLS = words("describe it test suite before after beforeEach afterEach beforeAll afterAll");

function isTestCase(fn: Node): boolean {
  const call = callTaking(fn);
  const runner = call && rootOf(isInvocation(call.callee) ? call.callee.callee : call.callee);
  return TEST_CALLS.has((runner && nameOf(runner)) ?? "");
}

/** Whether a node stands in a test, or in code that deals with a failure. */
const isAside = inherited((node) => {
  if (node.type === "CatchClause") return true;
  if (isFunction(node) && (isTestCase(node) || asCall(callTaking(node), "catch"))) return true;
  return node.type === "Program" ? false : undefined;
});

/** The name under which a function is declared or stored. */
export function functionName(fn: Node): string | undefined {
  const { parent } = wrapped(fn);
  if ("id" in fn && fn.id) return nameOf(fn.id);
  if (parent.type === "VariableDeclarator") return nameOf(parent.id);
  return parent.type === "AssignmentExpression" ? nameOf(parent.left) : (keyName(fn) ?? keyName(parent));
}

const STARTS = words("init initialize initialise setup configure bootstrap install");
const PREPARES = words("normalize normalise validate process resolve load check");
const PREPARED = words("options config configuration settings");

/** Whether a function's name says that it starts something up, or prepares its settings. */
function namesSetUp(fn: Node): boolean {
  const [first = "", ...more] = wordsIn(functionName(fn) ?? "");
  return STARTS.has(first) || (PREPARES.has(first) && PREPARED.has(more.at(-1) ?? ""));
}

/** Whether a function is named for an error, or is declared to take one. A callback's error is null on the usual path. */
function handlesError(fn: Node): boolean {
  const [name, first] = [functionName(fn), isFunction(fn) ? fn.params[0] : undefined];
  if (name === undefined) return false;
  return /^(?:on)?error$/.test(wordsIn(name).at(-1) ?? "") || (!!first && nameOf(first) === "error" && !isCallback(fn));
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
  return isThrown(node) || isAside(node) || isSetUp(node);
}

const isConstructor = (fn: Node): boolean => "kind" in fn && fn.kind === "constructor";

const MOST_LINKS = 8;

/** Whether a chain of calls and properties goes through an error, some settings, or a call such as `readFileSync`. */
function readsRarity(expression: Node, links = 0): boolean {
  const node = bare(expression);
  if (namesSettings(node) || namesError(node) || lastWordOf(node) === "sync") return true;
  if (links === MOST_LINKS) return false;
  if (node.type === "LogicalExpression") return readsRarity(node.left, links + 1);
  return isInvocation(node)
    ? readsRarity(node.callee, links + 1)
    : isMember(node) && readsRarity(node.object, links + 1);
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
  return readsRarity(node) || isConstructor(home) || (isFunction(home) && home.async === true && waitsIn(home));
}

/** Whether a value is made once for each object or program: for a field in a constructor, or for a module's variable. */
export function isMadeOnce(value: Node): boolean {
  const { parent, loop, scope } = value;
  if (loop || parent.type !== "AssignmentExpression") return false;
  const [target, home] = [bare(parent.left), scope.home.node];
  if (isMember(target)) return target.object.type === "ThisExpression" && isConstructor(home);
  return isFunction(home) && bindingOf(target)?.id.scope.home.node.type === "Program";
}
