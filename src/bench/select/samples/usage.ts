import { KINDS, Shape, SLOT, Weight, type Kind } from "./shape.ts";

/**
 * What a built-in method says about the values around it, written `arguments { block parameters } -> result`.
 * Each is a kind, `[role]` for an array, `_` for anything, or one of these roles:
 *
 * - `self`, `item`, `key`, `result`: the receiver, or that part of it; `block`: what the block gives;
 *   `first`: the first argument; `text`: that, or else the receiver, as a text; `piece`: a part of the receiver's text
 * - `numeral`: a number, or a text that spells one
 * - `entry`: an item, or a key and its item where the block takes two; `member`: what `include?` asks about
 * - `like`: of the receiver's kind; `pattern`, `prefix`, `suffix`, `separator`: found in the receiver's text
 */
export interface Signature {
  readonly kinds: readonly Kind[];
  readonly args: readonly string[];
  readonly params: readonly string[];
  readonly result: string;
}

const parts = (text = ""): string[] => text.match(/\S+/g) ?? [];
const isKind = (word: string): word is Kind => (KINDS as readonly string[]).includes(word);

/** By method name, from rows of receiver kinds (the likeliest first), method names and a signature. */
export function signatures(rows: readonly (readonly [string, string, string])[]): ReadonlyMap<string, Signature> {
  return new Map(
    rows.flatMap(([kinds, names, text]) => {
      const [, args, params, result = "_"] = /^([^{-]*)(?:\{(.*)\})?\s*(?:-> (.*))?$/.exec(text) ?? [];
      const signature = { kinds: parts(kinds).filter(isKind), args: parts(args), params: parts(params), result };
      return parts(names).map((name): [string, Signature] => [name, signature]);
    }),
  );
}

/** One call, in any language. */
export interface Call {
  readonly receiver: Shape;
  readonly args: readonly Shape[];
  readonly weight: number;
  /** Reads the block with these parameters, and gives its result. */
  readonly block?: { readonly arity: number; readonly run: (params: readonly Shape[]) => Shape };
}

const PLACES: Readonly<Record<string, (found: string) => string>> = {
  pattern: (found) => `${SLOT} ${found} text`,
  prefix: (found) => found + SLOT,
  suffix: (found) => SLOT + found,
  separator: (found) => ["alpha", SLOT, "gamma", "delta"].join(found),
};

/** Collects what the uses of values say about them. What depends on a kind waits until all uses are seen. */
export class Usage {
  private readonly waiting: (() => void)[] = [];
  private readonly last: (() => void)[] = [];

  later(step: () => void): void {
    this.waiting.push(step);
  }

  finish(): void {
    for (const step of this.waiting) step();
    for (const step of this.last.toReversed()) step();
  }

  literal(kind: Kind, source: string, weight: number, finds?: string): Shape {
    const shape = Shape.of(kind);
    shape.facts.finds = finds;
    if (finds !== "" && !/[\r\n]/.test(source)) shape.facts.hints.push({ value: source, isLiteral: true, weight });
    return shape;
  }

  /** `text` is searched for `pattern`, a regex or a string. */
  meets(text: Shape, pattern: Shape, weight: number, role = "pattern"): void {
    this.later(() => {
      const { finds = "", example } = pattern.facts;
      if (!finds && (!example || role === "separator")) return;
      const value = role === "separator" ? PLACES[role]?.(finds) : (example ?? PLACES[role]?.(finds));
      if (value) text.facts.hints.push({ value, isLiteral: false, weight });
    });
  }

  /** A value as a text. What is looked for in that text should be in the value. */
  textOf(value: Shape): Shape {
    const text = Shape.of("string");
    this.last.push(() => {
      if ((value.kind ?? "string") === "string") value.facts.hints.push(...text.facts.hints);
    });
    return text;
  }

  /** Of one kind, without being one value. */
  alike(a: Shape, b: Shape, weight: number): void {
    this.later(() => {
      if (b.kind) a.vote([b.kind], weight / 2);
      if (a.kind) b.vote([a.kind], weight / 2);
      if (a.kind === "array") a.part("item").join(b.part("item"));
    });
  }

  /** What is ordered against a number is one, whatever its name or a use elsewhere suggests. */
  ordered(sides: readonly Shape[]): void {
    if (!sides.some((each) => each.demanded(["number"]))) return;
    for (const each of sides) each.vote(["number"], Weight.made);
  }

  /** `receiver[key]`, where `source` is the key's if that is a literal. */
  index(receiver: Shape, key: Shape, weight: number, source?: string): Shape {
    if (source !== undefined) return receiver.part(`[${source}]`);
    const result = new Shape();
    this.later(() => {
      if (key.kind === "number") receiver.vote(["array", "string"], weight / 2);
      const isSequence = receiver.kind === "array" || receiver.kind === "string";
      if (isSequence) key.vote(["number"], weight);
      else receiver.part("key").join(key.mark("sought"));
      if (receiver.kind !== "string") result.join(receiver.part("item"));
    });
    return result;
  }

  apply({ kinds, args, params, result }: Signature, call: Call): Shape {
    const { receiver, weight, block } = call;
    receiver.vote(kinds, weight);
    call.args.forEach((arg, place) => this.pass(arg, args[place] ?? "_", call));
    const given = params.flatMap((role) => {
      if (role !== "entry") return this.shapeOf(role, call);
      if (params.length > 1 || (block?.arity ?? 1) < 2) return receiver.part("item");
      receiver.vote(["map", "array"], weight).mark("paired");
      return [receiver.part("key"), receiver.part("item")];
    });
    return this.shapeOf(result, call, block?.run(given));
  }

  private pass(arg: Shape, role: string, call: Call): void {
    const { receiver, weight } = call;
    if (isKind(role)) arg.vote([role], weight);
    else if (role === "numeral") arg.vote(["number", "string"], weight).expect("42", weight);
    else if (role === "like") this.alike(receiver, arg, weight);
    else if (role === "member") this.later(() => this.seek(arg, call));
    else if (role in PLACES) this.meets(receiver, arg.vote(["string", "regexp"], weight), weight, role);
    else arg.join(this.shapeOf(role, call));
    if (role === "key") arg.mark("sought");
  }

  private seek(member: Shape, { receiver, weight }: Call): void {
    const { finds } = member.facts;
    // A short piece of punctuation is looked for in a text, not in a list.
    if (finds && /^\W{1,3}$/.test(finds)) receiver.vote(["string"], Weight.hint);
    if (receiver.kind !== "string") receiver.part(receiver.kind === "map" ? "key" : "item").join(member.mark("sought"));
    else this.meets(receiver, member.vote(["string"], weight), weight);
  }

  private shapeOf(role: string, call: Call, block?: Shape): Shape {
    if (role.startsWith("[")) return Shape.of("array", { item: this.shapeOf(role.slice(1, -1), call, block) });
    if (role === "self") return call.receiver;
    if (role === "item" || role === "key" || role === "result") return call.receiver.part(role);
    if (role === "text") return this.textOf(call.args[0] ?? call.receiver);
    if (role === "piece") return this.textOf(call.receiver);
    if (role === "first") return call.args[0] ?? call.receiver.part("item");
    if (role === "block" && block) return block;
    return isKind(role) ? Shape.of(role) : new Shape();
  }
}
