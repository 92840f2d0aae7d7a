// What kind of value is this, and how sure are we?
import { quoted } from "../../engine/names.ts";
import * as N from "../nodes.ts";
import { nameOf, remembered, type Source } from "../source.ts";
import { constantOf, isAssignment, statementsOf, words, type Call } from "../syntax.ts";
import { declaredValue } from "./annotations.ts";
import { blockOf } from "./blocks.ts";
import { guardedValue } from "./guards.ts";
import { hintedValue } from "./hints.ts";
import { defines, definitionOf } from "./methods.ts";
import { ONLY_ON_STRING, resultOf } from "./results.ts";
import { constantWrite, dominates, isLocalRead, reachingWrite, variableOf, writesOf, type Variable } from "./scopes.ts";
import { classOfKind, doubted, either, likely, orNil, sure, type Kind, type Value } from "./value.ts";

const LITERALS = new Map<unknown, Value | undefined>([
  ...[N.StringNode, N.InterpolatedStringNode, N.XStringNode, N.SourceFileNode].map((c) => [c, sure("string")] as const),
  ...[N.SymbolNode, N.InterpolatedSymbolNode].map((c) => [c, sure("symbol")] as const),
  ...[N.RegularExpressionNode, N.InterpolatedRegularExpressionNode].map((c) => [c, sure("regexp")] as const),
  ...[N.NumberedReferenceReadNode, N.BackReferenceReadNode].map((c) => [c, orNil(sure("string"))] as const),
  ...[N.SelfNode, N.LambdaNode, N.TrueNode, N.FalseNode].map((c) => [c, likely("other")] as const),
  [N.IntegerNode, sure("integer")],
  [N.FloatNode, sure("float")],
  [N.HashNode, sure("hash")],
  [N.NilNode, sure("nil")],
]);

/** Hand their block one item, as its first parameter. */
const YIELDS_ITEMS = words(`each each_with_index reverse_each each_with_object map collect flat_map filter_map select
  filter find_all reject find detect any? all? none? count sum sort_by min_by max_by group_by partition to_h`);
const YIELDS: Readonly<Record<string, Kind>> = { each_char: "string", times: "integer", each_index: "integer" };

const DEEPEST = 60;
const MOST_WRITES = 32;

/** The answers so far for one file. Those that rest on an assumption are taken back if it fails. */
class Inference {
  private readonly known = new Map<N.Node | Variable | string, Value | undefined>();
  private readonly added: (N.Node | Variable | string)[] = [];
  private depth = 0;

  constructor(private readonly file: Source) {}

  of(node: N.Node | null | undefined): Value | undefined {
    if (!node || this.depth > DEEPEST) return undefined;
    if (this.known.has(node)) return this.known.get(node);
    this.depth += 1;
    try {
      return this.note(node, this.infer(node));
    } finally {
      this.depth -= 1;
    }
  }

  private note(key: N.Node | Variable | string, value: Value | undefined): Value | undefined {
    this.known.set(key, value);
    this.added.push(key);
    return value;
  }

  private infer(node: N.Node): Value | undefined {
    const { file } = this;
    if (LITERALS.has(node.constructor)) return LITERALS.get(node.constructor);
    if (node instanceof N.CallNode) return this.ofCall(node) ?? hintedValue(file, node);
    if (isLocalRead(node)) return guardedValue(file, node) ?? this.ofLocal(node) ?? hintedValue(file, node);
    if (node instanceof N.InstanceVariableReadNode) {
      return doubted(this.ofWrites(node.name, writesOf(file, node.name))) ?? hintedValue(file, node);
    }
    if (node instanceof N.ConstantReadNode || node instanceof N.ConstantPathNode) return this.ofConstant(node);
    if (node instanceof N.ArrayNode) return sure("array", this.ofAll(node.elements));
    if (node instanceof N.RangeNode) return sure("range", this.of(node.left));
    if (node instanceof N.ParenthesesNode) return this.of(node.body);
    if (node instanceof N.StatementsNode) return this.of(file.tree.lastIn(node));
    if (node instanceof N.LocalVariableWriteNode) return this.of(node.value);
    if (node instanceof N.InstanceVariableOrWriteNode) return doubted(this.of(node.value));
    if (node instanceof N.OrNode) {
      const left = this.of(node.left);
      return either(left && { ...left, nilable: false }, this.of(node.right));
    }
    if (!(node instanceof N.IfNode && node.subsequent instanceof N.ElseNode)) return undefined;
    return either(this.of(node.statements), this.of(node.subsequent.statements));
  }

