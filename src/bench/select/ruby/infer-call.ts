import { kindOfClass } from "../../../ruby/facts/value.ts";
import * as N from "../../../ruby/nodes.ts";
import { constantOf } from "../../../ruby/syntax.ts";
import { Shape, Weight, type Kind } from "../samples/shape.ts";
import type { Call } from "../samples/usage.ts";
import { KERNEL_METHODS, LIBRARY_OF_METHOD, OBJECT_METHODS } from "./built-in.ts";
import type { Inference } from "./infer.ts";
import { FUNCTIONS, kindsOf, METHODS } from "./methods.ts";
import { isOnData } from "./stand-ins.ts";
import { isAny } from "./syntax.ts";

function index({ usage }: Inference, { receiver, args, weight }: Call, [node]: readonly N.Node[]): Shape {
  const [key = new Shape(), length] = args;
  if (key.kind === "regexp") {
    usage.meets(receiver.vote(["string"], weight), key, weight);
    return Shape.of("string");
  }
  if (node instanceof N.RangeNode || length) {
    if (length) for (const each of args) each.vote(["number"], weight);
    return receiver.vote(["string", "array"], weight);
  }
  if (isAny(node, [N.StringNode, N.SymbolNode])) {
    return usage.index(receiver.vote(["map"], weight), key, weight, key.facts.hints[0]?.value);
  }
  return usage.index(
    receiver.vote(key.kind === "number" ? ["array", "string"] : ["map", "array", "string"], weight),
    key,
    weight,
  );
}

function match({ usage }: Inference, name: string, { receiver, args: [other = new Shape()], weight }: Call): Shape {
  usage.later(() => {
    const isText = other.kind === "string" && !other.facts.finds && !receiver.kind;
    const [text, pattern] =
      (receiver.kind === "regexp" && other.kind !== "regexp") || isText ? [other, receiver] : [receiver, other];
    const takesString = name.startsWith("match") && pattern.facts.finds !== undefined;
    usage.meets(text.vote(["string"], weight), takesString ? pattern : pattern.vote(["regexp"], weight), weight);
  });
  return name === "match" ? Shape.of("array", { item: Shape.of("string") }) : Shape.of("boolean");
}

/** What `sum` or `reduce` without a block takes its items for, by the operator or else the first value. */
function foldedKind(args: readonly Shape[]): Kind {
  const operator = args.at(-1)?.kind === "symbol" ? args.at(-1)?.facts.finds : undefined;
  if (/^(?:merge|update)/.test(operator ?? "")) return "map";
  if (/^(?:[|&]|concat)$/.test(operator ?? "")) return "array";
  return (args.length > Number(!!operator) && args[0]?.kind) || "number";
}

/** The kind of a value that is known to be a Time or a Date, and not only named like one. */
export function momentOf(shape: Shape): Kind | undefined {
  return shape.demanded(["date"]) ?? shape.demanded(["time", "date"]);
}

/** A Time or a Date moves by a number, and two of them lie a number apart. */
function moved(name: string, { receiver, args: [other = new Shape()], weight }: Call): Shape | undefined {
  const kind = momentOf(receiver);
  if (!kind) return undefined;
  const isDistance = name === "-" && (other.kind === "time" || other.kind === "date");
  other.vote([isDistance ? kind : "number"], weight);
  return Shape.of(isDistance ? "number" : kind);
}

/** Nothing but its own kind compares with a Time or a Date, whatever the other uses of a value suggest. */
function compared({ usage }: Inference, { receiver, args, weight }: Call): void {
  const all = [receiver, ...args];
  const moments = all.map(momentOf);
  const kind = moments.includes("date") ? "date" : moments.find(Boolean);
  if (kind) usage.later(() => all.forEach((each) => each.vote([kind], 4 * weight)));
  else usage.ordered(all);
}

