import { replace } from "../../../engine/edits.ts";
import type { Match } from "../../../engine/finding.ts";
import { quoted } from "../../../engine/names.ts";
import { spanOf } from "../../edits/calls.ts";
import { shareValue } from "../../edits/hoist.ts";
import { nameForPart, statementAround } from "../../edits/locals.ts";
import { changeOf, stretchOf, type Change } from "../../facts/changes.ts";
import { isOnFailurePath } from "../../facts/failures.ts";
import { loopsAround } from "../../facts/loops.ts";
import { runsAtLoad } from "../../facts/once.ts";
import { referenceOf } from "../../facts/references.ts";
import { dominates, homeOf, variableOf } from "../../facts/scopes.ts";
import { isOnlyRead, runsWith } from "../../facts/uses.ts";
import { LocalVariableWriteNode, type Node } from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import { remembered, type Source } from "../../source.ts";
import type { Call } from "../../syntax.ts";
import { ifLeftAlone, isShareable, keyArrays } from "./key-arrays.ts";
import { repeatedInLoops } from "./keys-in-loop.ts";

/** The first build of an array, and the later ones that can use it. */
interface Run {
  readonly first: Call;
  readonly statement: Node;
  /** The local that the first one is assigned to already. */
  readonly local: string | undefined;
  readonly later: Call[];
  change: Change;
}

const isKept = remembered((file, write: LocalVariableWriteNode) => {
  const { writes = [], reads = [] } = variableOf(file, write) ?? {};
  return writes.length === 1 && reads.every((read) => isOnlyRead(file, read));
});

function startRun(file: Source, first: Call): Run | undefined {
  const statement = statementAround(file, first);
  if (!statement || !runsWith(file, first, statement)) return undefined;
  const local =
    statement instanceof LocalVariableWriteNode && statement.value === first && isKept(file, statement)
      ? statement.name
      : undefined;
  return local || isShareable(file, first) ? { first, statement, local, later: [], change: "no" } : undefined;
}

/** Undefined where the run's array is not at hand: in another branch, or in a block that may run at any time. */
function changeUpTo(file: Source, { first, statement }: Run, keys: Call): Change | undefined {
  const { tree } = file;
  if (!tree.holds(statement, keys) && !dominates(file, statement, keys)) return undefined;
  const outermost = loopsAround(file, keys).findLast((loop) => !tree.holds(loop, first)) ?? keys;
  if (file.boundary(outermost) !== file.boundary(first)) return undefined;
  return changeOf(file, keys.receiver, { from: stretchOf(file, statement).from, to: tree.placeAfter(outermost) });
}

function matchOf(file: Source, { first, statement, local, later, change }: Run): Match {
  const hash = quoted(file.text(first.receiver));
  const shared = local
    ? { edits: later.map((keys) => replace(file.tree.span(keys), local)), faster: local }
    : shareValue(file, statement, nameForPart(first.receiver, first.name), [first, ...later]);
  return {
    ...shared,
    span: spanOf(file, local ? (later[0] ?? first) : first),
    message: `${quoted(file.text(first))} builds the same array ${later.length === 1 ? "twice" : `${later.length + 1} times`}.`,
    conditions: [
      change === "maybe" && `${hash} does not change in between`,
      ifLeftAlone(file, local ? later : [first, ...later]),
    ],
  };
}

export const repeatedKeys: GroupRule = {
  id: "ruby/repeated-keys",
  summary: "The same key array built more than once",
  message: "The same array of keys is built more than once.",
  why: "Every `keys` or `values` copies the whole hash into a new array, and one copy can serve all that only read it. The rule is silent where the hash or the array changes in between, and for branches that exclude each other.",
  grows: true,
  examples: [
    {
      given: { scores: "{ 3 => :c, 1 => :a }" },
      slow: "best = scores.keys.max\n[scores.keys.min, best]",
      fast: "score_keys = scores.keys\nbest = score_keys.max\n[score_keys.min, best]",
      holds: "scores.is_a?(Hash)",
    },
    {
      given: { tea: "2" },
      slow: "prices = { tea: tea, jam: 5 }\nall = prices.values\n[all.first, prices.values.last]",
      fast: "prices = { tea: tea, jam: 5 }\nall = prices.values\n[all.first, all.last]",
    },
  ],
  workloads: [{ setup: "scores = (1..size).to_h { |n| [n, n] }", slow: "scores.keys.last - scores.keys.first" }],
  clues: ["keys", "values"],
  matches(file) {
    const inLoops = new Set(repeatedInLoops(file).flatMap(({ works }) => works.map(({ node }) => node)));
    const open = new Map<string, Run[]>();
    const runs: Run[] = [];
    for (const keys of keyArrays(file).filter((each) => !inLoops.has(each))) {
      const key = [
        homeOf(file, keys).nodeID,
        referenceOf(file, keys.receiver)?.key,
        keys.name,
        keys.isSafeNavigation(),
      ].join();
      // The runs of the branches around this one; those of a branch that has ended are over.
      const stack = open.get(key) ?? [];
      open.set(key, stack);
      while (stack.length > 0 && !file.tree.holds(file.parent(stack.at(-1)?.statement ?? keys) ?? keys, keys))
        stack.pop();
      const run = stack.at(-1);
      const change = run && isShareable(file, keys) ? changeUpTo(file, run, keys) : undefined;
      if (run && change && change !== "yes") {
        run.later.push(keys);
        if (change === "maybe") run.change = change;
        continue;
      }
      const started = startRun(file, keys);
      if (!started) continue;
      runs.push(started);
      stack.push(started);
    }
    const isWorth = ({ later }: Run): boolean =>
      later.some((keys) => !isOnFailurePath(file, keys) && !runsAtLoad(file, keys));
    return runs.filter(isWorth).map((run) => [run.first, matchOf(file, run)]);
  },
};
