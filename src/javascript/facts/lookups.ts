import { anyStartsIn } from "../../engine/text.ts";
import { ancestry, bare, isInvocation, numberValue, type Node } from "../nodes.ts";
import { asCall, type Call } from "./calls.ts";
import { isPropertyWritten, marksOn, stabilityOf } from "./changes.ts";
import { isEmpty } from "./collectors.ts";
import { copyOfCollection } from "./copies.ts";
import { looksLike, mayBeArrayMethod } from "./hints.ts";
import { inputsOf, invariantAt, isBornIn, type Invariant } from "./invariance.ts";
import { keyArray } from "./key-arrays.ts";
import { repeatingLoop, type Loop } from "./loops.ts";
import { functionName, nameOf, namesMember, namesSettings, namesStructure, namesVocabulary, wordsIn } from "./names.ts";
import { rootOf, stepsOf } from "./paths.ts";
import { isInPlainCode } from "./plain.ts";
import { functionOf } from "./runs.ts";
import { Scale, scaleOf, scaleOfRounds } from "./scale.ts";
import { bindingOf, resolved } from "./scopes.ts";
import type { Search } from "./searches.ts";
import { readsRarity, waitsInRound } from "./seldom.ts";
import { countedBy, isFromKeys, mostItems } from "./sizes.ts";
import { anchorOf, isBehindTest, isForOneKind, isSeldomReached } from "./statements.ts";

/** Searching fewer items than this is about as fast as building a Set and asking it. */
const FEWEST_ITEMS = 40;
/** Building it takes about as long as this many searches. */
const FEWEST_SEARCHES = 16;

/** Whether a list is written out, here or as the arguments of a call, is short and does not grow. */
function isShort(list: Node): boolean {
  const binding = bindingOf(list);
  const isArguments = binding?.kind === "parameter" && binding.id.parent.type === "RestElement";
  return isArguments || (mostItems(list) ?? FEWEST_ITEMS) < FEWEST_ITEMS;
}

/** Whether a list is seen to be short, or is something else that has a list's methods. */
function needsNoIndex(call: Call): boolean {
  const { receiver } = call;
  if (isShort(receiver) || !mayBeArrayMethod(call)) return true;
  return looksLike(receiver) === "string" || bare(receiver).type === "ThisExpression";
}

/** Whether a search may as well be one in a string: in what a call gives, or for a text that is put together. */
function mayBeTextSearch({ receiver }: Call, needle: Node): boolean {
  const isComposed = /^(?:TemplateLiteral|BinaryExpression)$/.test(bare(needle).type);
  return (isComposed || isInvocation(bare(receiver))) && looksLike(receiver) !== "array";
}

/** Whether a search is for an id. What has an id is a record, and records come in numbers. */
function isForId({ needle, by }: Search): boolean {
  return /^(?:id|uuid|sku|email)$/.test(wordsIn(by?.name ?? nameOf(needle) ?? "").at(-1) ?? "");
}

/** Whether a loop goes through the fields of one record, to keep or drop those that a list names. */
function picksFields(list: Node, loop: Loop | undefined): boolean {
  const counted = loop && countedBy(loop);
  const object = loop?.node.type === "ForInStatement" ? counted : counted && keyArray(resolved(counted))?.object;
  return (
    !!object && (namesSettings(object) || namesStructure(list) || /^(?:keys|props|fields)To/.test(nameOf(list) ?? ""))
  );
}

/** Whether code is meant for short lists: its function is named so, or it stands behind `list.length < 10`. */
function isForFew(node: Node): boolean {
  const home = functionOf(node);
  const isBehindLimit = (at: Node): boolean => {
    const test = "consequent" in at.parent && at.parent.consequent === at ? bare(at.parent.test) : undefined;
    if (test?.type !== "BinaryExpression" || !/^<=?$/.test(test.operator)) return false;
    return nameOf(test.left) === "length" && (numberValue(resolved(test.right)) ?? Infinity) <= FEWEST_ITEMS;
  };
  return wordsIn(functionName(home) ?? "").includes("small") || Array.from(ancestry(node, home)).some(isBehindLimit);
}

/** Whether a list is empty unless the caller says otherwise. */
function defaultsToEmpty(list: Node): boolean {
  const holder = bindingOf(list)?.id.parent;
  return holder?.type === "AssignmentPattern" && isEmpty(holder.right);
}

