import { blockOf, isParameter } from "../../facts/blocks.ts";
import { isInLoop } from "../../facts/loops.ts";
import { isLocalRead, originOf, variableOf } from "../../facts/scopes.ts";
import * as N from "../../nodes.ts";
import type { GroupRule } from "../../rule.ts";
import type { Source } from "../../source.ts";
import { argumentsOf, constantOf, hasReceiver, plainCall, sidesOf, unwrap } from "../../syntax.ts";
import { seems } from "../../facts/kinds.ts";

/** The file whose lines a call gives: as they come, or all at once. */
function fileOfLines(file: Source, outer: N.Node): N.Node | undefined {
  const node = unwrap(plainCall(unwrap(outer), "to_a")?.receiver ?? outer);
  if (!hasReceiver(node) || !["readlines", "each_line", "foreach"].includes(node.name)) return undefined;
  if (["File", "IO"].includes(constantOf(node.receiver) ?? ""))
    return argumentsOf(node)[1] ? undefined : argumentsOf(node)[0];
  return node.arguments_ || seems(file, node.receiver, "string") ? undefined : node.receiver;
}

/** The file that one line was read from. */
function fileOfLine(file: Source, node: N.Node): N.Node | undefined {
  const variable = isLocalRead(node) ? variableOf(file, node) : undefined;
  const write = variable?.writes.at(-1);
  const read = plainCall(unwrap(write instanceof N.LocalVariableWriteNode ? write.value : node), ["gets", "readline"]);
  const walk = variable && file.parent(variable.scope);
  if (read || !hasReceiver(walk)) return read?.receiver;
  const parameters = blockOf(file, walk)?.parameters ?? [];
  const index = parameters.findIndex((each) => isParameter(file, node, each));
  const zip = walk.name === "zip" ? walk : plainCall(walk.receiver, "zip", 1);
  const lines = zip ? [zip.receiver, ...argumentsOf(zip)][index] : index === 0 ? walk : undefined;
  return lines && (fileOfLines(file, lines) ?? (zip ? undefined : fileOfLines(file, walk.receiver)));
}

const READ_BOTH = "first.rewind\nsecond.rewind\n";
const IN_BLOCKS = `left, right = +"", +""
same = true
same = left == second.read(65_536, right) while same && first.read(65_536, left)
same && second.eof?`;

export const compareLines: GroupRule = {
  id: "ruby/compare-lines",
  summary: "Two files compared line by line",
  message: "Two files are compared line by line, which builds a string for every line of each.",
  why: "Reading blocks into two buffers that are used again builds no strings, and compares many lines at once. `FileUtils.compare_file` does just that. It only tells whether the files differ, not in which line.",
  grows: true,
  recipe: "fastcomparefiles",
  examples: [
    {
      given: { old_path: '"a.txt"', new_path: '"b.txt"' },
      slow: "File.readlines(old_path) == File.readlines(new_path)",
      fast: "FileUtils.compare_file(old_path, new_path)",
      advice: true,
    },
  ],
  workloads: [
    {
      setup: 'require "stringio"\nfirst, second = Array.new(2) { StringIO.new("a line of some length\\n".b * size) }',
      slow: `${READ_BOTH}first.each_line.all? { |line| line == second.gets }`,
      fast: READ_BOTH + IN_BLOCKS,
      sizes: [100, 10_000],
    },
  ],
  clues: ["readlines", "each_line", "foreach", "gets", "readline"],
  *matches(file) {
    for (const call of [...file.calls("=="), ...file.calls("!=")]) {
      const [sides] = sidesOf(call, call.name);
      const sourceOf = (side: N.Node) =>
        fileOfLines(file, originOf(file, side)) ?? (isInLoop(file, call) ? fileOfLine(file, side) : undefined);
      const [first, second] = sides?.map(sourceOf) ?? [];
      if (!first || !second || file.text(first) === file.text(second)) continue;
      yield [call, { span: file.tree.span(call), faster: "FileUtils.compare_file(path, other_path)" }];
    }
  },
};
