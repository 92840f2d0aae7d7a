import { rename, rewriteAround, spanOf } from "../../edits/calls.ts";
import { Binding, bindingOf, textAs } from "../../edits/precedence.ts";
import { askInstead, mayMeetNil, plainTest } from "../../edits/text-tests.ts";
import { consequenceOf } from "../../facts/branches.ts";
import { effectsOf } from "../../facts/effects.ts";
import { detectsTrouble } from "../../facts/failures.ts";
import { ifKind, surely, valueOf } from "../../facts/kinds.ts";
import { loopsAround } from "../../facts/loops.ts";
import { CLUES_OF_MATCHES, MATCHES, regexTestOf } from "../../facts/regex-calls.ts";
import { walksFolder, walksNames, walksStructure } from "../../facts/rounds.ts";
import { isRead } from "../../facts/scopes.ts";
import {
  CallNode,
  ConstantPathNode,
  InterpolatedRegularExpressionNode,
  NextNode,
  RegularExpressionNode,
  StringNode,
  type Node,
} from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { unwrap } from "../../syntax.ts";

const hasArguments = (node: Node): boolean => node instanceof CallNode && !!node.arguments_;

/** A miss builds no match object, and a test that finds an error or picks out one name mostly misses. */
function mostlyMisses(file: Source, test: Node): boolean {
  const [loop] = loopsAround(file, test);
  if (detectsTrouble(file, test) || (loop && walksNames(file, loop))) return true;
  const skips = consequenceOf(file, test)[0] instanceof NextNode;
  return skips && !!loop && (walksStructure(file, loop) || walksFolder(file, loop));
}

export const matchPredicate: CallRule = {
  id: "ruby/match-predicate",
  summary: "A match object that is only tested",
  message: "A match object is built although only its truth is used.",
  why: "`=~` and `match` record where every group matched and set `$~`; `match?` only answers. The rule is silent where `$~`, `$1` or a named capture is read later, and where a match leads straight to an error, as a miss builds nothing. nil answers `=~` but not `match?`, so where the text may be nil the regex goes first.",
  since: "2.4",
  examples: [
    {
      given: { text: '"OPS-12"' },
      slow: ":ticket if /[A-Z]+-\\d+/ =~ text",
      fast: ":ticket if /[A-Z]+-\\d+/.match?(text)",
    },
    {
      given: { text: '"OPS-12"' },
      slow: ":digits if text.to_s.match(/\\d/)",
      fast: ":digits if text.to_s.match?(/\\d/)",
    },
    {
      given: { fax: '"020 79"' },
      slow: "fax !~ /[a-z]/",
      fast: "!/[a-z]/.match?(fax)",
      holds: "fax.nil? || fax.is_a?(String)",
    },
  ],
  workloads: [{ setup: 'text = "OPS-12 " + "a" * size', slow: "/[A-Z]+-\\d+/ =~ text ? 1 : 2" }],
  methods: MATCHES,
  cluesByMethod: CLUES_OF_MATCHES,
  match(call, file) {
    const test = regexTestOf(file, call);
    if (!test || plainTest(file, call, test)) return undefined;
    const { text, regex, negated } = test;
    // Compiling the regex for each call takes far longer than the match object.
    if (regex instanceof InterpolatedRegularExpressionNode && !regex.isOnce()) return undefined;
    if (!negated && mostlyMisses(file, call)) return undefined;
    const span = spanOf(file, call);
    const isString = ifKind(file, text, "string", "symbol");
    const [isText, isTextOrNil] = [isString && `${isString} or a Symbol`, isString && `${isString}, a Symbol or nil`];
    const isRegex = ifKind(file, regex, "regexp");
    const asArgument = (node: Node): string => textAs(file, unwrap(node), Binding.argument);

    if (call.name === "match") {
      if (regex instanceof StringNode && isText) return undefined;
      return { span, edits: [rename(file, call, "match?")], conditions: [text === call.receiver ? isText : isRegex] };
    }
    if (text !== call.receiver) {
      // A nil regex answers `=~` too, and `===` takes any object as its text.
      if (valueOf(file, regex)?.nilable) return undefined;
      const edits = askInstead(file, call, regex, `match?(${asArgument(text)})`, { negated });
      return { span, edits, conditions: [isRegex, call.name === "===" && isTextOrNil] };
    }
    const isPresent = call.name === "[]" || (surely(file, text, "string", "symbol") && !mayMeetNil(file, call, text));
    const isFixed = regex instanceof RegularExpressionNode || regex instanceof ConstantPathNode || isRead(regex);
    if (
      isPresent ||
      call.callOperatorLoc ||
      !isFixed ||
      (!(regex instanceof RegularExpressionNode) && effectsOf(file, text) === "visible")
    ) {
      // `=~` takes the nil that a method may give, and `match?` does not.
      if (!isPresent && !call.callOperatorLoc && hasArguments(text) && !valueOf(file, text)) return undefined;
      const skipsNil = mayMeetNil(file, call, text);
      return {
        span,
        edits: askInstead(file, call, text, `match?(${asArgument(regex)})`, { negated, skipsNil }),
        conditions: [isText, isRegex],
      };
    }
    const kept = bindingOf(file, unwrap(text)) < Binding.argument ? text : unwrap(text);
    const edits = rewriteAround(file, call, `${negated ? "!" : ""}${file.text(regex)}.match?(`, kept, ")");
    return { span, edits, conditions: [isTextOrNil, isRegex] };
  },
};
