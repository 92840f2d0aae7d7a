import { Unreadable } from "../engine/language.ts";
import { groupBy } from "../engine/lists.ts";
import CHILDREN from "./children.json" with { type: "json" };
import { loopOf, loopOpenedBy, type Loop } from "./facts/loops.ts";
import { declare, declaresNames, isVariable, mayOpenScope, Scope, scopeOf, scopeOpenedBy } from "./facts/scopes.ts";
import type { SourceFile } from "./file.ts";
import { bare, isFunction, keyName, type FunctionNode, type Identifier, type Node, type NodeType } from "./nodes.ts";

/** What the one walk collects, so that no fact or rule needs another. Each list is in source order. */
export class Index {
  /** The names of the functions that this file's own classes and objects have. */
  readonly methods = new Set<string>();
  /** The names of its getters and setters. */
  readonly accessors = new Set<string>();
  private byName?: ReadonlyMap<string, readonly Identifier[]>;
  private mentions?: readonly Node[];

  constructor(
    private readonly byType: readonly (readonly Node[] | undefined)[],
    private readonly identifiers: readonly Identifier[],
  ) {}

  /** Of the identifiers, only the variables are listed. */
  all<Type extends NodeType>(type: Type): readonly Node<Type>[] {
    const nodes =
      type === "Identifier"
        ? (this.mentions ??= this.identifiers.filter(isVariable))
        : this.byType[knownTraits.get(type)?.number ?? TYPE_COUNT];
    return (nodes ?? []) as readonly Node<Type>[];
  }

  /** Every identifier that declares, reads or writes a variable, by its name. */
  get variables(): ReadonlyMap<string, readonly Identifier[]> {
    return (this.byName ??= groupBy(this.all("Identifier"), ({ name }) => name));
  }
}

/** Far above real code, and low enough for the facts that follow nested syntax by recursion. */
const DEEPEST_NESTING = 250;

/** What is the same for all nodes of a type. */
interface Traits {
  /** Its place among the lists of nodes by type. */
  readonly number: number;
  readonly fields: readonly string[];
  readonly isFunction: boolean;
  /** False where the children always share the node's scope and loop. */
  readonly mayOpen: boolean;
  readonly declares: boolean;
}

const TYPE_COUNT = Object.keys(CHILDREN).length;
const knownTraits = new Map<NodeType, Traits>();

function learnTraits(node: Node): Traits {
  const { type } = node;
  const fields = (CHILDREN as Partial<Record<NodeType, readonly string[]>>)[type] ?? [];
  const traits = {
    number: knownTraits.size,
    fields,
    isFunction: isFunction(node),
    mayOpen: mayOpenScope(node) || type === "WhileStatement" || type === "DoWhileStatement",
    declares: declaresNames(node),
  };
  knownTraits.set(type, traits);
  return traits;
}

const traitsOf = (node: Node): Traits => knownTraits.get(node.type) ?? learnTraits(node);

function checkPattern(pattern: string): void {
  let depth = 0;
  for (const [token] of pattern.matchAll(/\\.|[()[\]]/g)) {
    if (token === "(" || token === "[") depth += 1;
    else if (token.length === 1) depth = Math.max(0, depth - 1);
    if (depth > DEEPEST_NESTING) throw new Unreadable("a regular expression in it is nested too deeply");
  }
}

/** Pushes the children so that they come off the stack in source order. */
function pushChildren(parent: Node, fields: readonly string[], stack: Node[]): void {
  const first = stack.length;
  for (let index = fields.length - 1; index >= 0; index -= 1) {
    const value = parent[fields[index] as keyof Node] as unknown as Node | readonly (Node | null)[] | null | undefined;
    if (!value) continue;
    if (!Array.isArray(value)) stack.push(value as Node);
    else for (let at = value.length - 1; at >= 0; at -= 1) if (value[at]) stack.push(value[at] as Node);
  }
  // The fields mostly stand in source order already.
  for (let at = first + 1; at < stack.length; at += 1) {
    if ((stack[at - 1] as Node).start >= (stack[at] as Node).start) continue;
    for (const child of stack.splice(first).sort((a, b) => b.start - a.start)) stack.push(child);
    return;
  }
}

/** In source order. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  pushChildren(node, traitsOf(node).fields, children);
  return children.reverse();
}

function link(child: Node, parent: Node, scope: Scope, loop: Loop | undefined): Node {
  child.parent = parent;
  child.scope = scope;
  child.loop = loop;
  return child;
}

function linkPlain(parent: Node, stack: readonly Node[], first: number): void {
  const { scope, loop } = parent;
  for (let at = first; at < stack.length; at += 1) link(stack[at] as Node, parent, scope, loop);
}

/** A third of all nodes are `a.b` or its name, which needs no visit of its own. */
function pushMember(member: Node<"MemberExpression">, stack: Node[]): void {
  const { object, property, scope, loop } = member;
  link(property, member, scope, loop);
  if (member.computed || property.type !== "Identifier") stack.push(property);
  stack.push(link(object, member, scope, loop));
}

function linkOpening(parent: Node, stack: readonly Node[], first: number): void {
  const scope = scopeOpenedBy(parent);
  const loop = loopOpenedBy(parent);
  if (scope && scope.depth > DEEPEST_NESTING) throw new Unreadable("its code is nested too deeply");
  for (let at = first; at < stack.length; at += 1) {
    const child = stack[at] as Node;
    child.parent = parent;
    child.scope = scopeOf(child, scope);
    child.loop = loopOf(child, loop);
  }
}

function noteFunction(node: FunctionNode, { methods, accessors }: Index): void {
  const holder = "key" in node ? node : node.parent.type === "AssignmentExpression" ? node.parent.left : node.parent;
  const name = keyName(bare(holder));
  const isAccessor = "kind" in node && (node.kind === "get" || node.kind === "set");
  if (name !== undefined) (isAccessor ? accessors : methods).add(name);
}

/** Links every node to its parent, scope and loop. It keeps its own stack, as a long chain is a deep tree. */
export function walk(file: SourceFile): Index {
  const byType = new Array<Node[] | undefined>(TYPE_COUNT);
  const identifiers: Identifier[] = [];
  const index = new Index(byType, identifiers);
  const stack = [link(file.program, file.program, new Scope(file, file.program), undefined)];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { type } = node;
    if (type === "Identifier") {
      identifiers.push(node);
      if (!node.typeAnnotation && !node.decorators) continue;
    }
    const traits = knownTraits.get(type) ?? learnTraits(node);
    (byType[traits.number] ??= []).push(node);
    if (type === "MemberExpression") {
      pushMember(node, stack);
      continue;
    }
    if (traits.declares) declare(node);
    if (traits.isFunction) noteFunction(node as FunctionNode, index);
    if (type === "RegExpLiteral" && node.pattern.length > DEEPEST_NESTING) checkPattern(node.pattern);

    const first = stack.length;
    pushChildren(node, traits.fields, stack);
    if (stack.length === first) continue;
    if (traits.mayOpen) linkOpening(node, stack, first);
    else linkPlain(node, stack, first);
  }
  return index;
}
