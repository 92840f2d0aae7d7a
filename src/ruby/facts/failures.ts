// Does this code run only when something has gone wrong, or for a person who is looking into it?
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { argumentsOf, stringOf, symbolOf, unwrap, words } from "../syntax.ts";
import { consequenceOf } from "./branches.ts";
import { fails } from "./loops.ts";
import { boundariesOf } from "./scopes.ts";

/** Code that is nested deeper than this in its method counts as ordinary. */
const DEEPEST = 48;
const MOST_CALLERS = 8;

const REPORTS = words("warn debug error fatal");
const PRINTS = words("puts print say");
const NAMES_SWITCH = /(^|[_@$])(debug|verbose)/i;
const NAMES_FAILURE_CLASS = /Error$|Exception|^Debug/;
const NAMES_FAILURE = /^(error|exception|exc|err|backtrace|bt)$/;
const NAMES_FAILURE_METHOD = [
  /^(inspect|pretty_(print|inspect)\w*|(print_|show_|formatted_)?(usage|help))$/,
  /^(warn|raise|assert|refute|debug)(_|$)|deprecat(e|ion)/,
  /^(handle|report|show|log|say|tell)_\w*(err|error|exception|failure)$/,
  /(error|failure|warning|conflict|not_found)_message$/,
];

/** `raise`, `warn`, `logger.debug`, `warnings << …` or `puts "Warning: …"`. */
function reportsTrouble(file: Source, call: N.CallNode): boolean {
  if (fails(call) || REPORTS.has(call.name)) return true;
  if (call.name === "<<") return !!call.receiver && /^@?warnings?$/.test(nameOf(call.receiver) ?? "");
  const [text] = PRINTS.has(call.name) ? argumentsOf(call) : [];
  return !!text && /^["']\W*(warning|deprecat)/i.test(file.text(text).slice(0, 24));
}

function isSwitch(outer: N.Node): boolean {
  const test = unwrap(outer);
  if (test instanceof N.AndNode) return NAMES_SWITCH.test(nameOf(test.left) ?? "") || isSwitch(test.right);
  const [key] = test instanceof N.CallNode && test.name === "[]" ? argumentsOf(test) : [];
  return NAMES_SWITCH.test(symbolOf(key) ?? stringOf(key) ?? nameOf(test) ?? "");
}

/** True if nothing can leave the list between this statement and the error that the list ends with. */
function leadsToError(file: Source, statement: N.Node, list: N.StatementsNode): boolean {
  const { tree } = file;
  if (!fails(tree.lastIn(list)) || file.parent(list) instanceof N.ProgramNode) return false;
  return [N.ReturnNode, N.NextNode, N.BreakNode, N.YieldNode].every((kind) => {
    const jumps = file.all<N.Node>(kind);
    const jump = jumps[firstIndex(jumps, (each) => tree.place(each) >= tree.place(statement))];
    return !jump || !tree.holds(list, jump);
  });
}

function isFailurePart(file: Source, child: N.Node, parent: N.Node): boolean {
  if (parent instanceof N.StatementsNode) return leadsToError(file, child, parent);
  if (parent instanceof N.CallNode) {
    if (child === parent.receiver) return false;
    const defined = parent.name === "define_method" ? symbolOf(argumentsOf(parent)[0]) : undefined;
    return defined ? namesFailureMethod(defined) : reportsTrouble(file, parent);
  }
  if (parent instanceof N.IfNode) return child === parent.statements && isSwitch(parent.predicate);
  if (parent instanceof N.RescueModifierNode) return child === parent.rescueExpression;
  return parent instanceof N.RescueNode;
}

function namesFailureMethod(name: string): boolean {
  return NAMES_FAILURE_METHOD.some((pattern) => pattern.test(name));
}

function isInFailurePart(file: Source, node: N.Node): boolean {
  let child = node;
  for (const parent of file.tree.ancestors(node, DEEPEST)) {
    if (parent instanceof N.DefNode) break;
    if (isFailurePart(file, child, parent)) return true;
    child = parent;
  }
  return false;
}

/** By its name, by the error that it is handed, or by every call of it that the file shows. */
const servesFailure = remembered((file, method: N.DefNode): boolean => {
  const takesError = method.parameters?.requireds.some((each) => NAMES_FAILURE.test(nameOf(each) ?? ""));
  if (takesError || namesFailureMethod(method.name)) return true;
  const callers = file.calls(method.name);
  if (callers.length === 0 || callers.length > MOST_CALLERS) return false;
  return callers.every((call) => !call.receiver && isInFailurePart(file, call));
});

/** True for a test that is false as long as all is well. */
export function detectsTrouble(file: Source, test: N.Node): boolean {
  const last = consequenceOf(file, test).at(-1);
  return last instanceof N.CallNode && reportsTrouble(file, last);
}

/** True for the handling and wording of errors, warnings, debugging output and help, where speed does not count. */
export function isOnFailurePath(file: Source, node: N.Node): boolean {
  if (isInFailurePart(file, node)) return true;
  for (const scope of boundariesOf(file, node)) {
    if (scope instanceof N.DefNode && servesFailure(file, scope)) return true;
    if (scope instanceof N.ClassNode)
      return [scope, scope.superclass].some((each) => each && NAMES_FAILURE_CLASS.test(nameOf(each) ?? ""));
  }
  return false;
}
