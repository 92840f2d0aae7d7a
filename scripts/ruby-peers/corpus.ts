import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { cachePath } from "../tools/cache.ts";
import { rubyLibrary, rubyVersion } from "../tools/ruby.ts";

const GEMS = {
  activesupport: "8.1.4.1",
  activerecord: "8.1.4.1",
  actionpack: "8.1.4.1",
  rubocop: "1.92.2",
  sequel: "5.110.0",
};

/** The Ruby that all three tools are told the code is for. */
export const TARGET = "3.3";

export interface Library {
  /** With its version. */
  readonly name: string;
  readonly folder: string;
}

function unpacked(gem: string, version: string): Library {
  const [name, cwd] = [`${gem}-${version}`, cachePath("ruby-peers")];
  if (!fs.existsSync(path.join(cwd, name))) {
    execFileSync("gem", ["fetch", gem, "--version", version], { cwd });
    execFileSync("gem", ["unpack", `${name}.gem`], { cwd });
  }
  return { name: `${gem} ${version}`, folder: path.join(cwd, name, "lib") };
}

/** The standard library of the Ruby on the PATH, and the `lib` of each gem, which is fetched into the cache. */
export function libraries(): Library[] {
  fs.mkdirSync(cachePath("ruby-peers"), { recursive: true });
  const gems = Object.entries(GEMS).map(([gem, wanted]) => unpacked(gem, wanted));
  return [{ name: `the standard library of Ruby ${rubyVersion()}`, folder: rubyLibrary() }, ...gems];
}
