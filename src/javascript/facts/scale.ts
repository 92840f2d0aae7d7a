import { startingIn } from "../../engine/text.ts";
import { bare, isCalled, isInvocation, isMember, numberValue, type Node } from "../nodes.ts";
import { asCall, builtinName, callOn, type Invocation } from "./calls.ts";
import { marksOn } from "./changes.ts";
import { isEmpty } from "./collectors.ts";
import { repeatingLoop, type Loop } from "./loops.ts";
import { lastWordOf, namesData, namesLevels, namesMembers, namesSettings, namesStructure } from "./names.ts";
import { stepsOf } from "./paths.ts";
import { remember } from "./remember.ts";
import { functionOf } from "./runs.ts";
import { bindingOf, globalName, initialValue, referencesOf, resolved, writesOf, type Binding } from "./scopes.ts";
import { A_FEW, boundOf, climbs, countedBy, originOf, roundsOf, watchedBy, writtenLength } from "./sizes.ts";
import { isBehindTest } from "./statements.ts";

/** What the source suggests about the size of a collection, or the rounds of a loop. A higher sign is a stronger one. */
export const Scale = {
  /** It describes the program or its settings, and stays small however much data there is. */
  fixed: 0,
  unknown: 1,
  /** It comes from outside: it is made from a parameter, a script's input, or something that is loaded. */
  given: 2,
  /** It is named as data, or is written out and long. */
  data: 3,
} as const;
export type Scale = (typeof Scale)[keyof typeof Scale];

const strongest = (scales: readonly Scale[]): Scale =>
  scales.reduce((a, b) => (a > b ? a : b), scales[0] ?? Scale.unknown);

/** From this many items on, a count that is written out is one of data. */
const MANY = 40;

/** A variable that is set here and called just `ids`, or ids from a tuple, as often holds the identifiers of some syntax. */
function isVague(node: Node): boolean {
  const binding = bindingOf(node);
  if (binding?.id.parent.type === "ArrayPattern") return lastWordOf(node) === "ids";
  return binding?.name === "ids" && !!initialValue(binding);
}

/** A name like data is a sign of its own. One like structure counts only where the value's origin tells nothing. */
function withName(node: Node, scale: Scale): Scale {
  if (namesData(node) && !(scale === Scale.unknown && isVague(node))) return Scale.data;
  if (namesLevels(node)) return Scale.fixed;
  return scale === Scale.unknown && namesStructure(node) ? Scale.fixed : scale;
}

/** A part of some settings is a setting. Of any other part, the whole tells nothing. */
function scaleOfPart(whole: Node): Scale {
  return stepsOf(whole).some(namesSettings) ? Scale.fixed : Scale.unknown;
}

/** The keys of a record's members are as many as its shape has, even where the record comes from outside. */
function scaleOfKeys(object: Node): Scale {
  const scale = scaleOf(object);
  return scale === Scale.given && namesMembers(object) ? Scale.unknown : scale;
}

/** Whether the file's own functions make every call of a function, and give a parameter only what the program fixes. */
function getsOnlyFixed({ id, declaration }: Binding): boolean {
  const named = declaration.type === "FunctionDeclaration" ? declaration : undefined;
  const [callee, at] = [bindingOf(named?.id), named?.params.indexOf(id) ?? -1];
  if (!callee || at < 0 || declaration.parent.type.startsWith("Export")) return false;
  const givesFixed = (mention: Node): boolean => {
    const given = isInvocation(mention.parent) && isCalled(mention) && mention.parent.arguments[at];
    return !!given && functionOf(mention).type !== "Program" && scaleOf(given) === Scale.fixed;
  };
  const mentions = referencesOf(callee);
  return mentions.length > 0 && mentions.every(givesFixed);
}

function scaleOfParameter(binding: Binding): Scale {
  const { id, declaration } = binding;
  if (id.parent.type === "RestElement" && id.parent.parent === declaration) return Scale.unknown;
  // The callback of a loop is given one item.
  if (id.loop?.callback === declaration) return Scale.unknown;
  return getsOnlyFixed(binding) ? Scale.fixed : Scale.given;
}

/** The scale of the loops that push to a list. A scanner, which counts and now and then pushes, tells nothing. */
function scaleOfFilling({ id }: Binding): Scale {
  const pushes = marksOn(id, "change").filter((mention) => callOn(mention, "push"));
  const isScanned = (push: Node): boolean => !!push.loop && !push.loop.subject && isBehindTest(push, push.loop.node);
  return strongest(pushes.slice(0, 2).map((push) => (isScanned(push) ? Scale.unknown : scaleOfRounds(push, id.loop))));
}

/** What a package exports is a table of its own, while a file of the project may hold data. */
function isFromPackage({ declaration: { parent } }: Binding): boolean {
  return (
    parent.type === "ImportDeclaration" && /^@?\w/.test(parent.source.value) && !parent.source.value.endsWith(".json")
  );
}

