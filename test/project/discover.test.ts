import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { discover } from "../../src/project/discover.ts";
import { languageOf } from "../../src/project/file-kind.ts";
import { reasonByContent } from "../../src/project/left-alone.ts";
import { Project } from "../../src/project/project.ts";
import { folderWith } from "../support/folders.ts";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

function found(folder: string, ...targets: string[]): string[] {
  const paths = (targets.length > 0 ? targets : ["."]).map((target) => path.join(folder, target));
  const { files, failed } = discover(new Project(), paths);
  assert.deepEqual(failed, []);
  return files.map((file) => path.relative(folder, file.path));
}

test("the name or the shebang gives the language", () => {
  for (const name of ["a.rb", "Rakefile", "x/Gemfile", "a.rake", "a.gemspec", "config.ru"]) {
    assert.equal(languageOf(name), "ruby", name);
  }
  for (const extension of ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"]) {
    assert.equal(languageOf(`a.${extension}`), "javascript", extension);
  }
  assert.equal(languageOf("tool", "#!/usr/bin/env ruby\r\n"), "ruby");
  assert.equal(languageOf("tool", "#!/usr/bin/ruby3.1 -w"), "ruby");
  assert.equal(languageOf("tool", "#!/usr/bin/env -S node --no-warnings\n"), "javascript");
  assert.equal(languageOf("tool", "#!/opt/ruby/bin/sh\nexec ruby x"), undefined);
  assert.deepEqual([languageOf("tool", "#!ruby -w"), languageOf("tool", "#!node")], ["ruby", "javascript"]);
  assert.equal(languageOf("tool", "#!mruby"), undefined);
  assert.equal(languageOf("Gemfile.lock"), undefined);
});

test("a walk finds sources and scripts, in order, and nothing else", () => {
  const files = { ...empty("z.rb", "é dir/a b.ts", "notes.md", "LICENSE"), "bin/tool": "#!/usr/bin/env ruby\n" };
  assert.deepEqual(found(folderWith(files)), ["bin/tool", "z.rb", "é dir/a b.ts"]);
});

test("what nobody wrote by hand is left alone until it is named", () => {
  const names = ["a.d.ts", "a.min.js", "build/a.js", "node_modules/p/a.js", "vendor/bundle/a.rb"];
  const folder = folderWith({ ...empty(...names, "node_modules/p/node_modules/q/a.js"), ".gitignore": "build/" });
  assert.deepEqual(found(folder), []);
  assert.deepEqual(found(folder, ...names), names);
  assert.deepEqual(found(folder, "build", "node_modules/p"), ["build/a.js", "node_modules/p/a.js"]);
  for (const name of names) assert.ok(new Project().exclusionOf(path.join(folder, name), folder), name);
});

test("vendored code is left alone at a project's top and among assets, but not where the word may be its own", () => {
  const foreign = ["app/assets/vendor/a.js", "vendor/gems/a.rb", "web/third_party/a.js"];
  const folder = folderWith(empty(...foreign, "Gemfile", "web/package.json", "app/models/vendor/a.rb"));
  assert.deepEqual(found(folder), ["Gemfile", "app/models/vendor/a.rb"]);
  assert.deepEqual(found(folder, "app/assets/vendor", "vendor", "web/third_party"), foreign);
});

test("a link leads to no file that is excluded or left alone", () => {
  const targets = ["node_modules/p/a.js", "old.js"];
  const folder = folderWith({ ...empty(...targets), ".hasten.json": '{ "exclude": ["old.js"] }' });
  targets.forEach((target, index) => fs.symlinkSync(target, path.join(folder, `${index}.js`)));
  assert.deepEqual([found(folder), found(folder, "0.js", "1.js")], [[], ["0.js"]]);
});

test("a script in UTF-16 is found, and a name that is not UTF-8 is skipped with that reason", () => {
  const folder = folderWith({ tool: Buffer.from("\uFEFF#!/usr/bin/env ruby\n", "utf16le"), "\uFFFD.rb": "" });
  fs.writeFileSync(Buffer.concat([Buffer.from(folder), Buffer.from("/caf\xe9.rb", "latin1")]), "");
  assert.deepEqual(found(folder), ["tool", "\uFFFD.rb"]);
  assert.match(discover(new Project(), [folder]).skipped[0]?.reason ?? "", /name is not valid UTF-8/);
});

