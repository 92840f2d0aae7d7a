// Does this code run often enough, and is it enough of its method's work, for a saving to be felt?
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { hasReceiver } from "../syntax.ts";
import { isKnownSingle } from "./branches.ts";
import { dwarfsItsCalls, isCostly, isInputOutput, standsBesideInputOutput } from "./costs.ts";
import { isOnFailurePath } from "./failures.ts";
import { isFallback } from "./fallbacks.ts";
import { namesContent, namesFixedValue, namesLongOption, namesPlatform, namesProcessSetting } from "./hints.ts";
import { isForeignConstant } from "./lists.ts";
import { isLoop } from "./loops.ts";
import { isBuildScript, isMemoised, runsAtLoad, runsAtStart, worksOnGlobals } from "./once.ts";
import { hasFewRounds, walksData, walksSettings } from "./rounds.ts";
import { boundariesOf, homeOf, isClosure, isLocalRead, originOf } from "./scopes.ts";
import { callOn, useOf } from "./uses.ts";

/** How far into a finding the tests here look. */
const REACH = 48;

/** The loops of the node's method that it runs in, also through other blocks. */
function loopsOver(file: Source, node: N.Node): N.Node[] {
  const loops: N.Node[] = [];
  for (const boundary of boundariesOf(file, node)) {
    if (isLoop(file, boundary)) loops.push(boundary);
    else if (!isClosure(boundary)) break;
  }
  return loops;
}

/** True in a loop that may have many rounds. */
export function isHot(file: Source, node: N.Node): boolean {
  return loopsOver(file, node).some((loop) => !hasFewRounds(file, loop));
}

function partsOf({ tree }: Source, node: N.Node): readonly N.Node[] {
  return tree.subtree(node, REACH);
}

/** The parts, and those of what their locals were given. */
function withOrigins(file: Source, parts: readonly N.Node[]): N.Node[] {
  return [...parts, ...parts.filter(isLocalRead).flatMap((read) => partsOf(file, originOf(file, read, 2)))];
}

/** For a rewrite that saves a little, once each time that the node runs. */
function isCallNegligible(file: Source, node: N.Node, parts: readonly N.Node[]): boolean {
  const [home, loops, sources] = [homeOf(file, node), loopsOver(file, node), withOrigins(file, parts)];
  // What is done to the whole text of a file can take longer than reading it.
  const isLongText = useOf(file, node) !== "tested" && sources.some(namesContent);
  if (!isLongText && standsBesideInputOutput(file, node)) return true;
  if (loops.some((loop) => walksData(file, loop))) return false;
  if (runsAtStart(file, node)) return true;
  if (isHot(file, node)) return false;
  // A script's own work may well start from its arguments.
  if (!(home instanceof N.DefNode)) return parts.some(namesPlatform);
  // The settings of a process are looked at as it starts.
  if (sources.some(namesProcessSetting) || loops.some((loop) => walksSettings(file, loop))) return true;
  return parts.some(namesLongOption) || dwarfsItsCalls(file, home) || isMemoised(file, node);
}

/** What a chain of calls starts from. */
function subjectOf(node: N.Node): N.Node {
  let subject = node;
  for (let hops = 0; hops < REACH && hasReceiver(subject); hops += 1) subject = subject.receiver;
  return subject;
}

/** For a rewrite whose saving grows with the data. */
function isGrowthNegligible(file: Source, node: N.Node): boolean {
  const subject = subjectOf(node);
  if (isKnownSingle(file, subject)) return true;
  if (!runsAtLoad(file, node) && !runsAtStart(file, node)) return false;
  return !isHot(file, node) || (isForeignConstant(file, subject) && namesFixedValue(subject));
}

/** True where the source shows that nobody would feel a rewrite of the node. `grows`: its waste grows with the data. */
export function isNegligible(file: Source, node: N.Node, grows: boolean): boolean {
  if (isOnFailurePath(file, node) || isFallback(file, node) || isBuildScript(file)) return true;
  if (grows) return isGrowthNegligible(file, node);
  if (runsAtLoad(file, node) || worksOnGlobals(file, homeOf(file, node))) return true;
  const isTable = node instanceof N.ArrayNode || node instanceof N.HashNode;
  const parts = partsOf(file, (isTable && callOn(file, node)) || node);
  // With a block, the saving is made once for each item.
  const block = parts.find((each) => each instanceof N.BlockNode || each instanceof N.BlockArgumentNode);
  if (!block) return isCallNegligible(file, node, parts);
  if (parts.some(isCostly) || partsOf(file, block).some((each) => isInputOutput(each) && !namesContent(each)))
    return true;
  return runsAtStart(file, node) && !loopsOver(file, node).some((loop) => walksData(file, loop));
}
