// That the VSIX finds, fixes and benchmarks is shown by test/editor/person, which installs it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { packageVsix } from "../../scripts/package/vsix.ts";
import { hasten } from "../support/cli.ts";
import { folderWith } from "../support/folders.ts";

test("the VSIX is at most 15 MB, suits every system, and has the licences of what it bundles", () => {
  const folder = folderWith({});
  // A check leaves V8's compiled form of the code in the build, which is of no use on another machine.
  assert.equal(hasten(folderWith({ "a.rb": "puts 1\n" }), ["check"]).status, 0);
  const vsix = packageVsix(path.join(folder, "hasten.vsix"));
  assert.ok(fs.statSync(vsix).size <= 15_000_000);

  execFileSync("python3", ["-m", "zipfile", "--extract", vsix, folder]);
  const read = (name: string): string => fs.readFileSync(path.join(folder, name), "utf8");
  assert.doesNotMatch(read("extension.vsixmanifest"), /TargetPlatform/);
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  assert.deepEqual(
    names.filter((name) => /node_modules|\.(node|exe|dll|so|dylib|cache)$/.test(name)),
    [],
  );

  assert.match(read("extension/LICENSE.txt"), /MIT/);
  const notices = read("extension/dist/THIRD-PARTY-LICENSES.txt").split(/^={80}\n\n/m);
  for (const name of ["@ruby/prism", "@ruby/4.0-wasm-wasi", "@babel/parser", "vscode-languageclient"]) {
    assert.match(notices.find((notice) => notice.startsWith(`${name} `)) ?? "", /Copyright/, name);
  }
});
