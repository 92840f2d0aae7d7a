import { toFinding, type Finding } from "../engine/finding.ts";
import { isActive, ruleFailure, type Analysis, type Language, type Options, type Problem } from "../engine/language.ts";
import { addTo, forgetting } from "./facts/remember.ts";
import { SourceFile } from "./file.ts";
import { isMember, keyName, type Node } from "./nodes.ts";
import { isWorthShowing, type JsRule } from "./rule.ts";
import { RULES } from "./rules/index.ts";

const CALLS = ["CallExpression", "OptionalCallExpression", "NewExpression"] as const;

interface Visit {
  readonly node: Node;
  readonly rule: JsRule;
}

/** By the name of a call, or by the type of a literal. */
type Wanted = Map<string | undefined, JsRule[]>;

/** Each node that a rule asked for, with that rule. Inner nodes come first, so that facts build on known ones. */
function visits({ index }: SourceFile, calls: Wanted, spreads: Wanted): Visit[] {
  const found: Visit[] = [];
  for (const node of new Set(index.all("SpreadElement").map(({ parent }) => parent))) {
    spreads.get(node.type)?.forEach((rule) => found.push({ node, rule }));
  }
  for (const type of CALLS) {
    index.all(type).forEach((node) => {
      const { callee } = node;
      const name = callee.type === "Identifier" ? callee.name : isMember(callee) ? keyName(callee) : undefined;
      calls.get(name)?.forEach((rule) => found.push({ node, rule }));
    });
  }
  return found.sort((a, b) => a.node.end - b.node.end);
}

export function createJavaScript(rules: readonly JsRule[] = RULES): Language {
  const calls: Wanted = new Map();
  const spreads: Wanted = new Map();
  for (const rule of rules) {
    for (const name of rule.calls ?? []) addTo(calls, name, rule);
    for (const type of rule.spreads ?? []) addTo(spreads, type, rule);
  }
  const analyze = (text: string, options: Options): Analysis => {
    const file = new SourceFile(text, options.path, options.version);
    const findings: Finding[] = [];
    const failures = new Map<JsRule, Problem>();
    for (const { node, rule } of visits(file, calls, spreads)) {
      if (!isActive(rule, file.version, options)) continue;
      try {
        const match = rule.match(node);
        if (match && isWorthShowing(rule, node)) findings.push(toFinding(rule, match, text, node.loop !== undefined));
      } catch (error) {
        if (!failures.has(rule)) failures.set(rule, ruleFailure(rule, node, error));
      }
    }
    const { comments, syntaxErrors } = file.parsed;
    return { findings, comments, syntaxErrors, failures: [...failures.values()] };
  };
  return { id: "javascript", rules, analyze: (text, options) => forgetting(() => analyze(text, options)) };
}
