import { firstIndex } from "../engine/text.ts";
import * as N from "./nodes.ts";
import { LAYOUTS } from "./prism/layouts.ts";
import { NOWHERE } from "./prism/pack.ts";
import type { Tree } from "./tree.ts";

export type NodeClass<T extends N.Node = N.Node> = abstract new (...parts: never[]) => T;

/** Nodes that read, write or declare a variable or a constant. */
const NAMED = new Set<unknown>([
  ...[N.LocalVariableReadNode, N.LocalVariableWriteNode, N.LocalVariableTargetNode],
  ...[N.LocalVariableAndWriteNode, N.LocalVariableOrWriteNode, N.LocalVariableOperatorWriteNode],
  ...[N.InstanceVariableReadNode, N.InstanceVariableWriteNode, N.InstanceVariableTargetNode],
  ...[N.InstanceVariableAndWriteNode, N.InstanceVariableOrWriteNode, N.InstanceVariableOperatorWriteNode],
  ...[N.ClassVariableReadNode, N.ClassVariableWriteNode, N.ClassVariableTargetNode],
  ...[N.ClassVariableAndWriteNode, N.ClassVariableOrWriteNode, N.ClassVariableOperatorWriteNode],
  ...[N.GlobalVariableReadNode, N.GlobalVariableWriteNode, N.GlobalVariableTargetNode],
  ...[N.GlobalVariableAndWriteNode, N.GlobalVariableOrWriteNode, N.GlobalVariableOperatorWriteNode],
  ...[N.ConstantReadNode, N.ConstantWriteNode, N.ConstantTargetNode, N.ClassNode, N.ModuleNode],
  ...[N.ConstantAndWriteNode, N.ConstantOrWriteNode, N.ConstantOperatorWriteNode],
  ...[N.RequiredParameterNode, N.OptionalParameterNode, N.RestParameterNode, N.BlockParameterNode],
  ...[N.RequiredKeywordParameterNode, N.OptionalKeywordParameterNode, N.KeywordRestParameterNode],
  N.BlockLocalVariableNode,
]);

const BOUNDARIES = new Set<unknown>([
  ...[N.ProgramNode, N.DefNode, N.ClassNode, N.ModuleNode, N.SingletonClassNode, N.BlockNode, N.LambdaNode],
  ...[N.WhileNode, N.UntilNode, N.ForNode],
]);

// The tree knows a node's class by its number.
const TYPES = new Map<unknown, number>(LAYOUTS.map(([kind], type) => [kind, type]));
const DEF = TYPES.get(N.DefNode);
const IS_NAMED = LAYOUTS.map(([kind]) => NAMED.has(kind));
const IS_BOUNDARY = LAYOUTS.map(([kind]) => BOUNDARIES.has(kind));
const NONE: readonly never[] = [];

/** The parts of a boundary that run outside it. */
function runsOutside(boundary: N.Node, child: number): boolean {
  if (boundary instanceof N.DefNode) return child === boundary.receiver?.nodeID;
  if (boundary instanceof N.ClassNode)
    return child === boundary.superclass?.nodeID || child === boundary.constantPath.nodeID;
  if (boundary instanceof N.SingletonClassNode) return child === boundary.expression.nodeID;
  return boundary instanceof N.ForNode && child === boundary.collection.nodeID;
}

export function nameOf(node: N.Node): string | undefined {
  if (node instanceof N.ItLocalVariableReadNode) return "it";
  return "name" in node ? (node.name ?? undefined) : undefined;
}

/** Adds the places of a chain. */
function chained(first: number, next: Int32Array, places: number[]): number[] {
  for (let place = first; place !== NOWHERE; place = next[place] ?? NOWHERE) places.push(place);
  return places;
}

const inOrder = (places: number[]): number[] => places.sort((a, b) => a - b);

/** The calls of a method by its name, or the nodes of a class. */
export type Sought = string | NodeClass;

