// Which methods does this file define?
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { argumentsOf, constantOf, hasReceiver, stringOf, symbolOf, words, type Call } from "../syntax.ts";
import { namespaceOf } from "./scopes.ts";

const DEFINERS = words(`attr attr_reader attr_accessor define_method define_singleton_method alias_method
  delegate def_delegator def_delegators`);

const MOST_DEFINITIONS = 8;
const RECORDS = ["Struct", "Data"];

/** The methods of this name in any class of the file. */
export const definitionsOf = remembered((file, name: string) => file.methods(name, MOST_DEFINITIONS));

/** The names that these macros are given, such as those of `has_many :posts`. */
export function namesGivenTo(calls: readonly N.CallNode[]): string[] {
  return calls.flatMap((call) => argumentsOf(call).flatMap((each) => symbolOf(each) ?? stringOf(each) ?? []));
}

const otherwiseDefined = remembered((file) => {
  const records = [...file.holding("new", RECORDS), ...file.holding("define", RECORDS)].filter(
    (call): call is Call => hasReceiver(call) && RECORDS.includes(constantOf(call.receiver) ?? ""),
  );
  const macros = [...DEFINERS].flatMap((name) => file.calls(name));
  const aliases = file.all(N.AliasMethodNode).flatMap(({ newName }) => symbolOf(newName) ?? []);
  return new Set([...namesGivenTo([...records, ...macros]), ...aliases]);
});

/** Where the file defines a method, its name says nothing about the receiver. */
export function defines(file: Source, name: string): boolean {
  return definitionsOf(file, name).length > 0 || otherwiseDefined(file).has(name);
}

/** The method of this file that a call on `self` most likely runs. A subclass may still override it. */
export function definitionOf(file: Source, call: N.CallNode): N.DefNode | undefined {
  if (call.receiver && !(call.receiver instanceof N.SelfNode)) return undefined;
  const inReach = definitionsOf(file, call.name).filter((each) => file.tree.holds(namespaceOf(file, each), call));
  return inReach.length === 1 ? inReach[0] : undefined;
}
