import { replace } from "../../../engine/edits.ts";
import { quoted } from "../../../engine/names.ts";
import { isAtLeast } from "../../../engine/rule.ts";
import { defineConstant, freshConstant } from "../../edits/constants.ts";
import { pluralOf } from "../../edits/derived.ts";
import { nameFor } from "../../edits/locals.ts";
import { isSeldomReached } from "../../facts/branches.ts";
import { freezesStrings } from "../../facts/literals.ts";
import { isInLoop, MAY_LOOP, runsOften } from "../../facts/loops.ts";
import { fixedLiteral } from "../../facts/ownership.ts";
import { homeOf, variableOf } from "../../facts/scopes.ts";
import { callOn, callWith, wrapped } from "../../facts/uses.ts";
import * as N from "../../nodes.ts";
import type { NodeRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, hasReceiver, isScalar, stringOf, symbolOf, words } from "../../syntax.ts";

const ASKS = words("include? member? key? has_key? index value? has_value? exclude?");
/** These hand out one of the literal's own values. */
const FETCHES = words("[] fetch dig at sample");
/** The fewest objects and entries, built each time, that are worth a finding. */
const LEAST_WORK = { inLoop: 3, inMethod: 6 };

type Literal = N.ArrayNode | N.HashNode;

function lookupOn(file: Source, node: N.Node): N.CallNode | undefined {
  const [on, taker] = [callOn(file, wrapped(file, node)), callWith(file, node)];
  if (on) return ASKS.has(on.name) || FETCHES.has(on.name) ? on : undefined;
  return taker?.name === "in?" ? taker : undefined;
}

/** The calls that look something up in the literal, if nothing else is done with it. */
function lookupsIn(file: Source, literal: Literal): N.CallNode[] | undefined {
  const write = file.parent(literal);
  const reads = write instanceof N.LocalVariableWriteNode ? (variableOf(file, write)?.reads ?? []) : [literal];
  // First, or the reads of a local that is assigned again and again would be gone through for each of its values.
  if (!reads[0] || fixedLiteral(file, reads[0]) !== literal) return undefined;
  const lookups = reads.map((read) => lookupOn(file, read));
  return lookups.every((each) => each !== undefined) ? lookups : undefined;
}

/** Names for the constant, the best first: `VERB_VALUES` for a `verb`, `OPEN_STATES` for `[:open, …]` and a `door.state`. */
function namesFor(file: Source, literal: Literal, lookup: N.CallNode): string[] {
  const write = file.parent(literal);
  let subject = lookup.name === "in?" ? lookup.receiver : argumentsOf(lookup)[0];
  while (hasReceiver(subject) && /^(to_s|to_sym|downcase)/.test(subject.name)) subject = subject.receiver;
  const [noun, method] = [subject, homeOf(file, literal)].map((each) => (each && nameFor(each)) ?? "");
  const [first] = literal.elements;
  const item = /^[a-z]\w+/i.exec(stringOf(first) ?? symbolOf(first) ?? "")?.[0];
  const suffix = literal instanceof N.HashNode ? "table" : "values";
  const names = [
    write instanceof N.LocalVariableWriteNode && /^[a-z]\w\w/.test(write.name) && write.name,
    item && noun && hasReceiver(subject) && `${item}_${pluralOf(noun)}`,
    noun?.[2] && !(item && subject instanceof N.CallNode) && `${noun}_${suffix}`,
    item && `${item}_${suffix}`,
    `${method?.[2] ? method : "known"}_${suffix}`,
  ];
  return names.filter((name) => typeof name === "string").filter(Boolean);
}

export const literalLookup: NodeRule<Literal> = {
  id: "ruby/literal-lookup",
  summary: "A fixed table built for every lookup",
  message: "This fixed collection is built again each time the code runs, only to look something up.",
  why: "A literal is a new object every time, and so is each string in it unless string literals are frozen. A constant is built once. Tiny literals are left alone, and so is `[…].include?` from Ruby 3.4 on, which builds no array for it.",
  examples: [
    {
      given: { verb: '"put"' },
      slow: "%w[post put patch delete].include?(verb)",
      above: "VERB_VALUES = %w[post put patch delete].freeze",
      fast: "VERB_VALUES.include?(verb)",
      holds: "true",
    },
  ],
  workloads: [
    {
      name: "strings",
      setup: 'VERB_VALUES = %w[post put patch].freeze\nverb = "put"',
      slow: "%w[post put patch].include?(verb)",
      fast: "VERB_VALUES.include?(verb)",
    },
    {
      name: "array",
      setup: "CODE_VALUES = [301, 302, 303, 307].freeze\ncode = 302",
      slow: "[301, 302, 303, 307].index(code)",
      fast: "CODE_VALUES.index(code)",
    },
    {
      name: "hash",
      setup: "UNIT_TABLE = { s: 1, m: 60, h: 3600 }.freeze\nunit = :m",
      slow: "{ s: 1, m: 60, h: 3600 }[unit]",
      fast: "UNIT_TABLE[unit]",
    },
  ],
  nodes: [N.ArrayNode, N.HashNode],
  inside: [N.DefNode, ...MAY_LOOP],
  match(literal, file) {
    const isFixed = (each: N.Node): boolean =>
      each instanceof N.AssocNode ? isScalar(each.key) && isScalar(each.value) : isScalar(each);
    if (literal.elements.length < 2 || !literal.elements.every(isFixed)) return undefined;
    const lookups = literal.openingLoc && runsOften(file, literal) ? lookupsIn(file, literal) : undefined;
    const [lookup] = lookups ?? [];
    if (!lookups || !lookup) return undefined;
    const values = literal.elements.map((each) => (each instanceof N.AssocNode ? each.value : each));
    const strings = freezesStrings(file) ? 0 : values.filter((each) => each instanceof N.StringNode).length;
    if (values.length + strings < LEAST_WORK[isInLoop(file, literal) ? "inLoop" : "inMethod"]) return undefined;
    if (values.length < LEAST_WORK.inMethod && isSeldomReached(file, literal, file.boundary(literal) ?? literal))
      return undefined;
    const isOptimised = lookup.name === "include?" && lookup.receiver === literal && literal instanceof N.ArrayNode;
    if (isOptimised && strings === 0 && isAtLeast(file.version, "3.4")) return undefined;

    const name = freshConstant(file, namesFor(file, literal, lookup));
    const assignment = `${name} = ${file.text(literal)}.freeze`;
    const [span, definition] = [file.tree.span(literal), defineConstant(file, literal, assignment)];
    return {
      span,
      edits: definition && [definition, replace(span, name)],
      faster: assignment,
      conditions: [
        `no other file uses the name ${quoted(name)} here`,
        strings > 0 && lookups.some((each) => FETCHES.has(each.name)) && "nothing changes a string taken from it",
      ],
      workload: literal instanceof N.HashNode ? "hash" : strings > 0 ? "strings" : "array",
    };
  },
};
