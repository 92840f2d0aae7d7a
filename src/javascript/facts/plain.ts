import { anyStartsIn, startingIn } from "../../engine/text.ts";
import { fileOf, type SourceFile } from "../file.ts";
import { isFunction, stringValue, type Node } from "../nodes.ts";
import { addsMany, isOfArray, type Growth } from "./accumulators.ts";
import { asCall, builtinName, callOn, type Call } from "./calls.ts";
import { BUILTIN_RESULTS, READERS } from "./core.ts";
import { repeatingLoop } from "./loops.ts";
import { nameOf, namesStructure } from "./names.ts";
import { functionOf } from "./ownership.ts";
import { once } from "./remember.ts";
import { growsWithData, isSetByProgram, isWorthAChange, Scale, scaleOfRounds } from "./scale.ts";
import { bindingOf } from "./scopes.ts";
import { waitsInRound } from "./seldom.ts";
import { isFromKeys } from "./sizes.ts";
import { isBehindTest } from "./statements.ts";

/** In characters. In a longer function, one line is seldom much of the work. */
const LONGEST_PLAIN = 600;

const isScript = once(
  ({ index, program }: SourceFile): boolean =>
    !program.body.some(({ type }) => type.startsWith("Export")) &&
    !["module", "exports"].some((name) => index.variables.has(name)),
);

/**
 * Whether a node stands in a short function or at the top of a script, where it is a good part of the work. Elsewhere,
 * a rewrite that adds code needs a stronger sign that it is felt.
 */
export function isInPlainCode(node: Node): boolean {
  const home = functionOf(node);
  const { start, end } = isFunction(home) ? home.body : home;
  return end - start <= LONGEST_PLAIN || (home.type === "Program" && isScript(fileOf(node)));
}

/** Whether a rewrite that adds code has one of its two signs: a name like data, or plain code. */
export function isPlainOrData(node: Node, scale: Scale): boolean {
  return scale === Scale.data || isInPlainCode(node);
}

/** Whether only some rounds reach a node, in a long function whose loops show no sign of data. */
export function isForSomeRounds(node: Node): boolean {
  return !!node.loop && !isInPlainCode(node) && isBehindTest(node, node.loop.node) && !growsWithData(node);
}

/** Whether copying a private accumulator is too cheap to mention. An array is copied far faster than an object. */
export function isCheapCopy(growth: Growth): boolean {
  const { node } = growth;
  if (isSetByProgram(node)) return true;
  return isOfArray(growth) && !growsWithData(node) && !(addsMany(growth) ? doesLittleElse(node) : isInPlainCode(node));
}

const blockingCallsOf = once(({ index }: SourceFile) =>
  index.all("CallExpression").filter(({ callee }) => nameOf(callee)?.endsWith("Sync")),
);

/** Whether the rounds of a copy are few: it gathers a command's flags, the parts of one record, or a declaration's. */
function hasFewRounds(growth: Growth): boolean {
  const { node, added } = growth;
  if (added.some((each) => /^--?[a-z]/.test(stringValue(each) ?? ""))) return true;
  const subject = node.loop?.subject;
  if (!subject || scaleOfRounds(node) === Scale.data) return false;
  if (addsMany(growth) && asCall(subject, "map", "filter") && isFromKeys(subject)) return true;
  const list = bindingOf(subject);
  return list?.kind === "parameter" && list.declaration !== functionOf(node) && namesStructure(subject);
}

/** Whether a copy is lost in its round: that waits or reads files, or is one of a few that each add a whole batch. */
export function isDwarfedCopy(growth: Growth): boolean {
  const { node } = growth;
  if (hasFewRounds(growth) || (addsMany(growth) && !isPlainOrData(node, scaleOfRounds(node)))) return true;
  const loop = repeatingLoop(node);
  const round = loop && { start: loop.subject?.end ?? loop.node.start, end: loop.node.end };
  return waitsInRound(node) || (!!round && anyStartsIn(blockingCallsOf(fileOf(node)), round));
}

const LONGEST_LITTLE = 350;
const MOST_OTHER_CALLS = 2;

/** Whether the function around a node is very short, and calls little but built-ins. */
export function doesLittleElse(node: Node): boolean {
  const home = functionOf(node);
  if (!isFunction(home)) return isInPlainCode(node);
  if (home.body.end - home.body.start > LONGEST_LITTLE) return false;
  const isOther = (call: Node): boolean =>
    !BUILTIN_RESULTS.has(builtinName(call) ?? "") &&
    !READERS.has(asCall(call)?.name ?? "") &&
    !asCall(call, "push", "pop", "shift");
  return startingIn(fileOf(node).index.all("CallExpression"), home).filter(isOther).length <= MOST_OTHER_CALLS;
}

/** Whether a few nanoseconds are worth longer code: most rounds of a long loop save them, or little else is done. */
export function isWorthLongerCode(node: Node): boolean {
  const loop = repeatingLoop(node);
  return doesLittleElse(node) || (!!loop && !isBehindTest(node, loop.node) && isWorthAChange(node));
}

const LONGEST_REPEATED = 20;

/** Whether a `?:` in a call's place would be hard to read: it is in another, repeats a long receiver or breaks a chain. */
export function crowdsAChoice({ node, member, receiver }: Call): boolean {
  if (node.parent.type === "ConditionalExpression") return true;
  const next = callOn(node);
  const isSplit = /\n/.test(fileOf(node).source({ start: receiver.end, end: (next?.member ?? member).property.start }));
  return (
    receiver.end - receiver.start > LONGEST_REPEATED ||
    (!!next && (isSplit || next.name.startsWith("replace") || !!callOn(next.node)))
  );
}
