import type { Match } from "../engine/finding.ts";
import type { Rule } from "../engine/rule.ts";
import { asCall, type Call } from "./facts/calls.ts";
import { isDwarfed, runsSeldom } from "./facts/seldom.ts";
import { targets } from "./facts/versions.ts";
import type { Node } from "./nodes.ts";

export interface JsRule extends Rule {
  /** The names of the functions and methods whose calls the rule wants to see, with or without `new`. */
  readonly calls?: readonly string[];
  /** The literals that it wants to see, where they spread something. */
  readonly spreads?: readonly ("ArrayExpression" | "ObjectExpression")[];
  match(node: Node): Match | undefined;
}

interface MethodRule extends Rule {
  readonly methods: readonly string[];
  match(call: Call): Match | undefined;
}

/** A rule that looks at `receiver.method(…)`. */
export function methodRule(rule: MethodRule): JsRule {
  const match = (node: Node): Match | undefined => {
    const call = asCall(node);
    return call && call.receiver.type !== "Super" ? rule.match(call) : undefined;
  };
  return { ...rule, calls: rule.methods, match };
}

/** Whether the file can take a rule's rewrite, and the code that it matched runs often enough to gain from it. */
export function isWorthShowing({ since, grows }: JsRule, node: Node): boolean {
  return (!since || targets(node, since)) && !runsSeldom(node) && (grows === true || !isDwarfed(node));
}
