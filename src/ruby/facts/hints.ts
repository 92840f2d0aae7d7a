// What do a value's name and its other uses point to? Never enough for a safe fix.
import { singular } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, stringOf, symbolOf, unwrap, words } from "../syntax.ts";
import { namesGivenTo } from "./methods.ts";
import { ONLY_ON_STRING } from "./results.ts";
import { variableOf, type Variable } from "./scopes.ts";
import { callOn } from "./uses.ts";
import { likely, type Kind, type Value } from "./value.ts";

const BY_USE: readonly (readonly [Kind, ReadonlySet<string>])[] = [
  ["query", words("where joins includes preload eager_load reorder find_each find_by in_batches exists? to_sql")],
  ["string", new Set([...ONLY_ON_STRING, "start_with?", "end_with?"])],
  ["hash", words("key? has_key? each_pair each_key each_value transform_values transform_keys")],
  ["array", words("push unshift flatten compact! uniq! sort! sort_by!")],
  // Streams, scanners and paths share `match?`, `sub` and `[]` with text.
  ["other", words("read readline rewind eof? eos? pos position scan_until skip_until exist? directory?")],
];

const BY_NAME: readonly (readonly [Kind, RegExp])[] = [
  ["query", /(^|[_@])(relation|scope|dataset|ds)$/],
  ["other", /(^|[_@$])(redis|client|scanner|pathname)$/i],
  // `name_or_spec` is of no one kind.
  ["other", /^[a-z_]+_or_[a-z_]+$/],
  ["regexp", /(^|[_@])(re|regexp?|rx)$/i],
];

const associations = remembered(
  (file) => new Set(namesGivenTo(["has_many", "has_and_belongs_to_many", "scope"].flatMap((name) => file.calls(name)))),
);

function byUses(file: Source, reads: readonly N.Node[]): Value | undefined {
  const called = [...new Set(reads.map((read) => callOn(file, read)?.name ?? ""))];
  const kinds = BY_USE.filter(([, names]) => called.some((name) => names.has(name))).map(([kind]) => kind);
  return kinds[0] && (kinds.length === 1 || kinds[0] === "query") ? likely(kinds[0]) : undefined;
}

const byUsesOfLocal = remembered((file, variable: Variable) => byUses(file, variable.reads));
const byUsesOfField = remembered((file, name: string) => byUses(file, file.mentions(name)));

export function hintedValue(file: Source, node: N.Node): Value | undefined {
  const name = nameOf(node) ?? "";
  if (node instanceof N.CallNode && associations(file).has(name)) return likely("query");
  const variable = variableOf(file, node);
  const used = variable ? byUsesOfLocal(file, variable) : name.startsWith("@") ? byUsesOfField(file, name) : undefined;
  const [kind] = BY_NAME.find(([, pattern]) => pattern.test(name)) ?? [];
  return used ?? (kind && likely(kind));
}

/** The words of what the user calls a value: `blocked` and `ids` for `@config[:blocked_ids]`. */
export function wordsOf(node: N.Node): string[] {
  const [index] = node instanceof N.CallNode && node.name === "[]" ? argumentsOf(node) : [];
  const name = symbolOf(index) ?? stringOf(index) ?? nameOf(node) ?? "";
  return name.toLowerCase().match(/[a-z]+/g) ?? [];
}

export function lastWordOf(node: N.Node): string {
  return wordsOf(unwrap(node)).at(-1) ?? "";
}

/** The last word of a name that people give to lists, apart from those with a telling end. */
const LIST_WORDS = words(`arr ary a b x y xs ys other people children keep skip ignore exclude allow deny existing
  active inactive current previous old new left right first second catalog catalogue inventory stock roster staff team
  queue history backlog haystack dictionary vocabulary lexicon collection selection batch pool cart basket rest all done
  taken chosen hidden forbidden given sent sold paid found lost missing present absent available busy online vip`);
const LIST_ENDING = /([^sui]s|..ed|list|array|data|known|seen|valid)$/;
/** Plurals that are mostly a hash, a text or a handful. */
const NOT_LISTS = words(`options opts params attributes attrs headers settings contents args argv arguments flags kwargs
  ancestors defaults status alias css js os`);

const OTHER_COLLECTIONS = words("h hsh hash map table set range config env text str string line cache");

export function namesList(node: N.Node): boolean {
  const word = lastWordOf(node);
  return !NOT_LISTS.has(word) && (LIST_ENDING.test(word) || LIST_WORDS.has(word));
}

