// The Ruby in which each method and each piece of syntax that a fix writes arrived, by Ruby's NEWS files.
import { check } from "../../src/engine/check.ts";
import { applyEdits } from "../../src/engine/edits.ts";
import type { Language } from "../../src/engine/language.ts";
import { isAtLeast } from "../../src/engine/rule.ts";
import { words } from "../../src/engine/words.ts";
import * as N from "../../src/ruby/nodes.ts";
import type { RubyParser } from "../../src/ruby/parser.ts";
import { argumentsOf, symbolOf } from "../../src/ruby/syntax.ts";

/**
 * `min` has no argument, `min(1)` one and `min(2)` more; `:` stands for keywords, and `{}` for a block. A form that is
 * not listed fails too. Under 2.0 is all that came with it or before.
 */
const ARRIVALS: Readonly<Record<string, string>> = {
  "2.0": `AndNode ArgumentsNode ArrayNode BlockArgumentNode BlockNode BlockParametersNode ConstantReadNode
    ConstantWriteNode HashNode IfNode InstanceVariableReadNode InstanceVariableTargetNode
    InstanceVariableWriteNode IntegerNode LocalVariableReadNode LocalVariableTargetNode LocalVariableWriteNode
    MultiWriteNode OrNode ParametersNode ParenthesesNode RegularExpressionNode RequiredParameterNode SelfNode
    SplatNode StringNode
    ! !=(1) + -(1) 1..1 <<(1) <=(1) ==(1) [](1) [](2) []=(2) add(1) add?(1) all?{} any?{} bytesize caller(2)
    caller_locations(2) chop concat concat(1) count(1) count{} cover?(1) delete!(1) delete(1) delete_if{} dup
    each_with_index each{} end_with?(1) end_with?(2) fetch(1){} fetch(2) find{} first first(1) flat_map{} freeze
    getbyte(1) group_by{} include?(1) index(1) inject(1) inject(2) key(1) key?(1) keys last last(1) lstrip! max
    max_by{} merge! merge!(1) merge!(1){} merge!(1:) min min{} new new(1){} none?{} partition{} push(1) rand(1)
    reduce(1) reduce(2) reject!{} replace(1) require(1) reverse reverse! reverse_each rstrip sample sample(1)
    select!{} size slice!(2) slice(1) slice(2) sort sort! sort_by!{} sort_by{} squeeze!(1) squeeze(1)
    start_with?(1) strip sub!(1){} sub(2) to_a to_s to_set to_set{} tr(2) values values_at(2) zip`,
  "2.1": "to_h",
  "2.2": "itself min(1)",
  "2.3": "&. +@ dig(1) fetch_values(1) fetch_values(2)",
  "2.4": "match?(1) sum sum(1) sum{} sum(1){} transform_values{} transform_values!{}",
  "2.5": `all?(1) any?(1) none?(1) one?(1) delete_prefix(1) delete_prefix!(1) delete_suffix(1) delete_suffix!(1)
    Hash#slice transform_keys{}`,
  "2.6": "1.. difference(1) filter!{}",
  "2.7": "_1 bind_call(1) bind_call(2) bind_call(1){} bind_call(2){} tally",
  "3.0": "except(1) except(2)",
  "3.1": "intersect?(1) tally(1)",
  "3.2": "Set",
};
const VERSIONS = Object.keys(ARRIVALS);
const ARRIVAL = new Map(VERSIONS.flatMap((version) => [...words(ARRIVALS[version])].map((form) => [form, version])));

const isPosition = (node: N.Node): boolean => node instanceof N.IntegerNode || node instanceof N.RangeNode;

function formsOfCall(call: N.CallNode): string[] {
  const count = call.arguments_?.isContainsSplat() ? 2 : Math.min(argumentsOf(call).length, 2);
  const keywords = call.arguments_?.isContainsKeywords() ? ":" : "";
  const form = `${call.name}${count > 0 ? `(${count}${keywords})` : ""}${call.block ? "{}" : ""}`;
  // A String has always had `slice`, and is given positions.
  const slicesHash = call.name === "slice" && !argumentsOf(call).every(isPosition);
  return [slicesHash ? "Hash#slice" : form, ...(call.isSafeNavigation() ? ["&."] : [])];
}

function formsOfNode(node: N.Node): string[] {
  if (node instanceof N.CallNode) return formsOfCall(node);
  if (node instanceof N.RangeNode) return [`${node.left ? "1" : ""}..${node.right ? "1" : ""}`];
  if (node instanceof N.NumberedParametersNode) return ["_1"];
  // As in `&:itself` and `inject(:+)`.
  return [symbolOf(node) ?? node.constructor.name];
}

function formsOf(parser: RubyParser, text: string): Set<string> {
  const { nodes } = parser.parse(text);
  const forms = new Set(nodes.flatMap(formsOfNode));
  if (/\b(Set\.new|to_set)\b/.test(text) && !/require ["']set/.test(text)) forms.add("Set");
  return forms;
}

/** What the fixes for a text write, for each Ruby, that this Ruby does not have. */
export function tooNewIn(language: Language, parser: RubyParser, text: string): string[] {
  const before = formsOf(parser, text);
  // The user's own names: `&:strip` may become a call, and `"each"` a symbol.
  const isOwn = (form: string): boolean => {
    const name = form.replace(/(?<=.)[({].*/, "");
    return [`:${name}`, `${name}:`, `"${name}"`, `'${name}'`].some((each) => text.includes(each));
  };
  return VERSIONS.flatMap((version) =>
    check(language, text, { path: "sample.rb", version }).findings.flatMap(({ rule, fix }) => {
      const added = fix ? [...formsOf(parser, applyEdits(text, fix.edits))].filter((form) => !before.has(form)) : [];
      return added.flatMap((form) => {
        const arrival = ARRIVAL.get(form);
        if (!arrival) return isOwn(form) ? [] : `${rule.id} writes ${form}, which is not listed`;
        return isAtLeast(version, arrival) ? [] : `${rule.id} writes ${form} for Ruby ${version}`;
      });
    }),
  );
}
