import { least } from "../../../engine/lists.ts";
import type { Name } from "../reader.ts";
import { SLOT, Weight, type Field, type Hint, type Kind, type Shape } from "./shape.ts";

/** The variable that counts the items of a collection, or the number of the one value that is made. */
export type Index = string | number;

export interface Member {
  readonly name: string;
  readonly code: string;
  readonly isMethod: boolean;
}

/** The items of a collection: `code` for each value of `index` from 1 to `count`. */
export interface Items {
  readonly count: number;
  readonly index: string;
  readonly code: string;
}

/** How a language writes values. All take and give source code. */
export interface Dialect {
  readonly comment: string;
  /** Reading `a.b` takes data, and a function is a variable like any other. In Ruby, both are calls. */
  readonly hasFields: boolean;
  /** The pieces, joined by the value of `index`. */
  text(pieces: readonly string[], index: string, kind: "string" | "symbol"): string;
  /** `rare` for one value of the index in `period`, else `usual`. */
  sometimes(index: string, period: number, rare: string, usual: string): string;
  list(items: Items, kind: "array" | "set"): string;
  /** `pairs` makes `[key, value]`; `entries` are by the source of their key. */
  keyed(pairs: Items | undefined, entries: readonly Member[], kind: "map" | "table"): string;
  record(members: readonly Member[]): string;
  /** A built-in value that also has members of its own. */
  extended(code: string, members: readonly Member[]): string;
  callable(result: string): string;
  time(index: Index, kind: "time" | "date"): string;
  type(members: readonly Member[], isRaised: boolean): string;
  /** The lines that the values made so far rely on. */
  declarations(): string[];
  bind(name: Name, code: string, shape: Shape): string;
  /** A line for the user to fill in, which fails with a clear message if it is run as it is. */
  blank(name: Name): string;
}

const COUNTS = [100, 5, 2];
const INDEXES = ["i", "j", "k"];
/** Lookups find this item, in the middle of a collection. */
const MIDDLE = 50;
/** A number that is not looked up is small, as it may be a place in a text or a count. */
const SMALL = 3;
const DEEPEST = 6;
const PLAIN_KINDS: readonly (Kind | undefined)[] = ["string", "array", "map", "set", "table", "function"];

function bestHint(hints: readonly Hint[]): Hint | undefined {
  return least(hints, (a, b) => b.weight - a.weight || Number(a.isLiteral) - Number(b.isLiteral));
}

class Sampler {
  /** The sample stands for code whose time would be measured, or for a file. */
  standsIn = false;
  isImpossible = false;
  private readonly open: object[] = [];

  constructor(private readonly dialect: Dialect) {}

  value(shape: Shape, index: Index, level: number): string {
    const { facts } = shape;
    if (this.open.length >= DEEPEST || this.open.filter((each) => each === facts).length > 1) {
      return this.text(SLOT, index, "string");
    }
    this.open.push(facts);
    const code = this.withFields(shape, index, level);
    this.open.pop();
    return code;
  }

  private withFields(shape: Shape, index: Index, level: number): string {
    const { votes, fields, marks } = shape.facts;
    const needed = [...fields].filter(([, field]) => field.isNeeded);
    const score = ([each, weight]: [Kind, number]): number =>
      weight + (needed.some(([, { ownTo }]) => ownTo?.includes(each)) ? Weight.made : 0);
    const candidates = [...votes].filter(([each]) => each !== "record");
    const [kind] = least(candidates, (a, b) => score(b) - score(a)) ?? [];
    const foreign = needed.filter(([, field]) => field.isForeign && !field.ownTo?.some((each) => each === kind));
    const members = (list: [string, Field][]): Member[] =>
      list.map(([name, { shape, isMethod }]) => {
        const mayBeCode = !this.dialect.hasFields && level === 0 && !shape.kind && shape.facts.fields.size === 0;
        this.standsIn ||= isMethod || mayBeCode;
        return { name, isMethod, code: this.value(shape, index, level) };
      });

    if (kind === "class") return this.dialect.type(members(foreign), marks.has("raised"));
    if (foreign.length === 0) return this.plain(shape, kind, index, level);
    const isBuiltIn = kind && PLAIN_KINDS.includes(kind) && marks.has("built-in");
    if (!isBuiltIn) return this.dialect.record(members(needed));
    this.standsIn ||= !this.dialect.hasFields;
    return this.dialect.extended(this.plain(shape, kind, index, level), members(foreign));
  }