export function namesNoList(node: N.Node): boolean {
  return [NOT_LISTS, OTHER_COLLECTIONS].some((names) => names.has(lastWordOf(node)));
}

/** The parts of a program, a schema or a command line. Their number does not grow with the data. */
const STRUCTURE = words(`column col pk key type kind method meth attr attribute field format command group alias index
  indexe helper table part delimiter constant const option opt plugin extension platform schema arg argument param
  constraint config flag module mod class klass ancestor visibility role state status locale struct dependency`);

export const namesStructure = (node: N.Node): boolean => wordsOf(node).some((word) => STRUCTURE.has(singular(word)));
export const namesSchema = (node: N.Node): boolean => ["tables", "columns", "fields"].includes(lastWordOf(node));
/** A primary key seldom has more than two or three columns. */
export const namesFew = (node: N.Node): boolean => /\b(pks?|primary keys?)\b/.test(wordsOf(node).join(" "));

function named(pattern: RegExp): (node: N.Node) => boolean {
  return (node) => pattern.test(nameOf(node) ?? "");
}

function endsIn(names: string): (node: N.Node) => boolean {
  const known = words(names);
  return (node) => known.has(lastWordOf(node));
}

/** What a person writes by hand holds short lists. */
export const namesSettings = endsIn("settings options opts config env argv");
export const namesReflection = named(/^(instance_variables|constants|((public|private|instance)_)+methods)$/);
export const namesPlatform = named(/^(RUBY_[A-Z_]+|RbConfig|\$0|\$PROGRAM_NAME)$/);
export const namesCommandLine = named(/^(ARGV|argv)$/);
/** The platform, the environment or the command line. */
export const namesProcessSetting = (node: N.Node): boolean =>
  namesPlatform(node) || namesCommandLine(node) || nameOf(node) === "ENV";
export const namesEnvironment = named(/^(ENV$|@?env($|_))/);
/** A regex for `--name`. */
export const namesLongOption = (node: N.Node): boolean =>
  node instanceof N.RegularExpressionNode && /^(\^|\\A)--[a-z]/.test(node.unescaped.value);
/** A class or a module of a command-line program, by its path. */
export const namesCommand = (path: string): boolean =>
  /(^|::)(CLI|Thor|TaskLib)(::|$)|(Command|(Option|Opt|Arg|Argument)s?Parser|Getopt\w*)$/.test(path);
export const namesOptionParsing = named(/^(parse|process)_(opts|options|args)\b|argv|cmdline|command_line/);
export const namesSetUp = named(/^(init_|initialize_|setup|configure)|_(init|initialize|setup)$/);
/** What a program takes in, as against what it is made of or set up with. */
export const namesData = endsIn("line lines readlines foreach gets row rows record records tokens items entries");
/** A constant that is no class. */
export const namesFixedValue = named(/^[A-Z][A-Z\d_]+$/);
export const namesContent = named(/^(read|binread|readlines)$/);
/** The few exceptions that a person has asked for. */
export const namesExceptions = named(/^@?(always|never|force)_/);
/** An index tends to have a default, or to compare its keys by identity. */
export const namesIndex = (name: string): boolean => name.includes("_by_");
/** Whole objects that tend to have an `==` of their own, and to be slow to hash. */
export const namesComposite = endsIn("spec node source set token pipe range version condition");
/** Addresses and queries have a `merge` of their own. */
export const namesOtherMergers = endsIn("uris urls scopes relations queries sets");
/** Running text, as against a name, a path or a field. */
export const namesProse = endsIn("message msg text body content contents output comment");
/** What is looked up by it is an array. */
export const namesPosition = named(/^(i|idx|index)$/);
export const namesHash = named(/(^|_)(h|hsh|hash|row|attrs|attributes|params|options|data)$/);
/** Syntax nodes, records and threads have `keys`, `values` or `[]` of their own. */
export const namesNoHash = named(/(^|[_@])(node|array|record|model|element|thread|current)$/);
export const namesPairs = named(
  /(pairs|tuples|rows|entries|list|array)$|^(with_index|with_object|scan|zip|product|transpose)$/i,
);
/** Singulars whose `[0]` is no character. */
export const namesTuple = named(
  /(^|[_@$])(a|ary|arr|array|argv|list|row|pair|tuple|match|m|md|stack|queue|cmd|data|result|entry|node)$/i,
);
/** What stands at the start of every line, or is a pattern itself. */
export const namesLineMark = named(/indent|margin|space|pad|comment|pattern|regex|(^|_)re$/i);
