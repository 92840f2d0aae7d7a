import { anyStartsIn } from "../../engine/text.ts";
import { fileOf } from "../file.ts";
import { bare, isFunction, keyName, wrapped, type Node } from "../nodes.ts";
import { typeWritten } from "./annotations.ts";
import { callOn } from "./calls.ts";
import { isEmpty } from "./collectors.ts";
import { growthOf, isOfArray, type Growth } from "./growths.ts";
import { isWrittenByKey, typeOf } from "./kinds.ts";
import { firstValue, reductionOf } from "./ownership.ts";
import { isSamePath, pathKey } from "./paths.ts";
import { once } from "./remember.ts";
import { runsInPlace } from "./runs.ts";
import { referencesOf, writesOf, type Binding } from "./scopes.ts";

/** Whether a value is written as an array without holes, or an object without accessors: a copy is just like it. */
export function isLikeItsCopy(value: Node | undefined, isArray: boolean): boolean {
  const [node, type] = [bare(value), typeOf(bare(value))];
  if (isArray) return type?.kind === "array" && !type.sparse && !type.nullable;
  const isData = (part: Node): boolean =>
    part.type === "SpreadElement" || (part.type === "ObjectProperty" && keyName(part) !== "__proto__");
  return node?.type === "ObjectExpression" && node.properties.every(isData);
}

const valuesOf = (binding: Binding): (Node | undefined)[] => [
  firstValue(binding),
  ...writesOf(binding).map(({ parent }) => (parent.type === "AssignmentExpression" ? parent.right : undefined)),
];

/** Whether a variable may hold a collection that came from elsewhere, such as the caller's. */
export const isBorrowed = once((binding: Binding): boolean => {
  const isForeign = (value: Node | undefined): boolean => {
    const node = bare(value);
    if (node?.type === "LogicalExpression") return isForeign(node.left) || isForeign(node.right);
    if (node?.type === "ConditionalExpression") return isForeign(node.consequent) || isForeign(node.alternate);
    return !!node && pathKey(node) !== undefined && !isSamePath(node, binding.id);
  };
  const isDeclaredAlone = binding.declaration.type === "VariableDeclarator" && binding.declaration.id === binding.id;
  return (!firstValue(binding) && !isDeclaredAlone) || valuesOf(binding).some(isForeign);
});

const resetsOf = once((binding: Binding) =>
  writesOf(binding).filter(({ parent }) => parent.type === "AssignmentExpression" && isEmpty(parent.right)),
);

const resetsElsewhere = once((binding: Binding) => resetsOf(binding).some((id) => !runsInPlace(id, binding)));

/** Whether a variable starts afresh within a loop, or in a function that the loop may call. It then holds one batch. */
export function isResetIn(binding: Binding, loop: Node): boolean {
  return anyStartsIn(resetsOf(binding), loop) || resetsElsewhere(binding);
}

const plainKindOf = once((binding: Binding): "array" | "object" | undefined => {
  const values = valuesOf(binding).filter(
    (value) => !value || !growthOf(bare(value), (copied) => isSamePath(copied, binding.id)),
  );
  const isDense = !referencesOf(binding).some(isWrittenByKey);
  if (values.every((value) => isLikeItsCopy(value, true))) return isDense ? "array" : undefined;
  return values.every((value) => isLikeItsCopy(value, false)) ? "object" : undefined;
});

/** Whether every value that a variable gets is just like its copy. */
export function holdsOnlyPlain(binding: Binding, isArray: boolean): boolean {
  return plainKindOf(binding) === (isArray ? "array" : "object");
}

const loopsOver = once((binding: Binding) => {
  const takers = referencesOf(binding).map((id) => {
    const call = callOn(id);
    return call?.args.length ? call.node : wrapped(call?.node ?? id).parent;
  });
  return new Set(takers);
});

/** Whether a node stands in a loop that goes through a variable's object, and that would see it grow. */
export function isInLoopOver(node: Node, binding: Binding): boolean {
  for (let { loop } = node; loop; loop = loop.outer) if (loop.subject && loopsOver(binding).has(loop.node)) return true;
  return false;
}

/** The type annotations that may decide an accumulator's type, the nearest first. */
function annotationsOf(binding: Binding, isArray: boolean): (Node | null | undefined)[] {
  const [first, call] = [firstValue(binding), reductionOf(binding)?.call.node];
  const cast = first && "typeAnnotation" in first ? first.typeAnnotation : undefined;
  const { parent } = call ?? binding.id;
  const home = call?.scope.home.node;
  const context = !call
    ? undefined
    : parent.type === "VariableDeclarator" && parent.id.type === "Identifier"
      ? parent.id.typeAnnotation
      : isFunction(home) && (parent === home || parent.type === "ReturnStatement")
        ? home.returnType
        : undefined;
  const typeArguments = call?.typeParameters as Node<"TSTypeParameterInstantiation"> | undefined;
  // An empty array takes its type from the place of the result, and an empty object does not.
  return [binding.id.typeAnnotation, typeArguments?.params[0], cast, isArray ? context : undefined];
}

/** What TypeScript lets a fix do to an accumulator: push to it or set any key, only `Object.assign` to it, or nothing. */
export function freedomOf(binding: Binding, growth: Growth): "all" | "assign" | "none" {
  const file = fileOf(growth.node);
  if (!file.isTypeScript) return "all";
  const annotation = annotationsOf(binding, isOfArray(growth)).find(Boolean);
  const written = annotation ? file.source(annotation).replace(/^:\s*/, "") : "";
  if (written === "any") return "all";
  if (!isOfArray(growth)) {
    const keyType = /^(?:Record<|\{\s*\[\w+: )(string|number)[,\]]/.exec(written)?.[1];
    const isNumbered = (part: Node): boolean =>
      part.type === "ObjectProperty" && part.computed && typeOf(part.key)?.kind === "number";
    if (keyType === "string" || (keyType === "number" && growth.added.every(isNumbered))) return "all";
    // With numbers for keys, a literal for each `Object.assign` costs more than the copies that it saves.
    return keyType === "number" || growth.added.some(isNumbered) ? "none" : "assign";
  }
  if (!annotation) return reductionOf(binding) || !isLikeItsCopy(firstValue(binding), true) ? "none" : "all";
  const type = typeWritten(annotation);
  return type?.kind === "array" && !type.isReadonly ? "all" : "none";
}
