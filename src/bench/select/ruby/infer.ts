import { contains, type Span } from "../../../engine/text.ts";
import { valueOf } from "../../../ruby/facts/kinds.ts";
import { isRead } from "../../../ruby/facts/scopes.ts";
import * as N from "../../../ruby/nodes.ts";
import { argumentsOf } from "../../../ruby/syntax.ts";
import { nameOf, type Source } from "../../../ruby/source.ts";
import type { Tree } from "../../../ruby/tree.ts";
import { kindsNamed } from "../samples/names.ts";
import { embedded, regexShape } from "../samples/regex.ts";
import { Shape, Weight } from "../samples/shape.ts";
import { Usage, type Call } from "../samples/usage.ts";
import { inferCall, momentOf } from "./infer-call.ts";
import { kindsOf, METHODS } from "./methods.ts";
import { CLOSURES, constantPath, isAny, isSelf, textOf } from "./syntax.ts";
import * as V from "./variables.ts";

/** Reads a whole file once, and notes for each expression how its value is used. */
export class Inference {
  readonly tree: Tree;
  readonly usage = new Usage();
  private readonly byNode = new Map<N.Node, Shape>();
  private readonly byName = new Map<string, Shape>();

  constructor(
    private readonly file: Source,
    private readonly taken: readonly Span[],
  ) {
    this.tree = file.tree;
    this.of(file.tree.root);
    this.usage.finish();
  }

  known(node: N.Node): Shape {
    return this.byNode.get(node) ?? new Shape();
  }

  weight(node: N.Node): number {
    const span = this.tree.span(node);
    return this.taken.some((each) => contains(each, span)) ? Weight.needed : Weight.hint;
  }

  /** The one shape of a constant, a method's result or an instance variable. */
  named(name: string): Shape {
    const shape = this.byName.get(name) ?? new Shape();
    this.byName.set(name, shape);
    return shape;
  }

  parameter(method: string, place: number): Shape {
    return this.named(`${method}(${place})`);
  }

  of(node: N.Node | null | undefined): Shape {
    if (!node) return new Shape();
    const shape = this.literal(node) ?? this.variable(node) ?? this.flow(node) ?? this.other(node);
    const value = this.weight(node) === Weight.needed && isRead(node) ? valueOf(this.file, node) : undefined;
    if (value) shape.vote(kindsOf(value.kind), value.sure ? Weight.needed - 1 : Weight.hint);
    const isNamed = isRead(node) || (node instanceof N.CallNode && !node.arguments_ && !METHODS.has(node.name));
    if (isNamed && this.weight(node) === Weight.needed) shape.vote(kindsNamed(nameOf(node) ?? ""), Weight.name);
    this.byNode.set(node, shape);
    return shape;
  }

  block(node: N.Node | null, call: (receiver: Shape, name: string, at: N.Node) => Shape): Call["block"] {
    if (node instanceof N.BlockArgumentNode) {
      const name = textOf(node.expression ?? undefined);
      if (name === undefined) return void this.of(node.expression).vote(["function"], this.weight(node));
      return { arity: 1, run: ([item = new Shape()]) => call(item, name, node) };
    }
    if (!isAny(node, CLOSURES)) return undefined;
    const { parameters } = node;
    const listed = parameters instanceof N.BlockParametersNode ? (parameters.parameters?.requireds ?? []) : [];
    const arity = parameters instanceof N.NumberedParametersNode ? parameters.maximum : listed.length;
    const run = (given: readonly Shape[]): Shape => {
      const [first] = given;
      const spread = first && given.length === 1 && arity > 1;
      const shapes = spread ? Array.from({ length: arity }, (_, place) => this.place(first, place, node)) : given;
      shapes.forEach((shape, place) => {
        this.byName.set(`${node.nodeID} _${place + 1}`, shape);
        this.assign(listed[place], shape);
      });
      this.byName.set("it", first ?? new Shape());
      return this.of(node.body);
    };
    return { arity, run };
  }

  private place(tuple: Shape, place: number, at: N.Node): Shape {
    return tuple.vote(["array"], this.weight(at)).part(`${place}`);
  }

  private keyOf(node: V.VariableNode): string {
    return V.isLocal(node) ? `${V.ownerOf(this.file, node).nodeID} ${node.name}` : V.spelling(node);
  }

