// Fits Babel's parser to Hasten, which needs offsets and never a line or a column.
// The trees stay the same, but have no `loc`; test/javascript/babel.test.ts compares them.

/** @typedef {readonly [from: string | RegExp, to: string]} Patch */

/**
 * A position becomes its offset. That saves two objects for each token and one for each node.
 *
 * @type {readonly Patch[]}
 */
const PLAIN_OFFSETS = [
  [/new Position\((?:[^(),]+, ){2}((?:[^()]|\([^()]*\))+)\)/g, "($1)"],
  [/(?<=function createPositionWithColumnOffset\(.*\{)[^]*?\n\}/g, "return position + columnOffset; }"],
  [/(?<=\b(?:at|loc|\w+Loc))\.index\b/g, ""],
  ["at instanceof Position", 'typeof at === "number"'],
  [/^.*\bnode\.loc\.(?:start|end|identifierName) = .*\n/gm, ""],
  [/\.loc\.(start|end)\b/g, ".$1"],
  [" (${loc.line}:${loc.column})", ""],
  [/const \{\s*line,\s*column,\s*index\s*\}(?= = \(_overrides)/g, "const index"],
  [/,\s*loc: new SourceLocation\(startLoc, .*/g, ""],
  // The walk sets these on every node, which is faster where they are there from the start.
  ["this.loc = new SourceLocation(loc);", "this.parent = this.scope = this.loop = undefined;"],
];

/** A word of ASCII characters. Only one of small letters can be a keyword. 133 is the token type of a name. */
const WORD = `
  const { input, length, state } = this;
  let end = state.pos, code = 0;
  while (end < length && (code = input.charCodeAt(end)) >= 97 && code <= 122) end += 1;
  const endOfSmall = end;
  while (end < length && (code = input.charCodeAt(end)) < 128 && IN_NAME[code]) end += 1;
  if (code < 128 && code !== 92) {
    const word = input.slice(state.pos, end);
    const type = end === endOfSmall ? keywords$1.get(word) : undefined;
    state.containsEsc = false;
    state.pos = end;
    return type === undefined ? this.finishToken(133, word) : this.finishToken(type, tokenLabelName(type));
  }`;

/** A string without a backslash or a line break. 135 is its token type. */
const STRING = `
  const { input, length, state } = this;
  for (let end = state.pos + 1; end < length; end += 1) {
    const code = input.charCodeAt(end);
    if (code === 92 || code <= 13 || code >= 8232) break;
    if (code !== quote) continue;
    const value = input.slice(state.pos + 1, end);
    state.pos = end + 1;
    return this.finishToken(135, value);
  }`;

/** Spaces, tabs and line ends, up to something that cannot start a comment. */
const SPACE = `{
  const { input, length, state } = this;
  let end = state.pos, code = 0;
  while (end < length && ((code = input.charCodeAt(end)) === 32 || code === 9 || code === 10 || code === 13)) end += 1;
  if (code > 32 && code < 127 && code !== 47 && code !== 45 && code !== 60) return void (state.pos = end);
}`;

/** @type {(method: string, code: string) => Patch} */
const atStartOf = (method, code) => [
  new RegExp(String.raw`class Tokenizer [^]*?\n  ${method}\(\w*\) \{`, "g"),
  `$&${code.replaceAll("$", "$$$$")}`,
];

/**
 * Shorter ways through the most common tokens. Whatever they leave goes Babel's own way.
 *
 * @type {readonly Patch[]}
 */
const SHORT_CUTS = [
  atStartOf("readWord", WORD),
  atStartOf("readString", STRING),
  atStartOf("skipSpace", SPACE),
  ["class Tokenizer ", "const IN_NAME = new Uint8Array(128).map((_, code) => isIdentifierChar(code));\n$&"],
  // `-->` needs to know whether a comment has a line break, but not how many.
  ["while (lineBreakG.test(value)) {", "if (lineBreakG.test(value)) {"],
  // To hide a property is slow.
  ['"trailingCommaLoc", this.state.lastTokStartLoc, false', '"trailingCommaLoc", this.state.lastTokStartLoc'],
];

/**
 * In TypeScript, Babel tries one reading after another, so each cast `<T>(` inside another doubles the work.
 * Past sixteen readings of the whole text, it now gives up as it does when its stack is full.
 *
 * @type {readonly Patch[]}
 */
const BOUNDED_WORK = [
  ["    this.length = input.length;\n", "$&this.budget = 16 * input.length + 1000000;\n"],
  atStartOf(
    "next",
    'if ((this.budget -= this.state.end - this.state.lastTokEndLoc) < 0) throw new RangeError("too slow");',
  ),
];

/**
 * @param {string} source The text of the package's `lib/index.js`.
 * @returns {string}
 */
export function patchBabel(source) {
  return [...PLAIN_OFFSETS, ...SHORT_CUTS, ...BOUNDED_WORK].reduce((text, [from, to]) => {
    const patched = text.replaceAll(from, to);
    if (patched === text) throw new Error(`@babel/parser has changed: it no longer holds ${String(from)}`);
    return patched;
  }, source);
}
