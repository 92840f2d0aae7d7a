// What does a comparing block order its items by?
import type * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { argumentsOf, plainCall, unwrap } from "../syntax.ts";
import { blockOf, isParameter, readsParameter, shapeOf, type Block, type Parameter } from "./blocks.ts";

export interface Comparison {
  readonly block: Block;
  /** The block's first parameter, and the side of `<=>` that is worked out from it. */
  readonly parameter: Parameter;
  readonly key: N.Node;
  readonly isDescending: boolean;
  /** The items themselves are compared. */
  readonly isPlain: boolean;
}

/** Reads `{ |a, b| f(a) <=> f(b) }`, either way round. */
export function comparisonOf(file: Source, call: N.CallNode): Comparison | undefined {
  const block = blockOf(file, call);
  const [parameter, other, more] = block?.parameters ?? [];
  const compare = block?.result && plainCall(unwrap(block.result), "<=>", 1);
  const [right] = compare ? argumentsOf(compare) : [];
  if (!block || !parameter || !other || more || !compare || !right || compare.isSafeNavigation()) return undefined;
  const isDescending = readsParameter(file, right, parameter);
  const [key, otherKey] = isDescending ? [right, compare.receiver] : [compare.receiver, right];
  if (!readsParameter(file, key, parameter) || readsParameter(file, key, other)) return undefined;
  if (parameter.parts.length !== other.parts.length || readsParameter(file, otherKey, parameter)) return undefined;
  if (shapeOf(file, key, [parameter]) !== shapeOf(file, otherKey, [other])) return undefined;
  return { block, parameter, key, isDescending, isPlain: !parameter.parts.length && isParameter(file, key, parameter) };
}
