import { replaceCalls, spanOf } from "../../edits/calls.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { characterSetOf, notationOf, soleCharacter, type CharacterSet } from "../../facts/character-sets.ts";
import { ifString } from "../../facts/kinds.ts";
import { substitutionOf } from "../../facts/regex-calls.ts";
import { useOf } from "../../facts/uses.ts";
import type { Node } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { isBang, likeCall, plainCall, type Call } from "../../syntax.ts";

interface Swap {
  readonly call: Call;
  readonly from: CharacterSet;
  /** One character, or none. */
  readonly to: string;
  readonly like: Node;
}

/** A `gsub` that turns single characters into one character, or drops them. */
export function characterSwapOf(file: Source, node: Node | undefined): Swap | undefined {
  const call = plainCall(node, ["gsub", "gsub!"], 2);
  const isWanted = (target: Node, text: string): boolean => /^[\0-\x7f]?$/.test(text) && !!characterSetOf(file, target);
  const { target, replacement: like, text: to = "" } = substitutionOf(file, call, isWanted) ?? {};
  const from = characterSetOf(file, target);
  if (!call || !from || !like) return undefined;
  // `tr!` returns nil where it only swaps a character for itself.
  const single = soleCharacter(from);
  const mayKeep = to !== "" && (single === undefined || single === to);
  return isBang(call) && mayKeep && useOf(file, call) !== "ignored" ? undefined : { call, from, to, like };
}

/** True if one pass can do both steps: the later one must not see what the earlier one wrote. */
function joins(earlier: Swap, later: Swap): boolean {
  const [first, second] = [soleCharacter(earlier.from), soleCharacter(later.from)];
  if (first === undefined || second === undefined || isBang(earlier.call) || isBang(later.call)) return false;
  return (earlier.to === "") === (later.to === "") && first !== second && earlier.to !== second;
}

export const singleCharGsub: CallRule = {
  id: "ruby/single-char-gsub",
  summary: "`gsub` on single characters",
  message: "`gsub` builds a match for each character that it replaces, where one table lookup does.",
  why: "`tr` and `delete` walk the text once, and do a whole chain of such steps in that one pass. They read `^`, `-` and `\\` as set notation, which the fix escapes; steps that feed one another stay apart.",
  examples: [
    { given: { title: '"a b c"' }, slow: 'title.gsub(" ", "-")', fast: 'title.tr(" ", "-")' },
    {
      given: { amount: '"+1,250/-"' },
      slow: 'amount.gsub("+", "").gsub("-", "").gsub("/", "")',
      fast: 'amount.delete("+\\\\-/")',
    },
    { given: { token: '"a+b/c"' }, slow: 'token.gsub("+", "-").gsub(%r{/}, "_")', fast: 'token.tr("+/", "-_")' },
    {
      given: { share: '"a\\\\b-c"' },
      slow: 'share.gsub("\\\\", "/").gsub("-", "^")',
      fast: 'share.tr("\\\\\\\\-", "/^")',
    },
    { given: { phone: '"(0) 55-5"' }, slow: 'phone.gsub!(/\\D/, "")', fast: 'phone.delete!("^0-9")' },
    { given: { name: '"a b.c"' }, slow: 'name.gsub(/[^a-z]/, "_")', fast: 'name.tr("^a-z", "_")' },
  ],
  workloads: [
    { name: "tr", setup: 'title = "word " * size', slow: 'title.gsub(" ", "-")' },
    { name: "delete", setup: 'phone = "555-" * size', slow: 'phone.gsub("-", "")' },
  ],
  methods: ["gsub", "gsub!"],
  match(call, file) {
    const first = characterSwapOf(file, call);
    const taken = file.memo<Node, true>(singleCharGsub);
    if (!first || taken.has(call)) return undefined;
    // The walk meets a chain at its last call, so steps are gathered backward.
    const steps = [first];
    for (let step = characterSwapOf(file, call.receiver); step; step = characterSwapOf(file, step.call.receiver)) {
      const earlier = step;
      if (!steps.every((later) => joins(earlier, later))) break;
      steps.unshift(step);
      taken.set(step.call, true);
    }

    const { call: head, like, to } = steps[0] ?? first;
    const literal = (parts: CharacterSet["parts"], negated = false): string =>
      stringLiteral(file, notationOf({ parts, negated }), like);
    const from = literal(
      steps.flatMap((step) => step.from.parts),
      first.from.negated,
    );
    const text =
      to === ""
        ? `${likeCall(call, "delete")}(${from})`
        : `${likeCall(call, "tr")}(${from}, ${literal(steps.map((step) => [step.to]))})`;
    return {
      span: spanOf(file, head, call),
      edits: [replaceCalls(file, head, call, text)],
      conditions: [ifString(file, head)],
      workload: to === "" ? "delete" : "tr",
    };
  },
};
