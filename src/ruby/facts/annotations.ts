// What does a Sorbet `sig` or an inline RBS comment say about a parameter?
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, symbolOf } from "../syntax.ts";
import { siblingOf } from "./scopes.ts";
import { callWith } from "./uses.ts";
import { kindOfClass, likely, orNil, sure, type Value } from "./value.ts";

/** A longer type or comment is not read: its nesting could exhaust the stack, and its length the patterns here. */
const LONGEST = 1000;

/** Splits at the commas that no bracket encloses, and stops at a bracket that closes nothing. */
function splitList(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if ("([{".includes(character)) depth += 1;
    if (")]}".includes(character) && (depth -= 1) < 0) break;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

function valueOfType(type: string): Value | undefined {
  const inner = /^T\.nilable\((.*)\)$/s.exec(type)?.[1] ?? /^(.*)\?$/s.exec(type)?.[1];
  if (inner !== undefined) return orNil(valueOfType(inner.trim()));
  const [, name, parameters] = /^(?:::)?(?:T::)?([A-Z][\w:]*)(?:\[(.*)\])?$/s.exec(type) ?? [];
  if (name === undefined || type.includes("|")) return undefined;
  if (/Relation|CollectionProxy/.test(name)) return likely("query");
  const kind = kindOfClass(name);
  if (!kind) return name === "Pathname" ? likely("other") : undefined;
  return sure(kind, kind === "hash" || !parameters ? undefined : valueOfType(parameters.trim()));
}

function sorbetTypes(file: Source, method: N.DefNode): [string, string][] {
  const sig = siblingOf(file, callWith(file, method) ?? method, -1);
  if (!(sig instanceof N.CallNode) || sig.name !== "sig") return [];
  const [list] = file.tree.within(file.calls("params"), sig).flatMap(argumentsOf);
  const pairs = list instanceof N.KeywordHashNode ? list.elements.filter((each) => each instanceof N.AssocNode) : [];
  return pairs.map(({ key, value }) => [symbolOf(key) ?? "", file.text(value)]);
}

/** The comment lines that stand right above a method. */
function commentsAbove({ tree }: Source, method: N.DefNode): string[] {
  const texts: string[] = [];
  let line = tree.lines.lineAt(tree.start(method));
  for (let index = firstIndex(tree.comments, ({ start }) => start > tree.start(method)) - 1; ; index -= 1) {
    const comment = tree.comments[index];
    line -= 1;
    if (!comment || comment.start !== tree.lines.span(line).start + tree.lines.indentAt(comment.start).length) break;
    texts.push(tree.text.slice(comment.start, comment.end));
  }
  return texts.reverse();
}

function rbsTypes(file: Source, method: N.DefNode): [string, string][] {
  const comments = commentsAbove(file, method);
  if (comments.some((text) => text.length > LONGEST)) return [];
  const tagged = comments.flatMap((text): [string, string][] => {
    const [, name, type] = /^#\s*@rbs\s+(\w+):\s*(.+?)(?:\s+--.*)?$/.exec(text) ?? [];
    return name && type ? [[name, type]] : [];
  });
  const [signature, overload] = comments.flatMap((text) => /^#(?::|\s*@rbs)\s*\((.*)/.exec(text)?.[1] ?? []);
  if (signature === undefined || overload !== undefined || /->.*\|\s*\(/.test(signature)) return tagged;

  const { requireds = [], optionals = [] } = method.parameters ?? {};
  const positional = [...requireds, ...optionals].map((each) => nameOf(each) ?? "");
  const listed = splitList(signature).map((part, index): [string, string] => {
    const [, keyword, type = ""] = /^\??(?:([a-z_]\w*):\s+)?(.*?)(?:\s+[a-z_]\w*)?$/s.exec(part) ?? [];
    return [keyword ?? positional[index] ?? "", type];
  });
  return [...tagged, ...listed];
}

const typesOf = remembered(
  (file, method: N.DefNode) => new Map([...rbsTypes(file, method), ...sorbetTypes(file, method)]),
);

const mayDeclare = remembered((file) => file.calls("sig").length > 0 || /#:\s*\(|@rbs/.test(file.tree.text));

export function declaredValue(file: Source, method: N.DefNode, parameter: string): Value | undefined {
  const type = mayDeclare(file) ? typesOf(file, method).get(parameter) : undefined;
  return type === undefined || type.length > LONGEST ? undefined : valueOfType(type);
}
