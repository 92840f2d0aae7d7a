import { LINE_COMMENT } from "../../../engine/comments.ts";
import type { Dialect, Items, Member } from "../samples/sample.ts";

const HELPERS = {
  // V8 remembers what `split` and some other methods gave for a literal, which it cannot do for real input.
  sampleText: 'function sampleText(text) { return [...text].join(""); }',
  sampleRange: "function sampleRange(count) { return Array.from({ length: count }, (_, index) => index + 1); }",
  // The value is made once, so that making it is not part of what is timed.
  sampleFunction: "function sampleFunction(result) { return function () { return result; }; }",
};

const inTemplate = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/`|\$(?=\{|$)/g, "\\$&");

export function javascriptDialect(): Dialect {
  const used = new Set<string>();
  const helper = (name: keyof typeof HELPERS, argument: string | number): string => {
    used.add(HELPERS[name]);
    return `${name}(${argument})`;
  };
  const list = ({ count, index, code }: Items): string =>
    helper("sampleRange", count) + (code === index ? "" : `.map((${index}) => ${code.replace(/^\{.*/s, "($&)")})`);
  const record = (members: readonly Member[]): string =>
    `{ ${members.map(({ name, code }) => `${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)}: ${code}`).join(", ")} }`;

  return {
    comment: LINE_COMMENT.javascript,
    hasFields: true,
    text: (pieces, index) =>
      pieces.length === 1
        ? helper("sampleText", JSON.stringify(pieces[0]))
        : `\`${pieces.map(inTemplate).join(`\${${index}}`)}\``,
    sometimes: (index, period, rare, usual) =>
      `${index} % ${period} === 0${rare === "true" ? "" : ` ? ${rare} : ${usual}`}`,
    list: (items, kind) => (kind === "set" ? `new Set(${list(items)})` : list(items)),
    keyed(pairs, entries, kind) {
      const named = entries.map(({ name, code }) => `[${name}, ${code}]`);
      const all =
        pairs && named.length === 0
          ? list(pairs)
          : `[${[...named, ...(pairs ? [`...${list(pairs)}`] : [])].join(", ")}]`;
      return `${kind === "map" ? "new Map" : "Object.fromEntries"}(${all})`;
    },
    record,
    extended: (code, members) => `Object.assign(${code}, ${record(members)})`,
    callable: (result) => helper("sampleFunction", result),
    time: (index) => `new Date(1_700_000_000_000 + ${index} * 86_400_000)`,
    type: (members) => (members.length === 0 ? "class {}" : `Object.assign(class {}, ${record(members)})`),
    declarations: () => [...used],
    bind: ({ label }, code) => `let ${label} = ${code};`,
    blank: ({ label }) => `let ${label} = (() => { throw new Error("Fill in ${label}"); })();`,
  };
}
