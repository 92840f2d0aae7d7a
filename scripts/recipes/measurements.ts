import fs from "node:fs";
import path from "node:path";
import type { Measurement } from "../../src/engine/evidence.ts";
import { packageRoot } from "../../src/project/assets.ts";
import { shortDigest } from "../tools/digest.ts";
import { programOf, type Recipe } from "./read.ts";

export interface Measured {
  /** Of the benchmark that was run. */
  readonly digest: string;
  readonly machine: string;
  readonly figures: readonly Measurement[];
}

const FILE = path.join(packageRoot(), "recipes", "measurements.json");

export function benchmarkOf(recipe: Recipe): string {
  return programOf(recipe, recipe.code, recipe.benchmark);
}

export function digestOf(recipe: Recipe): string {
  return shortDigest(benchmarkOf(recipe));
}

/** The figures of those recipes that have not changed since they were measured, by their file. */
export function readMeasurements(recipes: readonly Recipe[]): Map<string, Measured> {
  const all = Object.entries(JSON.parse(fs.readFileSync(FILE, "utf8")) as Record<string, Measured>);
  const digests = new Map(recipes.map((recipe) => [recipe.file, digestOf(recipe)]));
  return new Map(all.filter(([file, { digest }]) => digests.get(file) === digest));
}

/** One recipe a line, so that a diff shows which changed. */
export function writeMeasurements(all: ReadonlyMap<string, Measured>): void {
  const lines = Array.from(all, ([file, measured]) => `  ${JSON.stringify(file)}: ${JSON.stringify(measured)}`);
  fs.writeFileSync(FILE, `{\n${lines.sort().join(",\n")}\n}\n`);
}