  /** A local variable is a new value after each assignment; any other is one value throughout. */
  private assign(target: N.Node | undefined, shape: Shape): void {
    if (isAny(target, [N.MultiTargetNode, N.MultiWriteNode])) {
      target.lefts.forEach((each, place) => this.assign(each, this.place(shape, place, target)));
    } else if (target && V.isVariable(target)) {
      if (V.isLocal(target)) this.byName.set(this.keyOf(target), shape);
      else this.named(this.keyOf(target)).join(shape);
    }
  }

  private literal(node: N.Node): Shape | undefined {
    const { tree, usage } = this;
    if (isAny(node, [N.StringNode, N.SymbolNode])) {
      const { value } = node.unescaped;
      const source = JSON.stringify(value).replaceAll("#", "\\#");
      if (node instanceof N.StringNode) return usage.literal("string", source, this.weight(node), value);
      return usage.literal("symbol", `:${/^[a-z_]\w*$/i.test(value) ? value : source}`, this.weight(node), value);
    }
    if (isAny(node, [N.IntegerNode, N.FloatNode])) return usage.literal("number", tree.source(node), this.weight(node));
    if (isAny(node, [N.TrueNode, N.FalseNode])) return Shape.of("boolean");
    if (node instanceof N.RegularExpressionNode) return regexShape(tree.source(node.contentLoc), node.isExtended());
    if (node instanceof N.InterpolatedRegularExpressionNode) {
      const piece = (part: N.Node): string =>
        part instanceof N.StringNode ? tree.source(part) : embedded(this.of(part).vote(["string"], Weight.hint / 2));
      return regexShape(node.parts.map(piece).join(""), node.isExtended());
    }
    if (isAny(node, [N.InterpolatedStringNode, N.InterpolatedSymbolNode])) {
      for (const part of node.parts) this.of(part).vote(["string"], Weight.hint / 2);
      return Shape.of("string");
    }
    if (node instanceof N.RangeNode) {
      const [left, right] = [this.of(node.left), this.of(node.right)];
      const moment = momentOf(left) ?? momentOf(right);
      for (const end of [left, right]) end.vote(moment ? [moment] : ["number", "string"], this.weight(node));
      return Shape.of("array", { item: left.kind === "string" ? left : Shape.of(left.kind ?? "number") });
    }
    if (node instanceof N.ArrayNode) {
      const items = node.elements.map((each) => this.of(each));
      if (node.elements.every((each) => textOf(each) !== undefined)) for (const item of items) items[0]?.join(item);
      return Shape.of("array", items[0] && items.every(({ kind }) => kind) ? { item: items[0] } : {});
    }
    if (!isAny(node, [N.HashNode, N.KeywordHashNode])) return undefined;
    for (const each of node.elements) this.of(each);
    return Shape.of("map");
  }

  private variable(node: N.Node): Shape | undefined {
    if (node instanceof N.ItLocalVariableReadNode) return this.named("it");
    if (node instanceof N.SelfNode) return this.named("self");
    if (constantPath(node).length > 0) return this.named(constantPath(node).at(-1) ?? "");
    if (node instanceof N.ConstantWriteNode) return this.named(node.name).join(this.of(node.value));
    if (node instanceof N.MultiWriteNode) this.assign(node, this.of(node.value));
    if (!V.isVariable(node)) return node instanceof N.MultiWriteNode ? new Shape() : undefined;

    const current = this.named(this.keyOf(node));
    if (isAny(node, V.WRITES)) {
      const value = this.of(node.value);
      this.assign(node, value);
      return value;
    }
    if (isAny(node, [...V.DEFAULTS, ...V.OPTIONALS])) return current.join(this.of(node.value));
    if (isAny(node, V.UPDATES)) {
      const name = "binaryOperator" in node ? node.binaryOperator : "==";
      inferCall(this, name, { receiver: current, args: [this.of(node.value)], weight: this.weight(node) }, [
        node.value,
      ]);
    }
    if (node instanceof N.RestParameterNode) current.vote(["array"], Weight.made);
    if (node instanceof N.KeywordRestParameterNode) current.vote(["map"], Weight.made);
    return current;
  }

