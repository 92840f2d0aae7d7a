// Rules look at few of a file's nodes. So Prism's output is only indexed here, and `Builder` makes the nodes on demand.
import { CallNode } from "../nodes.ts";
import { Fields } from "./fields.ts";
import { LAYOUTS, VERSION } from "./layouts.ts";

/** Where the parts of Prism's output start. */
interface Sections {
  readonly comments: number;
  readonly magicComments: number;
  readonly errors: number;
  readonly names: number;
  readonly nameCount: number;
}

/** A parse without any object for its nodes, so that another thread can hand it over without a copy. */
export interface Packed extends Sections {
  /** Prism's output, of `length` bytes, and after it the `Columns`. */
  readonly buffer: ArrayBuffer;
  readonly length: number;
  readonly nodeCount: number;
}

export const NOWHERE = -1;

/** The tree as numbers. A node's place is its index in a walk that takes each node before its children. */
export class Columns {
  // By place: the index in `LAYOUTS`; where its record starts; the parent's place; the place after its subtree; and
  // which of its parent's children it is, counting absent ones too.
  readonly types: Int32Array;
  readonly records: Int32Array;
  readonly parents: Int32Array;
  readonly ends: Int32Array;
  readonly ranks: Int32Array;
  // Chains of places, from the first to the next: by type, and by name, with calls apart from other nodes.
  readonly nextOfType: Int32Array;
  readonly nextOfName: Int32Array;
  readonly firstOfType: Int32Array;
  readonly firstCall: Int32Array;
  readonly firstNamed: Int32Array;

  constructor({ buffer, length, nodeCount, nameCount }: Packed) {
    let at = aligned(length);
    const take = (count: number): Int32Array => new Int32Array(buffer, (at += 4 * count) - 4 * count, count);
    this.types = take(nodeCount);
    this.records = take(nodeCount);
    this.parents = take(nodeCount);
    this.ends = take(nodeCount);
    this.ranks = take(nodeCount);
    this.nextOfType = take(nodeCount);
    this.nextOfName = take(nodeCount);
    this.firstOfType = take(LAYOUTS.length);
    this.firstCall = take(nameCount + 1);
    this.firstNamed = take(nameCount + 1);
  }

  static bytesFor(nodeCount: number, nameCount: number): number {
    return 4 * (7 * nodeCount + LAYOUTS.length + 2 * (nameCount + 1));
  }
}

const aligned = (length: number): number => (length + 3) & ~3;

function readSections(input: Fields): Sections {
  input.at = "PRISM".length;
  const version = [input.byte(), input.byte(), input.byte()].join(".");
  if (version !== VERSION) throw new Error(`Prism is at version ${version}, and its node layouts at ${VERSION}`);

  // Passed over: a flag, the encoding, the first line's number, a hash of the source, and the lines' starts.
  input.byte();
  input.skipString();
  input.skip(1);
  input.at += 8;
  input.skip(input.number());

  const comments = input.at;
  input.skip(3 * input.number());
  input.list(() => {
    input.skip(1);
    input.skip(input.number());
  });
  const magicComments = input.at;
  input.skip(4 * input.number());
  input.optionalLocation();
  const errors = input.at;
  // Passed over: the errors, the warnings, and whether more input could complete the source.
  input.problems();
  input.problems();
  input.byte();

  const names = input.wordAt(input.at);
  input.at += 4;
  return { comments, magicComments, errors, names, nameCount: input.number() };
}

const NO_NODE = 0;
/** A record of eight bytes that holds no node. */
const BOOKMARK = 255;
const SHORTEST_RECORD = 5;
const CALL = LAYOUTS.findIndex(([kind]) => kind === CallNode);

// A row of numbers for each record. FIRST is the first row of its subtree.
const [TYPE, RECORD, NAME, FIRST, PARENT, RANK, ROW] = [0, 1, 2, 3, 4, 5, 6];
/** Serves all but the largest files. */
const sharedRows = new Int32Array(ROW << 16);