  private ofAll(nodes: readonly N.Node[]): Value | undefined {
    const values = nodes.slice(0, MOST_WRITES).map((each) => this.of(each));
    const common = values.reduce((all, each) => all && each && either(all, each), values[0]);
    return nodes.length > MOST_WRITES ? doubted(common) : common;
  }

  private ofCall(call: N.CallNode): Value | undefined {
    const method = definitionOf(this.file, call);
    if (method)
      return doubted(this.of(method.body instanceof N.StatementsNode ? method.body : statementsOf(method.body).at(-1)));
    const result = resultOf(call, this.of(call.receiver), defines(this.file, call.name));
    const breaks = call.block && this.file.tree.within(this.file.all(N.BreakNode), call.block).length > 0;
    if (breaks) return doubted(result);
    return call.isSafeNavigation() ? orNil(result) : result;
  }

  private ofConstant(node: N.ConstantReadNode | N.ConstantPathNode): Value | undefined {
    const write = node instanceof N.ConstantReadNode ? constantWrite(this.file, node) : undefined;
    if (write) return stored(this.of(write.value));
    if (/^RUBY_(PLATFORM|ENGINE|VERSION)$/.test(constantOf(node) ?? "")) return sure("string");
    if (constantOf(node) === "ARGV") return sure("array", likely("string"));
    // A name in mixed case is a class or a module.
    return /[a-z]|^(ENV|IO|URI|JSON)$/.test(node.name ?? "") ? likely("other") : hintedValue(this.file, node);
  }

  private ofLocal(read: N.Node): Value | undefined {
    const variable = variableOf(this.file, read);
    if (!variable) return undefined;
    const [first] = variable.writes;
    if (!first)
      return variable.name === "it" || variable.name === "_1"
        ? this.ofYielded(variable.scope, variable.name)
        : undefined;
    const write = reachingWrite(this.file, read);
    const reached = write && this.ofWrite(write);
    if (reached) return stored(reached);
    const value = stored(this.ofWrites(variable, variable.writes));
    return "depth" in first && !dominates(this.file, first, read) ? orNil(value) : value;
  }

  /** Assumes that the variable keeps the kind of its first value, which settles `text = text + more` in a loop. */
  private ofWrites(key: Variable | string, writes: readonly N.Node[]): Value | undefined {
    if (this.known.has(key)) return this.known.get(key);
    this.note(key, undefined);
    const changing = writes.filter((write) => !keepsKind(write));
    const [first] = changing;
    if (!first || changing.length > MOST_WRITES) return undefined;
    const assumed = this.note(key, this.ofWrite(first));
    const mark = this.added.length;
    let value = changing.map((write) => this.ofWrite(write)).reduce(either);
    // `count += 0.5` makes an integer a float.
    if (changing.length < writes.length && value?.kind !== "string" && value?.kind !== "array") value = doubted(value);
    if (value?.kind !== assumed?.kind || value?.sure !== assumed?.sure || value?.nilable !== assumed?.nilable) {
      for (const each of this.added.splice(mark)) this.known.delete(each);
      if (value?.kind !== assumed?.kind && assumed?.kind !== "nil") value = doubted(value);
    }
    return this.note(key, value);
  }

