import { contains, type Span } from "../../../engine/text.ts";
import { memberOn } from "../../../javascript/facts/calls.ts";
import type { Kind as Declared, Type } from "../../../javascript/facts/core.ts";
import { looksLike } from "../../../javascript/facts/hints.ts";
import { kindOf, typeOf } from "../../../javascript/facts/kinds.ts";
import { nameOf } from "../../../javascript/facts/names.ts";
import { bindingOf } from "../../../javascript/facts/scopes.ts";
import { isCondition, isNothing } from "../../../javascript/facts/uses.ts";
import { source, type SourceFile } from "../../../javascript/file.ts";
import * as J from "../../../javascript/nodes.ts";
import { kindsNamed } from "../samples/names.ts";
import { regexShape } from "../samples/regex.ts";
import { Shape, Weight, type Kind } from "../samples/shape.ts";
import { Usage } from "../samples/usage.ts";
import { inferCall } from "./infer-call.ts";
import { holderOf, isConstructor, isGetter } from "./members.ts";
import { codeChildren, enclosing } from "./syntax.ts";

const KINDS: Readonly<Partial<Record<Declared, readonly Kind[]>>> = {
  date: ["time"],
  object: ["table", "record"],
  other: ["record"],
};
const kindsOf = (kind: Declared): readonly Kind[] => KINDS[kind] ?? [kind as Kind];

function declare(shape: Shape, type: Type | undefined): void {
  if (!type) return;
  shape.vote(kindsOf(type.kind), Weight.proven);
  if (type.item) declare(shape.part("item"), type.item);
}

/** Reads a whole file once, and notes for each expression how its value is used. */
export class Inference {
  readonly usage = new Usage();
  private readonly byNode = new Map<J.Node, Shape>();
  private readonly byOwner = new Map<object | string, Shape>();

  constructor(
    file: SourceFile,
    private readonly taken: readonly Span[],
  ) {
    this.of(file.program);
    this.usage.finish();
  }

  known(node: J.Node): Shape {
    return this.byNode.get(node) ?? new Shape();
  }

  holdsTaken(node: J.Node): boolean {
    return this.taken.some((each) => contains(node, each));
  }

  of(node: J.Node | null | undefined): Shape {
    if (!node) return new Shape();
    const weight = this.weight(node);
    const shape = this.literal(node, weight) ?? this.operation(node, weight) ?? this.other(node, weight);
    if (node.type === "Identifier" || J.isMember(node) || J.isWrapper(node)) {
      const hinted = looksLike(node);
      const named = kindsNamed(nameOf(node) ?? "").map((kind) => (kind === "map" ? "table" : kind));
      shape.vote(hinted && named[0] !== "table" ? kindsOf(hinted) : named, Weight.name);
      if (isCondition(node)) shape.vote(["boolean"], Weight.hint / 4);
      if (weight === Weight.needed) declare(shape, typeOf(node));
    }
    this.byNode.set(node, shape);
    return shape;
  }

  /** What a loop or a spread takes out of a value. */
  itemsOf(collection: Shape, weight: number): Shape {
    const item = new Shape();
    collection.vote(["array", "set", "map", "string"], weight);
    this.usage.later(() => {
      if (collection.kind === "string") return void item.vote(["string"], weight);
      const pair = (): Shape => Shape.of("array", { 0: collection.part("key"), 1: collection.part("item") });
      item.join(collection.kind === "map" ? pair() : collection.part("item"));
    });
    return item;
  }

  private weight(node: J.Node): number {
    return this.taken.some((each) => contains(each, node)) ? Weight.needed : Weight.hint;
  }

  /** The one shape of a variable, a function, or `this` in a class. */
  private owned(owner: object | string): Shape {
    const shape = this.byOwner.get(owner) ?? new Shape();
    this.byOwner.set(owner, shape);
    return shape;
  }

  private field(holder: Shape, name: string, weight: number, isForeign = true): Shape {
    const shape = new Shape();
    const ownTo = name === "size" ? (["map", "set"] as const) : undefined;
    holder.addField(name.replace("#", "_"), {
      shape,
      isForeign,
      isNeeded: weight === Weight.needed,
      isMethod: false,
      ownTo,
    });
    return shape;
  }

