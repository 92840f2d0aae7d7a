import fs from "node:fs";
import path from "node:path";
import { findProgram, run } from "../setup/commands.mjs";
import { cachePath } from "./cache.ts";
import { withPackages } from "./packages.ts";

const VERSIONS = { 20: "20.20.2", 24: "24.16.0" };
type Major = keyof typeof VERSIONS;

const IS_WINDOWS = process.platform === "win32";
const IS_APPLE_SILICON = process.platform === "darwin" && process.arch === "arm64";

/** Nothing where it is not installed yet and `micromamba` is not on the PATH. */
function fromCondaForge(version: string): string | undefined {
  const folder = cachePath(`conda-node-${version}`);
  const done = path.join(folder, "installed");
  if (!fs.existsSync(done)) {
    const micromamba = findProgram("micromamba");
    if (!micromamba) return undefined;
    fs.rmSync(folder, { recursive: true, force: true });
    const options = ["--yes", "--quiet", "--prefix", folder, "--override-channels", "--channel", "conda-forge"];
    run(micromamba, ["create", ...options, `nodejs=${version}`], { stdio: ["ignore", "ignore", "inherit"] });
    fs.writeFileSync(done, "");
  }
  return path.join(folder, IS_WINDOWS ? "node.exe" : "bin/node");
}

/** These packages are not Node's own, and so come second. */
function fromNpm(version: string): string {
  const name = `node-${IS_APPLE_SILICON ? "bin-" : ""}${IS_WINDOWS ? "win" : process.platform}-${process.arch}`;
  const folder = withPackages(`node-${version}`, { [name]: version });
  return path.join(folder, "node_modules", name, "bin", IS_WINDOWS ? "node.exe" : "node");
}

/** A Node of this major version: the one that is running, or one that is installed into the cache when first asked. */
export function nodeProgram(major: Major): string {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  return fromCondaForge(VERSIONS[major]) ?? fromNpm(VERSIONS[major]);
}
