import type { Match } from "../engine/finding.ts";
import type { Rule } from "../engine/rule.ts";
import type { Node } from "./nodes.ts";
import type { NodeClass, Sought, Source } from "./source.ts";
import type { Call } from "./syntax.ts";

interface Guided extends Rule {
  /**
   * Spares the rule most of its work: it is handed only nodes that hold one of these, or for a `GroupRule` only files
   * that do. A name stands for a call, a variable or a constant.
   */
  readonly clues?: readonly Sought[];
}

/** Is handed the calls of these methods that have a written receiver. */
export interface CallRule extends Guided {
  readonly methods: Iterable<string>;
  /** As `clues`, where only some of the methods have any. */
  readonly cluesByMethod?: Readonly<Record<string, readonly Sought[]>>;
  match(call: Call, file: Source): Match | undefined;
}

/** Is handed the nodes of these classes. */
export interface NodeRule<T extends Node = Node> extends Guided {
  readonly nodes: readonly NodeClass<T>[];
  /** It is handed only nodes that stand inside one of these. */
  readonly inside?: readonly NodeClass[];
  match(node: T, file: Source): Match | undefined;
}

/** Relates several places, and so picks them from the file's indexes itself. Each match comes with its first node. */
export interface GroupRule extends Guided {
  matches(file: Source): Iterable<readonly [Node, Match]>;
}

export type RubyRule = CallRule | NodeRule | GroupRule;
