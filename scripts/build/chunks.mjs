import { build, transform } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { patchBabel } from "./babel-source.mjs";

/**
 * Commander loads `node:child_process`, and with it Node's sockets, for commands that are programs of their own.
 * Hasten has none.
 *
 * @type {import("esbuild").Plugin}
 */
const commanderWithoutProcesses = {
  name: "commander-without-processes",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /node_modules.commander\b/.test(importer) ? { path: "child_process", namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/**
 * V8 reads data faster as JSON than as code.
 *
 * @type {import("esbuild").Plugin}
 */
const dataAsJson = {
  name: "data-as-json",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]src[\\/].*\.json$/ }, ({ path: file }) => {
      const json = JSON.stringify(JSON.parse(fs.readFileSync(file, "utf8")));
      return { contents: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(json)});` };
    });
  },
};

/** @type {(filter: RegExp, patch: (source: string) => string) => import("esbuild").Plugin} */
const patching = (filter, patch) => ({
  name: "patch",
  setup(bundler) {
    bundler.onLoad({ filter }, ({ path: file }) => {
      const source = fs.readFileSync(file, "utf8");
      const contents = patch(source);
      if (contents === source) throw new Error(`the patch no longer fits ${file}`);
      return { contents };
    });
  },
});

const fasterBabel = patching(/@babel.parser.lib.index\.js$/, patchBabel);

/** A field that is declared is set twice, and Prism's constructors set every one. */
const prismWithoutFields = patching(/@ruby.prism.src.(?:nodes|location)\.js$/, (source) =>
  source.replace(/^ {2}\w+;$/gm, ""),
);

/**
 * What a chunk imports goes into variables. esbuild would read a property at each use, and copy each of Node's modules.
 * Those are matched only as the minifier writes them, without a space, which no sample code in a string has.
 *
 * @param {string} chunk
 */
const withImportsRead = (chunk) =>
  chunk.replace(
    /\bimport\s*(\{[\w$\s,]*\}|[\w$]+)\s*from(\s*"\.\/chunk-\w+\.js"|"node:\w+")/g,
    (_, /** @type {string} */ names, file) => `var ${names.replaceAll(" as ", ": ")} = require(${file})`,
  );

/**
 * Bundles a program in chunks, so that a run loads only the languages and commands that it needs. esbuild splits only
 * ES modules, whose compiled form Node 20 cannot keep, so each chunk then becomes a function for src/cli/launch.ts.
 *
 * @param {import("esbuild").BuildOptions & { metafile: true }} options
 */
export async function buildChunks(options) {
  const { minify, target } = options;
  const sourcemap = options.sourcemap && "inline";
  const define = { "import.meta.url": "__fileUrl" };
  const plugins = [commanderWithoutProcesses, dataAsJson, fasterBabel, prismWithoutFields];
  const result = await build({ ...options, format: "esm", splitting: true, write: false, sourcemap, define, plugins });
  for (const { path: file, text } of result.outputFiles) {
    const { code } = await transform(withImportsRead(text), {
      minify,
      target,
      sourcemap,
      format: "cjs",
      supported: { "dynamic-import": false },
      banner: '(function (require, module, __fileUrl) { "use strict";',
      footer: "})",
    });
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, code);
  }
  return result;
}
