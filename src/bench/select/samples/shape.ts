import { least } from "../../../engine/lists.ts";

export const KINDS = [
  "string",
  "symbol",
  "number",
  "boolean",
  "regexp",
  "array",
  "map",
  "set",
  "table",
  "function",
  "time",
  "date",
  "class",
  "record",
  "path",
] as const;
/** A `table` is a JavaScript object used for its keys, and a `date` is Ruby's; a `path` names a file that has to exist. */
export type Kind = (typeof KINDS)[number];

/** How much a use counts: one in the benchmarked code has to work, one elsewhere is a hint. A declared type beats both. */
export const Weight = { name: 0.4, hint: 1, made: 4, needed: 400, proven: 40_000 } as const;

/** Stands in a text for the part that differs from one sample to the next. */
export const SLOT = "\uE000";

export interface Hint {
  /** A text with an optional `SLOT`, or the source of a literal. */
  readonly value: string;
  readonly isLiteral: boolean;
  readonly weight: number;
}

export interface Field {
  readonly shape: Shape;
  isNeeded: boolean;
  /** It is called with arguments or a block, or in JavaScript called at all. */
  isMethod: boolean;
  /** No built-in kind has it. */
  isForeign: boolean;
  /** Kinds that have it all the same, although it says nothing for them. */
  readonly ownTo?: readonly Kind[];
}

interface Facts {
  readonly votes: Map<Kind, number>;
  /** For each use that has to work, and each way in which the value is made: the kinds that it allows. */
  readonly demands: Set<readonly Kind[]>;
  readonly hints: Hint[];
  /** `item`, `key`, `result`, places in a tuple (`0`, `1`), and entries by the source of their key (`[:id]`). */
  readonly parts: Map<string, Shape>;
  readonly fields: Map<string, Field>;
  readonly marks: Set<Mark>;
  /** For a regex or a string: a text that it finds. */
  finds?: string;
  /** For a regex: a whole text in which it finds that, with a `SLOT` where it leaves room. */
  example?: string;
}

/**
 * `sought`: compared or looked up. `paired`: its items are taken apart in two. `raised`: an exception class.
 * `computed`: a function makes it from arguments. `built-in`: a use that has to work allows only one kind.
 */
export type Mark = "sought" | "paired" | "raised" | "computed" | "built-in";

/** What is known about a value from its uses. Values that must be alike are joined, and share all of it. */
export class Shape {
  private own: Facts = {
    votes: new Map(),
    demands: new Set(),
    hints: [],
    parts: new Map(),
    fields: new Map(),
    marks: new Set(),
  };
  private joined: Shape | undefined;

  static of(kind: Kind, parts: Readonly<Record<string, Shape>> = {}): Shape {
    const shape = new Shape().vote([kind], Weight.made);
    for (const [name, part] of Object.entries(parts)) shape.part(name).join(part);
    return shape;
  }

  get facts(): Facts {
    return this.root().own;
  }

  /** The kind that suits most uses. */
  get kind(): Kind | undefined {
    return least([...this.facts.votes], (a, b) => b[1] - a[1])?.[0];
  }

  /** The kind among these that its making or a use demands. Uses that allow other kinds too never add up to one. */
  demanded(among: readonly Kind[]): Kind | undefined {
    const within = [...this.facts.demands].filter((kinds) => kinds.every((kind) => among.includes(kind)));
    return least(within, (a, b) => a.length - b.length)?.[0];
  }

  /** A use that any of these kinds allows, the likeliest first. */
  vote(kinds: readonly Kind[], weight: number): this {
    const { votes, demands } = this.facts;
    if (kinds.length > 0 && weight >= Weight.made) demands.add(kinds);
    if (kinds.length === 1 && weight >= Weight.needed) this.mark("built-in");
    kinds.forEach((kind, place) => votes.set(kind, (votes.get(kind) ?? 0) + weight - place / 8));
    return this;
  }

  /** A use that fails on nearly every text but this one. */
  expect(text: string, weight: number): this {
    this.facts.hints.push({ value: text, isLiteral: false, weight: weight + 1 });
    return this;
  }

  require(text: string, weight: number): this {
    return this.expect(text, weight).vote(["string"], weight);
  }

  mark(mark: Mark): this {
    this.facts.marks.add(mark);
    return this;
  }

  part(name: string): Shape {
    const { parts } = this.facts;
    const part = parts.get(name) ?? new Shape();
    parts.set(name, part);
    return part;
  }

  addField(name: string, field: Field): void {
    const known = this.facts.fields.get(name);
    if (!known) return void this.facts.fields.set(name, field);
    known.isNeeded ||= field.isNeeded;
    known.isMethod ||= field.isMethod;
    known.isForeign &&= field.isForeign;
    known.shape.join(field.shape);
  }

  join(other: Shape): this {
    const [kept, gone] = [this.root(), other.root()];
    if (kept === gone) return this;
    gone.joined = kept;
    const { votes, demands, hints, parts, fields, marks, finds, example } = gone.own;
    for (const [kind, weight] of votes) this.facts.votes.set(kind, (this.facts.votes.get(kind) ?? 0) + weight);
    for (const kinds of demands) this.facts.demands.add(kinds);
    for (const mark of marks) this.mark(mark);
    this.facts.hints.push(...hints);
    this.facts.finds ??= finds;
    this.facts.example ??= example;
    for (const [name, part] of parts) {
      if (this.facts.parts.has(name)) this.part(name).join(part);
      else this.facts.parts.set(name, part);
    }
    for (const [name, field] of fields) this.addField(name, field);
    return this;
  }

  private root(): Shape {
    if (!this.joined) return this;
    return (this.joined = this.joined.root());
  }
}
