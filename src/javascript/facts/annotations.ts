import { parseExpression } from "@babel/parser";
import { fileOf, type SourceFile } from "../file.ts";
import { isBlock, isFunction, keyName, oneOf, type FunctionNode, type Node } from "../nodes.ts";
import { BOOLEAN, either, NUMBER, OTHER, STRING, type Kind, type Type } from "./core.ts";
import { once } from "./remember.ts";
import type { Binding } from "./scopes.ts";

const CORE_TYPES = new Map<string, Kind>([
  ...(["Array", "ReadonlyArray"] as const).map((name) => [name, "array"] as const),
  ...(["Set", "ReadonlySet"] as const).map((name) => [name, "set"] as const),
  ...(["Map", "ReadonlyMap"] as const).map((name) => [name, "map"] as const),
  ["Record", "object"],
  ["RegExp", "regexp"],
  ["Date", "date"],
]);
const OTHER_TYPES = /^(?:(?:Big)?(?:Uint|Int|Float)\d+\w*Array|Buffer|Promise|Observable|JQuery|Iterable\w*|Weak\w+)$/;
const DEEPEST_ALIAS = 8;

const isNothing = oneOf("TSNullKeyword", "TSUndefinedKeyword", "TSVoidKeyword");

/** The file's own types by name. A name that is declared twice, or is a type parameter anywhere, tells nothing. */
const namedTypes = once(({ index }: SourceFile) => {
  const types = new Map<string, Node | undefined>();
  const declarations = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "ClassDeclaration"] as const;
  for (const node of declarations.flatMap((type): readonly Node<typeof type>[] => index.all(type))) {
    if (node.id) types.set(node.id.name, types.has(node.id.name) ? undefined : node);
  }
  for (const { name } of index.all("TSTypeParameter")) types.set(name, undefined);
  return types;
});

const membersByName = once((members: readonly Node[]) => {
  const fields = members.flatMap((member): Node[] =>
    member.type === "ClassMethod" && member.kind === "constructor"
      ? member.params.flatMap((each) => (each.type === "TSParameterProperty" ? [each.parameter] : []))
      : "static" in member && member.static
        ? []
        : [member],
  );
  return new Map(fields.map((field) => [field.type === "Identifier" ? field.name : keyName(field), field]));
});

/** A type whose fields are the annotated members of an interface, a type literal or a class. */
export function withMembers(kind: Kind, members: readonly Node[], file: SourceFile): Type {
  const field = (name: string): Type | undefined => {
    const member = membersByName(members).get(name);
    return member && annotationOn(member, file);
  };
  return { kind, field, declared: true };
}

function readReference(node: Node<"TSTypeReference">, file: SourceFile, depth: number): Type | undefined {
  if (node.typeName.type !== "Identifier") return undefined;
  const { name } = node.typeName;
  const types = namedTypes(file);
  const own = types.get(name);
  if (own?.type === "TSTypeAliasDeclaration") return read(own.typeAnnotation, file, depth + 1);
  if (own?.type === "TSInterfaceDeclaration" && !own.extends?.length) return withMembers("object", own.body.body, file);
  if (own?.type === "ClassDeclaration" && !own.superClass) return withMembers("other", own.body.body, file);
  if (OTHER_TYPES.test(name)) return OTHER;

  const first = read(node.typeParameters?.params[0], file, depth + 1);
  if (name === "Readonly") return first && { ...first, isReadonly: true };
  const kind = types.has(name) || file.program.scope.find(name) ? undefined : CORE_TYPES.get(name);
  const item = kind === "array" || kind === "set" ? first : undefined;
  return kind && { kind, item, declared: true, isTable: name === "Record", isReadonly: name.startsWith("Readonly") };
}

function read(node: Node | null | undefined, file: SourceFile, depth = 0): Type | undefined {
  switch (depth > DEEPEST_ALIAS ? undefined : node?.type) {
    case undefined:
      return undefined;
    case "TSStringKeyword":
    case "TSTemplateLiteralType":
      return STRING;
    case "TSNumberKeyword":
      return NUMBER;
    case "TSBooleanKeyword":
      return BOOLEAN;
  }
  switch (node?.type) {
    case "TSTypeAnnotation":
    case "TSParenthesizedType":
      return read(node.typeAnnotation, file, depth);
    case "TSTypeOperator": {
      const type = node.operator === "readonly" ? read(node.typeAnnotation, file, depth) : undefined;
      return type && { ...type, isReadonly: true };
    }
    case "TSLiteralType":
      return /String|Template/.test(node.literal.type)
        ? STRING
        : /Boolean/.test(node.literal.type)
          ? BOOLEAN
          : undefined;
    case "TSArrayType":
      return { kind: "array", item: read(node.elementType, file, depth + 1), declared: true };
    case "TSTupleType":
      return { kind: "array", declared: true };
    case "TSFunctionType":
      return { kind: "function" };
    case "TSTypeLiteral":
      return withMembers("object", node.members, file);
    case "TSTypeReference":
      return readReference(node, file, depth);
    case "TSUnionType": {
      const types = node.types.filter((each) => !isNothing(each)).map((each) => read(each, file, depth + 1));
      const type = types.reduce(either, types[0]);
      return type && { ...type, declared: true, nullable: type.nullable || types.length < node.types.length };
    }
    default:
      return undefined;
  }
}

