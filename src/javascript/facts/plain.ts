import { startingIn } from "../../engine/text.ts";
import { fileOf, type SourceFile } from "../file.ts";
import { isFunction, type Node } from "../nodes.ts";
import { asCall, builtinName } from "./calls.ts";
import { BUILTIN_RESULTS, READERS } from "./core.ts";
import { fitsAGlance } from "./glance.ts";
import { repeatingLoop } from "./loops.ts";
import { once } from "./remember.ts";
import { functionOf } from "./runs.ts";
import { isWorthAChange, Scale } from "./scale.ts";
import { isBehindTest } from "./statements.ts";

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
  return fitsAGlance(isFunction(home) ? home.body : home, 2) || (home.type === "Program" && isScript(fileOf(node)));
}

/** Whether a rewrite that adds code has one of its two signs: a name like data, or plain code. */
export function isPlainOrData(node: Node, scale: Scale): boolean {
  return scale === Scale.data || isInPlainCode(node);
}

const MOST_OTHER_CALLS = 2;

/** Whether the function around a node is very short, and calls little but built-ins. */
export function doesLittleElse(node: Node): boolean {
  const home = functionOf(node);
  if (!isFunction(home)) return isInPlainCode(node);
  if (!fitsAGlance(home.body)) return false;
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
