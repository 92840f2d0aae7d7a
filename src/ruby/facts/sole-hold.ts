// At this statement, is a local the only holder of a collection that was made for it?
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { hasReceiver, unwrap, words } from "../syntax.ts";
import { seems, surely } from "./kinds.ts";
import { isDeferred } from "./loops.ts";
import { fillsArgument, isNewCollection, keepsPrivate } from "./ownership.ts";
import { dominates, isLoopStatement, isWrittenInClosure, variableOf, type Variable } from "./scopes.ts";
import { useOf } from "./uses.ts";

/** On a core collection, these give another one. */
const COPIES = words(`select filter find_all reject map collect flat_map filter_map sort sort_by uniq compact flatten
  reverse merge transform_values transform_keys invert keys values group_by tally split lines chars dup + - &`);
const MOST_WRITES = 16;

type Hold = "sure" | "likely";

/** A block that is no loop may run at any time, and then hand the collection on. */
const isCaptured = remembered(
  (file, variable: Variable) =>
    variable.reads.some((read) => isDeferred(file, read, variable.scope)) || isWrittenInClosure(file, variable),
);

const leaksOf = remembered((file, { reads }: Variable) => reads.filter((read) => !keepsPrivate(file, read)));

function holdAfter(file: Source, write: N.Node, variable: Variable): Hold | "as before" | undefined {
  if (!(write instanceof N.LocalVariableWriteNode) || useOf(file, write) !== "ignored") return undefined;
  const value = unwrap(write.value);
  if (isNewCollection(file, value)) return "sure";
  if (!hasReceiver(value) || !COPIES.has(value.name) || fillsArgument(value) || !seems(file, value, "array", "hash"))
    return undefined;
  // The copy of a Hash may keep its default, which `select` would drop and `select!` would not.
  if (surely(file, value, "array") && value.name !== "dup") return "sure";
  return variableOf(file, value.receiver) === variable ? "as before" : "likely";
}

/** `likely` where the call that made the collection only points to a new, plain one. */
export function soleHold(file: Source, statement: N.LocalVariableWriteNode): Hold | undefined {
  const { tree } = file;
  const variable = variableOf(file, statement);
  const boundary = file.boundary(statement);
  if (!variable || isLoopStatement(boundary) || isCaptured(file, variable)) return undefined;
  const place = tree.place(statement);
  const before = firstIndex(variable.writes, (write) => tree.place(write) >= place);
  let hold: Hold = "sure";
  for (const write of variable.writes.slice(Math.max(0, before - MOST_WRITES), before).reverse()) {
    const own = holdAfter(file, write, variable);
    if (!own) return undefined;
    if (own === "likely") hold = own;
    if (own === "as before" || !dominates(file, write, statement)) continue;
    const leaks = leaksOf(file, variable);
    const leak = leaks[firstIndex(leaks, (read) => tree.place(read) >= tree.placeAfter(write))];
    return leak && tree.place(leak) < place ? undefined : hold;
  }
  return undefined;
}
