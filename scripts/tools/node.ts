import path from "node:path";
import { withPackages } from "./packages.ts";

export const NODE_VERSIONS = { 20: "20.20.2", 24: "24.21.0" };

const IS_WINDOWS = process.platform === "win32";
const IS_APPLE_SILICON = process.platform === "darwin" && process.arch === "arm64";

/** The npm package that holds Node for this machine. */
export const NODE_PACKAGE = `node-${IS_APPLE_SILICON ? "bin-" : ""}${IS_WINDOWS ? "win" : process.platform}-${process.arch}`;

/** A Node of this major version: the one that is running, or one that npm installs into the cache when first asked. */
export function nodeProgram(major: keyof typeof NODE_VERSIONS): string {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const folder = withPackages(`node-${NODE_VERSIONS[major]}`, { [NODE_PACKAGE]: NODE_VERSIONS[major] });
  return path.join(folder, "node_modules", NODE_PACKAGE, "bin", IS_WINDOWS ? "node.exe" : "node");
}