/** One Ruby file as rules and facts see it: the tree, with its indexes. All lists are in walk order. */
export class Source {
  /** The names of the methods that the file calls. */
  readonly called: string[] = [];
  private readonly nameIds = new Map<unknown, number>();
  private readonly cluePlaces = new Map<readonly Sought[], readonly number[]>();
  private readonly mentionPlaces = new Map<string, readonly number[]>();
  private readonly found = new Map<Sought, readonly N.Node[]>();
  private readonly mentionsByName = new Map<string, readonly N.Node[]>();
  /** By place: the boundary's place plus one, or 0 while it is not known. */
  private boundaries: Int32Array | undefined;
  private readonly memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    readonly tree: Tree,
    /** The oldest Ruby that the file must run on. */
    readonly version: string,
  ) {
    const { names } = tree;
    const { firstCall } = tree.columns;
    for (let id = 1; id < names.length; id += 1) {
      this.nameIds.set(names[id], id);
      if (firstCall[id] !== NOWHERE) this.called.push(names[id] ?? "");
    }
  }

  find(sought: Sought): readonly N.Node[] {
    let nodes = this.found.get(sought);
    if (!nodes) this.found.set(sought, (nodes = this.nodesAt(this.placesOf(sought))));
    return nodes;
  }

  all<T extends N.Node>(kind: NodeClass<T>): readonly T[] {
    return this.find(kind) as readonly T[];
  }

  /** The first few of `all`. The others are not even built. */
  first(kind: NodeClass, most: number): readonly N.Node[] {
    return this.nodesAt(this.placesOf(kind).slice(0, most));
  }

  calls(name: string): readonly N.CallNode[] {
    return this.nameIds.has(name) ? (this.find(name) as readonly N.CallNode[]) : NONE;
  }

  /** Whether any node is of one of these classes, or has one of these names. */
  has(clues: readonly Sought[]): boolean {
    const { firstNamed } = this.tree.columns;
    for (let index = 0; index < clues.length; index += 1) {
      const clue = clues[index] as Sought;
      const id = typeof clue === "string" ? this.nameIds.get(clue) : undefined;
      if (this.firstOf(clue) !== NOWHERE || (id !== undefined && firstNamed[id] !== NOWHERE)) return true;
    }
    return false;
  }

  /**
   * Those that `find` gives with one of the clues below them, and a node of one of the holders' classes above them.
   * The others are not even built.
   */
  where<T extends N.Node = N.CallNode>(
    sought: string | NodeClass<T>,
    clues?: readonly Sought[],
    holders?: readonly NodeClass[],
  ): readonly T[] {
    const first = this.firstOf(sought);
    if (first === NOWHERE) return NONE;
    const inner = clues && this.placesOfClues(clues);
    const outer = holders && this.placesOfClues(holders);
    const { ends } = this.tree.columns;
    const nextOf = this.chainOf(sought);
    const nodes: N.Node[] = [];
    for (let place = first, below = 0, above = 0; place !== NOWHERE; place = nextOf[place] ?? NOWHERE) {
      if (inner) {
        while (below < inner.length && (inner[below] ?? 0) <= place) below += 1;
        if (below === inner.length) break;
        if ((inner[below] ?? 0) >= (ends[place] ?? 0)) continue;
      }
      if (outer) {
        while (above < outer.length && (ends[outer[above] ?? 0] ?? 0) <= place) above += 1;
        if (above === outer.length) break;
        if ((outer[above] ?? 0) >= place) continue;
      }
      nodes.push(this.tree.nodeAt(place));
    }
    return nodes as T[];
  }

  holding(sought: Sought, clues: readonly Sought[]): readonly N.Node[] {
    return this.where(sought, clues);
  }

  inside<T extends N.Node = N.CallNode>(sought: string | NodeClass<T>, holders: readonly NodeClass[]): readonly T[] {
    return this.where(sought, undefined, holders);
  }

  /** Every read, write and declaration of a variable or constant with this name, in any scope. */
  mentions(name: string): readonly N.Node[] {
    let nodes = this.mentionsByName.get(name);
    if (!nodes) this.mentionsByName.set(name, (nodes = this.nodesAt(this.placesOfMentions(name))));
    return nodes;
  }

  /** Those that `outer` holds. The others are not even built. */
  mentionsIn(outer: N.Node, name: string): readonly N.Node[] {
    const places = this.placesOfMentions(name);
    const [from, to] = [this.tree.place(outer), this.tree.placeAfter(outer)];
    const at = (limit: number): number => firstIndex(places, (place) => place >= limit);
    return this.nodesAt(places.slice(at(from), at(to)));
  }

  /** The first few `def`s of this name. */
  methods(name: string, most: number): readonly N.DefNode[] {
    const { types } = this.tree.columns;
    const places = this.placesNamed(name).filter((place) => types[place] === DEF);
    return this.nodesAt(places.slice(0, most)) as readonly N.DefNode[];
  }

  /** The nearest scope, block or loop statement that the node runs in. */
  boundary(node: N.Node): N.Node | undefined {
    const { tree } = this;
    const { types, parents } = tree.columns;
    const known = (this.boundaries ??= new Int32Array(types.length));
    const start = tree.place(node);
    if (start === 0) return undefined;
    let place = start;
    while (known[place] === 0) {
      const above = parents[place] ?? 0;
      if (IS_BOUNDARY[types[above] ?? 0] && !runsOutside(tree.nodeAt(above), place)) known[place] = above + 1;
      else place = above;
    }
    const boundary = known[place] ?? 0;
    for (let each = start; each !== place; each = parents[each] ?? 0) known[each] = boundary;
    return tree.nodeAt(boundary - 1);
  }

  parent(node: N.Node): N.Node | undefined {
    return this.tree.parent(node);
  }

  text(part: N.Node | N.Location): string {
    return this.tree.source(part);
  }

  /** A table that lives as long as this file, for one fact to keep its answers in. */
  memo<K, V>(owner: unknown): Map<K, V> {
    let table = this.memos.get(owner);
    if (!table) this.memos.set(owner, (table = new Map()));
    return table as Map<K, V>;
  }

  private nodesAt(places: readonly number[]): readonly N.Node[] {
    return places.length === 0 ? NONE : places.map((place) => this.tree.nodeAt(place));
  }

  private firstOf(sought: Sought): number {
    const { firstCall, firstOfType } = this.tree.columns;
    if (typeof sought !== "string") return firstOfType[TYPES.get(sought) ?? 0] ?? NOWHERE;
    const id = this.nameIds.get(sought);
    return id === undefined ? NOWHERE : (firstCall[id] ?? NOWHERE);
  }

  private chainOf(sought: Sought): Int32Array {
    return typeof sought === "string" ? this.tree.columns.nextOfName : this.tree.columns.nextOfType;
  }

  private placesOf(sought: Sought, places: number[] = []): number[] {
    return chained(this.firstOf(sought), this.chainOf(sought), places);
  }

  /** Of all but calls. */
  private placesNamed(name: string, places: number[] = []): number[] {
    const { firstNamed, nextOfName } = this.tree.columns;
    const id = this.nameIds.get(name);
    return id === undefined ? places : chained(firstNamed[id] ?? NOWHERE, nextOfName, places);
  }

  private placesOfMentions(name: string): readonly number[] {
    let places = this.mentionPlaces.get(name);
    if (places) return places;
    const { types } = this.tree.columns;
    const named = this.placesNamed(name).filter((place) => IS_NAMED[types[place] ?? 0]);
    places = name === "it" ? inOrder(this.placesOf(N.ItLocalVariableReadNode, named)) : named;
    this.mentionPlaces.set(name, places);
    return places;
  }

  private placesOfClues(clues: readonly Sought[]): readonly number[] {
    const known = this.cluePlaces.get(clues);
    if (known) return known;
    const places: number[] = [];
    for (let index = 0; index < clues.length; index += 1) {
      const clue = clues[index] as Sought;
      if (typeof clue !== "string") this.placesOf(clue, places);
      else if (this.nameIds.has(clue)) this.placesOf(clue, this.placesNamed(clue, places));
    }
    if (places.length > 0) this.cluePlaces.set(clues, inOrder(places));
    return places;
  }
}

/** A fact that is worked out once for each file and key. */
export function remembered<V, K = void>(work: (file: Source, key: K) => V): (file: Source, key: K) => V {
  return (file, key) => {
    const table = file.memo<K, V>(work);
    const known = table.get(key);
    if (known !== undefined || table.has(key)) return known as V;
    const answer = work(file, key);
    table.set(key, answer);
    return answer;
  };
}