  private plain(shape: Shape, kind: Kind | undefined, index: Index, level: number): string {
    const { dialect } = this;
    switch (kind) {
      case "array":
      case "set":
        return this.list(shape, kind, index, level);
      case "map":
      case "table":
        return this.keyed(shape, kind, index, level);
      case "function":
        this.standsIn = true;
        return dialect.callable(this.value(shape.part("result"), index, level));
      case "boolean":
        return typeof index === "number" ? "true" : dialect.sometimes(index, 2, "true", "false");
      case "regexp":
        return "/sample/";
      case "time":
      case "date":
        return dialect.time(index, kind);
      default:
        this.isImpossible ||= kind === "path";
        return this.scalar(shape, kind === "number" || kind === "symbol" ? kind : "string", index);
    }
  }

  private scalar({ facts }: Shape, kind: "string" | "symbol" | "number", index: Index): string {
    const isSought = facts.marks.has("sought");
    const suits = ({ value, isLiteral }: Hint): boolean =>
      isLiteral ? /^-?\d/.test(value) === (kind === "number") && (isSought || kind !== "number") : kind !== "number";
    const hint = bestHint(facts.hints.filter(suits));
    const number = typeof index === "number" && !isSought ? SMALL : index;
    const usual = kind === "number" ? String(number) : this.text(SLOT, index, kind);
    if (!hint) return usual;
    if (!hint.isLiteral && kind !== "number") return this.text(hint.value, index, kind);
    return typeof index === "number" ? hint.value : this.dialect.sometimes(index, MIDDLE, hint.value, usual);
  }

  private text(template: string, index: Index, kind: "string" | "symbol"): string {
    const pieces = template.replaceAll(SLOT, `sample${SLOT}`).split(SLOT);
    return this.dialect.text(typeof index === "number" ? [pieces.join(String(index))] : pieces, String(index), kind);
  }

  private items(level: number, make: (index: string) => string): Items {
    const index = INDEXES[level] ?? `i${level}`;
    return { count: COUNTS[level] ?? 1, index, code: make(index) };
  }

  private pair(shape: Shape, index: string, level: number): string {
    return `[${["key", "item"].map((part) => this.value(shape.part(part), index, level + 1)).join(", ")}]`;
  }

  private list(shape: Shape, kind: "array" | "set", index: Index, level: number): string {
    const { parts, marks } = shape.facts;
    const places = [...parts.keys()].filter((name) => /^\d$/.test(name)).map(Number);
    if (places.length > 0 && !parts.has("item")) {
      const length = Math.max(...places) + 1;
      return `[${Array.from({ length }, (_, place) => this.value(shape.part(`${place}`), index, level)).join(", ")}]`;
    }
    for (const place of places) shape.part("item").join(shape.part(`${place}`));
    const item = (each: string): string =>
      marks.has("paired") ? this.pair(shape, each, level) : this.value(shape.part("item"), each, level + 1);
    return this.dialect.list(this.items(level, item), kind);
  }

  private keyed(shape: Shape, kind: "map" | "table", index: Index, level: number): string {
    const { parts } = shape.facts;
    const named = [...parts].filter(([name]) => name.startsWith("["));
    const isOpen = named.length === 0 || parts.has("key") || parts.has("item");
    if (isOpen) for (const [, part] of named) if (!part.kind) part.join(shape.part("item"));
    const entries = named.map(([name, part]) => ({
      name: name.slice(1, -1),
      code: this.value(part, index, level),
      isMethod: false,
    }));
    // The pairs hold one literal key, and the code may look up several.
    const keys = (parts.get("key")?.facts.hints ?? []).filter((hint) => hint.isLiteral && hint.weight >= Weight.needed);
    const more = new Set(keys.map(({ value }) => value).filter((name) => !parts.has(`[${name}]`)));
    for (const name of more.size > 1 ? more : []) {
      entries.push({ name, code: this.value(shape.part("item"), index, level + 1), isMethod: false });
    }
    const pairs = isOpen ? this.items(level, (each) => this.pair(shape, each, level)) : undefined;
    return this.dialect.keyed(pairs, entries, kind);
  }
}

/**
 * Code for a value that suits the uses of a name; for a function, the value that it gives. There is none for a file
 * that has to exist, nor, unless `mayStandIn`, for code that is defined elsewhere.
 */
export function makeSample(dialect: Dialect, name: Name, shape: Shape, mayStandIn: boolean): string | undefined {
  const sampler = new Sampler(dialect);
  const code = sampler.value(shape, MIDDLE, 0);
  const standsIn =
    sampler.standsIn || name.kind === "class" || (name.kind === "function" && shape.facts.marks.has("computed"));
  return sampler.isImpossible || (standsIn && !mayStandIn) ? undefined : code;
}
