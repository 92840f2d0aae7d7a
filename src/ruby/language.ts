import { mayHoldDirective } from "../engine/disable.ts";
import { toFinding, type Finding, type Match } from "../engine/finding.ts";
import { isActive, ruleFailure, type Analysis, type Language, type Options, type Problem } from "../engine/language.ts";
import { addTo } from "../engine/lists.ts";
import { disturbsHeredoc } from "./edits/heredocs.ts";
import { isInLoop } from "./facts/loops.ts";
import { isNegligible } from "./facts/pace.ts";
import type { Node } from "./nodes.ts";
import type { RubyParser } from "./parser.ts";
import type { CallRule, NodeRule, RubyRule } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import { Source, type Sought } from "./source.ts";
import type { Call } from "./syntax.ts";

/** Where a project does not name its Ruby. */
export const DEFAULT_RUBY_VERSION = "3.1";

/** For each rule that asks for methods: those that the file calls, which are far fewer. */
function methodsByRule(file: Source, rulesByMethod: ReadonlyMap<string, readonly RubyRule[]>): Map<RubyRule, string[]> {
  const methods = new Map<RubyRule, string[]>();
  for (const name of file.called) rulesByMethod.get(name)?.forEach((rule) => addTo(methods, rule, name));
  return methods;
}

/** What the rules make of one file. */
class Run {
  readonly findings: Finding[] = [];
  readonly failures: Problem[] = [];
  private node: Node | undefined;

  constructor(private readonly file: Source) {}

  apply(rule: RubyRule, sought: readonly Sought[]): void {
    const { file } = this;
    this.node = undefined;
    try {
      if ("matches" in rule) for (const [first, match] of rule.matches(file)) this.report(rule, first, match);
      else for (const each of sought) this.hand(rule, each);
    } catch (error) {
      this.failures.push(ruleFailure(rule, file.tree.span(this.node ?? file.tree.root), error));
    }
  }

  private hand(rule: CallRule | NodeRule, sought: Sought): void {
    const wantsCalls = "methods" in rule;
    const clues = (wantsCalls ? rule.cluesByMethod?.[sought as string] : undefined) ?? rule.clues;
    const nodes = clues ? this.file.holding(sought, clues) : this.file.find(sought);
    for (let index = 0; index < nodes.length; index += 1) {
      const node = (this.node = nodes[index] as Call);
      const match = wantsCalls && !node.receiver ? undefined : rule.match(node, this.file);
      if (match) this.report(rule, node, match);
    }
  }

  private report(rule: RubyRule, node: Node, match: Match): void {
    const { file } = this;
    if (isNegligible(file, node, !!rule.grows)) return;
    const finding = toFinding(rule, match, file.tree.text, isInLoop(file, node));
    const isFixable = !match.edits?.some((edit) => disturbsHeredoc(file, edit));
    this.findings.push(isFixable ? finding : { ...finding, fix: undefined });
  }
}

export function createRuby(parser: RubyParser, rules: readonly RubyRule[] = RULES): Language {
  const rulesByMethod = new Map<string, RubyRule[]>();
  for (const rule of rules) if ("methods" in rule) for (const name of rule.methods) addTo(rulesByMethod, name, rule);
  const others = new Map<RubyRule, readonly Sought[]>(
    rules.flatMap((rule) => ("methods" in rule ? [] : [[rule, "nodes" in rule ? rule.nodes : []]])),
  );
  return {
    id: "ruby",
    rules,
    analyze(text: string, options: Options): Analysis {
      const tree = parser.parse(text);
      const file = new Source(tree, options.version ?? DEFAULT_RUBY_VERSION);
      const methods = methodsByRule(file, rulesByMethod);
      const run = new Run(file);
      rules.forEach((rule) => {
        const sought = methods.get(rule) ?? others.get(rule);
        if (sought && (!rule.clues || file.has(rule.clues)) && isActive(rule, file.version, options))
          run.apply(rule, sought);
      });
      const { findings, failures } = run;
      return {
        findings,
        comments: findings.length > 0 || mayHoldDirective(text) ? tree.comments : [],
        syntaxErrors: tree.syntaxErrors,
        failures,
      };
    },
  };
}
