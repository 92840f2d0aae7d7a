import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { replace } from "../../src/engine/edits.ts";
import { Unreadable } from "../../src/engine/language.ts";
import { decodeSource, LARGEST_FILE, readSource } from "../../src/project/source.ts";
import { folderWith } from "../support/folders.ts";

const raw = (bytes: string): Buffer => Buffer.from(bytes, "latin1");
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

/** Each makes a file around a word, and gives a piece of the text that it must be read as. */
const FILES: Record<string, [(word: string) => Buffer, string]> = {
  "UTF-8 with emoji and mixed line ends": [(w) => Buffer.from(`"😀é"\r\n${w}\n\t${w}\r"é"`), "😀é"],
  "a byte-order mark": [(w) => Buffer.from(`\uFEFF${w} é ${w}`), " é "],
  "stray bytes": [(w) => raw(`# \xff \xe2\x82 \xf0\x9f\x98\xc3\xa9\xef\xbf\xbd\n${w}\xe9${w}\xc3`), "\uFFFDé\uFFFD"],
  "Latin-1": [(w) => raw(`# encoding: ISO-8859-1\n"\xe9" ${w} "\xfc" ${w}`), '"é"'],
  "Windows-1252 after a shebang": [(w) => raw(`#!/bin/ruby\r\n# coding=cp1252\r\n"\x80\x81" ${w}`), "€"],
  "Shift_JIS with a backslash byte": [(w) => raw(`# -*- coding: Shift_JIS-dos -*-\n"\x95\x5c" ${w}`), '"表"'],
  "Windows-31J with two spellings of a sign": [
    (w) => raw(`# coding: Windows-31J\n\x87\x90\x81\xe0 ${w} \x87\x90`),
    "≒≒",
  ],
  "EUC-JP": [(w) => raw(`# coding: euc-jp\n"\xc6\xfc" ${w}`), '"日"'],
  binary: [(w) => raw(`# encoding: binary\n"\xc3\xa9" ${w}`), '"\xc3\xa9"'],
  "binary data after __END__": [(w) => raw(`${w}\r\n__END__\r\n\0\x01\xff`), "__END__"],
  "UTF-16": [(w) => utf16(`\uFEFF"😀" ${w}\r\n${w}`), '"😀"'],
  "UTF-16, big-endian": [(w) => utf16(`\uFEFF"\uFFFDé" ${w}`).swap16(), 'é"'],
  "UTF-16 without a mark": [(w) => utf16(`puts "é", ${w}`), 'puts "é"'],
  "UTF-16 without a mark, after a comment in Japanese": [(w) => utf16(`#日本語\n${w}`), "日本語"],
  "UTF-16 without a mark, big-endian": [(w) => utf16(`# 日本語\n${w}`).swap16(), "日本語"],
};

for (const [name, [make, piece]] of Object.entries(FILES)) {
  test(`an edit changes its own bytes only: ${name}`, async () => {
    const source = await decodeSource(make("slow"), "ruby");
    assert.ok(source.text.includes(piece) && !source.text.startsWith("\uFEFF"), source.text);
    const edits = [...source.text.matchAll(/slow/g)].map(({ index }) =>
      replace({ start: index, end: index + 4 }, "faster"),
    );
    assert.deepEqual(source.spliced(edits), make("faster"));
  });
}

test("text that the encoding lacks is never written", async () => {
  const source = await decodeSource(raw("# encoding: iso-8859-1\nx"), "ruby");
  assert.deepEqual(
    ["é", "€", "\uFFFD"].map((text) => source.canHold(text)),
    [true, false, false],
  );
  assert.throws(() => source.spliced([replace({ start: 23, end: 24 }, "€")]), /cannot be written in ISO-8859-1/);
});

test("only Ruby has magic comments", async () => {
  assert.match((await decodeSource(Buffer.from("#!/bin/node\n# coding: latin1\né"), "javascript")).text, /é$/);
});

for (const [bytes, reason] of [
  [raw("\x7fELF\x02\x01\0\0\0"), /binary file/],
  [raw("\xff\xfe\0\0x\0\0\0"), /UTF-32/],
  [raw("x\0\0\0=\0\0\0"), /saved as UTF-32/],
  [raw("x\0\x01\x02\0\0a\0b\0c\0d\0"), /is a binary/],
  [raw("# encoding: klingon\n\xe9"), /the encoding klingon/],
] as const) {
  test(`a file is skipped with its reason: ${reason.source}`, async () => {
    await assert.rejects(
      decodeSource(bytes, "ruby"),
      (error) => error instanceof Unreadable && reason.test(error.message),
    );
  });
}

test("a file past the size limit is skipped, and one at the limit is read", async () => {
  const file = path.join(folderWith({ "a.rb": Buffer.alloc(LARGEST_FILE, "\n") }), "a.rb");
  assert.equal((await readSource(file, "ruby")).text.length, LARGEST_FILE);
  fs.appendFileSync(file, "\n");
  await assert.rejects(readSource(file, "ruby"), /larger than the limit of \d+ MB/);
});
