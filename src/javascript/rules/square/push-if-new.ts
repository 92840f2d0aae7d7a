import { anyStartsIn } from "../../../engine/text.ts";
import { answer, operand, spanOf } from "../../edits/expression.ts";
import { nameAfter, withLocal } from "../../edits/locals.ts";
import { replaceDiscarded } from "../../edits/statements.ts";
import { changesOf, pushesBefore, startsEmpty } from "../../facts/collectors.ts";
import { named } from "../../facts/conditions.ts";
import { repaysSetBeside } from "../../facts/lookups.ts";
import { repeatingLoop } from "../../facts/loops.ts";
import { isOwned, reductionOf } from "../../facts/ownership.ts";
import { loopWithin } from "../../facts/runs.ts";
import { bindingOf, seesGlobal } from "../../facts/scopes.ts";
import { SEARCHES, searchIn } from "../../facts/searches.ts";
import { anchorOf } from "../../facts/statements.ts";
import { source } from "../../file.ts";
import { methodRule } from "../../rule.ts";
import { varying } from "../../workloads.ts";

export const pushIfNew = methodRule({
  id: "js/push-if-new",
  summary: "A growing list searched before each push",
  message: "The list is searched from its start before each `push`, so the work grows with the square of its length.",
  why:
    "A Set beside the list answers in one step whether an item is there already. Where few different items turn up, " +
    "the list stays short and the search is as fast.",
  since: "2015",
  grows: true,
  recipe: "fastset",
  examples: [
    {
      given: { tags: '["a", "b", "a"]' },
      slow: "const names = [];\nfor (const tag of tags) {\n  if (!names.includes(tag)) {\n    names.push(tag);\n  }\n}\nnames",
      fast:
        "const nameSet = new Set();\nconst names = [];\nfor (const tag of tags) {\n  if (!nameSet.has(tag)) {\n" +
        "    nameSet.add(tag);\n    names.push(tag);\n  }\n}\nnames",
    },
  ],
  workloads: [
    varying(
      { tags: "list((n) => `tag${(n + i) % (size * 0.8)}`)" },
      "const names = [];\nfor (const tag of tags) if (!names.includes(tag)) names.push(tag);\nnames",
      { sizes: [30, 1000] },
    ),
  ],
  methods: SEARCHES,
  match(call) {
    const binding = repeatingLoop(call.node) && bindingOf(call.receiver);
    const search = binding && startsEmpty(binding) ? searchIn(call) : undefined;
    if (!binding || !search?.question) return;
    const reduction = reductionOf(binding);
    const loop = reduction?.call.node ?? loopWithin(call.node, binding)?.node;
    if (!loop || !anyStartsIn(changesOf(binding), loop)) return;
    if (!repaysSetBeside(call, search, loop, (reduction?.call.node ?? binding.id).loop)) return;
    const pushes = pushesBefore(binding, loop.end);
    // A list that also shrinks is a stack or a queue, and stays short.
    if (pushes === "other changes") return;

    const { needle, question, by } = search;
    const span = spanOf(call, question.node);
    const declaration = reduction?.call.node ?? binding.declaration;
    const anchor = anchorOf(declaration);
    const isOnePerList = anchor?.loop === declaration.loop && binding.kind !== "var";
    const local = {
      name: nameAfter(call.receiver, by?.name ?? "", "set"),
      value: "new Set()",
      isPrivate: true,
    };
    const has = (name: string): string => `${name}.has(${operand(needle, "assignment")})`;
    const faster = `${has(local.name)}, with a Set beside the list`;
    if (pushes === "out of reach" || !isOnePerList || !seesGlobal(call.node, "Set")) return { span, faster };

    const edits = withLocal(anchor, local, (name) => {
      const added = pushes.map(({ node, args }) =>
        replaceDiscarded(node, [`${name}.add(${args.map(source).join("")}${by?.path ?? ""})`, source(node)]),
      );
      const asks = answer(question, has(name));
      return added.includes(undefined) ? undefined : [...asks, ...added.flatMap((each) => each ?? [])];
    });
    return {
      span,
      edits,
      faster,
      conditions: [
        !isOwned(binding, call.node, loop.end) && `no other code changes ${named(call.receiver)}`,
        by && `${named(by.node)} does not change once an item is in the list`,
        ...search.conditions,
      ],
    };
  },
});