/** What a type written in TypeScript means. */
export function typeWritten(annotation: Node): Type | undefined {
  return read(annotation, fileOf(annotation));
}

const orNothing = (type: Type | undefined, nullable: unknown): Type | undefined =>
  type && nullable ? { ...type, nullable: true } : type;

function readDoc(written: string, file: SourceFile, isOptional = false): Type | undefined {
  const plain = written.replaceAll(".<", "<").replace(/^[?!]|=$/g, "");
  try {
    const cast = parseExpression(`0 as ${plain}`, { plugins: ["typescript"] }) as unknown as Node;
    const type = cast.type === "TSAsExpression" ? read(cast.typeAnnotation, file) : undefined;
    return orNothing(type, isOptional || /^\?|=$/.test(written));
  } catch {
    // JSDoc has type syntax that TypeScript lacks, and such a type just stays unknown.
    return undefined;
  }
}

/** The tags with a type in the JSDoc comment of a declaration, each as its type by "tag name". */
const docTags = once((declaration: Node) => {
  const file = fileOf(declaration);
  let node = declaration;
  const leadsUp = /^(?:Variable|Export|Assignment|Expression|ObjectProperty|ClassProperty)/;
  while (!isBlock(node.parent) && leadsUp.test(node.parent.type)) node = node.parent;
  const span = file.isTypeScript ? undefined : file.commentBefore(node.start);
  const comment = span && file.source(span);
  const tags = comment?.startsWith("/**")
    ? comment.matchAll(/@(param|type|returns?)\s*\{([^{}\n]+)\}[ \t]*(\[?)([\w$.]*)/g)
    : [];
  return new Map(
    Array.from(tags, ([, tag = "", written = "", bracket, name]) => [
      tag === "param" ? `param ${name}` : tag.replace("returns", "return"),
      readDoc(written.trim(), file, bracket === "["),
    ]),
  );
});

/** The type that a name, a pattern or a class member is annotated with. */
export function annotationOn(node: Node, file = fileOf(node)): Type | undefined {
  const annotation = "typeAnnotation" in node && node.type !== "TSMethodSignature" ? node.typeAnnotation : undefined;
  if (!annotation && node.type === "ClassProperty") return docTags(node).get("type");
  return orNothing(read(annotation, file), "optional" in node && node.optional);
}

/** The type that an annotation or a JSDoc comment gives a variable. */
export function declaredType({ id, name, kind, declaration }: Binding): Type | undefined {
  const { parent } = id;
  if (id.typeAnnotation) return annotationOn(id);
  if (parent.type === "RestElement" && parent.typeAnnotation) return annotationOn(parent);
  if (kind === "parameter" && isFunction(declaration)) {
    return parent.type === "RestElement" ? undefined : docTags(declaration).get(`param ${name}`);
  }
  const isFirst = parent.parent.type === "VariableDeclaration" && parent.parent.declarations[0] === parent;
  return isFirst ? docTags(parent).get("type") : undefined;
}

/** The type that a function is declared to give. */
export function declaredResult(fn: FunctionNode): Type | undefined {
  if (fn.async || fn.generator) return OTHER;
  return fn.returnType ? typeWritten(fn.returnType) : docTags(fn).get("return");
}

/** Whether a JavaScript file asks to be type-checked, or gives types in its comments. */
export const hasDocTypes = once(
  (file: SourceFile): boolean =>
    !file.isTypeScript &&
    file.parsed.comments.some((comment) =>
      /@ts-check|@(?:param|type|typedef|returns?)\s*\{/.test(file.source(comment)),
    ),
);

/** Whether a comment gives a variable a type, be it one that is not understood here. */
export function hasDocType({ declaration }: Binding): boolean {
  return docTags(declaration).has("type");
}