test("a walk leaves out what git itself ignores", () => {
  const folder = folderWith({
    ...empty("a.rb", "top.rb", "out/a.rb", "x.tmp.rb", "keep.tmp.rb", "own.rb", "Out/b.rb"),
    ...empty("sub/top.rb", "sub/y.tmp.rb", "sub/local.rb", "sub/out/a.rb", "other/out/a.rb", "deep/a/b/gen.rb"),
    ".gitignore": "# built\r\n/top.rb\r\nout/\r\n*.tmp.rb\r\n!keep.tmp.rb\r\ndeep/**/gen.rb\r\n",
    "sub/.gitignore": "local.rb\n!y.tmp.rb\n!out/\n",
  });
  const git = (...args: string[]) => execFileSync("git", args, { cwd: folder, encoding: "utf8" });
  git("init", "--quiet");
  fs.mkdirSync(path.join(folder, ".git/info"), { recursive: true });
  fs.writeFileSync(path.join(folder, ".git/info/exclude"), "own.rb\n");
  const byGit = git("ls-files", "--others", "--exclude-standard", "*.rb").trim().split("\n");
  assert.ok(byGit.includes("sub/out/a.rb") && !byGit.includes("own.rb"));
  assert.deepEqual(found(folder), byGit);
  assert.deepEqual(
    found(folder, "sub"),
    byGit.filter((name) => name.startsWith("sub/")),
  );
});

test("a .gitignore above the repository does not count", () => {
  assert.deepEqual(found(folderWith({ ".gitignore": "*.rb", ...empty("repo/.git/HEAD", "repo/a.rb") })), ["repo/a.rb"]);
});

test("exclude holds for named files too, and below a nested config", () => {
  const excluded = ["db/a.rb", "gem/a.rb", "lib/a.old.rb", "spec/x/a.rb", "test/a.rb"];
  const folder = folderWith({
    ...empty(...excluded, "lib/db/a.rb"),
    ".hasten.json": '{ "exclude": ["./db", "{spec,test}/**", "*.old.rb", "gem/"] }',
    "gem/.hasten.json": "{}",
  });
  assert.deepEqual(found(folder), ["lib/db/a.rb"]);
  const { files, skipped } = discover(
    new Project(),
    excluded.map((name) => path.join(folder, name)),
  );
  assert.deepEqual([files, skipped.map(({ reason }) => reason)], [[], excluded.map(() => ".hasten.json excludes it")]);
});

test("link loops end, and a file with two names is found once", () => {
  const folder = folderWith(empty("lib/real.rb"));
  const links = { "lib/up": "..", "loop.rb": "loop.rb", "gone.rb": "nowhere", "alias.rb": "lib/real.rb", via: "lib" };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, name));
  assert.deepEqual(found(folder), ["lib/real.rb"]);
  assert.deepEqual(found(folder, ".", "lib", "lib/real.rb"), ["lib/real.rb"]);
  assert.deepEqual(found(folder, "via"), ["via/real.rb"]);
  assert.match(discover(new Project(), [path.join(folder, "loop.rb")]).failed[0]?.reason ?? "", /loop/);
});

test("a header marks a generated file, but a mention does not", () => {
  for (const header of [
    "// @generated",
    "/* eslint-disable */\n/**\n * This file is auto-generated.\n */",
    "// Generated by Peggy",
  ]) {
    assert.equal(reasonByContent(`${header}\nrun();`, "javascript"), "it is generated", header);
  }
  assert.equal(reasonByContent("run();\n//# sourceMappingURL=run.js.map\n", "javascript"), "it is generated");
  assert.equal(reasonByContent("const end = `\n//# sourceMappingURL=${name}`;\nrun(end);", "javascript"), undefined);
  assert.equal(reasonByContent("# Generated by protoc.  DO NOT EDIT!\nrun", "ruby"), "it is generated");
  assert.equal(reasonByContent("# This file was generated by `rspec --init`.\nrun", "ruby"), undefined);
  assert.equal(reasonByContent("// Parses the ids generated by the server.\nrun();", "javascript"), undefined);
  assert.equal(reasonByContent('const mark = "@generated, do not edit";', "javascript"), undefined);
});

test("packed statements are minified code, but a long string is not", () => {
  assert.equal(
    reasonByContent(`/*! lib */\n${"function a(b){return b+1}".repeat(40)}`, "javascript"),
    "it is minified",
  );
  assert.equal(reasonByContent("show(`${name}`);\r".repeat(100), "javascript"), undefined);
  assert.equal(reasonByContent(`const image = "${"QUJD".repeat(2000)}";\nshow(image);`, "javascript"), undefined);
});
