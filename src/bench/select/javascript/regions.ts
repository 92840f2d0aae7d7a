import type { Edit } from "../../../engine/edits.ts";
import { contains, type Span } from "../../../engine/text.ts";
import { patternTaking } from "../../../javascript/facts/results.ts";
import { isVariable } from "../../../javascript/facts/scopes.ts";
import type { SourceFile } from "../../../javascript/file.ts";
import * as J from "../../../javascript/nodes.ts";
import { hull } from "../excerpt.ts";
import { Unselectable } from "../reader.ts";
import { mustParse, onlyDefines, overlapping, wantedCode } from "../regions.ts";
import { moduleOf } from "./modules.ts";
import { isCode, isLoop, isType, nodeAround, rootsIn, unexported } from "./syntax.ts";
import { homeOf } from "./variables.ts";

const isWhole =
  /(?:Expression|Statement|Declaration|Literal|Identifier|Method|JSXElement|JSXFragment|^Class\w*Property)$/;

/** It is a part of an expression or a statement, and means nothing alone. */
function isPart(node: J.Node): boolean {
  const { parent } = J.wrapped(node);
  if (!isWhole.test(node.type) || /^JSX(?:Identifier|Member|Empty)/.test(node.type) || J.isTarget(node)) return true;
  if (node.type === "Identifier" && (!isVariable(node) || node.scope.find(node.name)?.id === node)) return true;
  if (node.type === "VariableDeclaration") return isLoop(parent);
  return ("callee" in parent && J.bare(parent.callee) === node) || !!patternTaking(node);
}

export function around(file: SourceFile, span: Span): Span {
  let node = nodeAround(file, span);
  const met = J.isBlock(node) ? overlapping(J.statementsOf(node), span) : [];
  if (met.length > 0) return hull(met);
  while (node.type !== "Program" && isPart(node)) node = node.parent;
  return hull([node]);
}

/** The condition, where only the line that opens a branch is selected. */
function conditionAt(file: SourceFile, span: Span): J.Node | undefined {
  const opened = ({ test, consequent }: J.Node<"IfStatement">): boolean =>
    contains(span, test) && span.end <= consequent.start + 1;
  const branch = file.index.all("IfStatement").find(opened);
  return branch && /^[}\s]*(?:else\s+)?$/.test(file.text.slice(span.start, branch.start)) ? branch.test : undefined;
}

function statementAt(file: SourceFile, line: Span, offset: number): Span {
  const region = around(file, line);
  const roots = rootsIn(file, region);
  const root = roots.find(({ end }) => offset <= end) ?? roots.at(-1);
  const isStatement = ({ parent }: J.Node): boolean => J.isBlock(parent) || parent.type === "ClassBody";
  const statement =
    root && Array.from(J.ancestry(root)).find((each) => isStatement(each) || each.type === "ObjectMethod");
  const isHead = statement?.type === "IfStatement" && root && contains(statement.test, root);
  return hull([isHead ? statement.test : (statement ?? region)]);
}

/** What a statement or a member gives a name to. */
function valueOf(statement: J.Node): J.Node {
  const node = unexported(statement);
  if (node.type === "VariableDeclaration" && node.declarations.length === 1) return node.declarations[0]?.init ?? node;
  const assignment = node.type === "ExpressionStatement" ? node.expression : undefined;
  return (assignment?.type === "AssignmentExpression" ? assignment.right : J.isField(node) && node.value) || node;
}

function isDefinition(statement: J.Node): boolean {
  const value = valueOf(statement);
  if (/^(?:Import|Export|TSImport|TSEnum|TSModule|Class)/.test(value.type) || isType(value)) return true;
  return isCode(value) || (value !== statement && moduleOf(value) !== undefined);
}

function bodyOf({ body }: J.FunctionNode): Span {
  const statements = body.type === "BlockStatement" ? body.body : [body];
  if (statements.length === 0) throw new Unselectable("This function is empty, so there is nothing to time.");
  return hull(statements);
}

export function selected(file: SourceFile, wanted: Span): Span {
  const code = wantedCode(file.lines, file.parsed.comments, wanted);
  const span = { ...code, end: code.end - Number(file.text[code.end - 1] === "," && code.end > code.start + 1) };
  const unread = overlapping(file.parsed.unread, span).length > 0;
  mustParse(file.lines, file.parsed.syntaxErrors, unread || file.program.body.length === 0 ? file.program : span);
  const condition = conditionAt(file, span);
  if (condition) return hull([condition]);
  const region = wanted.start === wanted.end ? statementAt(file, span, wanted.start) : around(file, span);
  mustParse(file.lines, file.parsed.syntaxErrors, region);

  const roots = rootsIn(file, region).filter((root) => !isType(unexported(root)));
  const only = roots.length === 1 && roots[0] ? J.bare(valueOf(roots[0])) : undefined;
  if (J.isFunction(only)) return bodyOf(only);
  if (only && J.isField(roots[0]) && only !== roots[0]) return hull([only]);
  if (roots.every(isDefinition)) throw onlyDefines();
  // What is declared above the code goes to the set-up, if the code needs it.
  const firstCode = roots.findIndex((root) => !isDefinition(root) && unexported(root).type !== "VariableDeclaration");
  const lastCode = roots.findLastIndex((root) => !isDefinition(root));
  const head = roots.slice(0, firstCode < 0 ? lastCode : firstCode);
  return hull(roots.slice(head.findLastIndex(isDefinition) + 1));
}

export function isSetUp(file: SourceFile, edit: Edit, finding: Span): boolean {
  if (edit.start !== edit.end) return false;
  const home = homeOf(nodeAround(file, finding)).node;
  return (
    /^\s*import\b/.test(edit.text) || (home.type !== "Program" && (edit.start <= home.start || edit.end > home.end))
  );
}
