import { operand, rewrite } from "../../edits/expression.ts";
import { argumentsOf, asCall, builtinName, callOn, copiedBy } from "../../facts/calls.ts";
import { named } from "../../facts/conditions.ts";
import { isReadableAt } from "../../facts/invariance.ts";
import { kindOf } from "../../facts/kinds.ts";
import { isInPlainCode } from "../../facts/plain.ts";
import { bindingOf, isFixed, resolved, seesGlobal } from "../../facts/scopes.ts";
import { isMadeOnce } from "../../facts/seldom.ts";
import { lengthIn } from "../../facts/sizes.ts";
import { isNothing } from "../../facts/uses.ts";
import { fileOf, source } from "../../file.ts";
import {
  bare,
  isCallback,
  isInvocation,
  isMember,
  isOptional,
  keyName,
  numberValue,
  soleResult,
  stringValue,
} from "../../nodes.ts";
import type { Node } from "../../nodes.ts";
import type { JsRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

/** The `n` of `{ length: n }` or `Array(n)`. */
function lengthOf(blank: Node | undefined): Node | undefined {
  const node = bare(blank);
  if (isInvocation(node)) return builtinName(node) === "Array" ? argumentsOf(node, 1)?.[0] : undefined;
  return lengthIn(node);
}

/** The value that a callback gives every time: a literal that is no object, or a variable that keeps its value. */
function constantOf(expression: Node | undefined): Node | undefined {
  const callback = bare(expression);
  if (!isCallback(callback) || callback.async || callback.generator || callback.returnType) return undefined;
  const result = callback.params.every(({ type }) => type === "Identifier") ? soleResult(callback) : undefined;
  const [value, binding] = [bare(result), bindingOf(result)];
  if (binding) return isFixed(binding) && value && isReadableAt(value, callback.start) ? result : undefined;
  const isLiteral = value?.type === "BooleanLiteral" || (numberValue(value) ?? stringValue(value)) !== undefined;
  return value && (isLiteral || isNothing(value) || /^-?Infinity$/.test(source(value))) ? result : undefined;
}

function isCount(length: Node): boolean {
  const [node, value] = [resolved(length), numberValue(resolved(length))];
  if (value !== undefined) return Number.isInteger(value) && value >= 0;
  return (
    isMember(node) &&
    !isOptional(node) &&
    /^(?:array|string) length$|^(?:map|set) size$/.test(`${kindOf(node.object)} ${keyName(node)}`)
  );
}

export const arrayFromFill: JsRule = {
  id: "js/array-from-fill",
  summary: "An array filled through a callback",
  message: "`Array.from` reads each index and calls back for it, to store the same value everywhere.",
  why:
    "`fill` writes one value in a tight loop. `new Array` raises on a negative or fractional length, which " +
    "`Array.from` rounds. A callback that makes an object gives each item its own, and is left alone.",
  since: "2015",
  grows: true,
  recipe: "fastfilledarray",
  examples: [
    {
      given: { count: "4" },
      slow: "Array.from({ length: count }, () => 0)",
      fast: "new Array(count).fill(0)",
      holds: "Number.isInteger(count) && count >= 0",
    },
    { given: { mark: '"-"' }, slow: "Array.from({ length: 3 }).fill(mark)", fast: "new Array(3).fill(mark)" },
  ],
  workloads: [varying({ count: "size + (i % 2)" }, "Array.from({ length: count }, () => 0)")],
  calls: ["from"],
  spreads: ["ArrayExpression"],
  match(node) {
    const from = builtinName(node) === "Array.from" ? asCall(node) : undefined;
    const blank = copiedBy(node) ?? (from && argumentsOf(from, 2)?.[0]);
    const [length, next] = [lengthOf(blank), copiedBy(node) && callOn(node, "map", "fill")];
    const [filler] = next ? (argumentsOf(next, 1) ?? []) : (from?.args.slice(1) ?? []);
    const value = next?.name === "fill" ? filler : constantOf(filler);
    if (!length || !value || !seesGlobal(node, "Array") || (!from && !isInvocation(bare(blank)))) return;

    const whole = next?.node ?? node;
    // A table of a fixed size does not grow with the data, and is most often made once.
    if (!/[a-z]/.test(source(length)) && (isMadeOnce(whole) || (!node.loop && !isInPlainCode(node)))) return;
    // Without a type argument the array is of `any`, which does no harm where its place has a type.
    const isInferred =
      whole.parent.type === "VariableDeclarator" &&
      !("typeAnnotation" in whole.parent.id && whole.parent.id.typeAnnotation);
    const item =
      fileOf(node).isTypeScript && isInferred && /^(?:Numeric|String|Boolean)Literal$/.test(value.type)
        ? `<${kindOf(value)}>`
        : "";
    const typed = from?.node.typeParameters && !next ? undefined : item;
    const faster = `new Array${typed ?? ""}(${operand(length, "assignment")}).fill(${operand(value, "assignment")})`;
    return {
      span: whole,
      edits: typed === undefined ? undefined : rewrite(whole, faster),
      faster,
      conditions: [
        !isCount(length) && !isInvocation(bare(blank)) && `${named(length)} is a whole number and not negative`,
      ],
    };
  },
};
