import { StatementsNode, type Location, type Node } from "../nodes.ts";
import { Fields } from "./fields.ts";
import { LAYOUTS } from "./layouts.ts";
import { Columns, type Packed } from "./pack.ts";

const STATEMENTS = LAYOUTS.findIndex(([kind]) => kind === StatementsNode);
const FIRST_FIELD = 3;

/** Stands in for Prism's class, and builds its statements when they are first read. */
class Statements {
  private built: Node[] | undefined;

  constructor(
    readonly nodeID: number,
    readonly location: Location,
    private readonly builder: Builder,
  ) {}

  get body(): Node[] {
    return (this.built ??= this.builder.childrenOf(this.nodeID));
  }
}
Object.setPrototypeOf(Statements.prototype, StatementsNode.prototype);
Statements.prototype.constructor = StatementsNode;

/**
 * Builds Prism's nodes, each once, with its place as its id. A node comes with all that it holds, down to the next
 * lists of statements.
 */
export class Builder {
  readonly columns: Columns;
  /** Prism counts names from 1. */
  readonly names: readonly (string | null)[];
  private readonly input: Fields;
  private readonly built: (Node | undefined)[];
  private readonly fields: unknown[] = Array.of(null);

  constructor(private readonly packed: Packed) {
    const input = (this.input = new Fields(new Uint8Array(packed.buffer, 0, packed.length)));
    this.columns = new Columns(packed);
    this.built = new Array<Node | undefined>(packed.nodeCount);
    this.names = input.names(packed.names, packed.nameCount);
  }

  nodeAt(place: number): Node {
    return this.built[place] ?? this.buildFrom(place);
  }

  childrenOf(place: number): Node[] {
    const { ends } = this.columns;
    const children: Node[] = [];
    for (let child = place + 1; child < (ends[place] ?? 0); child = ends[child] ?? 0) children.push(this.nodeAt(child));
    return children;
  }

  comments(): Location[] {
    const input = this.from(this.packed.comments);
    return input.list(() => {
      input.skip(1);
      return input.location();
    });
  }

  magicComments(): (readonly [key: Location, value: Location])[] {
    const input = this.from(this.packed.magicComments);
    return input.list(() => [input.location(), input.location()] as const);
  }

  errors(): { message: string; location: Location }[] {
    return this.from(this.packed.errors)
      .problems()
      .map(({ start, end, location }) => ({ message: this.input.readableAt(start, end), location }));
  }

  private from(at: number): Fields {
    this.input.at = at;
    return this.input;
  }

  /** Children first, and without recursion, as a chain of calls may be of any length. */
  private buildFrom(top: number): Node {
    const { built } = this;
    const { types, ends } = this.columns;
    const missing: number[] = [];
    for (let place = top, end = ends[top] ?? 0; place < end;) {
      const isMissing = built[place] === undefined;
      if (isMissing) missing.push(place);
      place = isMissing && types[place] !== STATEMENTS ? place + 1 : (ends[place] ?? end);
    }
    for (let place = missing.pop(); place !== undefined; place = missing.pop()) built[place] = this.build(place);
    return built[top] as Node;
  }

  private build(place: number): Node {
    const { built, fields, input } = this;
    const { types, records, ends, ranks } = this.columns;
    const type = types[place] ?? 0;
    input.at = records[place] ?? 0;
    input.skip(1);
    if (type === STATEMENTS) return new Statements(place, input.location(), this) as unknown as Node;

    const entry = LAYOUTS[type] as (typeof LAYOUTS)[number];
    const layout = entry[1];
    const end = ends[place] ?? 0;
    fields[0] = place;
    fields[1] = input.location();
    const flags = (fields[2] = input.number());
    for (let index = 0, child = place + 1, rank = 0; index < layout.length; index += 1) {
      const letter = layout[index];
      let value: unknown = null;
      if (letter === "n") {
        if (child < end && ranks[child] === rank) {
          value = built[child];
          child = ends[child] ?? end;
        }
        rank += 1;
      } else if (letter === "N") {
        const list: unknown[] = (value = []);
        for (const last = rank + input.number(); rank < last; rank += 1, child = ends[child] ?? end) {
          list.push(built[child]);
        }
      } else value = this.readField(letter, flags);
      fields[FIRST_FIELD + index] = value;
    }
    // What is left over from a longer record goes to no parameter.
    return new entry[0](...(fields as never[]));
  }

  private readField(letter: string | undefined, flags: number): unknown {
    const { input } = this;
    switch (letter) {
      case "o":
        return input.optionalLocation();
      case "l":
        return input.location();
      case "c":
        return this.names[input.number()];
      case "C":
        return this.readNames();
      case "s":
        return input.string(flags);
      case "i":
        return input.integer();
      case "d":
        return input.double();
      case "b":
        return input.byte();
      default:
        return input.number();
    }
  }

  private readNames(): unknown[] {
    return this.input.list(() => this.names[this.input.number()]);
  }
}
