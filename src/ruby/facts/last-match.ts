// Is `$~`, or anything that is read from it, used after this call?
import { firstIndex } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import { remembered, type Source } from "../source.ts";
import { argumentsOf, isRegexLiteral, plainCall, unwrap, words } from "../syntax.ts";
import { isLoop } from "./loops.ts";
import { boundariesOf, homeOf } from "./scopes.ts";

const GLOBALS = words("$~ $MATCH $PREMATCH $POSTMATCH $LAST_MATCH_INFO $LAST_PAREN_MATCH");
/** Code that is handed the binding can read the match too. */
const READERS = words("last_match binding eval instance_eval class_eval module_eval");
const YIELDS_MATCHES = words("gsub gsub! sub sub! scan");

/** True if `child` runs only just after `parent` has made a match of its own. */
function followsOwnMatch(child: N.Node, parent: N.Node): boolean {
  if (parent instanceof N.CallNode) {
    return child === parent.block && YIELDS_MATCHES.has(parent.name) && isRegexLiteral(argumentsOf(parent)[0]);
  }
  if (parent instanceof N.WhenNode) return child === parent.statements && parent.conditions.every(isRegexLiteral);
  if (!(parent instanceof N.IfNode) || child !== parent.statements) return false;
  const test = plainCall(unwrap(parent.predicate), "=~", 1);
  return !!test && (isRegexLiteral(test.receiver) || isRegexLiteral(argumentsOf(test)[0]));
}

/** The places, in walk order, of the calls whose match this read may see. */
function exposure(file: Source, read: N.Node): [number, number] {
  const { tree } = file;
  let owner = homeOf(file, read);
  for (let child = read, parent = file.parent(read); parent && parent !== owner; parent = file.parent(parent)) {
    if (followsOwnMatch(child, parent)) owner = parent;
    else child = parent;
    if (owner === parent) break;
  }
  let last = tree.within(file.all(N.RetryNode), owner).length > 0 ? owner : read;
  for (const boundary of boundariesOf(file, read)) {
    if (boundary === owner || !tree.holds(owner, boundary) || last === owner) break;
    last = isLoop(file, boundary) ? boundary : owner;
  }
  return [tree.place(owner), tree.placeAfter(last)];
}

const readsOfMatch = remembered((file) =>
  [
    ...file.all(N.NumberedReferenceReadNode),
    ...file.all(N.BackReferenceReadNode),
    ...[...GLOBALS].flatMap((name) => file.mentions(name)),
    ...[...READERS].flatMap((name) => file.calls(name).filter((call) => !call.block)),
  ].sort((a, b) => file.tree.place(a) - file.tree.place(b)),
);

/** The stretches of a method, class or program in which a match is read later, sorted and apart. */
const exposuresIn = remembered((file, home: N.Node) => {
  const reads = file.tree.within(readsOfMatch(file), home).filter((read) => homeOf(file, read) === home);
  const merged: [number, number][] = [];
  for (const range of reads.map((read) => exposure(file, read)).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else merged.push(range);
  }
  return merged;
});

export function isMatchReadLater(file: Source, call: N.Node): boolean {
  const ranges = readsOfMatch(file).length > 0 ? exposuresIn(file, homeOf(file, call)) : [];
  const place = file.tree.place(call);
  const range = ranges[firstIndex(ranges, ([, to]) => to > place)];
  return !!range && range[0] <= place;
}