/** The methods whose meaning hangs on their arguments. */
function special(inference: Inference, name: string, call: Call, nodes: readonly N.Node[]): Shape | undefined {
  const { usage } = inference;
  const { receiver, args, weight, block } = call;
  const [first = new Shape()] = args;
  switch (name) {
    case "[]":
    case "slice":
    case "slice!":
      if (name !== "slice" || !isAny(nodes[0], [N.SymbolNode, N.SplatNode])) return index(inference, call, nodes);
      return receiver.vote(["map"], weight);
    case "[]=":
      return index(inference, { ...call, args: args.slice(0, -1) }, nodes).join(args.at(-1) ?? first);
    case "fetch":
      return index(inference, { ...call, args: [first] }, nodes);
    case "dig":
      return args.reduce(
        (at, key, place) => index(inference, { receiver: at, args: [key], weight }, nodes.slice(place)),
        receiver,
      );
    case "<<":
      if (momentOf(receiver)) return moved(name, call);
      usage.later(
        () => void (receiver.kind === "string" ? first.vote(["string"], weight) : receiver.part("item").join(first)),
      );
      return receiver.vote(["array", "string", "set", "number"], weight);
    case "=~":
    case "!~":
    case "match":
    case "match?":
      return match(inference, name, call);
    case "===":
      return receiver.kind === "regexp" ? match(inference, name, call) : Shape.of("boolean");
    case "==":
    case "!=":
    case "eql?":
    case "<=>":
      if (!(nodes[0] instanceof N.NilNode)) receiver.join(first).mark("sought");
      return Shape.of(name === "<=>" ? "number" : "boolean");
    case "+":
    case "-":
    case ">>":
      return moved(name, call);
    case "<":
    case "<=":
    case ">":
    case ">=":
    case "between?":
      compared(inference, call);
      return undefined;
    case "is_a?":
    case "kind_of?": {
      receiver.vote(kindsOf(kindOfClass(constantOf(nodes[0]))), Weight.hint);
      first.vote(["class"], weight);
      return Shape.of("boolean");
    }
    case "dup":
    case "clone":
    case "freeze":
    case "tap":
      block?.run([receiver]);
      return receiver;
    case "to_s":
      return usage.textOf(receiver);
    case "to_h":
      if (block || (receiver.facts.votes.get("array") ?? 0) >= Weight.made) return undefined;
      receiver.vote(["map"], weight / 2).mark("paired");
      return Shape.of("map", { key: receiver.part("key"), item: receiver.part("item") });
    case "ancestors":
    case "instance_methods":
      // Classes answer `<` and `<=` too, which would speak for a number.
      receiver.vote(["class"], 2 * weight);
      return Shape.of("array");
    case "sum":
    case "reduce":
    case "inject":
      if (!block) receiver.part("item").vote([foldedKind(args)], weight);
      if (block && name === "sum")
        call = { ...call, block: { ...block, run: (given) => block.run(given).vote(["number"], weight) } };
      return applied(inference, name, call);
    case "first":
    case "last":
    case "sample":
      return args.length > 0 ? applied(inference, "take", call) : undefined;
    case "grep":
    case "grep_v":
      usage.meets(receiver.part("item"), first, weight);
      return undefined;
    default:
      return undefined;
  }
}

function applied({ usage }: Inference, name: string, call: Call): Shape | undefined {
  const signature = METHODS.get(name);
  return signature && usage.apply(signature, call);
}

function ownFunction(inference: Inference, name: string, call: Call): Shape {
  call.block?.run([]);
  if (name === "raise" || name === "fail") call.args[0]?.vote(["class"], call.weight).mark("raised");
  if (KERNEL_METHODS.has(name)) return new Shape();
  // A helper that the whole file calls would make all its arguments one value.
  if (call.weight === Weight.needed) call.args.forEach((arg, place) => inference.parameter(name, place).join(arg));
  const result = inference.named(name).join(inference.named(`@${name}`));
  if (name.endsWith("?")) result.vote(["boolean"], Weight.made);
  return call.args.length > 0 || call.block ? result.mark("computed") : result;
}

/** What a call says about its receiver and arguments, and the shape of its result. `owner` names a constant receiver. */
export function inferCall(
  inference: Inference,
  name: string,
  call: Call,
  nodes: readonly N.Node[],
  owner?: string,
  node?: N.CallNode,
): Shape {
  const { receiver, args, weight, block } = call;
  const known = FUNCTIONS.get(owner === "self" ? name : `${owner}.${name}`);
  if (known) return inference.usage.apply(known, { ...call, receiver: new Shape() });
  if (owner === "self" && !(node && isOnData(inference.tree, node))) return ownFunction(inference, name, call);

  let result = special(inference, name, call, nodes) ?? applied(inference, name, call);
  if (OBJECT_METHODS.has(name) || LIBRARY_OF_METHOD.has(name)) return result ?? block?.run([receiver]) ?? new Shape();
  const isForeign = !result;
  if (!result) block?.run([]);
  result ??= name.endsWith("?") ? Shape.of("boolean") : new Shape();
  if (owner && /[a-z]/.test(owner) && isForeign) receiver.vote(["class"], weight);

  // Should the receiver turn out to be a record, it has to answer this call too.
  const isNeeded = weight === Weight.needed;
  if (!isForeign && !isNeeded) return result;
  const shape = isForeign ? result : Shape.of(result.kind ?? "string");
  receiver.addField(name, { shape, isNeeded, isForeign, isMethod: args.length > 0 || !!block });
  return result;
}
