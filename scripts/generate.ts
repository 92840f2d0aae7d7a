// npm run generate [-- [--check] [NAME…]]: writes the generated files, or with --check fails where one is stale.
import { parseArgs } from "node:util";
import { packageRoot } from "../src/project/assets.ts";
import { babelChildren } from "./generate/babel-children.ts";
import { configSchema } from "./generate/config-schema.ts";
import { folklorePage } from "./generate/folklore-page.ts";
import type { Generator } from "./generate/generator.ts";
import { honestyFigures } from "./generate/honesty-figures.ts";
import { prismLayouts } from "./generate/prism-layouts.ts";
import { rubocopPage } from "./generate/rubocop-page.ts";
import { rulePages } from "./generate/rule-pages.ts";
import { settingsTable } from "./generate/settings-table.ts";
import { snippets } from "./generate/snippets.ts";
import { sync } from "./generate/sync.ts";

const GENERATORS: readonly Generator[] = [
  rulePages,
  configSchema,
  settingsTable,
  snippets,
  folklorePage,
  rubocopPage,
  honestyFigures,
  prismLayouts,
  babelChildren,
];

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
  const names = GENERATORS.map(({ name }) => name);
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown) throw new Error(`no generator "${unknown}"; there are: ${names.join(", ")}`);

  for (const generator of GENERATORS.filter(({ name }) => positionals.length === 0 || positionals.includes(name))) {
    for (const file of await sync(packageRoot(), generator, !values.check)) {
      console.log(values.check ? `${file} is stale: run \`npm run generate\`` : `updated ${file}`);
      if (values.check) process.exitCode = 1;
    }
  }
}

void main();
