// Does this `reduce` copy its accumulator for every item?
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { argumentsOf, symbolBlockOf, symbolOf, unwrap, type Call } from "../syntax.ts";
import { blockOf, isParameter, type Block } from "./blocks.ts";
import { growthOf, isGlance, type Growth } from "./growth.ts";
import { isDeferred } from "./loops.ts";

export interface Fold {
  readonly start: N.Node | undefined;
  /** The `:merge` or `:+` that stands in place of a block. */
  readonly operator?: N.SymbolNode;
  readonly growths: readonly Growth[];
  /** What is added is the item itself, so that the first item is like the rest. */
  readonly addsItems: boolean;
}

/** The parts of a node that may give its value, unless it gives that itself. */
function branchesOf(node: N.Node | null | undefined): readonly (N.Node | null | undefined)[] | undefined {
  if (node instanceof N.StatementsNode) return [node.body.at(-1)];
  if (node instanceof N.ParenthesesNode) return [node.body];
  if (node instanceof N.ElseNode || node instanceof N.WhenNode) return [node.statements];
  if (node instanceof N.IfNode) return [node.statements, node.subsequent];
  if (node instanceof N.UnlessNode) return [node.statements, node.elseClause];
  if (node instanceof N.CaseNode) return [...node.conditions, node.elseClause];
  return node instanceof N.NextNode ? [] : undefined;
}

/** The expressions whose value a body can end with, in order. An absent one stands for `nil`. */
function endingsOf(body: N.Node | null | undefined): (N.Node | undefined)[] {
  const endings: (N.Node | undefined)[] = [];
  for (const waiting = [body]; waiting.length > 0;) {
    const node = waiting.pop();
    const branches = branchesOf(node);
    if (!branches) endings.push(node ?? undefined);
    else for (const branch of branches.toReversed()) waiting.push(branch);
  }
  return endings;
}

function resultsOf(file: Source, block: N.BlockNode): (N.Node | undefined)[] {
  const jumps = file.tree.within(file.all(N.NextNode), block).filter((jump) => file.boundary(jump) === block);
  const given = jumps.flatMap((jump) => endingsOf(argumentsOf(jump).length === 1 ? argumentsOf(jump)[0] : undefined));
  return [...endingsOf(block.body), ...given];
}

function growthsIn(file: Source, block: Block): Growth[] | undefined {
  const [total, item, more] = block.parameters;
  if (!total?.name || !item || more) return undefined;
  const growths: Growth[] = [];
  const passedOn = new Set<N.Node | undefined>();
  for (const result of resultsOf(file, block.node)) {
    const growth = result && growthOf(file, result, total.name);
    if (growth) growths.push(growth);
    else if (!isParameter(file, result, total)) return undefined;
    passedOn.add(growth?.read ?? result);
    // A block that settles conflicts runs while the merge is half done.
    if (growth?.merge?.block && file.tree.within(total.reads, growth.merge.block).length > 0) return undefined;
  }
  // A block that is kept for later would see the accumulator grow.
  const isHarmless = (read: N.Node): boolean => isGlance(file, read) && !isDeferred(file, read, block.node);
  return total.reads.every((read) => passedOn.has(read) || isHarmless(read)) ? growths : undefined;
}

/** A `reduce` whose accumulator could grow in place, given a start value of its own. */
export function foldOf(file: Source, call: Call): Fold | undefined {
  const given = argumentsOf(call);
  if (given.some((each) => each instanceof N.SplatNode) || call.arguments_?.isContainsForwarding()) return undefined;
  const operator = call.block instanceof N.BlockArgumentNode ? call.block.expression : call.block ? null : given.at(-1);
  const [start, more] = call.block ? given : given.slice(0, -1);
  if (more) return undefined;
  if (operator instanceof N.SymbolNode) {
    const name = symbolBlockOf(call) ?? symbolOf(operator);
    return name === "merge" || name === "+" ? { start, operator, growths: [], addsItems: true } : undefined;
  }
  const block = blockOf(file, call);
  const growths = block && growthsIn(file, block);
  if (!growths?.length) return undefined;
  const isItem = ({ added: [first, second] }: Growth): boolean =>
    !!first && !second && isParameter(file, unwrap(first), block?.parameters[1]);
  const isPlain = growths[0]?.node === block?.result && block?.parameters[0]?.reads.length === 1;
  return { start, growths, addsItems: isPlain && growths.every(isItem) };
}
