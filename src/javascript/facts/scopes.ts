import { anyStartsIn, type Span } from "../../engine/text.ts";
import type { SourceFile } from "../file.ts";
import {
  bare,
  isField,
  isFunction,
  isTarget,
  namesIn,
  oneOf,
  type Identifier,
  type Node,
  type NodeType,
} from "../nodes.ts";
import { once } from "./remember.ts";

export type BindingKind = "const" | "let" | "var" | "parameter" | "function" | "class" | "import" | "other";

/** One variable. */
export interface Binding {
  readonly name: string;
  readonly kind: BindingKind;
  /** Where it is first declared. */
  readonly id: Identifier;
  /** The declarator, function, class or import that declares it. */
  readonly declaration: Node;
  readonly scope: Scope;
}

export class Scope {
  /** The statements and imports that add names to it. */
  declarations: Node[] | undefined;
  private known: Map<string, Binding> | undefined;
  /** The scope of the function, class field or program whose run this one belongs to. */
  readonly home: Scope;
  readonly depth: number;

  constructor(
    readonly file: SourceFile,
    readonly node: Node,
    readonly outer?: Scope,
  ) {
    this.home = !outer || isFunction(node) || isField(node) || node.type === "StaticBlock" ? this : outer.home;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  /** Few scopes are ever asked, so the names are collected only then. */
  get bindings(): ReadonlyMap<string, Binding> {
    return (this.known ??= bindingsOf(this));
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.outer?.find(name);
  }
}

const opensScope = oneOf(
  ...(["ForStatement", "ForInStatement", "ForOfStatement", "SwitchStatement", "CatchClause"] as const),
  ...(["ClassExpression", "StaticBlock", "TSModuleBlock"] as const),
);

const DECLARED_KINDS: Partial<Record<NodeType, BindingKind>> = {
  FunctionDeclaration: "function",
  ClassDeclaration: "class",
};

function bindingsOf(scope: Scope): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const bind = (pattern: Node | null | undefined, kind: BindingKind, declaration: Node): void => {
    for (const id of namesIn(pattern)) {
      // A function's own name gives way to its parameters and variables.
      const earlier = bindings.get(id.name);
      if (earlier && !(earlier.kind === "function" && earlier.declaration === scope.node)) continue;
      bindings.set(id.name, { name: id.name, kind, id, declaration, scope });
    }
  };
  const { node } = scope;
  if (node.type === "FunctionExpression") bind(node.id, "function", node);
  if (node.type === "ClassExpression") bind(node.id, "class", node);
  if (node.type === "CatchClause") bind(node.param, "other", node);
  if (isFunction(node)) for (const parameter of node.params) bind(parameter, "parameter", node);
  for (const each of scope.declarations ?? []) {
    if (each.type === "VariableDeclaration") {
      const kind = each.kind === "var" || each.kind === "let" ? each.kind : "const";
      for (const declarator of each.declarations) bind(declarator.id, kind, declarator);
    } else if ("local" in each) bind(each.local, "import", each);
    else if ("id" in each) bind(each.id, DECLARED_KINDS[each.type] ?? "other", each);
  }
  return bindings;
}

/** By its type alone. */
export function mayOpenScope(node: Node): boolean {
  return node.type === "BlockStatement" || isFunction(node) || isField(node) || opensScope(node);
}

/** The scope that a node opens. A function shares one with its body. */
export function scopeOpenedBy(node: Node): Scope | undefined {
  const opens = node.type === "BlockStatement" ? !isFunction(node.parent) : mayOpenScope(node);
  return opens ? new Scope(node.scope.file, node, node.scope) : undefined;
}

/** The scope of a child, given the one that its parent opens. */
export function scopeOf(child: Node, opened: Scope | undefined): Scope {
  const { parent } = child;
  if (!opened || (parent as Partial<Node<"ObjectMethod">>).key === child) return parent.scope;
  if (parent.type === "FunctionDeclaration" && parent.id === child) return parent.scope;
  return parent.type === "SwitchStatement" && parent.discriminant === child ? parent.scope : opened;
}

export const declaresNames = oneOf(
  ...(["VariableDeclaration", "FunctionDeclaration", "ClassDeclaration"] as const),
  ...(["ImportSpecifier", "ImportDefaultSpecifier", "ImportNamespaceSpecifier"] as const),
  ...(["TSEnumDeclaration", "TSModuleDeclaration", "TSImportEqualsDeclaration"] as const),
);

