import { parse } from "jsonc-parser";
import fs from "node:fs";
import path from "node:path";
import { isAtLeast } from "../engine/rule.ts";
import { readHints } from "./disk.ts";

/** Later than any standard that a rule needs. */
export const LATEST = "9999";
const EDITIONS: Readonly<Record<string, string>> = { 3: "1999", 5: "2009", 6: "2015", 7: "2016" };

/** The year of "ES2022", "2022", "ES6", "ESNext" or "latest". */
export function ecmaYear(name: string): string | undefined {
  const edition = name.toLowerCase().replace(/^es/, "");
  if (edition === "next" || edition === "latest") return LATEST;
  if (/^\d$/.test(edition)) return EDITIONS[edition];
  return /^20\d\d$/.test(edition) ? edition : undefined;
}

interface Settings {
  readonly target?: unknown;
  readonly lib?: unknown;
}

interface TsConfig {
  readonly extends?: unknown;
  readonly references?: unknown;
  readonly compilerOptions?: Settings;
}

function readJson<T>(file: string): T | undefined {
  const value: unknown = parse(readHints(file) ?? "", [], { allowTrailingComma: true });
  return typeof value === "object" && value !== null ? (value as T) : undefined;
}

function configAt(base: string): string | undefined {
  const found = [base, `${base}.json`, path.join(base, "tsconfig.json")].find((file) => readJson(file));
  return found && fs.realpathSync(found);
}

function resolveExtends(name: string, folder: string): string | undefined {
  if (name.startsWith(".") || path.isAbsolute(name)) return configAt(path.resolve(folder, name));
  const parent = path.dirname(folder);
  return (
    configAt(path.join(folder, "node_modules", name)) ?? (parent === folder ? undefined : resolveExtends(name, parent))
  );
}

/** `compilerOptions` with all that they inherit. `chain` ends a circle of `extends`. */
function settingsOf(file: string | undefined, chain: readonly string[] = []): Settings {
  if (file === undefined || chain.includes(file)) return {};
  const config = readJson<TsConfig>(file);
  const inherited = [config?.extends]
    .flat()
    .filter((name) => typeof name === "string")
    .map((name) => settingsOf(resolveExtends(name, path.dirname(file)), [...chain, file]));
  return Object.assign({}, ...inherited, config?.compilerOptions) as Settings;
}

const yearsOf = (names: unknown): number[] =>
  [names]
    .flat()
    .flatMap((name) => ecmaYear(String(name)) ?? [])
    .map(Number);

/** `lib` says which methods exist, and follows `target` where it is not given. */
function yearOf({ target, lib }: Settings): number[] {
  const libraries = yearsOf(lib);
  return libraries.length > 0 ? [Math.max(...libraries)] : yearsOf(target);
}

/** A config that only lists others (`references`) stands for the oldest of them. */
function referencedYears(file: string): number[] {
  return [readJson<TsConfig>(file)?.references]
    .flat()
    .map((reference) => (reference as { path?: unknown } | null | undefined)?.path)
    .filter((name) => typeof name === "string")
    .flatMap((name) => yearOf(settingsOf(configAt(path.resolve(path.dirname(file), name)))));
}

/** The ECMAScript year that the tsconfig.json or jsconfig.json of this one folder names. */
export function configuredYearIn(folder: string): string | undefined {
  const file = ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.join(folder, name))
    .find((each) => fs.existsSync(each));
  if (file === undefined) return undefined;
  const own = yearOf(settingsOf(file));
  const years = own.length > 0 ? own : referencedYears(file);
  return years.length > 0 ? String(Math.min(...years)) : undefined;
}

/** The first Node with the built-ins of each year. ES2022's `Object.hasOwn` is the newest that a rewrite needs. */
const FIRST_NODES = [
  ["2022", "16.9"],
  ["2021", "15"],
  ["2020", "14"],
  ["2019", "11"],
  ["2018", "10"],
] as const;

/** The year of the oldest Node that `engines` allows in the package.json of this one folder. */
export function engineYearIn(folder: string): string | undefined {
  const range = readJson<{ engines?: { node?: unknown } | null }>(path.join(folder, "package.json"))?.engines?.node;
  const years = (typeof range === "string" ? range.split("||") : []).flatMap((part) => {
    const oldest = /\d+(?:\.\d+)?/.exec(part.replace(/<=?\s*\S+/g, ""))?.[0];
    if (oldest === undefined) return [];
    // A range that goes back further than ES2015 is most often stale, or that of compiled code.
    return FIRST_NODES.find(([, first]) => isAtLeast(oldest, first))?.[0] ?? "2015";
  });
  return years.length > 0 ? String(Math.min(...years.map(Number))) : undefined;
}
