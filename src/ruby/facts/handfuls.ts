// A hash table beats `include?` only from a few dozen items on. Does the source point to a list that long?
import * as N from "../nodes.ts";
import { nameOf, type Source } from "../source.ts";
import { argumentsOf, constantOf, hasReceiver, integerOf, plainCall, SIZE, unwrap } from "../syntax.ts";
import { lastWordOf, namesFew, namesProcessSetting, namesSettings, namesStructure, wordsOf } from "./hints.ts";
import { seems } from "./kinds.ts";
import { isForeignConstant, mostItems } from "./lists.ts";
import { defines, definitionOf } from "./methods.ts";
import { isSame, referenceOf } from "./references.ts";
import { homeOf, isLocalRead, originOf, variableOf, writesOf } from "./scopes.ts";
import { callOn } from "./uses.ts";

const MOST_TESTS = 16;

/** A value and what it is worked out from, step by step: `unique_columns.map(&:to_s)`, then `unique_columns`. */
export function lineageOf(file: Source, outer: N.Node, entersPaths: boolean): N.Node[] {
  const steps: N.Node[] = [];
  for (let node: N.Node | undefined = unwrap(outer); node && steps.length < 4;) {
    steps.push(node);
    const [write, other]: readonly N.Node[] = variableOf(file, node)?.writes ?? [];
    const origin: N.Node = write instanceof N.LocalVariableWriteNode && !other ? write.value : originOf(file, node, 1);
    const isEntered: boolean = entersPaths || !referenceOf(file, node) || wordsOf(node).length === 0;
    const next: N.Node | undefined = origin !== node ? origin : isEntered ? sourceOf(node) : undefined;
    node = next && unwrap(next);
  }
  return steps;
}

function sourceOf(node: N.Node): N.Node | undefined {
  if (node instanceof N.OrNode) return node.left;
  if (node instanceof N.ConstantPathNode) return node.parent ?? undefined;
  // A setting may say how much data there is, or where.
  if (!(node instanceof N.CallNode) || /^(times|upto|read|(each_|read)?lines?)$/.test(node.name)) return undefined;
  return node.name === "Array" ? argumentsOf(node)[0] : (node.receiver ?? undefined);
}

/** True if a name on the way to this value speaks of the program's structure. */
export function isStructure(file: Source, outer: N.Node): boolean {
  for (const node of lineageOf(file, outer, false)) {
    // Ids are data, whatever they are the ids of, and so are the keys of a hash.
    if (lastWordOf(node) === "ids" || (hasReceiver(node) && node.name === "keys")) return false;
    if (namesStructure(node)) return true;
  }
  return false;
}

/** The columns of a primary key, one entry of the settings, or a constant from another file. */
export function isShortByNature(file: Source, list: N.Node): boolean {
  const isSetting = (node: N.Node): boolean =>
    hasReceiver(node) && !!referenceOf(file, node) && !node.name.startsWith("each") && namesSettings(node.receiver);
  if (isForeignConstant(file, unwrap(list))) return true;
  return lineageOf(file, list, true).some((node) => namesFew(node) || isSetting(node) || namesProcessSetting(node));
}

/** A list that the method asks whether it has just one item mostly has. */
export function seemsSingle(file: Source, list: N.Node): boolean {
  const asksForOne = (read: N.Node): boolean => {
    const call = callOn(file, read);
    const test = call && SIZE.has(call.name) ? plainCall(callOn(file, call), [">", "=="], 1) : undefined;
    return !!plainCall(call, ["one?", "many?"]) || (!!test && integerOf(argumentsOf(test)[0]) === 1);
  };
  return !!variableOf(file, list)?.reads.slice(0, MOST_TESTS).some(asksForOne);
}

/** Something that a class keeps for lookups is often a Set or a Hash already, so it takes a sign of an array. */
function isShownList(file: Source, list: N.Node): boolean {
  if (seems(file, list, "array") || isLocalRead(list) || lastWordOf(list) === "ids") return true;
  const name = nameOf(list) ?? "";
  const isReader = list instanceof N.CallNode && defines(file, name) && !definitionOf(file, list);
  if (!isReader && !(list instanceof N.InstanceVariableReadNode)) return false;
  return writesOf(file, isReader ? `@${name}` : name).every(
    (write) => write instanceof N.InstanceVariableWriteNode && isLocalRead(write.value),
  );
}

const LONG_CONSTANT = 100;

/** Written out at length, or read from a file. */
function isLongConstant(file: Source, list: N.Node): boolean {
  const count = mostItems(file, list);
  if (Number.isFinite(count)) return count >= LONG_CONSTANT;
  let root = unwrap(originOf(file, list));
  while (hasReceiver(root)) root = unwrap(root.receiver);
  return root instanceof N.RangeNode || ["File", "IO", "Array"].includes(constantOf(root) ?? "");
}

/** True where the list is most likely short, or no list at all. */
export function seemsHandful(file: Source, list: N.Node): boolean {
  const isSpelledOut = variableOf(file, list)?.writes[0] instanceof N.RestParameterNode;
  // A table of a constant is built again on every call, for a list that does not grow.
  if (list instanceof N.ConstantReadNode) return !isLongConstant(file, list);
  return isSpelledOut || isStructure(file, list) || !isShownList(file, unwrap(list));
}

/** A list that the method also asks `empty?` is an optional filter, such as the names on a command line. */
export function seemsOptional(file: Source, list: N.Node): boolean {
  const tests = file.tree.within(file.calls("empty?"), homeOf(file, list)).slice(0, MOST_TESTS);
  return tests.some((test) => isSame(file, test.receiver ?? undefined, list));
}
