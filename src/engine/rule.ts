/** All that is known about a rule, apart from its match. Its page, hover, tests and measurement come from this. */
export interface Rule {
  /** `ruby/…` or `js/…`. Public: users store it in their config and comments. */
  readonly id: string;
  /** A title of a few words. Here and below, code stands in backticks. */
  readonly summary: string;
  /** One plain sentence on why the code is slow; a match may word its own. */
  readonly message: string;
  /** A short paragraph: where the time goes, and what the rewrite has to watch for. */
  readonly why: string;
  /** The oldest language version that has the rewrite: "2.5" for Ruby, "2022" for ECMAScript. */
  readonly since?: string;
  /** The waste grows with the data, so that a finding counts as information outside loops too. */
  readonly grows?: boolean;
  /** The prefix of a snippet that shows the faster form. */
  readonly recipe?: string;
  /** The first one stands for the rule in lists and hovers. */
  readonly examples: readonly [Example, ...Example[]];
  /** One for each rewrite that gains in a way of its own. */
  readonly workloads: readonly [Workload, ...Workload[]];
}

/**
 * The body of a function whose parameters are the names in `given`. Its last expression is its result.
 * The fix is safe unless there is `holds` or `advice`.
 */
export interface Example {
  /** A typical value for each name, as source code. The equivalence test derives many more from it. */
  readonly given: Readonly<Record<string, string>>;
  readonly slow: string;
  /** Exactly what the fix makes of `slow`; for advice, the faster form. */
  readonly fast: string;
  /** What the fix puts above the function, such as a constant. */
  readonly above?: string;
  /** For a conditional fix: its condition, as code over the given names. */
  readonly holds?: string;
  /** There is no mechanical fix. */
  readonly advice?: true;
}

export interface Workload {
  /** Tells a rule's workloads apart; a match names the one that measures it. */
  readonly name?: string;
  /** Sees the variable `size`. */
  readonly setup: string;
  readonly slow: string;
  /** Only where the rule's own fix cannot supply it: for advice, or a fix that edits the set-up too. */
  readonly fast?: string;
  /** A small size and a large one, where the defaults do not suit. */
  readonly sizes?: readonly [number, number];
}

export const DEFAULT_SIZES: readonly [number, number] = [10, 1000];

const ranks = new Map<string, number>();

/** "3.1" or "2022" as one number. A project has few versions, and each rule asks for each file. */
function rankOf(version: string): number {
  let rank = ranks.get(version);
  if (rank === undefined) {
    const [major = 0, minor = 0, patch = 0] = version.split(".").map((part) => parseInt(part) || 0);
    ranks.set(version, (rank = major * 1e6 + minor * 1e3 + patch));
  }
  return rank;
}

/** Compares dotted versions, such as "3.1" and "2.7.8". */
export function isAtLeast(version: string, wanted: string): boolean {
  return rankOf(version) >= rankOf(wanted);
}