  /** A variable is a new value after each assignment. */
  private assign(pattern: J.Node | null | undefined, shape: Shape): void {
    const node = J.bare(pattern);
    if (!node) return;
    const weight = this.weight(node);
    if (node.type === "Identifier") {
      const binding = bindingOf(node);
      if (binding && binding.id !== node && binding.scope.home === node.scope.home) this.byOwner.set(binding, shape);
      this.of(node).join(shape);
    } else if (node.type === "ArrayPattern") {
      shape.vote(["array"], weight);
      node.elements.forEach((each, place) =>
        this.assign(each, each?.type === "RestElement" ? shape : shape.part(`${place}`)),
      );
    } else if (node.type === "ObjectPattern") {
      for (const each of node.properties) {
        if (each.type === "RestElement") this.assign(each.argument, Shape.of("table"));
        else this.assign(each.value, this.field(shape, J.keyName(each) ?? "computed", weight));
      }
    } else if (node.type === "AssignmentPattern") this.assign(node.left, shape.join(this.of(node.right)));
    else if (node.type === "RestElement") this.assign(node.argument, Shape.of("array", { item: shape.part("item") }));
    else if (node.type === "TSParameterProperty") this.assign(node.parameter, shape);
    else if (node.type === "VariableDeclaration") this.assign(node.declarations[0]?.id, shape);
    else this.of(node).join(shape);
  }

  private literal(node: J.Node, weight: number): Shape | undefined {
    const text = J.isWrapper(node) ? undefined : J.stringValue(node);
    if (text !== undefined) return this.usage.literal("string", JSON.stringify(text), weight, text);
    switch (node.type) {
      case "NumericLiteral":
        return this.usage.literal("number", source(node), weight);
      case "BooleanLiteral":
        return Shape.of("boolean");
      case "RegExpLiteral":
        return regexShape(node.pattern);
      case "TemplateLiteral":
        for (const each of node.expressions) this.of(each).vote(["string"], Weight.hint / 2);
        return Shape.of("string");
      case "ArrayExpression": {
        const items = node.elements.map((each) => this.of(each));
        const isUniform = node.elements[0]?.type === "SpreadElement" || items.every(({ kind }) => kind);
        return Shape.of("array", items[0] && isUniform ? { item: items[0] } : {});
      }
      case "ObjectExpression":
      case "ClassBody":
        for (const member of codeChildren(node)) this.define(node, member);
        return node.type === "ClassBody" ? this.owned(node) : this.owned(node).vote(["table", "record"], Weight.made);
      default:
        return undefined;
    }
  }

  private define(holder: J.Node, member: J.Node): void {
    const name = J.keyName(member);
    if ("computed" in member && member.computed && "key" in member) this.of(member.key);
    const value = this.of(J.isField(member) || member.type === "ObjectProperty" ? member.value : member);
    const owner = isConstructor(member) && "id" in holder.parent ? bindingOf(holder.parent.id) : undefined;
    if (owner) this.owned(owner).join(value);
    else if (name) this.field(this.owned(holder), name, 0).join(isGetter(member) ? value.part("result") : value);
  }

  private operation(node: J.Node, weight: number): Shape | undefined {
    switch (node.type) {
      case "AssignmentExpression": {
        if (!/^(?:\|\||&&|\?\?)?=$/.test(node.operator)) return this.binary(node.operator.slice(0, -1), node, weight);
        const value = this.of(node.right);
        this.assign(node.left, node.operator === "=" ? value : value.join(this.of(node.left)));
        return value;
      }
      case "BinaryExpression":
        return this.binary(node.operator, node, weight);
      case "LogicalExpression": {
        const [left, right] = [this.of(node.left), this.of(node.right)];
        return node.operator === "&&" || isCondition(node) ? right : left.join(right);
      }
      case "ConditionalExpression":
        this.of(node.test);
        return this.of(node.consequent).join(this.of(node.alternate));
      case "UpdateExpression":
        return this.of(node.argument).vote(["number"], weight);
      case "UnaryExpression": {
        const operand = this.of(node.argument);
        return /[-+~]/.test(node.operator) ? operand.vote(["number"], weight) : Shape.of("boolean");
      }
      default:
        return undefined;
    }
  }