const scaleOfVariable = remember((binding: Binding): Scale => {
  const { kind, declaration } = binding;
  if (kind === "parameter") return scaleOfParameter(binding);
  if (kind === "import") return isFromPackage(binding) ? Scale.fixed : Scale.unknown;
  const assigned = writesOf(binding)[0]?.parent;
  const value = bare(initialValue(binding) ?? (assigned?.type === "AssignmentExpression" ? assigned.right : undefined));
  if (isEmpty(value)) return scaleOfFilling(binding);
  if (value) return scaleOf(value);

  const whole = declaration.type === "VariableDeclarator" ? bare(declaration.init) : undefined;
  if (!whole) return Scale.unknown;
  if (whole.type === "AwaitExpression") return Scale.given;
  const source = bindingOf(whole);
  return source?.kind === "parameter" && !namesSettings(whole) ? scaleOfParameter(source) : scaleOfPart(whole);
}, Scale.unknown);

function scaleOfName(node: Node): Scale {
  const binding = bindingOf(node);
  if (!binding) return globalName(node) === "arguments" ? Scale.unknown : Scale.given;
  const scale = scaleOfVariable(binding);
  if (binding.kind === "import" || binding.id.loop || binding.scope.home.node.type !== "Program") return scale;
  // What a script sets up is its input. To a function, the same variable is a table of its module.
  if (functionOf(node).type === "Program") return scale === Scale.unknown ? Scale.given : scale;
  return scale === Scale.given ? Scale.unknown : scale;
}

function scaleOfCall(node: Invocation): Scale {
  const concat = asCall(node, "concat");
  if (concat) return strongest([concat.receiver, ...concat.args].map(scaleOf));
  const origin = originOf(node) ?? asCall(node, "flat", "flatMap", "split", "trim", "toLowerCase")?.receiver;
  const [builtin, [first]] = [builtinName(node), node.arguments];
  if (origin && asCall(node, "filter") && namesSettings(origin)) return Scale.fixed;
  if (origin) return builtin?.startsWith("Object.") ? scaleOfKeys(origin) : scaleOf(origin);
  if (first && (builtin === "String" || builtin === "Array.from")) return scaleOf(first);
  if (builtin === "JSON.parse") return Scale.given;
  return namesData(node.callee) ? Scale.data : Scale.unknown;
}

const workOut = remember((node: Node): Scale => {
  if (isInvocation(node)) return scaleOfCall(node);
  // What comes from the command line or the environment is typed by hand.
  if (isMember(node) && /^(?:env|argv)$/.test(bindingOf(node.object)?.name ?? "")) return Scale.fixed;
  if (isMember(node)) return withName(node, scaleOfPart(node.object));
  switch (node.type) {
    case "Identifier":
      return withName(node, scaleOfName(node));
    case "AwaitExpression":
      return Scale.given;
    case "LogicalExpression":
      return scaleOf(node.operator === "&&" ? node.right : node.left);
    case "ObjectExpression":
      return (writtenLength(node) ?? Infinity) <= A_FEW ? Scale.fixed : Scale.unknown;
    case "ArrayExpression":
      if (node.elements.length >= MANY) return Scale.data;
      return strongest(node.elements.flatMap((each) => (each?.type === "SpreadElement" ? scaleOf(each.argument) : [])));
    default:
      return Scale.unknown;
  }
}, Scale.unknown);

/** The sign that a collection grows with the data. It decides whether a finding is worth showing, and nothing else. */
export function scaleOf(collection: Node): Scale {
  return workOut(bare(collection));
}

const scaleOfLoop = remember((loop: Loop): Scale => {
  const [{ node }, counted, bound] = [loop, countedBy(loop), boundOf(loop)];
  if (counted) return node.type === "ForInStatement" ? scaleOfKeys(counted) : scaleOf(counted);
  if (bound) return (numberValue(resolved(bound)) ?? 0) >= MANY ? Scale.data : scaleOf(bound);
  if (climbs(loop)) return Scale.fixed;
  const watched = watchedBy(loop);
  if (!watched) return Scale.unknown;
  // A list of work that the loop adds to is as long as what it explores.
  const isFed = startingIn(marksOn(watched, "change"), node).some((mention) => callOn(mention, "push"));
  return isFed ? Scale.given : scaleOf(watched);
}, Scale.unknown);

/** The strongest sign among the loops that repeat a node, short of the loop `until`. */
export function scaleOfRounds(node: Node, until?: Loop): Scale {
  const scales: Scale[] = [];
  for (let loop = repeatingLoop(node); loop && loop !== until; loop = repeatingLoop(loop.node))
    scales.push(scaleOfLoop(loop));
  return strongest(scales);
}

/** Whether there is a sign that a node runs more often as the data grows. */
export function growsWithData(node: Node, until?: Loop): boolean {
  return scaleOfRounds(node, until) >= Scale.given;
}

/** Whether the loops around a node all go through the program's structure or settings. */
export function isSetByProgram(node: Node): boolean {
  return scaleOfRounds(node) === Scale.fixed;
}

/** Whether the loops around a node repeat it often enough for a change that takes some thought. */
export function isWorthAChange(node: Node): boolean {
  let rounds = 1;
  for (let { loop } = node; loop && rounds <= A_FEW; loop = loop.outer) rounds *= roundsOf(loop);
  return rounds > A_FEW && growsWithData(node);
}
