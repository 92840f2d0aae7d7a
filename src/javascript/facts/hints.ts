import { fileOf } from "../file.ts";
import { bare, type Node } from "../nodes.ts";
import { asCall, callOn, type Call } from "./calls.ts";
import { STRING_ONLY, type Kind } from "./core.ts";
import { kindOf } from "./kinds.ts";
import { isToolkit, makesWrapper } from "./libraries.ts";
import { nameOf, wordsIn } from "./names.ts";
import { remember, words } from "./remember.ts";
import { bindingOf, initialValue, referencesOf, type Binding } from "./scopes.ts";

type Signs = readonly (readonly [Kind, ReadonlySet<string>])[];

const CALLED_ON: Signs = [
  ["string", new Set([...STRING_ONLY.keys(), "replace", "replaceAll", "split", "match"])],
  ["array", words("push pop shift unshift splice sort join map filter some every reduce find")],
  ["map", words("get set")],
  ["set", words("add")],
];
const GIVEN_BY: Signs = [
  ["string", words("replace replaceAll join toString getText readFileSync")],
  ["array", words("map filter split flat flatMap sort toSorted reverse splice")],
];
const LAST_WORD: Signs = [
  [
    "string",
    words(`s str string text line src source content contents body message msg name filename path pathname dir
    url href html css js code word title label key id prefix suffix raw input output stdout stderr char chars flags
    query selector format comment description header summary note sentence alphabet letters vowels digits`),
  ],
  ["array", words("list array arr stack queue children")],
  ["regexp", words("re regex regexp rx pattern")],
  ["map", words("map")],
  ["set", words("set")],
  ["date", words("date day time timestamp at")],
];

function signOf(signs: Signs, word: string | undefined): Kind | undefined {
  return signs.find(([, list]) => list.has(word ?? ""))?.[0];
}

function hintInName(name: string | undefined): Kind | undefined {
  if (name?.startsWith("$")) return "other";
  const last = wordsIn(name ?? "").at(-1);
  return signOf(LAST_WORD, last) ?? (/[^su]s$/.test(last ?? "") ? "array" : undefined);
}

/** Whether a variable is declared as a container of another kind, such as a `List<T>` or a `Stream<T>`. */
function isForeignContainer({ id }: Binding): boolean {
  const type = id.typeAnnotation?.type === "TSTypeAnnotation" ? id.typeAnnotation.typeAnnotation : undefined;
  return type?.type === "TSTypeReference" && !!type.typeParameters && !kindOf(id);
}

const hintInUses = remember((binding: Binding): Kind | undefined => {
  if (isForeignContainer(binding)) return "other";
  const made = initialValue(binding);
  const uses = referencesOf(binding).map((id) => signOf(CALLED_ON, callOn(id)?.name));
  return (made && looksLike(made)) ?? uses.find((kind) => kind !== undefined);
}, undefined);

const guess = remember((node: Node): Kind | undefined => {
  const call = asCall(node);
  if (makesWrapper(node) || (call && looksLike(call.receiver) === "other")) return "other";
  if (call) return /^(?:slice|concat)$/.test(call.name) ? looksLike(call.receiver) : signOf(GIVEN_BY, call.name);
  if (node.type === "LogicalExpression") return looksLike(node.right) ?? looksLike(node.left);
  const binding = bindingOf(node);
  const named = hintInName(nameOf(node));
  return named === "other" ? named : ((binding && hintInUses(binding)) ?? named);
}, undefined);

/**
 * The kind that a value most likely has, from where it comes, what is called on it and what it is named.
 * It decides whether a finding is worth showing, and never makes a fix safe.
 */
export function looksLike(node: Node): Kind | undefined {
  return kindOf(node) ?? guess(bare(node));
}

/** Whether the source leaves it open that a value is of a kind. */
export function canBe(node: Node, kind: Kind): boolean {
  return (kindOf(node) ?? kind) === kind && !isToolkit(node);
}

/** Whether nothing, not even a hint, speaks against a kind. */
export function seemsToBe(node: Node, kind: Kind): boolean {
  return (looksLike(node) ?? kind) === kind && !isToolkit(node);
}

/** Whether a value with an array's method may be an array, and not a wrapper or a query. */
export function mayBeArray(node: Node): boolean {
  return canBe(node, "array") && looksLike(node) !== "other";
}

/** Whether a call may be that of an array's own method, and not of one that the file defines under the same name. */
export function mayBeArrayMethod({ node, receiver, name }: Call): boolean {
  return mayBeArray(receiver) && (!!kindOf(receiver) || !fileOf(node).index.methods.has(name));
}
