/** `MUTATIONS=50000` runs the second test for longer. */
import * as babel from "@babel/parser";
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { compileFunction } from "node:vm";
import { patchBabel } from "../../scripts/build/babel-source.mjs";
import { seededRandom } from "../../src/bench/random.ts";
import { mutate } from "../property/mutate.ts";
import { sourcesOf } from "../property/sources.ts";
import { javascript } from "./support.ts";

const source = fs.readFileSync(createRequire(import.meta.url).resolve("@babel/parser"), "utf8");
const patched = {} as typeof babel;
(compileFunction(patchBabel(source), ["exports"]) as (exports: object) => void)(patched);

const DIALECTS: babel.ParserOptions[] = [
  { sourceType: "script" },
  { sourceType: "module", plugins: ["decorators-legacy", "jsx"] },
  { sourceType: "module", plugins: ["jsx", "flow"] },
  { sourceType: "module", plugins: ["decorators-legacy", "typescript"] },
  { sourceType: "module", plugins: ["typescript", "jsx"] },
];

const RARE = [
  ...["", "a", "if", "'", "'a", "'a\nb'", "'a\u2028\tb'", String.raw`"a\"\u{1F600}\01" + '\u{'`, "`a${b}\\u`"],
  ...[String.raw`\u0061 = a\u0062 + aé + é$ + $a_1 + 𐐀a + a𐐀 + ifA + iF`, String.raw`i\u0066 (a) b`],
  ...["#!node\r\na /*\n\n*/ --> b\n--> c\n<!-- d\ne --> f\u00a0\v\u2028g", "a\n++\nb; return\n1; 1_, 0b2, 3in a"],
  ...["class A { #a; static { this.#b } }", "({ a = 1 }); [...a,] = b; (a,) + (...b); let c; let c", "() => 1"],
  ...["<a b='c\nd'> e {f} <g /> </a>", "<T,>(a?: T): T => a as T", "enum A { B = 1, C }", "type A = { ..., b: 1 }"],
  ...["async (a = await 1) => 1", "'use strict'; 01", "@a class B { declare c: D<E<F>> }", "declare const a: 1"],
];

const problem = ({ pos, message }: babel.ParseError) => `${pos} ${message.replace(/ \(\d+:\d+\)$/, "")}`;

function outcome({ parse }: typeof babel, text: string, dialect: babel.ParserOptions): string {
  try {
    const options = { errorRecovery: true, attachComment: false, createParenthesizedExpressions: true };
    const { program, comments, errors } = parse(text, { ...options, ...dialect });
    return JSON.stringify([program, comments, errors?.map(problem)], (key, value: unknown) =>
      key === "loc" || key === "trailingCommaLoc" ? undefined : value,
    );
  } catch (error) {
    return problem(error as babel.ParseError);
  }
}

function assertSame(text: string, dialect: babel.ParserOptions): void {
  assert.equal(outcome(patched, text, dialect), outcome(babel, text, dialect), JSON.stringify([text, dialect]));
}

const sources = [...RARE, ...sourcesOf(javascript, "js")];

test("the build's Babel gives the trees, comments and errors that Babel itself gives", () => {
  assert.equal(patched.parse("a").program.loc, undefined);
  for (const text of sources) for (const dialect of DIALECTS) assertSame(text, dialect);
});

test("it does so on mutated sources too", () => {
  const random = seededRandom(1);
  for (let round = 0; round < Number(process.env.MUTATIONS ?? 3000); round += 1) {
    const from = round % 2 ? sources : RARE;
    const text = mutate("javascript", from[Math.floor(random() * from.length)], sources, random);
    assertSame(text, DIALECTS[round % DIALECTS.length]);
  }
});

test("the build fails on a Babel that the patches no longer fit", () => {
  assert.throws(() => patchBabel(source.replace("readString(quote)", "readText(quote)")), /has changed/);
});