/** Whether a loop goes through the few items that pass a test, or through a list that may not be there at all. */
function isOverSome({ subject }: Loop): boolean {
  return !!asCall(subject, "filter") || bare(subject)?.type === "LogicalExpression";
}

/** Whether a list that is searched before each addition may grow long enough for a Set beside it. */
export function repaysSetBeside({ node }: Call, search: Search, loop: Node, until: Loop | undefined): boolean {
  const [rounds, isById] = [scaleOfRounds(node, until), isForId(search)];
  if ((!isById && rounds < Scale.given) || isForFew(node) || waitsInRound(node)) return false;
  return isInPlainCode(node) || rounds === Scale.data || (isById && !isBehindTest(node, loop));
}

/** Whether a list may be long enough for a Set to find its duplicates sooner. */
export function repaysSetOfItems(list: Node): boolean {
  if (isShort(list)) return false;
  const scale = scaleOf(list);
  if (scale === Scale.data) return true;
  if (scale === Scale.fixed || readsRarity(list)) return false;
  return isInPlainCode(list) || (scale === Scale.given && !isFromKeys(list));
}

/** A Set loses on a few items or a few searches, so there must be a sign that both grow with the data. */
function repaysIndex({ node, receiver }: Call, search: Search, outermost: Loop): boolean {
  const [list, rounds] = [scaleOf(receiver), scaleOfRounds(node, outermost.outer)];
  if (picksFields(receiver, node.loop) || isForFew(node)) return false;
  if (list < Scale.data && (waitsInRound(node) || (rounds < Scale.data && defaultsToEmpty(receiver)))) return false;
  // The table is built for certain, while such a search may hardly ever run.
  const { node: loop } = node.loop ?? outermost;
  if (isBehindTest(node, loop) && list < (isSeldomReached(node, loop) ? Scale.data : Scale.given)) return false;
  if (rounds < Scale.given && isForOneKind(node, loop)) return false;
  const isPlain = isInPlainCode(node);
  if (!isPlain && rounds < Scale.data && isSeldomReached(node, loop)) return false;
  if (!isPlain && list < Scale.data && isOverSome(node.loop ?? outermost)) return false;
  if (isForId(search)) return list >= Scale.given || rounds >= (search.by ? Scale.unknown : Scale.given);
  if (list === Scale.data) return rounds >= Scale.unknown;
  if (rounds < Scale.given || namesMember(rootOf(search.needle))) return false;
  // Most lists that a long function is given are short. One that each round makes anew is worth moving all the same.
  return rounds === Scale.data || isInvocation(bare(receiver)) || isPlain;
}

/** The loop in each round of which the same list is searched for something else. */
export function repeatedSearch(call: Call, search: Search): Invariant | undefined {
  const [{ needle, by }, loop] = [search, repeatingLoop(call.node)];
  if (!loop || scaleOf(call.receiver) < (isForId(search) ? Scale.unknown : Scale.given)) return undefined;
  if (needsNoIndex(call) || (!by && mayBeTextSearch(call, needle))) return undefined;
  if (!by && stepsOf(needle).slice(0, 2).some(namesVocabulary)) return undefined;
  // A list that the loop first checks for is most often a short option, or is seldom there.
  if (anyStartsIn(marksOn(call.receiver, "test"), { start: loop.node.start, end: call.node.start })) return undefined;
  // Keys and Sets can be asked directly, which other rules say.
  if (!by && (keyArray(call.receiver)?.part === "keys" || copyOfCollection(call.receiver)?.isOfKeys)) return undefined;
  const invariant = invariantAt(call.node, [call.receiver], { isDeep: !!by, fewestRounds: FEWEST_SEARCHES });
  if (!invariant || (by && isPropertyWritten(by.node, invariant.loop.node))) return undefined;
  if (!repaysIndex(call, search, invariant.loop)) return undefined;
  const around = invariant.loop.node;
  // A list that gets what the search lets through is being built, which `push-if-new` is about.
  if (anyStartsIn(marksOn(call.receiver, "change"), anchorOf(around) ?? around)) return undefined;
  const varies = (path: Node): boolean =>
    isBornIn(path, around) || stabilityOf(path, { node: around, start: around.start, end: around.end }) === "changes";
  return inputsOf(needle)?.some(varies) ? invariant : undefined;
}
