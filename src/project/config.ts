import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { Language, LanguageId } from "../engine/language.ts";
import { didYouMean } from "../engine/suggest.ts";
import { Lines, type Position } from "../engine/text.ts";
import { ecmaYear } from "./ecma-version.ts";

export const CONFIG_NAME = ".hasten.json";
export const SEVERITIES = ["hint", "information", "warning", "error"] as const;
export type Severity = (typeof SEVERITIES)[number];
export const RUBY_VERSION = /^\d+\.\d+(?:\.\d+)?$/;
export const RULE_PREFIXES: Readonly<Record<LanguageId, string>> = { ruby: "ruby/", javascript: "js/" };

export interface ConfigProblem extends Position {
  readonly file: string;
  readonly message: string;
}

/** What can be understood of a `.hasten.json`. The rest is in `problems`. */
export class Config {
  /** `true` leaves a rule its own severity. */
  readonly rules = new Map<string, boolean | Severity>();
  readonly exclude: string[] = [];
  readonly versions: Partial<Record<LanguageId, string>> = {};
  readonly problems: ConfigProblem[] = [];
  private readonly ruleKeys: Node[] = [];
  private readonly lines: Lines;

  private readonly readers: Readonly<Record<string, (value: Node) => void>> = {
    $schema: () => undefined,
    rules: (value) => this.readRules(value),
    exclude: (value) => this.readExclude(value),
    rubyVersion: (value) => {
      const version = this.spelling(value);
      if (RUBY_VERSION.test(version)) this.versions.ruby = version;
      else this.complain(value, '"rubyVersion" must be a version such as "3.2".');
    },
    ecmaVersion: (value) => {
      this.versions.javascript = ecmaYear(this.spelling(value));
      if (!this.versions.javascript) this.complain(value, '"ecmaVersion" must be a year such as 2022, or "latest".');
    },
  };

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.lines = new Lines(text);
    const errors: ParseError[] = [];
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) {
      const cause = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, " $&");
      this.complain(errors[0], `not valid JSON: ${cause.toLowerCase()}.`);
    } else if (root) {
      for (const [key, value] of this.entries(root, "the configuration")) this.readEntry(key, value);
    }
  }

  /** The problems, with the rule ids that `language` shows to be wrong. Another language's ids wait until it loads. */
  problemsFor(language: Language): ConfigProblem[] {
    const known = new Set(language.rules.map((rule) => rule.id));
    const foreign = Object.values(RULE_PREFIXES).filter((prefix) => prefix !== RULE_PREFIXES[language.id]);
    const unknown = this.ruleKeys.flatMap((key) => {
      const id = String(key.value);
      if (known.has(id) || foreign.some((prefix) => id.startsWith(prefix))) return [];
      return [this.problemAt(key, `unknown rule "${id}".${didYouMean(id, [...known])}`)];
    });
    return [...this.problems, ...unknown];
  }

  private readEntry(key: Node, value: Node): void {
    const name = String(key.value);
    if (Object.hasOwn(this.readers, name)) this.readers[name]?.(value);
    else this.complain(key, `unknown key "${name}".${didYouMean(name, Object.keys(this.readers))}`);
  }

  private readRules(rules: Node): void {
    for (const [key, node] of this.entries(rules, '"rules"')) {
      const [id, value] = [String(key.value), node.value as unknown];
      const level = typeof value === "boolean" ? value : value === "off" ? false : SEVERITIES.find((s) => s === value);
      this.ruleKeys.push(key);
      if (level !== undefined) this.rules.set(id, level);
      else {
        const words = ["off", ...SEVERITIES];
        const allowed = `true, false or one of "${words.join('", "')}"`;
        this.complain(node, `"${id}" must be ${allowed}.${didYouMean(this.spelling(node), words)}`);
      }
    }
  }

  private readExclude(list: Node): void {
    const message = '"exclude" must be a list of patterns, such as ["vendor/"].';
    if (list.type !== "array") return this.complain(list, message);
    for (const item of list.children ?? []) {
      if (item.type === "string") this.exclude.push(String(item.value));
      else this.complain(item, message);
    }
  }

  private entries(node: Node, what: string): [Node, Node][] {
    if (node.type === "object") return (node.children ?? []).map(({ children }) => children as [Node, Node]);
    this.complain(node, `${what} must be an object.`);
    return [];
  }

  /** A number as it is written, so that 3.0 stays "3.0". */
  private spelling({ type, value, offset, length }: Node): string {
    return type === "string" ? String(value) : this.lines.text.slice(offset, offset + length);
  }

  private problemAt({ offset }: { offset: number }, message: string): ConfigProblem {
    return { file: this.file, ...this.lines.positionAt(offset), message };
  }

  private complain(place: { offset: number }, message: string): void {
    this.problems.push(this.problemAt(place, message));
  }
}
