import { anyStartsIn } from "../../engine/text.ts";
import { fileOf, type SourceFile } from "../file.ts";
import { stringValue, type Node } from "../nodes.ts";
import { asCall } from "./calls.ts";
import { addsMany, isOfArray, type Growth } from "./growths.ts";
import { repeatingLoop } from "./loops.ts";
import { nameOf, namesStructure } from "./names.ts";
import { doesLittleElse, isInPlainCode, isPlainOrData } from "./plain.ts";
import { once } from "./remember.ts";
import { functionOf } from "./runs.ts";
import { isWorthAChange, Scale, scaleOfRounds } from "./scale.ts";
import { bindingOf } from "./scopes.ts";
import { waitsInRound } from "./seldom.ts";
import { isFromKeys } from "./sizes.ts";

const blockingCallsOf = once(({ index }: SourceFile) =>
  index.all("CallExpression").filter(({ callee }) => nameOf(callee)?.endsWith("Sync")),
);

/** Whether the round of a node waits or reads files, beside which a copy is lost. */
function isInSlowRound(node: Node): boolean {
  const loop = repeatingLoop(node);
  const round = loop && { start: loop.subject?.end ?? loop.node.start, end: loop.node.end };
  return waitsInRound(node) || (!!round && anyStartsIn(blockingCallsOf(fileOf(node)), round));
}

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

/**
 * Whether a copy in each round costs enough to mention. `isPrivate` says that a fix can simply add in place, while any
 * other change takes thought or a copy of its own, and so needs a loop over data.
 */
export function isCostlyCopy(growth: Growth, isPrivate: boolean): boolean {
  const { node } = growth;
  const [rounds, isBatch] = [scaleOfRounds(node), addsMany(growth)];
  if (hasFewRounds(growth) || isInSlowRound(node) || (isBatch && !isPlainOrData(node, rounds))) return false;
  if (!isPrivate) return isWorthAChange(node);
  if (rounds !== Scale.unknown) return rounds >= Scale.given;
  // An array is copied far faster than an object.
  return !isOfArray(growth) || (isBatch ? doesLittleElse(node) : isInPlainCode(node));
}
