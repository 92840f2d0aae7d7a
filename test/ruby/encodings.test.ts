import assert from "node:assert/strict";
import { test } from "node:test";
import { parser, rubyRule } from "./support.ts";

const errorsOf = (text: string) => parser.parse(text).syntaxErrors.map(({ message }) => message);

/** Each is right in its encoding, and wrong in UTF-8. */
const LITERALS = [
  ["# encoding: binary", String.raw`/\xFF/`],
  ["# encoding: ascii-8bit", "/é/n"],
  ["# encoding: us-ascii", String.raw`/[\x80-\xFF]/`],
  ["#!/usr/bin/ruby\n# -*- coding: iso-8859-1 -*-", String.raw`:"\xE9"`],
  ["# vim: fileencoding=koi8-r", String.raw`{ "\xC0": 1 }`],
  ["# coding: Shift_JIS", String.raw`/\x82\xA0/`],
  ["# coding: Windows-31J", "/あ/s"],
  ["# coding: euc-jp", "/あ/e"],
];

test("a literal that suits the declared encoding is no error, and its line keeps its fixes", () => {
  for (const [comment, literal] of LITERALS) {
    const line = (call: string) => `${comment}\np(${literal}, a.${call}(" ", "-"))`;
    rubyRule("single-char-gsub").fixes(line("gsub"), line("tr"));
    for (const other of ["", "# encoding: utf-8", `\n\n${comment}`]) {
      assert.notDeepEqual(errorsOf(`${other}\n${literal}`), [], literal);
    }
  }
});

test("other errors stay, whatever the encoding", () => {
  assert.deepEqual(errorsOf("# encoding: binary\n/\\xFF/\na = (1"), errorsOf("a = (1"));
});

test("bytes that are written as escapes do not become a character", () => {
  const { fixes, silent } = rubyRule("regex-include");
  const code = (test: string) => `# encoding: iso-8859-1\n1 if a.to_s.${test}`;
  silent(code(String.raw`match("\xC3\xA9")`));
  fixes(code('match("é")'), code('include?("é")'));
});
