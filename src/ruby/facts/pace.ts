// Does this code run often enough, and is it enough of its method's work, for a saving to be felt?
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, constantOf, hasReceiver, statementsOf, stringOf, words } from "../syntax.ts";
import { isOnFailurePath } from "./failures.ts";
import { hasFewRounds } from "./handfuls.ts";
import { namesPlatform, namesProcessSetting } from "./hints.ts";
import { isLoop } from "./loops.ts";
import { boundariesOf, homeOf, isClosure, isLocalRead, isRead, originOf } from "./scopes.ts";
import { callOn } from "./uses.ts";

/** How far up from a finding, and how far into it, the tests here look. */
const REACH = 48;
/** A method that calls this many different methods spends next to nothing on one call. */
const MANY_JOBS = 24;
const MANY_GLOBALS = 3;

const HOOKS = words("included extended prepended inherited");
const NAMES_COMMAND = /(^|::)(CLI|Thor|TaskLib)(::[A-Z]\w*)?$|Command$/;
const NAMES_SET_UP = /^(init_|initialize_|setup|configure)/;
/** Start a process or a thread, load code or wait for a person. */
const COSTLY = words("system spawn exec fork sh popen popen3 capture2 capture2e capture3 require sleep ask");

/** True in a loop that may have many rounds. */
export function isHot(file: Source, node: N.Node): boolean {
  for (const boundary of boundariesOf(file, node)) {
    if (isLoop(file, boundary)) {
      if (!hasFewRounds(file, boundary)) return true;
    } else if (!isClosure(boundary)) break;
  }
  return false;
}

/** The body of a class or a module, with its loops and the hooks that it sets off. The top level may be a script's work. */
export function runsAtLoad(file: Source, node: N.Node): boolean {
  for (const boundary of boundariesOf(file, node)) {
    if (boundary instanceof N.DefNode) return !!boundary.receiver && HOOKS.has(boundary.name);
    if (!isLoop(file, boundary)) return !isClosure(boundary) && !(boundary instanceof N.ProgramNode);
  }
  return false;
}

/** `OptionParser.new { … }` or `parser.on("--name") { … }`. */
function handlesOption(call: N.Node | undefined): boolean {
  if (!(call instanceof N.CallNode)) return false;
  const names = argumentsOf(call).slice(0, 2);
  return constantOf(call.receiver) === "OptionParser" || names.some((each) => /^--\w/.test(stringOf(each) ?? ""));
}

/** A command of a command-line program, or one of its options: either runs once in a process. */
function runsAsCommand(file: Source, node: N.Node): boolean {
  for (const boundary of boundariesOf(file, node)) {
    if (boundary instanceof N.BlockNode && handlesOption(file.parent(boundary))) return true;
    if (!(boundary instanceof N.ClassNode || boundary instanceof N.ModuleNode)) continue;
    const names = [boundary.constantPath, boundary instanceof N.ClassNode && boundary.superclass];
    return names.some((each) => each && NAMES_COMMAND.test(file.text(each)));
  }
  return false;
}

/** `return @name if @name`, or the same with `defined?`. */
function returnsKept(statement: N.Node | undefined): boolean {
  const [jump] = statement instanceof N.IfNode ? statementsOf(statement.statements) : [];
  if (!(statement instanceof N.IfNode) || !(jump instanceof N.ReturnNode)) return false;
  const { predicate } = statement;
  const [kept, tested] = [argumentsOf(jump)[0], predicate instanceof N.DefinedNode ? predicate.value : predicate];
  return kept instanceof N.InstanceVariableReadNode && nameOf(tested) === kept.name;
}

function isMemoised(file: Source, node: N.Node): boolean {
  for (const each of file.tree.ancestors(node, REACH)) {
    if (each instanceof N.DefNode) return returnsKept(statementsOf(each.body)[0]);
    if (each instanceof N.InstanceVariableOrWriteNode || each instanceof N.ClassVariableOrWriteNode) return true;
    if (each instanceof N.LambdaNode) break;
  }
  return false;
}

function isCostly(node: N.Node): boolean {
  if (!(node instanceof N.CallNode)) return node instanceof N.XStringNode || node instanceof N.InterpolatedXStringNode;
  const owner = constantOf(node.receiver);
  if (owner === "FileUtils") return true;
  if (node.name === "start") return hasReceiver(node.receiver) && node.receiver.name === "new";
  return owner === "Thread" ? node.name === "new" : COSTLY.has(node.name) && (!node.receiver || !!owner);
}

/** Assigns a global, or reads the command line. */
function setsUp(node: N.Node): boolean {
  const assigns = node instanceof N.GlobalVariableWriteNode || node instanceof N.GlobalVariableOperatorWriteNode;
  return assigns || (isRead(node) && nameOf(node)?.toLowerCase() === "argv");
}

/** A method that sets a program up, or does so much else that one call of it does not count. */
const dwarfsItsCalls = remembered((file, method: N.DefNode) => {
  const nodes = file.tree.subtree(method);
  if (NAMES_SET_UP.test(method.name) || nodes.some((each) => isCostly(each) || setsUp(each))) return true;
  return new Set(nodes.filter((each) => each instanceof N.CallNode).map(({ name }) => name)).size >= MANY_JOBS;
});

/** A method that works on many globals is part of a build script or the like. */
const worksOnGlobals = remembered((file, method: N.Node) => {
  const names = file.tree.within(file.all(N.GlobalVariableReadNode), method).map(({ name }) => name);
  return method instanceof N.DefNode && new Set(names.filter((name) => !/^\$(std|\W)/.test(name))).size >= MANY_GLOBALS;
});

function partsOf({ tree }: Source, node: N.Node): readonly N.Node[] {
  return tree.subtree(node, REACH);
}

/** The settings of a process are looked at as it starts. */
function readsSetting(file: Source, parts: readonly N.Node[]): boolean {
  const origins = parts.filter(isLocalRead).flatMap((read) => partsOf(file, originOf(file, read, 2)));
  return [...parts, ...origins].some(namesProcessSetting);
}

/** True where the source shows that nobody would feel a rewrite of the node. `grows`: its waste grows with the data. */
export function isNegligible(file: Source, node: N.Node, grows: boolean): boolean {
  const home = homeOf(file, node);
  if (isOnFailurePath(file, node) || (!grows && (runsAtLoad(file, node) || worksOnGlobals(file, home)))) return true;
  if (isHot(file, node)) return false;
  if (runsAtLoad(file, node) || runsAsCommand(file, node)) return true;
  if (grows) return false;
  const isTable = node instanceof N.ArrayNode || node instanceof N.HashNode;
  const parts = partsOf(file, (isTable && callOn(file, node)) || node);
  // With a block, the saving is made once for each item.
  if (parts.some((each) => each instanceof N.BlockNode || each instanceof N.BlockArgumentNode))
    return parts.some(isCostly);
  // A script's own work may well start from its arguments.
  if (!(home instanceof N.DefNode)) return parts.some(namesPlatform);
  return dwarfsItsCalls(file, home) || isMemoised(file, node) || readsSetting(file, parts);
}
