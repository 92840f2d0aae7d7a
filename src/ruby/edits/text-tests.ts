// Turning a regex test into a call on its text, such as `start_with?`.
import { insert, type Edit } from "../../engine/edits.ts";
import type { Match } from "../../engine/finding.ts";
import { namesProse } from "../facts/hints.ts";
import { ifKind, mayBe, surely, valueOf } from "../facts/kinds.ts";
import { lineConditions } from "../facts/line-breaks.ts";
import { textOf } from "../facts/patterns.ts";
import type { RegexTest } from "../facts/regex-calls.ts";
import { originOf } from "../facts/scopes.ts";
import type { Node } from "../nodes.ts";
import type { Source } from "../source.ts";
import { plainCall, type Call } from "../syntax.ts";
import { replaceCalls, rewriteAround, spanOf } from "./calls.ts";
import { stringLiteral } from "./literals.ts";
import { Binding, bindingOf } from "./precedence.ts";

/** Makes `call` a call of `method` on `receiver`, which is one of its two sides. */
export function askInstead(
  file: Source,
  call: Call,
  receiver: Node,
  method: string,
  { negated = false, skipsNil = false }: { negated?: boolean; skipsNil?: boolean },
): Edit[] {
  const not = negated ? "!" : "";
  if (receiver === call.receiver && call.callOperatorLoc) {
    return [...(negated ? [insert(file.tree.start(call), not)] : []), replaceCalls(file, call, call, method)];
  }
  const [open, close] = bindingOf(file, receiver) < Binding.primary ? "()" : ["", ""];
  return rewriteAround(file, call, `${not}${open}`, receiver, `${close}${skipsNil ? "&." : "."}${method}`);
}

const MAY_RUN_OUT = ["first", "last", "shift", "pop", "gets"];

/** `=~` and its kin take nil, where a String method raises. */
export function mayMeetNil(file: Source, call: Call, text: Node): boolean {
  if (text === call.receiver && call.name !== "=~" && call.name !== "!~") return false;
  const value = valueOf(file, text);
  const origin = originOf(file, text);
  return !!value?.nilable || (!value?.sure && !!(plainCall(origin, "[]", 1) ?? plainCall(origin, MAY_RUN_OUT)));
}

function methodFor({ pattern }: RegexTest): string | undefined {
  if (!pattern) return undefined;
  const [{ start, end } = {}, ...others] = pattern.branches;
  if (others.some((each) => each.start !== start || each.end !== end) || (start && end)) return undefined;
  if (start || end) return start ? "start_with?" : "end_with?";
  return others.length === 0 ? "include?" : undefined;
}

/** The match for a test whose pattern is plain text, with the method that asks the same. */
export function plainTest(file: Source, call: Call, test: RegexTest): (Match & { method: string }) | undefined {
  const { text, regex, pattern, negated } = test;
  const method = methodFor(test);
  const texts = pattern?.branches.map((branch) => textOf(branch, pattern)) ?? [];
  if (!method || !texts.every((each) => each !== undefined) || !mayBe(file, text, "string")) return undefined;
  // With the regex first, `match?` is as fast, and safe whatever the text is.
  if (text !== call.receiver && !surely(file, text, "string")) return undefined;
  const { start, end } = pattern?.branches[0] ?? {};
  const lines = lineConditions(file, text, start, end);
  if (!lines || (lines.length > 0 && texts.some((each) => each.includes("\n")))) return undefined;

  // Running text does have line breaks, and `match?` is right for it too.
  if (lines.length > 0 && namesProse(plainCall(text, "to_s")?.receiver ?? text)) return undefined;
  const skipsNil = mayMeetNil(file, call, text);
  const kind = ifKind(file, text, "string");
  const list = texts.map((each) => stringLiteral(file, each, regex)).join(", ");
  // `===` answers false for nil, where `&.` answers nil.
  if (skipsNil && call.name === "===") return undefined;
  return {
    method,
    span: spanOf(file, call),
    edits: askInstead(file, call, text, `${method}(${list})`, { negated, skipsNil }),
    conditions: [kind && (skipsNil ? `${kind} or nil` : kind), ...lines],
  };
}
