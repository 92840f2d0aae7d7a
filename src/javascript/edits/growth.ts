import { replace, type Edit } from "../../engine/edits.ts";
import { anyStartsIn } from "../../engine/text.ts";
import { freedomOf } from "../facts/accumulators.ts";
import { hasDocType, hasDocTypes } from "../facts/annotations.ts";
import { marksOn } from "../facts/changes.ts";
import { ifDense, named, type Condition } from "../facts/conditions.ts";
import { isOfArray, isSingleItem, seemsAlwaysArray, type Growth } from "../facts/growths.ts";
import { kindOf, typeOf } from "../facts/kinds.ts";
import { firstValue, reductionOf } from "../facts/ownership.ts";
import { isSamePath, rootOf } from "../facts/paths.ts";
import { isMentioned, seesGlobal, type Binding } from "../facts/scopes.ts";
import { fileOf, source } from "../file.ts";
import { bare, keyName, oneOf, type Node } from "../nodes.ts";
import { operand } from "./expression.ts";

/** Code that adds to an array or an object in place. */
export interface Addition {
  readonly code: string;
  /** It is a loop, which cannot stand where an expression did. */
  readonly isStatement?: boolean;
  /** Its value is the object that it adds to. */
  readonly givesTarget?: boolean;
  readonly conditions: readonly Condition[];
}

function pushAll({ base, node }: Growth, items: string, conditions: Condition[]): Addition | undefined {
  const name = ["item", "each", "added"].find((word) => !isMentioned(word, node));
  // Spread arguments overflow the stack where there are very many, and a loop does not.
  return name === undefined
    ? undefined
    : { code: `for (const ${name} of ${items}) ${source(base)}.push(${name})`, isStatement: true, conditions };
}

function push(growth: Growth, items: readonly Node[]): Addition | undefined {
  const spreads = items.flatMap((item) => (item.type === "SpreadElement" ? [item.argument] : []));
  const [spread] = spreads;
  if (spread && items.length === 1 && !isSamePath(rootOf(spread), growth.base)) {
    return pushAll(growth, operand(spread, "assignment"), []);
  }
  const conditions = spreads.map((each) => `${named(each)} has fewer than 100,000 items`);
  return { code: `${source(growth.base)}.push(${items.map(source).join(", ")})`, conditions };
}

/** `concat` takes an array apart, and adds anything else as it is. */
function pushConcatenated(growth: Growth): Addition | undefined {
  const [more, ...others] = growth.added;
  if (growth.added.every(isSingleItem)) return push(growth, growth.added);
  if (!more || others.length > 0 || more.type === "SpreadElement" || isSamePath(more, growth.base)) return undefined;
  if (more.type === "ArrayExpression") {
    const items = more.elements.filter((item) => item !== null);
    return items.length === more.elements.length ? push(growth, items) : undefined;
  }
  if (kindOf(more) === "array" && !typeOf(more)?.nullable) return pushAll(growth, source(more), [ifDense(more)]);
  if (fileOf(more).isTypeScript) return undefined;
  if (seemsAlwaysArray(more)) return pushAll(growth, source(more), [`${named(more)} is an array`]);
  return pushAll(growth, `[].concat(${source(more)})`, [`${named(more)} is not an array with holes`]);
}

/** Assigning to `__proto__` sets the prototype, where a literal makes a property. */
function ifOrdinary(part: Node): Condition {
  if (part.type !== "ObjectProperty" && part.type !== "ObjectMethod") {
    return `${named(part.type === "SpreadElement" ? part.argument : part)} has no key \`__proto__\``;
  }
  if (!part.computed || keyName(part) !== undefined) return false;
  const key = bare(part.key);
  const fixed = key.type === "TemplateLiteral" ? key.quasis.map(({ value }) => value.cooked ?? "") : [];
  const isOther = kindOf(key) === "number" || fixed.some((piece) => !"__proto__".includes(piece));
  return !isOther && `${named(key)} is never \`"__proto__"\``;
}

const isDefinition = oneOf("ArrowFunctionExpression", "FunctionExpression", "ClassExpression");

function assign({ node, form, base, added }: Growth, maySetKeys: boolean): Addition | undefined {
  const [target, [only]] = [source(base), added];
  const parts = added.flatMap((each): readonly Node[] => (each.type === "ObjectExpression" ? each.properties : [each]));
  const conditions = parts.map(ifOrdinary);
  // A function gets its name from the literal in which it stands.
  if (only?.type === "ObjectProperty" && added.length === 1 && maySetKeys && !isDefinition(bare(only.value))) {
    const key = only.key.type === "Identifier" && !only.computed ? `.${only.key.name}` : `[${source(only.key)}]`;
    return { code: `${target}${key} = ${source(only.value)}`, conditions };
  }
  if (!seesGlobal(node, "Object")) return undefined;
  const written = added.map(source).join(", ");
  const more =
    form === "assign"
      ? written
      : only?.type === "SpreadElement" && added.length === 1
        ? source(only.argument)
        : `{ ${written} }`;
  return { code: `Object.assign(${target}, ${more})`, givesTarget: true, conditions };
}

/** What does in place what a growth does to a copy. */
export function additionFor(growth: Growth, binding: Binding): Addition | undefined {
  const freedom = freedomOf(binding, growth);
  // The copy was made before the rest was worked out, and would not show what that does to the original.
  const { base, node } = growth;
  const isDisturbed = (["write", "change"] as const).some((mark) => anyStartsIn(marksOn(base, mark), node));
  if (freedom === "none" || growth.isInFront || isDisturbed) return undefined;
  if (growth.form === "array") return push(growth, growth.added);
  return growth.form === "concat" ? pushConcatenated(growth) : assign(growth, freedom === "all");
}

/**
 * A cast for an accumulator that starts as `[]` or `{}`, in JavaScript that has types. `checkJs` takes the start value
 * of a `reduce` for `never[]`, and lets no key be set on an empty object.
 */
export function openedUp(binding: Binding, growth: Growth): Edit[] {
  const [start, isArray] = [firstValue(binding), isOfArray(growth)];
  if (!start || !/^(?:\[\s*\]|\{\s*\})$/.test(source(start)) || !hasDocTypes(fileOf(start))) return [];
  // A variable's empty array takes the type of what is pushed to it.
  if (!reductionOf(binding) && (isArray || hasDocType(binding))) return [];
  return [replace(start, `/** @type {${isArray ? "any[]" : "Record<string, any>"}} */ (${source(start)})`)];
}