  private flow(node: N.Node): Shape | undefined {
    const weight = this.weight(node);
    if (isAny(node, [N.StatementsNode, N.ParenthesesNode, N.EmbeddedStatementsNode, N.ElseNode, N.ImplicitNode])) {
      return node
        .compactChildNodes()
        .map((each) => this.of(each))
        .at(-1);
    }
    if (node instanceof N.OrNode) {
      const [left, right] = [this.of(node.left), this.of(node.right)];
      return right.kind === "boolean" || left.kind === "boolean" ? Shape.of("boolean") : left.join(right);
    }
    if (isAny(node, [N.IfNode, N.UnlessNode, N.AndNode])) {
      const [test, first, second] = node.compactChildNodes().map((each) => this.of(each));
      test?.vote(["boolean"], Weight.hint / 4);
      const isTernary = node instanceof N.IfNode && !node.ifKeywordLoc;
      return first && second && isTernary ? first.join(second) : first;
    }
    if (node instanceof N.CaseNode) return this.cases(node);
    if (node instanceof N.ForNode) {
      this.assign(node.index, this.of(node.collection).vote(["array"], weight).part("item"));
      return this.of(node.statements);
    }
    if (node instanceof N.SplatNode) return this.of(node.expression).vote(["array"], weight).part("item");
    if (node instanceof N.AssocSplatNode) return this.of(node.value).vote(["map"], weight);
    return undefined;
  }

  private cases(node: N.CaseNode): Shape {
    const subject = this.of(node.predicate);
    for (const clause of node.conditions.filter((each) => each instanceof N.WhenNode)) {
      for (const condition of clause.conditions) {
        const shape = this.of(condition);
        if (shape.kind === "regexp")
          this.usage.meets(subject.vote(["string"], Weight.hint), shape, this.weight(clause));
        else if (textOf(condition) !== undefined) subject.join(shape);
      }
      this.of(clause.statements);
    }
    return this.of(node.elseClause);
  }

  private other(node: N.Node): Shape {
    const weight = this.weight(node);
    if (isAny(node, [N.CallNode, N.IndexOperatorWriteNode, N.IndexOrWriteNode])) return this.call(node, weight);
    if (isAny(node, [N.CallOperatorWriteNode, N.CallOrWriteNode])) {
      const field = inferCall(this, node.readName, { receiver: this.of(node.receiver), args: [], weight }, []);
      this.usage.alike(field, this.of(node.value), weight);
      return field;
    }
    if (node instanceof N.LambdaNode) return Shape.of("function", { result: this.of(node.body) });
    const children = node.compactChildNodes().map((each) => this.of(each));
    if (node instanceof N.DefNode && node.body) {
      this.named(node.name).join(this.known(node.body));
      node.parameters?.requireds.forEach((each, place) => this.parameter(node.name, place).join(this.known(each)));
    }
    if (node instanceof N.YieldNode) return this.named("yield").vote(["function"], weight).part("result");
    if (node instanceof N.RescueNode)
      for (const each of node.exceptions) this.known(each).vote(["class"], weight).mark("raised");
    const isText = isAny(node, [N.NumberedReferenceReadNode, N.BackReferenceReadNode, N.XStringNode]);
    return isText ? Shape.of("string") : node instanceof N.MatchWriteNode ? (children[0] ?? new Shape()) : new Shape();
  }

  private call(node: N.CallNode | N.IndexOperatorWriteNode | N.IndexOrWriteNode, weight: number): Shape {
    const argNodes = argumentsOf(node);
    const receiver = node.receiver ? this.of(node.receiver) : this.named("self");
    const args = argNodes.map((each) => this.of(each));
    const block = this.block(node.block, (item, name, at) =>
      inferCall(this, name, { receiver: item, args: [], weight: this.weight(at) }, []),
    );
    if (node instanceof N.CallNode) {
      const owner = !node.receiver || isSelf(node.receiver) ? "self" : constantPath(node.receiver).at(-1);
      return inferCall(this, node.name, { receiver, args, weight, block }, argNodes, owner, node);
    }
    const entry = inferCall(this, "[]", { receiver, args, weight }, argNodes);
    this.usage.alike(entry, this.of(node.value), weight);
    return entry;
  }
}
