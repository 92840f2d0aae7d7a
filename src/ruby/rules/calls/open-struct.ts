import { spanOf } from "../../edits/calls.ts";
import { runsOften } from "../../facts/loops.ts";
import { writesOf } from "../../facts/scopes.ts";
import type { CallRule } from "../../rule.ts";
import { constantOf } from "../../syntax.ts";

export const openStruct: CallRule = {
  id: "ruby/open-struct",
  summary: "`OpenStruct` in a method or a loop",
  message: "Each `OpenStruct` gets a class of its own, with two new methods for every field.",
  why: "A `Struct` defines its methods once. It needs its fields named beforehand and raises for any other, so there is no fix.",
  examples: [
    {
      given: { x: "1", y: "2" },
      slow: "OpenStruct.new(x: x, y: y)",
      fast: "# Point = Struct.new(:x, :y, keyword_init: true)\nPoint.new(x: x, y: y)",
      advice: true,
    },
  ],
  workloads: [
    {
      setup: 'require "ostruct"\nPoint = Struct.new(:x, :y, keyword_init: true)',
      slow: "OpenStruct.new(x: 1, y: 2).x",
      fast: "Point.new(x: 1, y: 2).x",
    },
  ],
  methods: ["new"],
  clues: ["OpenStruct"],
  match(call, file) {
    if (constantOf(call.receiver) !== "OpenStruct" || writesOf(file, "OpenStruct").length > 0) return undefined;
    return runsOften(file, call) ? { span: spanOf(file, call), faster: "a Struct, defined once" } : undefined;
  },
};
