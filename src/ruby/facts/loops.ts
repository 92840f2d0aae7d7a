// Does this run again and again?
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { constantOf, hasReceiver, type Call } from "../syntax.ts";
import { ITERATES } from "./core.ts";
import { boundariesOf, isClosure, isLoopStatement } from "./scopes.ts";

/** Their blocks run later, when something asks for an item. */
function isLazy(call: N.CallNode): boolean {
  let each: N.Node | null = call;
  for (let hops = 0; hops < 16 && hasReceiver(each); hops += 1, each = each.receiver) {
    if (each.name === "lazy" || each.name === "chunk_while" || each.name === "slice_when") return true;
  }
  return false;
}

/** A `while`, `until` or `for`, or a block that its method runs for each item. */
export function isLoop(file: Source, boundary: N.Node): boolean {
  if (!(boundary instanceof N.BlockNode)) return isLoopStatement(boundary);
  const call = file.parent(boundary);
  if (!(call instanceof N.CallNode) || isLazy(call)) return false;
  return ITERATES.has(call.name) || (call.name === "new" && constantOf(call.receiver) === "Array");
}

/** A loop with its head: for a block, the call that it belongs to. */
export function wholeLoop(file: Source, loop: N.Node): N.Node {
  return loop instanceof N.BlockNode ? (file.parent(loop) ?? loop) : loop;
}

/** What a loop can be. */
export const MAY_LOOP = [N.BlockNode, N.WhileNode, N.UntilNode, N.ForNode];

/** The calls of these methods that have a receiver and stand in a loop. */
export function callsInLoops(file: Source, methods: readonly string[]): Call[] {
  const calls: Call[] = [];
  for (const name of methods) {
    for (const call of file.inside(name, MAY_LOOP)) if (hasReceiver(call) && isInLoop(file, call)) calls.push(call);
  }
  return calls;
}

/** The loops that code could be moved out of, from the inside out. Any other block may run later, or elsewhere. */
export function loopsAround(file: Source, node: N.Node): N.Node[] {
  const loops: N.Node[] = [];
  for (const boundary of boundariesOf(file, node)) {
    if (!isLoop(file, boundary)) break;
    loops.push(boundary);
  }
  return loops;
}

/** True if a block that is no loop, and so may run at any time, lies between the node and `scope`. */
export function isDeferred(file: Source, node: N.Node, scope: N.Node): boolean {
  for (const boundary of boundariesOf(file, node)) {
    if (boundary === scope) break;
    if (!isLoop(file, boundary)) return true;
  }
  return false;
}

export function isInLoop(file: Source, node: N.Node): boolean {
  for (const boundary of boundariesOf(file, node)) {
    if (isLoop(file, boundary)) return true;
    if (!isClosure(boundary)) break;
  }
  return false;
}

/** True if the node is in a method or a loop, rather than in code that runs once as the file loads. */
export function runsOften(file: Source, node: N.Node): boolean {
  return [...boundariesOf(file, node)].some((each) => each instanceof N.DefNode || isLoop(file, each));
}

/** A call that ends the work with an error. */
export function fails(node: N.Node | undefined): boolean {
  return node instanceof N.CallNode && !node.receiver && ["raise", "fail", "abort", "flunk"].includes(node.name);
}

function leaves(statement: N.Node | null | undefined): boolean {
  let node = statement;
  for (; node instanceof N.IfNode; node = node.subsequent) if (!leaves(node.statements?.body.at(-1))) return false;
  if (node instanceof N.ElseNode) return leaves(node.statements?.body.at(-1));
  if (node instanceof N.CallNode) return fails(node) || (!node.receiver && ["exit", "throw"].includes(node.name));
  return node instanceof N.ReturnNode || node instanceof N.BreakNode;
}

/** True if the loop ends whenever the node runs, as for the text of an error. */
export function endsLoop(file: Source, node: N.Node, loop: N.Node): boolean {
  for (const each of file.tree.ancestors(node)) {
    if (each === loop) break;
    if (leaves(each) || (each instanceof N.StatementsNode && leaves(each.body.at(-1)))) return true;
  }
  return false;
}

/** True if the statement list cannot run to its end. */
export function alwaysLeaves(statements: N.StatementsNode | null | undefined): boolean {
  const last = statements?.body.at(-1);
  return leaves(last) || last instanceof N.NextNode;
}
