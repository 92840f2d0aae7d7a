import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { assetPath, packageRoot } from "../../src/project/assets.ts";
import { createRuby } from "../../src/ruby/language.ts";
import { RubyParser } from "../../src/ruby/parser.ts";
import { checksOf } from "../support/rules.ts";
import { tooNewIn } from "./arrivals.ts";

export const parser = new RubyParser(fs.readFileSync(assetPath("prism.wasm")));
export const ruby = createRuby(parser);
export const OPTIONS = { path: "sample.rb" };

/** Each source that a test fixes is also tried for every older Ruby. */
export const rubyRule = (id: string) =>
  checksOf(ruby, `ruby/${id}`, OPTIONS, (source) => assert.deepEqual(tooNewIn(ruby, parser, source), [], source));

/** Code as the body of a method with these parameters. */
export const method = (parameters: string, code: string) => `def sample(${parameters})\n${code}\nend\n`;

/** The sample programs, or the Ruby files in the folder that `RUBY_SOURCES` names. */
export function sampleSources(): string[] {
  const folder = process.env.RUBY_SOURCES ?? path.join(packageRoot(), "test/cases/ruby");
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile() && entry.name.endsWith(".rb"));
  return files.map(({ parentPath, name }) => fs.readFileSync(path.join(parentPath, name), "utf8"));
}
