import fs from "node:fs";
import path from "node:path";
import { QUIET_INSTALL, run } from "../setup/commands.mjs";
import { cachePath } from "./cache.ts";

/**
 * The folder in whose `node_modules` these npm packages are, by name and exact version.
 * They are installed into the cache when first asked for.
 */
export function withPackages(name: string, dependencies: Readonly<Record<string, string>>): string {
  const folder = cachePath(name);
  const manifest = JSON.stringify({ private: true, dependencies });
  const done = path.join(folder, "installed");
  if (fs.existsSync(done) && fs.readFileSync(done, "utf8") === manifest) return folder;

  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), manifest);
  run("npm", ["install", ...QUIET_INSTALL], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  fs.writeFileSync(done, manifest);
  return folder;
}
