import type { Problem } from "../engine/language.ts";
import { firstIndex, Lines, type Span } from "../engine/text.ts";
import type { Location, Node, ProgramNode, StatementsNode } from "./nodes.ts";
import { Offsets } from "./offsets.ts";
import { Builder } from "./prism/builder.ts";
import type { Columns, Packed } from "./prism/pack.ts";
import { withoutFalseErrors } from "./syntax-errors.ts";

/** A parsed Ruby text: its nodes with their parents, and Prism's byte offsets turned into spans. */
export class Tree {
  readonly columns: Columns;
  readonly names: readonly (string | null)[];
  readonly syntaxErrors: readonly Problem[];

  private readonly builder: Builder;
  private readonly offsets: Offsets;
  private knownNodes: readonly Node[] | undefined;
  private knownComments: readonly Span[] | undefined;
  private knownMagic: ReadonlyMap<string, string> | undefined;
  private knownLines: Lines | undefined;

  constructor(
    readonly text: string,
    packed: Packed,
  ) {
    const builder = (this.builder = new Builder(packed));
    this.columns = builder.columns;
    this.names = builder.names;
    this.offsets = new Offsets(text, Buffer.byteLength(text));
    const errors = builder.errors().map(({ location, message }) => ({ ...this.span(location), message }));
    this.syntaxErrors = withoutFalseErrors(text, errors);
  }

  get root(): ProgramNode {
    return this.nodeAt(0) as ProgramNode;
  }

  /** Every node, each before its children. This builds them all, which a rule has no time for. */
  get nodes(): readonly Node[] {
    return (this.knownNodes ??= this.subtree(this.root));
  }

  get comments(): readonly Span[] {
    return (this.knownComments ??= this.builder.comments().map((location) => this.commentSpan(location)));
  }

  get magicComments(): ReadonlyMap<string, string> {
    return (this.knownMagic ??= new Map(
      this.builder
        .magicComments()
        .map(([key, value]) => [this.source(key).toLowerCase().replaceAll("-", "_"), this.source(value).toLowerCase()]),
    ));
  }

  get lines(): Lines {
    return (this.knownLines ??= new Lines(this.text));
  }

  nodeAt(place: number): Node {
    return this.builder.nodeAt(place);
  }

  /** The node's place in `nodes`. */
  place(node: Node): number {
    return node.nodeID;
  }

  /** The first place in `nodes` after the node and all that it holds. */
  placeAfter(node: Node): number {
    return this.columns.ends[node.nodeID] ?? 0;
  }

  parent(node: Node): Node | undefined {
    const place = this.columns.parents[node.nodeID] ?? -1;
    return place < 0 ? undefined : this.builder.nodeAt(place);
  }

  /** Unlike `list.body[0]`, this does not build the other statements. */
  firstIn(list: StatementsNode): Node | undefined {
    return this.placeAfter(list) > list.nodeID + 1 ? this.nodeAt(list.nodeID + 1) : undefined;
  }

  /** Unlike `list.body.at(-1)`, this does not build the other statements. */
  lastIn(list: StatementsNode): Node | undefined {
    const { parents } = this.columns;
    let place = this.placeAfter(list) - 1;
    if (place === list.nodeID) return undefined;
    while (parents[place] !== list.nodeID) place = parents[place] ?? 0;
    return this.nodeAt(place);
  }

  /** From the parent outward. In a long chain there are as many as it has links, unless `most` cuts them short. */
  *ancestors(node: Node, most = Infinity): Generator<Node> {
    for (let each = this.parent(node); each && most > 0; each = this.parent(each), most -= 1) yield each;
  }

  /** The node and all that it holds, or the first `most` of them. */
  subtree(node: Node, most = Infinity): Node[] {
    const nodes: Node[] = [];
    const end = Math.min(this.placeAfter(node), node.nodeID + most);
    for (let place = node.nodeID; place < end; place += 1) nodes.push(this.nodeAt(place));
    return nodes;
  }

  /** True for the node itself too. */
  holds(outer: Node, inner: Node): boolean {
    return this.place(outer) <= this.place(inner) && this.place(inner) < this.placeAfter(outer);
  }

  /** Those of a list in walk order whose place is at least `from` and below `to`. */
  between<N extends Node>(list: readonly N[], from: number, to: number): N[] {
    if (list.length === 0) return [];
    const at = (place: number): number => firstIndex(list, (node) => node.nodeID >= place);
    return list.slice(at(from), at(to));
  }

  /** Those of a list in walk order that `outer` holds. */
  within<N extends Node>(list: readonly N[], outer: Node): N[] {
    return this.between(list, this.place(outer), this.placeAfter(outer));
  }

  span(part: Node | Location): Span {
    return { start: this.start(part), end: this.end(part) };
  }

  start(part: Node | Location): number {
    return this.offsets.toUnits(("location" in part ? part.location : part).startOffset);
  }

  end(part: Node | Location): number {
    return this.offsets.toUnits(("location" in part ? part.location : part).endOffset());
  }

  source(part: Node | Location): string {
    return this.text.slice(this.start(part), this.end(part));
  }

  private commentSpan(location: Location): Span {
    const start = this.start(location);
    return { start, end: start + this.source(location).trimEnd().length };
  }
}
