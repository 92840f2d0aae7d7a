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

/** @type {import("esbuild").Plugin} */
const fasterBabel = {
  name: "faster-babel",
  setup(bundler) {
    bundler.onLoad({ filter: /@babel.parser.lib.index\.js$/ }, ({ path: file }) => ({
      contents: patchBabel(fs.readFileSync(file, "utf8")),
    }));
  },
};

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
  const plugins = [commanderWithoutProcesses, dataAsJson, fasterBabel];
  const result = await build({ ...options, format: "esm", splitting: true, write: false, sourcemap, define, plugins });
  for (const { path: file, text } of result.outputFiles) {
    const { code } = await transform(text, {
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
