import { replace } from "../../../engine/edits.ts";
import { runsOften } from "../../facts/loops.ts";
import { callOn } from "../../facts/uses.ts";
import { ConstantPathNode } from "../../nodes.ts";
import type { CallRule } from "../../rule.ts";
import { constantOf, plainCall } from "../../syntax.ts";

export const newUriParser: CallRule = {
  id: "ruby/new-uri-parser",
  summary: "A new URI parser for one call",
  message: "A URI parser is built for one call, and compiles all its patterns again.",
  why: "`URI::DEFAULT_PARSER` is a parser of the same class, built once.",
  examples: [
    {
      given: { path: '"a b"' },
      slow: "URI::Parser.new.escape(path)",
      fast: "URI::DEFAULT_PARSER.escape(path)",
      holds: "true",
    },
  ],
  workloads: [
    {
      setup: 'require "uri"\nlink = "https://example.test/a"',
      slow: "URI::Parser.new.split(link)",
      fast: "URI::DEFAULT_PARSER.split(link)",
    },
  ],
  methods: ["new"],
  clues: ["Parser"],
  match(call, file) {
    const parser = plainCall(call, "new")?.receiver;
    if (!(parser instanceof ConstantPathNode) || constantOf(parser) !== "URI::Parser") return undefined;
    if (!callOn(file, call) || !runsOften(file, call)) return undefined;
    const span = file.tree.span(call);
    return {
      span,
      edits: [replace({ start: file.tree.start(parser.nameLoc), end: span.end }, "DEFAULT_PARSER")],
      conditions: ["nothing changes the parser"],
    };
  },
};
