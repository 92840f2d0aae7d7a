import { build } from "esbuild";
import fs from "node:fs";
import { buildChunks } from "./scripts/build/chunks.mjs";
import { patchPrism } from "./scripts/build/prism-wasm.mjs";
import { licenceNotices } from "./scripts/package/licences.mjs";

/** Files that are read at run time, by the name that `assetPath` takes. */
const ASSETS = {
  "prism.wasm": "node_modules/@ruby/prism/src/prism.wasm",
  "ruby.wasm": "node_modules/@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm",
  "harness.rb": "src/bench/ruby/harness.rb",
  "panel.css": "src/editor/bench/panel.css",
  "values.rb": "src/bench/ruby/values.rb",
};

fs.rmSync("dist", { recursive: true, force: true });
fs.mkdirSync("dist/assets", { recursive: true });
for (const [name, source] of Object.entries(ASSETS)) fs.copyFileSync(source, `dist/assets/${name}`);
fs.writeFileSync("dist/assets/prism.wasm", patchPrism(fs.readFileSync(ASSETS["prism.wasm"])));

const isForDebugging = process.argv.includes("--debug");
const COMMON = {
  bundle: true,
  metafile: true,
  minify: !isForDebugging,
  sourcemap: isForDebugging,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

// Node starts a CommonJS file a tenth of a short check sooner than an ES module.
await build({ ...COMMON, entryPoints: ["src/cli/launch.ts"], outfile: "dist/cli.cjs", format: "cjs" });
const program = await buildChunks({ ...COMMON, entryPoints: ["src/cli/main.ts"], outdir: "dist/program" });
// What the other commands share with `check` would cut its code into more chunks, each slow to load.
await buildChunks({
  ...COMMON,
  entryPoints: { main: "src/cli/main.ts", ahead: "src/cli/ahead/worker.ts" },
  external: ["./src/cli/bench/command.ts", "./src/cli/rules.ts", "./src/server/main.ts"],
  outdir: "dist/check",
});

const harnesses = await build({
  ...COMMON,
  entryPoints: {
    "bench-node": "src/bench/javascript/harness.ts",
    "bench-hooks": "src/bench/javascript/hooks.ts",
    "bench-ruby": "src/bench/ruby/embedded.ts",
  },
  outdir: "dist",
  outExtension: { ".js": ".mjs" },
  format: "esm",
  splitting: true,
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});

// The extension host loads only CommonJS.
const extension = await build({
  ...COMMON,
  entryPoints: ["src/extension.ts"],
  outdir: "dist",
  external: ["vscode"],
  define: { "import.meta.url": "__fileUrl" },
  banner: { js: '"use strict"; const __fileUrl = require("node:url").pathToFileURL(__filename).href;' },
});

const bundled = [program, harnesses, extension].flatMap(({ metafile }) => Object.keys(metafile.inputs));
fs.writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licenceNotices([...bundled, ...Object.values(ASSETS)]));