/** Each record follows those of its children, which are then the topmost entries of the stack. */
function readRows(input: Fields, end: number, rows: Int32Array): number {
  const stack: number[] = [];
  let height = 0;
  let row = 0;
  while (input.at < end) {
    const type = input.byte();
    if (type === BOOKMARK) input.at += 8;
    else if (type === NO_NODE) stack[height++] = NOWHERE;
    else {
      const layout = LAYOUTS[type - 1]?.[1] ?? "";
      rows[row + TYPE] = type - 1;
      rows[row + RECORD] = input.at;
      // Its id, its location and its flags.
      input.skip(4);
      let name = 0;
      let children = 0;
      for (let index = 0; index < layout.length; index += 1) {
        const letter = layout[index];
        if (letter === "n") children += 1;
        else if (letter === "N") children += input.number();
        else if (letter === "c" && name === 0) name = input.number();
        else input.skipField(letter);
      }
      height -= children;
      let first = row;
      for (let rank = children - 1; rank >= 0; rank -= 1) {
        const child = stack[height + rank] ?? NOWHERE;
        if (child === NOWHERE) continue;
        rows[child + PARENT] = row;
        rows[child + RANK] = rank;
        first = rows[child + FIRST] ?? 0;
      }
      rows[row + NAME] = name;
      rows[row + FIRST] = first;
      stack[height++] = row;
      row += ROW;
    }
  }
  return row / ROW;
}

/** Before a node come its ancestors, and all that was read before its subtree. Backwards, parents come first. */
function arrange(rows: Int32Array, { types, records, parents, ends, ranks, nextOfName }: Columns): void {
  const root = (types.length - 1) * ROW;
  for (let row = root; row >= 0; row -= ROW) {
    const first = rows[row + FIRST] ?? 0;
    const above = rows[row + PARENT] ?? 0;
    // A row that is done keeps its place where its parent was.
    const parent = row === root ? NOWHERE : (rows[above + PARENT] ?? 0);
    const place = row === root ? 0 : parent + 1 + (first - (rows[above + FIRST] ?? 0)) / ROW;
    rows[row + PARENT] = place;
    types[place] = rows[row + TYPE] ?? 0;
    records[place] = rows[row + RECORD] ?? 0;
    ranks[place] = rows[row + RANK] ?? 0;
    parents[place] = parent;
    ends[place] = place + 1 + (row - first) / ROW;
    // `chain` finds the name here.
    nextOfName[place] = rows[row + NAME] ?? 0;
  }
}

function chain({ types, nextOfType, nextOfName, firstOfType, firstCall, firstNamed }: Columns): void {
  for (const firsts of [firstOfType, firstCall, firstNamed]) firsts.fill(NOWHERE);
  for (let place = types.length - 1; place >= 0; place -= 1) {
    const type = types[place] ?? 0;
    const name = nextOfName[place] ?? 0;
    const firsts = type === CALL ? firstCall : firstNamed;
    nextOfType[place] = firstOfType[type] ?? NOWHERE;
    nextOfName[place] = firsts[name] ?? NOWHERE;
    firstOfType[type] = firsts[name] = place;
  }
}

export function pack(output: Uint8Array): Packed {
  const { length } = output;
  const input = new Fields(output);
  const sections = readSections(input);
  const most = Math.ceil(length / SHORTEST_RECORD) * ROW;
  const rows = most <= sharedRows.length ? sharedRows : new Int32Array(most);
  const nodeCount = readRows(input, sections.names, rows);

  const buffer = new ArrayBuffer(aligned(length) + Columns.bytesFor(nodeCount, sections.nameCount));
  new Uint8Array(buffer).set(output);
  const packed = { ...sections, buffer, length, nodeCount };
  const columns = new Columns(packed);
  arrange(rows, columns);
  chain(columns);
  return packed;
}
