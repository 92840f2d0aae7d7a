import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { isWithin, pathOf } from "../../src/server/paths.ts";

test("the spellings that clients use for one Windows file give one path", () => {
  const spellings = ["file:///c%3A/my%20app/%C3%A9.rb", "file:///C:/my%20app/é.rb", "FILE:///c:/my app/é.rb"];
  assert.deepEqual(new Set(spellings.map(pathOf)), new Set([["c:", "my app", "é.rb"].join(path.sep)]));
  assert.equal(pathOf("file://server/share/a.rb"), ["", "", "server", "share", "a.rb"].join(path.sep));
  assert.equal(pathOf("file:////server/share/a.rb"), pathOf("file://server/share/a.rb"));
  assert.deepEqual(["untitled:Untitled-1", "file://"].map(pathOf), [undefined, undefined]);
});

test("a Windows folder holds its files whatever their case, and none of a sibling or another drive", () => {
  const holds = (file: string): boolean => isWithin("c:\\App", file, path.win32);
  assert.deepEqual(
    ["C:\\app\\lib\\a.rb", "c:\\App\\..a.rb", "c:\\App2\\a.rb", "d:\\App\\a.rb", "\\\\server\\App\\a.rb"].map(holds),
    [true, true, false, false, false],
  );
});
