import fs from "node:fs";
import path from "node:path";
import type { Language } from "../../src/engine/language.ts";
import { packageRoot } from "../../src/project/assets.ts";

/** The rules' examples and workloads, and each paragraph of the sample programs. */
export function sourcesOf({ rules }: Language, cases: string): string[] {
  const folder = path.join(packageRoot(), "test", "cases", cases);
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => path.extname(name));
  return [
    ...rules.flatMap(({ examples }) => examples.map(({ slow }) => slow)),
    ...rules.flatMap(({ workloads }) => workloads.map(({ setup, slow }) => `${setup}\n${slow}`)),
    ...names.sort().flatMap((name) => fs.readFileSync(path.join(folder, name), "utf8").split(/\n\n(?=\S)/)),
  ];
}