  private ofWrite(write: N.Node): Value | undefined {
    if (isAssignment(write)) return this.of(write.value);
    if (write instanceof N.LocalVariableOrWriteNode || write instanceof N.InstanceVariableOrWriteNode) {
      return doubted(this.of(write.value));
    }
    if (write instanceof N.RestParameterNode) return sure("array");
    if (write instanceof N.KeywordRestParameterNode) return sure("hash");
    const scope = "depth" in write ? undefined : variableOf(this.file, write)?.scope;
    const name = nameOf(write) ?? "";
    const given =
      scope instanceof N.DefNode ? declaredValue(this.file, scope, name) : scope && this.ofYielded(scope, name);
    if (given || !(write instanceof N.OptionalParameterNode || write instanceof N.OptionalKeywordParameterNode))
      return given;
    // A caller may pass anything in place of a default.
    return write.value instanceof N.NilNode ? undefined : doubted(this.of(write.value));
  }

  private ofYielded(scope: N.Node, name: string): Value | undefined {
    const call = this.file.parent(scope);
    if (!(call instanceof N.CallNode) || defines(this.file, call.name)) return undefined;
    const parameters = blockOf(this.file, call)?.parameters ?? [];
    const takesTwo = call.name === "each_with_index" || call.name === "each_with_object";
    if (takesTwo && parameters.length === 2 && parameters[1]?.name === name) {
      return call.name === "each_with_index" ? sure("integer") : stored(this.of(call.arguments_?.arguments_[0]));
    }
    if (parameters[0]?.name !== name || parameters.length !== (takesTwo ? 2 : 1)) return undefined;
    if (call.name === "each_line") return this.of(call.receiver)?.kind === "string" ? sure("string") : likely("string");
    if (call.name === "foreach" && constantOf(call.receiver) === "File") return sure("string");
    if (Object.hasOwn(YIELDS, call.name)) return sure(YIELDS[call.name] ?? "other");
    const receiver = YIELDS_ITEMS.has(call.name) ? this.of(call.receiver) : undefined;
    return receiver?.sure ? receiver.item : doubted(receiver?.item);
  }
}

function keepsKind(write: N.Node): boolean {
  const updates =
    write instanceof N.LocalVariableOperatorWriteNode || write instanceof N.InstanceVariableOperatorWriteNode;
  return updates && ["+", "-", "|"].includes(write.binaryOperator);
}

/** Anything may be put into a collection once it has a name. */
function stored(value: Value | undefined): Value | undefined {
  return value?.item && value.kind !== "range" ? { ...value, item: doubted(value.item) } : value;
}

const inferenceOf = remembered((file) => new Inference(file));

export function valueOf(file: Source, node: N.Node | undefined): Value | undefined {
  return inferenceOf(file).of(node);
}

/** True if the source proves or points to one of these kinds. */
export function seems(file: Source, node: N.Node | undefined, ...kinds: readonly Kind[]): boolean {
  const value = valueOf(file, node);
  return !!value && kinds.includes(value.kind);
}

/** True if the source proves one of these kinds. The value may still be nil. */
export function surely(file: Source, node: N.Node | undefined, ...kinds: readonly Kind[]): boolean {
  return seems(file, node, ...kinds) && !!valueOf(file, node)?.sure;
}

/** False where the source points to another kind: a rule is then silent. */
export function mayBe(file: Source, node: N.Node, ...kinds: readonly Kind[]): boolean {
  return !valueOf(file, node) || seems(file, node, ...kinds);
}

/** "`title` is a String", unless the source proves it. The first kind is the one that the condition names. */
export function ifKind(file: Source, node: N.Node, kind: Kind, ...others: readonly Kind[]): string | false {
  const name = classOfKind(kind);
  return (
    !surely(file, node, kind, ...others) && `${quoted(file.text(node))} is ${/^[AI]/.test(name) ? "an" : "a"} ${name}`
  );
}

/** As `ifKind` for a String receiver, which a method such as `gsub` proves by its name. */
export function ifString(file: Source, call: Call): string | false {
  return !(ONLY_ON_STRING.has(call.name) && !defines(file, call.name)) && ifKind(file, call.receiver, "string");
}
