import { insert, remove, replace, type Edit } from "../../../engine/edits.ts";
import * as N from "../../../ruby/nodes.ts";
import { argumentsOf } from "../../../ruby/syntax.ts";
import type { Tree } from "../../../ruby/tree.ts";
import { CLASS_METHODS, HOOKS, KERNEL_METHODS, OBJECT_METHODS } from "./built-in.ts";
import type { Constant, Constants } from "./constants.ts";
import { constantPath, enclosing, isAny, NAMESPACES, mainPart, textOf } from "./syntax.ts";

/** The statements of a body, with those of `class << self`, and `private def` as a plain `def`. */
function flattened(body: N.Node | null): N.Node[] {
  return mainPart(body).flatMap((node) => {
    if (node instanceof N.SingletonClassNode) return flattened(node.body);
    const [first] = node instanceof N.CallNode && !node.receiver ? argumentsOf(node) : [];
    return first instanceof N.DefNode ? [first] : [node];
  });
}

export function membersOf({ declarations }: Constant): N.Node[] {
  return declarations.flatMap((node) => (isAny(node, NAMESPACES) ? flattened(node.body) : []));
}

export function isMacro(node: N.Node, name: RegExp): node is N.CallNode {
  return node instanceof N.CallNode && !node.receiver && name.test(node.name);
}

/** The names of the methods that a statement of a class defines. */
export function definedBy(node: N.Node): string[] {
  if (node instanceof N.DefNode) return [node.name];
  if (node instanceof N.AliasMethodNode) return [textOf(node.newName) ?? ""];
  if (!isMacro(node, /^(?:attr|alias_method|define_method)/)) return [];
  const names = argumentsOf(node).map((each) => textOf(each) ?? "");
  return node.name.startsWith("attr") ? names.flatMap((name) => [name, `${name}=`]) : names.slice(0, 1);
}

function isSingleton(tree: Tree, node: N.Node): boolean {
  const outer = enclosing(tree, node, [...NAMESPACES, N.SingletonClassNode]);
  return outer instanceof N.SingletonClassNode || (node instanceof N.DefNode && !!node.receiver);
}

/** The class, and those of its superclasses and modules that the file declares. */
function lineage(constants: Constants, first: Constant): Set<Constant> {
  const all = new Set([first]);
  for (const constant of all) {
    const mixins = membersOf(constant).flatMap((node) =>
      isMacro(node, /^(?:include|extend|prepend)$/) ? argumentsOf(node) : [],
    );
    const parents = constant.declarations.map((node) => (node instanceof N.ClassNode ? node.superclass : null));
    for (const path of [...mixins, ...parents].map(constantPath).filter(({ length }) => length > 0)) {
      const found = constants.resolve(path, constant.path);
      if (found) all.add(found);
    }
  }
  return all;
}

/** The statement that defines the method which a call without a receiver means. */
export function findMethod(tree: Tree, constants: Constants, call: N.Node, name: string): N.Node | undefined {
  const owner = constants.ownerOf(call);
  const caller = enclosing(tree, call, [N.DefNode]);
  const wantsSingleton = !caller || isSingleton(tree, caller);
  const defines = (node: N.Node): boolean => definedBy(node).includes(name);
  for (const constant of owner ? lineage(constants, owner) : []) {
    const found = membersOf(constant).filter(defines);
    if (found.length > 0) return found.findLast((node) => isSingleton(tree, node) === wantsSingleton) ?? found[0];
  }
  return flattened(tree.root.statements).findLast(defines);
}

/** Whether nothing that the file shows gives a module or a class this method. */
export function lacksMethod(constants: Constants, owner: Constant, name: string): boolean {
  if (OBJECT_METHODS.has(name) || CLASS_METHODS.has(name)) return false;
  if (!owner.declarations.every((node) => isAny(node, NAMESPACES))) return false;
  return ![...lineage(constants, owner)].flatMap(membersOf).some((node) => definedBy(node).includes(name));
}

/** A method of this name would change every object if it were defined at the top level. */
export function ownedByMain(name: string): string {
  return HOOKS.has(name) || OBJECT_METHODS.has(name) || KERNEL_METHODS.has(name) || /^(?:\W|to_)/.test(name)
    ? `self.${name}`
    : name;
}

/** What makes a method of a class one of the benchmark's top level. */
export function lifted(tree: Tree, method: N.DefNode): Edit[] {
  if (!enclosing(tree, method, NAMESPACES)) return [];
  const name = tree.span(method.nameLoc);
  const receiver = method.receiver ? [remove(tree.start(method.receiver), name.start)] : [];
  return [...receiver, replace(name, ownedByMain(method.name))];
}

/** What lets a statement of `class << self` stand in the class itself. */
export function unnested(tree: Tree, member: N.Node): Edit[] {
  if (!isSingleton(tree, member) || (member instanceof N.DefNode && member.receiver)) return [];
  if (member instanceof N.DefNode) return [insert(tree.start(member.nameLoc), "self.")];
  return [insert(tree.start(member), "class << self; "), insert(tree.end(member), "; end")];
}
