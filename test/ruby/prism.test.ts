import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../src/project/assets.ts";
import * as N from "../../src/ruby/nodes.ts";
import { Offsets } from "../../src/ruby/offsets.ts";
import { parser, sampleSources } from "./support.ts";

const wasm = new WebAssembly.Module(
  fs.readFileSync(path.join(packageRoot(), "node_modules/@ruby/prism/src/prism.wasm")),
);
const calls = Object.fromEntries(WebAssembly.Module.imports(wasm).map(({ name }) => [name, () => 0]));
const { exports } = new WebAssembly.Instance(wasm, { wasi_snapshot_preview1: calls });

const RARE = String.raw`# frozen_string_literal: true
=begin
é
=end
[1.5, -2, -1180591620717411303425, 3r, 2i, "\xff", "😀", :é, /\xff/n, ?a, __FILE__, $1]
def m(a, (b, *c), d = 1, *e, f:, g: 2, **h, &i) = [{ a:, **h }, -> { _1 }, proc { |x; y| x }]
case v
in [1, *rest, { k: String => s }] | ^w then a, b = 1, 2
end
a = (1 +
__END__
data`;

/** A list of statements is built late, by a class of the tree's own that keeps no flags. */
function plain(value: unknown): unknown {
  if (value instanceof N.StatementsNode) return plain({ location: value.location, body: value.body });
  if (typeof value !== "object" || value === null) return value;
  const fields = "toJSON" in value ? (value as N.Node).toJSON() : value;
  return Object.fromEntries(Object.entries(fields).map(([name, each]) => [name, plain(each)]));
}

function* walk(node: N.Node): Generator<N.Node> {
  yield node;
  for (const child of node.compactChildNodes()) yield* walk(child);
}

test("the tree is the one that Prism's own reader builds", () => {
  for (const text of ["", RARE, ...sampleSources()]) {
    const tree = parser.parse(text);
    const own = parsePrism(exports, Buffer.from(text), { encoding: false, partial_script: true });
    assert.deepEqual(plain(tree.root), plain(own.value));
    assert.deepEqual(
      [tree.comments.length, tree.syntaxErrors.map(({ message }) => message)],
      [own.comments.length, own.errors.map(({ message }) => message)],
    );
    for (const [place, node] of [...walk(tree.root)].entries()) {
      assert.ok(tree.nodes[place] === node && tree.place(node) === place);
      const children = node.compactChildNodes();
      assert.ok(children.every((child) => tree.parent(child) === node));
      assert.equal(tree.placeAfter(node), children.length > 0 ? tree.placeAfter(children.at(-1) ?? node) : place + 1);
    }
  }
});

test("integers around 32 bits keep their value", () => {
  const { nodes } = parser.parse("[2147483648, 4294967295, -4294967295, 4294967296, 6442450944]");
  assert.deepEqual(
    nodes.filter((node) => node instanceof N.IntegerNode).map(({ value }) => value),
    [2147483648, 4294967295, -4294967295, 4294967296n, 6442450944n],
  );
});

test("each byte offset gives the start of its character", () => {
  const text = "é😀a€\ud800\udbffb😀\u07ff\u0800c";
  const starts = [...text.matchAll(/./gsu)].flatMap(({ 0: character, index }) =>
    new Array<number>(Buffer.byteLength(character)).fill(index),
  );
  const offsets = new Offsets(text, starts.length);
  const expected = [...starts, text.length, text.length];
  assert.deepEqual(
    expected.map((_, byte) => offsets.toUnits(byte)),
    expected,
  );
});
