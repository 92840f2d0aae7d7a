// Does this code run just once in a process, or once for an object?
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, constantOf, plainCall, statementsOf, stringOf, words } from "../syntax.ts";
import { namesCommand, namesCommandLine, namesOptionParsing, namesSetUp } from "./hints.ts";
import { isLoop } from "./loops.ts";
import { boundariesOf, isClosure } from "./scopes.ts";

const DEEPEST = 48;
const MANY_GLOBALS = { inMethod: 3, inFile: 20 };

const HOOKS = words("included extended prepended inherited");
const OPENS_CLASS = words("class_eval module_eval class_exec module_exec");

function reopensClass(file: Source, block: N.Node): boolean {
  const call = file.parent(block);
  return call instanceof N.CallNode && OPENS_CLASS.has(call.name);
}

/** The body of a class or a module, with its loops and the hooks that it sets off. The top level may be a script's work. */
export function runsAtLoad(file: Source, node: N.Node): boolean {
  for (const boundary of boundariesOf(file, node)) {
    if (boundary instanceof N.DefNode) return !!boundary.receiver && HOOKS.has(boundary.name);
    if (isLoop(file, boundary) || (isClosure(boundary) && reopensClass(file, boundary))) continue;
    return !isClosure(boundary) && !(boundary instanceof N.ProgramNode);
  }
  return false;
}

/** `OptionParser.new { … }` or `parser.on("--name") { … }`. */
function handlesOption(call: N.Node | undefined): boolean {
  if (!(call instanceof N.CallNode)) return false;
  const names = argumentsOf(call).slice(0, 3);
  return constantOf(call.receiver) === "OptionParser" || names.some((each) => /^--\w/.test(stringOf(each) ?? ""));
}

function servesStart(file: Source, scope: N.Node): boolean {
  if (scope instanceof N.BlockNode) return handlesOption(file.parent(scope));
  if (scope instanceof N.DefNode) {
    const { requireds = [], optionals = [], keywords = [] } = scope.parameters ?? {};
    return (
      namesSetUp(scope) || namesOptionParsing(scope) || [...requireds, ...optionals, ...keywords].some(namesCommandLine)
    );
  }
  if (!(scope instanceof N.ClassNode || scope instanceof N.ModuleNode)) return false;
  const names = [scope.constantPath, scope instanceof N.ClassNode && scope.superclass];
  return names.some((each) => each && namesCommand(file.text(each)));
}

/** A command of a command-line program, the parsing of its options, or its set-up. */
export function runsAtStart(file: Source, node: N.Node): boolean {
  return [...boundariesOf(file, node)].some((scope) => servesStart(file, scope));
}

/** The instance variable that a test asks about: `@name`, `@name.nil?` or `defined?(@name)`. */
function fieldAskedBy(test: N.Node): string | undefined {
  const asked = test instanceof N.DefinedNode ? test.value : (plainCall(test, "nil?")?.receiver ?? test);
  return asked instanceof N.InstanceVariableReadNode ? asked.name : undefined;
}

/** `return @name if @name`, or the same with `defined?`. */
function returnsKept(statement: N.Node | undefined): boolean {
  const [jump] = statement instanceof N.IfNode ? statementsOf(statement.statements) : [];
  if (!(statement instanceof N.IfNode) || !(jump instanceof N.ReturnNode)) return false;
  const [kept] = argumentsOf(jump);
  return kept instanceof N.InstanceVariableReadNode && fieldAskedBy(statement.predicate) === kept.name;
}

/** The branch of `if @name.nil?` or `unless @name` that starts by assigning `@name`. */
function fillsField(file: Source, branch: N.Node): boolean {
  const choice = file.parent(branch);
  if (!(choice instanceof N.IfNode || choice instanceof N.UnlessNode) || branch !== choice.statements) return false;
  const [first] = statementsOf(branch);
  const isUnset = choice instanceof N.IfNode === !!plainCall(choice.predicate, "nil?");
  return isUnset && first instanceof N.InstanceVariableWriteNode && fieldAskedBy(choice.predicate) === first.name;
}

export function isMemoised(file: Source, node: N.Node): boolean {
  for (const each of file.tree.ancestors(node, DEEPEST)) {
    if (each instanceof N.DefNode)
      return each.body instanceof N.StatementsNode && returnsKept(file.tree.firstIn(each.body));
    if (each instanceof N.InstanceVariableOrWriteNode || each instanceof N.ClassVariableOrWriteNode) return true;
    if (each instanceof N.LambdaNode) break;
    if (fillsField(file, each)) return true;
  }
  return false;
}

function countGlobals(nodes: readonly N.Node[]): number {
  return new Set(nodes.map((each) => nameOf(each) ?? "").filter((name) => !/^\$(std|\W)/.test(name))).size;
}

/** A file that sets dozens of globals configures a build or the like. */
export const isBuildScript = remembered(
  (file) => countGlobals(file.all(N.GlobalVariableWriteNode)) >= MANY_GLOBALS.inFile,
);

/** A method that works on several globals is part of such a script. */
export const worksOnGlobals = remembered(
  (file, method: N.Node) =>
    method instanceof N.DefNode &&
    countGlobals(file.tree.within(file.all(N.GlobalVariableReadNode), method)) >= MANY_GLOBALS.inMethod,
);
