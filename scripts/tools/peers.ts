/** The other linters that Hasten is compared with, each set to its performance rules and with its cache off. */
import fs from "node:fs";
import path from "node:path";
import { cachePath } from "./cache.ts";
import { withGems } from "./gems.ts";
import { nodeProgram } from "./node.ts";
import { withPackages } from "./packages.ts";

/** A program with its first arguments. The paths to check follow. */
export interface Peer {
  readonly command: readonly [string, ...string[]];
  readonly env?: NodeJS.ProcessEnv;
}

const RUBOCOP_CONFIG = `plugins: rubocop-performance
AllCops:
  DisabledByDefault: true
  NewCops: enable
  SuggestExtensions: false
  TargetRubyVersion: 3.1
  UseCache: false
Performance:
  Enabled: true
`;

export function rubocop(): Peer {
  const env = withGems("rubocop", "rubocop-performance");
  const config = cachePath("gems", "performance.yml");
  fs.writeFileSync(config, RUBOCOP_CONFIG);
  return { command: ["ruby", cachePath("gems", "bin", "rubocop"), "--config", config], env };
}

export const JAVASCRIPT_PEERS = {
  eslint: "10.17.0",
  "eslint-plugin-unicorn": "81.0.2",
  "@e18e/eslint-plugin": "0.8.1",
  oxlint: "1.99.0",
};

/** A path inside the peers' `node_modules`. */
export function peerPath(...names: readonly string[]): string {
  return path.join(withPackages("javascript-peers", JAVASCRIPT_PEERS), "node_modules", ...names);
}

/** eslint-plugin-unicorn needs a newer Node than Hasten does. */
export const peerNode = (): string => nodeProgram(24);

/** The plugin has no group for speed, so these are its rules whose rewrite saves work. */
const UNICORN_RULES = `
  no-array-concat-in-loop no-array-front-mutation no-array-sort-for-min-max no-useless-iterator-to-array
  no-useless-spread prefer-array-find prefer-array-flat prefer-array-flat-map prefer-array-from-map
  prefer-array-index-of prefer-array-some prefer-date-now prefer-includes prefer-object-from-entries
  prefer-regexp-test prefer-set-has prefer-set-size prefer-split-limit prefer-string-starts-ends-with
`
  .trim()
  .split(/\s+/);

const ESLINT_CONFIG = `import e18e from "@e18e/eslint-plugin";
import unicorn from "eslint-plugin-unicorn";

export default [{
  plugins: { e18e, unicorn },
  rules: {
    ...e18e.configs.performanceImprovements.rules,
    ...${JSON.stringify(Object.fromEntries(UNICORN_RULES.map((name) => [`unicorn/${name}`, "error"])))},
  },
}];
`;

/** It checks only JavaScript, and only below its working folder. */
export function eslint(): Peer {
  const config = peerPath("..", "performance.config.mjs");
  fs.writeFileSync(config, ESLINT_CONFIG);
  return { command: [peerNode(), peerPath("eslint", "bin", "eslint.js"), "--no-inline-config", "--config", config] };
}

export function oxlint(): Peer {
  return { command: [peerNode(), peerPath("oxlint", "bin", "oxlint"), "--allow=all", "--deny=perf"] };
}
