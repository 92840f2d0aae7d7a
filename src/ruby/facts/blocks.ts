// A block's parameters, however they are spelled: `|a, (b, c)|`, `_1` or `it`.
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { hasReceiver, plainCall, soleStatement, statementsOf, symbolBlockOf, unwrap } from "../syntax.ts";
import { boundariesOf, isLocalRead, variableIn } from "./scopes.ts";

export interface Parameter {
  /** Empty for a destructured one. */
  readonly name: string;
  /** Absent for `_1` and `it`. */
  readonly node?: N.Node;
  readonly reads: readonly N.Node[];
  /** The parts of a destructured one. */
  readonly parts: readonly Parameter[];
}

export interface Block {
  readonly node: N.BlockNode;
  readonly parameters: readonly Parameter[];
  readonly statements: readonly N.Node[];
  /** The body, where it is one expression. */
  readonly result: N.Node | undefined;
}

function named(file: Source, block: N.BlockNode, name: string, node?: N.Node): Parameter | undefined {
  const variable = variableIn(file, block, name);
  // In `inject { |total, n| total += n }` nothing can see the assignment.
  const isSeen = (write: N.Node): boolean =>
    !(write instanceof N.RequiredParameterNode) &&
    !(write instanceof N.LocalVariableOperatorWriteNode && write === soleStatement(block.body));
  if (variable?.writes.some(isSeen)) return undefined;
  // Of several `_`, only the first can be read.
  const repeated = node instanceof N.RequiredParameterNode && node.isRepeatedParameter();
  return { name, node, reads: repeated ? [] : (variable?.reads ?? []), parts: [] };
}

function all(parameters: readonly (Parameter | undefined)[]): readonly Parameter[] | undefined {
  return parameters.every((each) => each !== undefined) ? parameters : undefined;
}

function written(file: Source, block: N.BlockNode, node: N.Node): Parameter | undefined {
  if (node instanceof N.RequiredParameterNode) return named(file, block, node.name, node);
  if (!(node instanceof N.MultiTargetNode) || node.rest) return undefined;
  const parts = all(node.lefts.map((each) => written(file, block, each)));
  return parts && { name: "", node, reads: [], parts };
}

function parametersOf(file: Source, block: N.BlockNode): readonly Parameter[] | undefined {
  const list = block.parameters;
  if (list instanceof N.ItParametersNode) return all([named(file, block, "it")]);
  if (list instanceof N.NumberedParametersNode) {
    return all(Array.from({ length: list.maximum }, (_, index) => named(file, block, `_${index + 1}`)));
  }
  if (!(list instanceof N.BlockParametersNode)) return [];
  const { requireds = [] } = list.parameters ?? {};
  if (list.locals.length > 0 || (list.parameters?.compactChildNodes().length ?? 0) > requireds.length) return undefined;
  return all(requireds.map((each) => written(file, block, each)));
}

const plainBlock = remembered((file, node: N.BlockNode): Block | undefined => {
  const parameters = parametersOf(file, node);
  return parameters && { node, parameters, statements: statementsOf(node.body), result: soleStatement(node.body) };
});

/** The call's block, if it has no `rescue`, and its parameters are plain and never assigned. */
export function blockOf(file: Source, call: N.CallNode | undefined): Block | undefined {
  const node = call?.block;
  return node instanceof N.BlockNode && !(node.body instanceof N.BeginNode) ? plainBlock(file, node) : undefined;
}

/** True if the node is just a read of the parameter. */
export function isParameter(file: Source, node: N.Node | undefined, parameter: Parameter | undefined): boolean {
  const inner = node && unwrap(node);
  return isLocalRead(inner) && readsParameter(file, inner, parameter);
}

export function readsParameter(file: Source, node: N.Node, parameter: Parameter | undefined): boolean {
  if (!parameter) return false;
  return (
    file.tree.within(parameter.reads, node).length > 0 || parameter.parts.some((p) => readsParameter(file, node, p))
  );
}

/** The key and the value, for a block that takes a pair as `|key, value|` or `|(key, value)|`. */
export function pairOf({ parameters }: Block): readonly [Parameter, Parameter] | undefined {
  const [key, value, more] = parameters.length === 1 ? (parameters[0]?.parts ?? []) : parameters;
  return key?.name && value?.name && !more ? [key, value] : undefined;
}

/** True if `next`, `break` or `redo` can cut the block short. */
export function jumpsOut(file: Source, block: N.BlockNode): boolean {
  return [N.NextNode, N.BreakNode, N.RedoNode].some((kind) =>
    file.tree.within(file.all<N.Node>(kind), block).some((jump) => boundariesOf(file, jump).next().value === block),
  );
}

/** The method that a block calls on its item and nothing else: `size` for `&:size` and for `{ |word| word.size }`. */
export function readerOf(file: Source, call: N.CallNode): string | undefined {
  const block = blockOf(file, call);
  const result = block?.result;
  if (!hasReceiver(result) || block?.parameters.length !== 1) return symbolBlockOf(call);
  const isPlain = plainCall(result, result.name) && !result.isSafeNavigation();
  return isPlain && isParameter(file, result.receiver, block.parameters[0]) ? result.name : undefined;
}

/** A node's text with the block's parameters blanked out, so that `a.size` and `b.size` are alike. */
export function shapeOf(file: Source, node: N.Node, parameters: readonly Parameter[]): string {
  const { tree } = file;
  const reads = parameters
    .flatMap((each) => (each.parts.length ? each.parts : [each]))
    .flatMap((each, index) => tree.within(each.reads, node).map((read) => ({ ...tree.span(read), index })))
    .sort((a, b) => a.start - b.start);
  let [shape, at] = ["", tree.start(node)];
  for (const { start, end, index } of reads) {
    shape += `${tree.text.slice(at, start)}\0${index}`;
    at = end;
  }
  return shape + tree.text.slice(at, tree.end(node));
}
