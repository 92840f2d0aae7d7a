// Does work beside this code cost so much more that a small saving is lost in it?
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { constantOf, hasReceiver, words } from "../syntax.ts";
import { namesCommandLine } from "./hints.ts";
import { isLoop } from "./loops.ts";
import { boundariesOf, isRead } from "./scopes.ts";
import { callOn } from "./uses.ts";

const DEEPEST = 48;
const MOST_CALLS = 16;
/** A method that calls this many different methods spends next to nothing on one call. */
const MANY_JOBS = 24;

/** Start a process, load code or wait for a person. */
const WAITS = words("system spawn exec fork sh popen popen3 capture2 capture2e capture3 require dlopen sleep ask");
/** The methods of `File` and `Dir` that go to the disk. The others only work on a path's text. */
const ASKS_DISK = words(`open new read binread readlines write binwrite exist? file? directory? symlink? readable?
  executable? stat lstat mtime size size? realpath rename delete unlink [] glob entries children mkdir`);
const DISK_CLASSES = ["File", "Dir"];
/** On any receiver, these go to a database or to the disk. */
const LEAVES_PROCESS = words("execute exec_query load_file glob");

/** Starts a process or a thread, loads code or data, changes files or waits. */
export function isCostly(node: N.Node): boolean {
  if (!(node instanceof N.CallNode)) return node instanceof N.XStringNode || node instanceof N.InterpolatedXStringNode;
  const owner = constantOf(node.receiver);
  if (owner === "FileUtils") return true;
  if (node.name === "start") return hasReceiver(node.receiver) && node.receiver.name === "new";
  if (node.name === "load") return (!node.receiver || !!owner) && !!node.arguments_;
  return owner === "Thread" ? node.name === "new" : WAITS.has(node.name) && (!node.receiver || !!owner);
}

/** Asks the disk or a database. */
export function isInputOutput(node: N.Node): boolean {
  if (!(node instanceof N.CallNode)) return false;
  if (DISK_CLASSES.includes(constantOf(node.receiver) ?? "")) return ASKS_DISK.has(node.name);
  return LEAVES_PROCESS.has(node.name) || /(^|_)glob(_|$)/.test(node.name);
}

const callsThatMayLeave = remembered((file) =>
  [...WAITS, ...LEAVES_PROCESS, "load"].map((name) => file.calls(name)).filter((calls) => calls.length > 0),
);

/** The first few calls in a method or a loop that leave the process. */
const outsideCallsIn = remembered((file, scope: N.Node) => {
  const onClasses = [...DISK_CLASSES, "FileUtils"].flatMap((name) => file.mentionsIn(scope, name));
  const named = callsThatMayLeave(file).flatMap((calls) => file.tree.within(calls, scope));
  const calls = [...onClasses.flatMap((each) => callOn(file, each) ?? []), ...named];
  return calls.filter((call) => isCostly(call) || isInputOutput(call)).slice(0, MOST_CALLS);
});

/** False if the call is in a branch or a block that the node is not in. */
function goesWith(file: Source, call: N.Node, node: N.Node): boolean {
  let child = call;
  for (const parent of file.tree.ancestors(call, DEEPEST)) {
    if ("predicate" in parent && child !== parent.predicate) return false;
    if (file.tree.holds(parent, node)) return true;
    if (parent instanceof N.BlockNode || parent instanceof N.LambdaNode || parent instanceof N.RescueNode) break;
    child = parent;
  }
  return false;
}

/** True if a round of the node's loop, or else a call of its method, also leaves the process. */
export function standsBesideInputOutput(file: Source, node: N.Node): boolean {
  for (const scope of boundariesOf(file, node)) {
    if (!(scope instanceof N.DefNode) && !isLoop(file, scope)) continue;
    return outsideCallsIn(file, scope).some((call) => goesWith(file, call, node));
  }
  return false;
}

/** Assigns a global, or reads the command line. */
function setsUp(node: N.Node): boolean {
  const assigns = node instanceof N.GlobalVariableWriteNode || node instanceof N.GlobalVariableOperatorWriteNode;
  return assigns || (isRead(node) && namesCommandLine(node));
}

/** A method that sets a program up, or does so much else that one call of it does not count. */
export const dwarfsItsCalls = remembered((file, method: N.DefNode) => {
  const nodes = file.tree.subtree(method);
  if (nodes.some((each) => isCostly(each) || setsUp(each))) return true;
  return new Set(nodes.filter((each) => each instanceof N.CallNode).map(({ name }) => name)).size >= MANY_JOBS;
});