  private binary(operator: string, node: J.Node<"BinaryExpression" | "AssignmentExpression">, weight: number): Shape {
    const [left, right] = [this.of(node.left), this.of(node.right)];
    if (/^[!=]==?$/.test(operator)) {
      if (!isNothing(node.left) && !isNothing(node.right)) left.join(right).mark("sought");
    } else if (operator === "in") {
      right.vote(["table"], weight).part("key").join(left.mark("sought"));
    } else if (operator === "instanceof") {
      right.vote(["function"], weight);
    } else if (/^(?:\+|[<>]=?)$/.test(operator)) {
      // A limit is compared with, so it lies in the middle of the values.
      for (const side of [left, right])
        (operator === "+" ? side : side.mark("sought")).vote(["number", "string"], weight / 2);
      this.usage.alike(left, right, weight / 4);
      if (operator === "+") return Shape.of([left.kind, right.kind].includes("string") ? "string" : "number");
      this.usage.ordered([left, right]);
    } else {
      for (const side of [left, right]) side.vote(["number"], weight);
      return Shape.of("number");
    }
    return Shape.of("boolean");
  }

  private member(node: J.Member, weight: number): Shape {
    const [holder, name] = [this.of(node.object), J.keyName(node)];
    if (name === undefined) {
      const key = this.of(node.property);
      // A character of a text is not indexed in its turn.
      if (key.kind === "number" && memberOn(node)?.computed) holder.vote(["array"], weight / 2);
      return this.usage.index(
        holder.vote(key.kind === "number" ? ["array", "string"] : ["table", "array"], weight),
        key,
        weight,
      );
    }
    const isOwn = node.object.type === "ThisExpression" || /object|other/.test(kindOf(node.object) ?? "");
    const isCount = !isOwn && name === "length";
    if (isCount) holder.vote(["array", "string"], weight);
    const isOfRegex = holder.kind === "regexp" && /^(?:source|flags|lastIndex|global)$/.test(name);
    const shape = this.field(holder, name, weight, !isCount && !isOfRegex);
    return isCount ? shape.vote(["number"], weight) : shape;
  }

  private other(node: J.Node, weight: number): Shape {
    if (J.isWrapper(node)) return this.of(node.expression);
    if (J.isMember(node)) return this.member(node, weight);
    if (J.isInvocation(node)) return inferCall(this, node, weight);
    if (J.isFunction(node)) return this.callable(node);
    switch (node.type) {
      case "Identifier":
        return node.name in globalThis && !bindingOf(node) ? new Shape() : this.owned(bindingOf(node) ?? node.name);
      case "ThisExpression":
        return this.owned(holderOf(node));
      case "AwaitExpression":
        return this.of(node.argument);
      case "SpreadElement":
        if (node.parent.type === "ObjectExpression") return this.of(node.argument).vote(["table", "record"], weight);
        return this.itemsOf(this.of(node.argument), weight);
      case "VariableDeclarator":
        this.assign(node.id, this.of(node.init));
        break;
      case "ReturnStatement":
        this.owned(enclosing(node, J.isFunction) ?? node)
          .part("result")
          .join(this.of(node.argument));
        break;
      case "ForOfStatement":
      case "ForInStatement": {
        const subject = this.of(node.right);
        const isKeys = node.type === "ForInStatement";
        this.assign(node.left, isKeys ? subject.vote(["table"], weight).part("key") : this.itemsOf(subject, weight));
        this.of(node.body);
        break;
      }
      case "SwitchStatement": {
        const subject = this.of(node.discriminant);
        for (const { test, consequent } of node.cases) {
          subject.join(this.of(test)).mark("sought");
          for (const each of consequent) this.of(each);
        }
        break;
      }
      default:
        for (const child of codeChildren(node)) this.of(child);
    }
    return new Shape();
  }

  private callable(node: J.FunctionNode): Shape {
    const shape = this.owned(node).vote(["function"], Weight.made);
    if (node.type === "FunctionDeclaration") shape.join(this.owned(bindingOf(node.id) ?? node));
    node.params.forEach((each, place) => this.assign(each, shape.part(`parameter ${place}`)));
    const body = this.of(node.body);
    if (node.body.type !== "BlockStatement") shape.part("result").join(body);
    return shape;
  }
}
