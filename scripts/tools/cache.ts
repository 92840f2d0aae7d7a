import path from "node:path";
import { CACHE } from "../setup/commands.mjs";

export function cachePath(...names: readonly string[]): string {
  return path.join(CACHE, ...names);
}
