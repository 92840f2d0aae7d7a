// Which scope is this in, and which variable does this name mean?
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";

export interface Variable {
  readonly name: string;
  readonly scope: N.Node;
  /** Its parameter, if it is one, and all that assigns it, in walk order. */
  readonly writes: N.Node[];
  readonly reads: N.Node[];
}

export function isClosure(node: N.Node | undefined): node is N.BlockNode | N.LambdaNode {
  return node instanceof N.BlockNode || node instanceof N.LambdaNode;
}

export function isLoopStatement(node: N.Node | undefined): node is N.WhileNode | N.UntilNode | N.ForNode {
  return node instanceof N.WhileNode || node instanceof N.UntilNode || node instanceof N.ForNode;
}

/** The scopes, blocks and loop statements around a node, from the inside out. */
export function* boundariesOf(file: Source, node: N.Node): Generator<N.Node> {
  for (let each = file.boundary(node); each; each = file.boundary(each)) yield each;
}

function nearest(file: Source, node: N.Node, wanted: (boundary: N.Node) => boolean): N.Node {
  let each = file.boundary(node);
  while (each && !wanted(each)) each = file.boundary(each);
  return each ?? file.tree.root;
}

/** The block, method, class or program whose locals are visible here. */
export function scopeOf(file: Source, node: N.Node): N.Node {
  return nearest(file, node, (each) => !isLoopStatement(each));
}

/** The method, class or program that the node runs in: no local is visible across its edge. */
export function homeOf(file: Source, node: N.Node): N.Node {
  return nearest(file, node, (each) => !isLoopStatement(each) && !isClosure(each));
}

/** The class, module or program whose body the node is written in. */
export function namespaceOf(file: Source, node: N.Node): N.Node {
  return nearest(file, node, (each) => each instanceof N.ClassNode || each instanceof N.ModuleNode);
}

export function isLocalRead(node: N.Node | undefined): node is N.LocalVariableReadNode | N.ItLocalVariableReadNode {
  return node instanceof N.LocalVariableReadNode || node instanceof N.ItLocalVariableReadNode;
}

function declaringScope(file: Source, mention: N.Node): N.Node {
  let scope = scopeOf(file, mention);
  const depth = "depth" in mention ? mention.depth : 0;
  for (let step = 0; step < depth; step += 1) scope = scopeOf(file, scope);
  return scope;
}

/** The locals of one name in a method, class or program, by the scope that declares them. */
const variablesIn = remembered((file, home: N.Node) => {
  const byName = new Map<string, Map<N.Node, Variable>>();
  return (name: string): ReadonlyMap<N.Node, Variable> => {
    let byScope = byName.get(name);
    if (byScope) return byScope;
    byName.set(name, (byScope = new Map<N.Node, Variable>()));
    for (const mention of file.mentionsIn(home, name)) {
      const scope = declaringScope(file, mention);
      const variable = byScope.get(scope) ?? { name, scope, writes: [], reads: [] };
      byScope.set(scope, variable);
      (isLocalRead(mention) ? variable.reads : variable.writes).push(mention);
    }
    return byScope;
  };
});

/** The local that a scope declares under this name, if anything mentions it. */
export function variableIn(file: Source, scope: N.Node, name: string): Variable | undefined {
  return variablesIn(file, isClosure(scope) ? homeOf(file, scope) : scope)(name).get(scope);
}

/** The local that a read, a write or a parameter stands for. */
export function variableOf(file: Source, node: N.Node | undefined): Variable | undefined {
  const name = node && !(node instanceof N.CallNode || node instanceof N.DefNode) ? nameOf(node) : undefined;
  if (!node || !name || /^[@$A-Z]/.test(name)) return undefined;
  return variableIn(file, declaringScope(file, node), name);
}

/** The statement `offset` places after this one in the same list. */
export function siblingOf(file: Source, statement: N.Node, offset: number): N.Node | undefined {
  const list = file.parent(statement);
  if (!(list instanceof N.StatementsNode)) return undefined;
  const place = file.tree.place(statement);
  return list.body[firstIndex(list.body, (each) => file.tree.place(each) >= place) + offset];
}

/** True if `statement` has always run, to its end, when `later` runs. */
export function dominates(file: Source, statement: N.Node, later: N.Node): boolean {
  const list = file.parent(statement);
  const { tree } = file;
  return list instanceof N.StatementsNode && tree.holds(list, later) && tree.place(later) >= tree.placeAfter(statement);
}

export const isWrittenInClosure = remembered((file, { writes, scope }: Variable) =>
  writes.some((write) => scopeOf(file, write) !== scope),
);

/** The one write whose value a read of a local must see, if there is such a one. */
export function reachingWrite(file: Source, read: N.Node): N.Node | undefined {
  const { tree } = file;
  const variable = variableOf(file, read);
  if (!variable) return undefined;
  const { writes } = variable;
  let index = firstIndex(writes, (write) => tree.place(write) > tree.place(read)) - 1;
  // In `a = a.to_s`, the write comes first in the walk but runs last.
  while (index >= 0 && tree.holds(writes[index] as N.Node, read)) index -= 1;
  const [write, next] = [writes[index], writes[index + 1]];
  if (!write || ("depth" in write && !dominates(file, write, read))) return undefined;
  if (writes.length === 1) return write;
  if (isWrittenInClosure(file, variable) || tree.within(file.all(N.RetryNode), variable.scope).length > 0) {
    return undefined;
  }
  for (const boundary of next ? boundariesOf(file, read) : []) {
    if (tree.holds(boundary, write)) break;
    if (isClosure(boundary) || (next && tree.holds(boundary, next))) return undefined;
  }
  return write;
}

/** The assignment that a read of a constant finds, where the file has just one and it is in lexical reach. */
export function constantWrite(file: Source, read: N.ConstantReadNode): N.ConstantWriteNode | undefined {
  const [write, other] = writesOf(file, read.name);
  if (other || !(write instanceof N.ConstantWriteNode)) return undefined;
  return file.tree.holds(namespaceOf(file, write), read) ? write : undefined;
}

export function isRead(node: N.Node): boolean {
  return (
    isLocalRead(node) ||
    node instanceof N.InstanceVariableReadNode ||
    node instanceof N.ConstantReadNode ||
    node instanceof N.ClassVariableReadNode ||
    node instanceof N.GlobalVariableReadNode
  );
}

/** All that assigns or defines an instance variable, a global or a constant of this name. */
export const writesOf = remembered((file, name: string) => file.mentions(name).filter((each) => !isRead(each)));

/** The expression that a local or a constant was given, through any number of them; otherwise the node itself. */
export function originOf(file: Source, node: N.Node, hops = 8): N.Node {
  const write = node instanceof N.ConstantReadNode ? constantWrite(file, node) : undefined;
  const found = write ?? (isLocalRead(node) ? reachingWrite(file, node) : undefined);
  const assigns = found instanceof N.LocalVariableWriteNode || found instanceof N.ConstantWriteNode;
  return assigns && hops > 0 ? originOf(file, found.value, hops - 1) : node;
}
