// What does a loop walk, and does that point to few rounds or to many?
import * as N from "../nodes.ts";
import { nameOf, type Source } from "../source.ts";
import { argumentsOf, constantOf, hasReceiver, words } from "../syntax.ts";
import { isShortByNature, isStructure, lineageOf } from "./handfuls.ts";
import {
  namesCommandLine,
  namesData,
  namesEnvironment,
  namesProcessSetting,
  namesReflection,
  namesSchema,
  namesSettings,
} from "./hints.ts";
import { mostItems, mostRounds } from "./lists.ts";
import { isLoopStatement, variableOf } from "./scopes.ts";
import { FEW, FEW_WITH_BLOCK } from "./searches.ts";

/** How far into the test of a `while` names are looked for. */
const REACH = 16;
const COUNTS = words("times upto downto step");

/** What a loop walks. A `while` and a count walk nothing. */
function collectionOf(file: Source, loop: N.Node): N.Node | undefined {
  if (isLoopStatement(loop)) return loop instanceof N.ForNode ? loop.collection : undefined;
  const call = file.parent(loop);
  return hasReceiver(call) && !COUNTS.has(call.name) ? call.receiver : undefined;
}

/** True where the source shows or points to a loop of a few rounds. The fields of one text are few. */
export function hasFewRounds(file: Source, loop: N.Node): boolean {
  const walked = collectionOf(file, loop);
  if (loop instanceof N.WhileNode || loop instanceof N.UntilNode) return walksSettings(file, loop);
  if (!walked) return mostRounds(file, loop) < FEW;
  const [separator] = hasReceiver(walked) && walked.name === "split" ? argumentsOf(walked) : [];
  if (separator && !file.text(separator).includes("\\n")) return true;
  return (
    mostRounds(file, loop) < FEW ||
    isStructure(file, walked) ||
    isShortByNature(file, walked) ||
    walksSettings(file, loop)
  );
}

/** True if a name on the way to what the loop walks, or in its test, fits. */
function walksNamed(file: Source, loop: N.Node, fits: (node: N.Node) => boolean): boolean {
  if (loop instanceof N.WhileNode || loop instanceof N.UntilNode)
    return file.tree.subtree(loop.predicate, REACH).some(fits);
  const walk = loop instanceof N.ForNode ? loop.collection : file.parent(loop);
  return !!walk && lineageOf(file, walk, true).some(fits);
}

/** The `env` that a method is handed is a web request. */
function isRequest(file: Source, node: N.Node): boolean {
  return nameOf(node) === "env" && variableOf(file, node)?.writes[0] instanceof N.RequiredParameterNode;
}

export const walksSettings = (file: Source, loop: N.Node): boolean =>
  walksNamed(file, loop, (node) => namesProcessSetting(node) || (namesEnvironment(node) && !isRequest(file, node)));

/** True for a loop over a few options, or over the members of an object. */
export const walksNames = (file: Source, loop: N.Node): boolean =>
  walksNamed(
    file,
    loop,
    (node) => (namesSettings(node) && !namesCommandLine(node) && !isRequest(file, node)) || namesReflection(node),
  ) && !walksData(file, loop);

export const walksFolder = (file: Source, loop: N.Node): boolean =>
  walksNamed(file, loop, (node) => hasReceiver(node) && constantOf(node.receiver) === "Dir");

/** True for a loop over lines, rows or the like, which may be long even where it runs once. */
export const walksData = (file: Source, loop: N.Node): boolean =>
  walksNamed(file, loop, namesData) && !hasFewRounds(file, loop);

/** `klass = klass.superclass` */
function climbsClasses(file: Source, loop: N.Node): boolean {
  return isLoopStatement(loop) && file.tree.within(file.calls("superclass"), loop).length > 0;
}

/** True for a loop over the classes of a program, the tables or fields that an object has, or a short constant. */
export function isFixedWalk(file: Source, loop: N.Node): boolean {
  const walked = collectionOf(file, loop);
  if (walked instanceof N.ConstantReadNode && mostItems(file, walked) < FEW_WITH_BLOCK) return true;
  return climbsClasses(file, loop) || (walked instanceof N.CallNode && !walked.arguments_ && namesSchema(walked));
}

export function walksShortList(file: Source, loop: N.Node): boolean {
  const walked = collectionOf(file, loop);
  return !!walked && isShortByNature(file, walked);
}

/** True where the loop most likely has few rounds: it walks the program's structure, breaks off, or ends with the search. */
export function seemsBrief(file: Source, loop: N.Node, search: N.Node): boolean {
  if (file.tree.within(file.all(N.BreakNode), loop).some((jump) => file.boundary(jump) === loop)) return true;
  if (walksStructure(file, loop)) return true;
  return (loop instanceof N.WhileNode || loop instanceof N.UntilNode) && file.tree.holds(loop.predicate, search);
}

export function walksStructure(file: Source, loop: N.Node): boolean {
  const walked = collectionOf(file, loop);
  return !!walked && isStructure(file, walked);
}

/** Columns against indexes, or one kind of argument against another: neither side grows with the data. */
export function pairsStructures(file: Source, list: N.Node, loop: N.Node): boolean {
  return isStructure(file, list) && seemsBrief(file, loop, list);
}
