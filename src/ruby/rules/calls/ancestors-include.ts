import { quoted } from "../../../engine/names.ts";
import { spanOf } from "../../edits/calls.ts";
import { Binding, replaceExpression, textAs } from "../../edits/precedence.ts";
import { defines } from "../../facts/methods.ts";
import { writesOf } from "../../facts/scopes.ts";
import { useOf } from "../../facts/uses.ts";
import * as N from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { nameOf, type Source } from "../../source.ts";
import { argumentsOf, INCLUDE, plainCall, words } from "../../syntax.ts";

const CORE = words("Comparable Enumerable Kernel Numeric Integer Float String Array Hash Exception StandardError");

function seemsModule(node: N.Node | null): boolean {
  if (node instanceof N.ConstantReadNode || node instanceof N.ConstantPathNode) return /[a-z]/.test(node.name ?? "");
  return !!node && /(^|[_@])(klass|class|superclass|mod|module)$/.test(nameOf(node) ?? "");
}

function isModule(file: Source, node: N.Node): boolean {
  if (!(node instanceof N.ConstantReadNode)) return !!plainCall(node, ["class", "singleton_class"]);
  const writes = writesOf(file, node.name);
  const opens = (each: N.Node): boolean => each instanceof N.ClassNode || each instanceof N.ModuleNode;
  return writes.length > 0 ? writes.every(opens) : CORE.has(node.name);
}

export const ancestorsInclude: CallRule = {
  id: "ruby/ancestors-include",
  summary: "All ancestors listed to look for one",
  message: "Every ancestor is put into an array, to look for one of them.",
  why: "`<=` follows the chain of ancestors and builds nothing. It gives nil for two unrelated modules, so `!!` is added where more than the truth counts. Trees have `ancestors` too, so one side must look like a class.",
  examples: [
    {
      given: { klass: "Integer" },
      slow: "klass.ancestors.include?(Comparable) ? 1 : 0",
      fast: "klass <= Comparable ? 1 : 0",
      holds: "klass.is_a?(Module)",
    },
    { given: { value: "4" }, slow: "value.class.ancestors.include?(Numeric)", fast: "!!(value.class <= Numeric)" },
  ],
  workloads: [{ setup: "klass = Integer", slow: "klass.ancestors.include?(Comparable)" }],
  methods: INCLUDE,
  clues: ["ancestors"],
  match(call, file) {
    const list = call.receiver;
    const [sought] = plainCall(call, INCLUDE, 1) ? argumentsOf(call) : [];
    if (!sought || !(list instanceof N.CallNode) || list.name !== "ancestors" || list.arguments_) return undefined;
    if (list.isSafeNavigation() || defines(file, "ancestors") || defines(file, "<=")) return undefined;
    const owner = list.receiver;
    if (!seemsModule(owner) && !seemsModule(sought)) return undefined;

    const test = `${owner ? textAs(file, owner, Binding.unary) : "self"} <= ${textAs(file, sought, Binding.unary)}`;
    const isTested = useOf(file, call) !== "value";
    const unsure = [owner, sought].filter((each) => !each || !isModule(file, each));
    return {
      span: spanOf(file, list, call),
      edits: [
        replaceExpression(file, call, isTested ? test : `!!(${test})`, isTested ? Binding.equality : Binding.unary),
      ],
      conditions: unsure.map((each) => `${quoted(each ? file.text(each) : "self")} is a class or a module`),
    };
  },
};
