import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import type { Language, LanguageId } from "../../src/engine/language.ts";
import { Project } from "../../src/project/project.ts";
import { folderWith } from "../support/folders.ts";

type Files = Record<string, string>;

function versionOf(id: LanguageId, files: Files, project = new Project()): string | undefined {
  const language = { id, rules: [] } as unknown as Language;
  return project.settingsFor(path.join(folderWith(files), "app/lib/file"), language).options.version;
}

const gemspec = (requirement: string): Files => ({ "a.gemspec": `  s.required_ruby_version = ${requirement}\n` });

const RUBY: [string, Files, string | undefined][] = [
  [".ruby-version", { ".ruby-version": "3.3.1\n" }, "3.3"],
  ["a prefix, a mark and CRLF", { ".ruby-version": "\uFEFFruby-2.7.8-p1\r\n" }, "2.7"],
  ["JRuby's own number, which is no Ruby version", { ".ruby-version": "jruby-9.4.5.0" }, undefined],
  [".tool-versions", { ".tool-versions": "nodejs 20.1.0\nruby 3.2.2\n" }, "3.2"],
  ["the Gemfile", { Gemfile: '# ruby "1.9"\nruby "~> 2.6.0"\ngem "ruby-x", "1.0"' }, "2.6"],
  ["a Gemfile that names a file", { Gemfile: 'ruby file: ".ruby-version"' }, undefined],
  ["the gemspec", gemspec('">= 2.4"'), "2.4"],
  ["a major version alone", gemspec("'>= 3'"), "3.0"],
  ["a requirement that allows every Ruby", gemspec('">= 0"'), undefined],
  ["the lower of two bounds", gemspec('["< 4.1",\n ">= 2.5.0"]'), "2.5"],
  ["a Gem::Requirement", gemspec('Gem::Requirement.new(">= 2.3.0".freeze)'), "2.3"],
  [".ruby-version before the gemspec", { ".ruby-version": "3.3", ...gemspec('">= 2.4"') }, "3.3"],
  ["the nearer folder", { ".ruby-version": "3.3", "app/Gemfile": "ruby '2.7.1'" }, "2.7"],
  ["the config before all", { "app/.ruby-version": "3.3", ".hasten.json": '{ "rubyVersion": "2.5" }' }, "2.5"],
];
for (const [name, files, expected] of RUBY) {
  test(`Ruby version: ${name}`, () => assert.equal(versionOf("ruby", files), expected));
}

test("the command line's Ruby version outranks the config", () => {
  assert.equal(versionOf("ruby", { ".hasten.json": '{ "rubyVersion": "2.5" }' }, new Project({ ruby: "3.4" })), "3.4");
});

const options = (compilerOptions: object, more = {}): string => JSON.stringify({ compilerOptions, ...more });

const engines = (node: string): Files => ({ "package.json": JSON.stringify({ engines: { node } }) });

const ECMASCRIPT: [string, Files, string | undefined][] = [
  ["target", { "tsconfig.json": '// ours\n{ "compilerOptions": { "target": "ES2020", }, }' }, "2020"],
  ["an edition, in jsconfig", { "app/jsconfig.json": options({ target: "es6" }) }, "2015"],
  ["lib before target", { "tsconfig.json": options({ target: "es5", lib: ["dom", "ES2022"] }) }, "2022"],
  ["a part of a year is not the year", { "tsconfig.json": options({ lib: ["es2020", "es2022.error"] }) }, "2020"],
  ["ESNext", { "tsconfig.json": options({ target: "ESNext" }) }, "9999"],
  ["extends", { "app/tsconfig.json": '{ "extends": "../base" }', "base.json": options({ target: "es2018" }) }, "2018"],
  [
    "the last of several extends, from a package",
    {
      "app/tsconfig.json": '{ "extends": ["../base.json", "@tsconfig/node"] }',
      "base.json": options({ target: "es2018" }),
      "node_modules/@tsconfig/node/tsconfig.json": options({ target: "es2023" }),
    },
    "2023",
  ],
  ["a circle of extends", { "tsconfig.json": options({ target: "es2019" }, { extends: "./tsconfig.json" }) }, "2019"],
  [
    "the oldest reference",
    {
      "tsconfig.json": '{ "references": [{ "path": "./a.json" }, { "path": "./b" }, null] }',
      "a.json": options({ target: "es2023" }),
      "b/tsconfig.json": options({ target: "es2020" }),
    },
    "2020",
  ],
  ["the oldest Node of engines", engines("^14.17 || >=12.0.0 <13 || >=18"), "2019"],
  ["a Node just before Object.hasOwn", engines(">= 16"), "2021"],
  ["a Node with Object.hasOwn", engines("^16.9.0 || >=18"), "2022"],
  ["a range that starts with its upper bound", engines("<18 >=12"), "2019"],
  ["the nearest engines", { ...engines(">=8"), "app/package.json": '{"engines":{"node":">=20"}}' }, "2022"],
  [
    "a tsconfig further up before engines",
    { "tsconfig.json": options({ lib: ["es2017"] }), "app/package.json": '{"engines":{"node":">=14"}}' },
    "2017",
  ],
  ["an ancient Node, which is seldom meant", engines(">=0.10"), "2015"],
  ["engines without a lower bound", engines("<14"), undefined],
  ["tsconfig before engines", { ...engines(">=12"), "tsconfig.json": options({ target: "es2022" }) }, "2022"],
  ["a broken tsconfig", { "tsconfig.json": "null {" }, undefined],
  ["the config first", { "tsconfig.json": options({ target: "es5" }), ".hasten.json": '{"ecmaVersion":2022}' }, "2022"],
];
for (const [name, files, expected] of ECMASCRIPT) {
  test(`ECMAScript year: ${name}`, () => assert.equal(versionOf("javascript", files), expected));
}
