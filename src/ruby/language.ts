import { mayHoldDirective } from "../engine/disable.ts";
import { toFinding, type Finding, type Match } from "../engine/finding.ts";
import { isActive, ruleFailure, type Analysis, type Language, type Options, type Problem } from "../engine/language.ts";
import { addTo } from "../engine/lists.ts";
import { isAtLeast } from "../engine/rule.ts";
import { disturbsHeredoc } from "./edits/heredocs.ts";
import { isInLoop } from "./facts/loops.ts";
import { isNegligible } from "./facts/pace.ts";
import type { Node } from "./nodes.ts";
import type { RubyParser } from "./parser.ts";
import type { CallRule, GroupRule, NodeRule, RubyRule } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import { Source, type Sought } from "./source.ts";
import type { Call } from "./syntax.ts";

/** Where a project does not name its Ruby. */
export const DEFAULT_RUBY_VERSION = "3.1";

const NO_RULES: readonly number[] = [];

/** A rule in one shape that all share, as each is looked at for each file. */
interface Entry
  extends Pick<RubyRule, "id" | "since" | "clues">, Pick<CallRule, "cluesByMethod">, Pick<NodeRule, "inside"> {
  readonly rule: RubyRule;
  readonly isGroup: boolean;
  /** Absent where the rule asks for methods. */
  readonly nodes: readonly Sought[] | undefined;
}

function entryOf(rule: RubyRule): Entry {
  const {
    id,
    since,
    clues,
    cluesByMethod,
    inside,
    methods,
    nodes = [],
  }: RubyRule & Partial<Omit<CallRule & NodeRule, "match">> = rule;
  return {
    rule,
    id,
    since,
    clues,
    cluesByMethod,
    inside,
    isGroup: "matches" in rule,
    nodes: methods ? undefined : nodes,
  };
}

/** By a rule's number: those of its methods that the file calls, which are far fewer. */
function methodsByRule({ called }: Source, rulesByMethod: ReadonlyMap<string, readonly number[]>): string[][] {
  const methods: string[][] = [];
  for (const name of called)
    for (const number of rulesByMethod.get(name) ?? NO_RULES) (methods[number] ??= []).push(name);
  return methods;
}

/** The facts are those of Ruby 2.0 and later. Before it `chars` gives no array, and in 1.8 `text[0]` is a number. */
function forVersion(match: Match, version: string): Match {
  if (isAtLeast(version, "2.0")) return match;
  return { ...match, conditions: [...(match.conditions ?? []), "the code runs on Ruby 2.0 or later"] };
}

const mayEditComment = ({ fix }: Finding, text: string): boolean =>
  !!fix?.edits.some(({ start, end }) => /#|^=/m.test(text.slice(start, end)));

/** What the rules make of one file. */
class Run {
  readonly findings: Finding[] = [];
  readonly failures: Problem[] = [];
  private node: Node | undefined;

  constructor(private readonly file: Source) {}

  apply(entry: Entry, sought: readonly Sought[]): void {
    const { file } = this;
    const { rule } = entry;
    this.node = undefined;
    try {
      if (entry.isGroup)
        for (const [first, match] of (rule as GroupRule).matches(file)) this.report(rule, first, match);
      else for (let index = 0; index < sought.length; index += 1) this.hand(entry, sought[index] as Sought);
    } catch (error) {
      this.failures.push(ruleFailure(rule, file.tree.span(this.node ?? file.tree.root), error));
    }
  }

  private hand(entry: Entry, sought: Sought): void {
    const { file } = this;
    const { rule, inside } = entry;
    const clues = entry.cluesByMethod?.[sought as string] ?? entry.clues;
    const nodes = (clues ?? inside) ? file.where(sought, clues, inside) : file.find(sought);
    for (let index = 0; index < nodes.length; index += 1) {
      const node = (this.node = nodes[index] as Call);
      const match = entry.nodes || node.receiver ? (rule as CallRule).match(node, file) : undefined;
      if (match) this.report(rule, node, match);
    }
  }

  private report(rule: RubyRule, node: Node, match: Match): void {
    const { file } = this;
    if (isNegligible(file, node, !!rule.grows)) return;
    const finding = toFinding(rule, forVersion(match, file.version), file.tree.text, isInLoop(file, node));
    const isFixable = !match.edits?.some((edit) => disturbsHeredoc(file, edit));
    this.findings.push(isFixable ? finding : { ...finding, fix: undefined });
  }
}

export function createRuby(parser: RubyParser, rules: readonly RubyRule[] = RULES): Language {
  const entries = rules.map(entryOf);
  const rulesByMethod = new Map<string, number[]>();
  rules.forEach((rule, number) => {
    if ("methods" in rule) for (const name of rule.methods) addTo(rulesByMethod, name, number);
  });
  return {
    id: "ruby",
    rules,
    analyze(text: string, options: Options): Analysis {
      const tree = parser.parse(text);
      const file = new Source(tree, options.version ?? DEFAULT_RUBY_VERSION);
      const methods = methodsByRule(file, rulesByMethod);
      const run = new Run(file);
      entries.forEach((entry, number) => {
        const sought = entry.nodes ?? methods[number];
        if (sought && (!entry.clues || file.has(entry.clues)) && isActive(entry, file.version, options))
          run.apply(entry, sought);
      });
      const { findings, failures } = run;
      return {
        findings,
        comments: mayHoldDirective(text) || findings.some((each) => mayEditComment(each, text)) ? tree.comments : [],
        syntaxErrors: tree.syntaxErrors,
        failures,
      };
    },
  };
}