/** Enters a node that `declaresNames` in the scope that it adds them to. */
export function declare(node: Node): void {
  const scope = node.type === "VariableDeclaration" && node.kind === "var" ? node.scope.home : node.scope;
  (scope.declarations ??= []).push(node);
}

const holdsNoVariable = oneOf(
  ...(["LabeledStatement", "BreakStatement", "ContinueStatement", "MetaProperty", "PrivateName"] as const),
  ...(["TSTypeReference", "TSQualifiedName", "TSTypeQuery", "TSTypePredicate", "TSNamedTupleMember"] as const),
  ...(["TSFunctionType", "TSMethodSignature", "TSIndexSignature", "TSDeclareFunction", "TSDeclareMethod"] as const),
  ...(["TSInterfaceDeclaration", "TSTypeAliasDeclaration", "TSCallSignatureDeclaration"] as const),
);

/** Whether an identifier names a variable, and not a property, a label or a type. */
export function isVariable(id: Identifier): boolean {
  const { parent } = id;
  switch (parent.type) {
    case "MemberExpression":
    case "OptionalMemberExpression":
      return parent.object === id || parent.computed;
    case "CallExpression":
    case "VariableDeclarator":
      return true;
    case "ImportSpecifier":
    case "ExportSpecifier":
      return parent.local === id;
    default: {
      const { key, computed } = parent as Partial<Node<"ObjectProperty">>;
      return key === id ? computed === true : !holdsNoVariable(parent);
    }
  }
}

/** The variable that an expression is, if it is one that this file declares. */
export function bindingOf(expression: Node | null | undefined): Binding | undefined {
  const node = bare(expression);
  return node?.type === "Identifier" ? node.scope.find(node.name) : undefined;
}

/** The name of the built-in or other global that an expression is. */
export function globalName(expression: Node | null | undefined): string | undefined {
  const node = bare(expression);
  return node?.type === "Identifier" && !node.scope.find(node.name) ? node.name : undefined;
}

/** All the identifiers of one name are resolved together, so that many variables of that name cost no more. */
const byBinding = once((ids: readonly Identifier[]) => {
  const found = new Map<Binding | undefined, Identifier[]>();
  for (const id of ids) {
    const binding = bindingOf(id);
    if (!found.has(binding)) found.set(binding, []);
    if (id !== binding?.id) found.get(binding)?.push(id);
  }
  return found;
});

/** Every mention of a variable but its declaration, in source order. */
export function referencesOf(binding: Binding): readonly Identifier[] {
  return byBinding(binding.scope.file.index.variables.get(binding.name) ?? []).get(binding) ?? [];
}

/** Whether a variable of this name is declared or used in a part of the file. */
export function isMentioned(name: string, node: Node, span: Span = node): boolean {
  return anyStartsIn(node.scope.file.index.variables.get(name) ?? [], span);
}

/** The mentions that give a variable a new value, second declarations among them. */
export const writesOf = once((binding: Binding): readonly Identifier[] =>
  referencesOf(binding).filter((id) => isTarget(id) || ("id" in id.parent && id.parent.id === id)),
);

const hiddenUses = once(({ index, parsed, text }: SourceFile) => ({
  anyName: index.all("WithStatement").length > 0 || index.variables.has("eval"),
  names: new Set(
    parsed.unread.flatMap(({ start, end }) => text.slice(start, end).match(/[\p{ID_Continue}$]+/gu) ?? []),
  ),
}));

/** Whether code that cannot be read may use the variable: `eval`, `with`, or a half-typed line. */
export function hasHiddenUses(binding: Binding): boolean {
  const { anyName, names } = hiddenUses(binding.scope.file);
  return anyName || names.has(binding.name);
}

/** Whether a variable keeps its first value. */
export function isFixed(binding: Binding): boolean {
  return binding.kind === "const" || (writesOf(binding).length === 0 && !hasHiddenUses(binding));
}

/** The value in `const name = value`. */
export function initialValue({ declaration, id }: Binding): Node | undefined {
  return declaration.type === "VariableDeclarator" && declaration.id === id
    ? (declaration.init ?? undefined)
    : undefined;
}

/** What an expression stands for: the value of a variable that keeps it, or else the expression. */
export function resolved(expression: Node): Node {
  const binding = bindingOf(expression);
  if (!binding || !isFixed(binding)) return bare(expression);
  return binding.kind === "function" ? binding.declaration : bare(initialValue(binding) ?? expression);
}

/** Whether new code at a node can name a built-in, which a local of the same name would hide. */
export function seesGlobal(node: Node, name: string): boolean {
  return !node.scope.find(name);
}
