import { LINE_COMMENT } from "../../../engine/comments.ts";
import type { Dialect, Member } from "../samples/sample.ts";
import { ownedByMain } from "./members.ts";

const escaped = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/#(?=[{$@]|$)/g, "\\#");
const answering = (members: readonly Member[], define: string): string =>
  members.map(({ name, code }) => `${define}(:${name}) { |*| ${code} }`).join("; ");

function entry({ name, code }: Member): string {
  return /^:\w+$/.test(name) ? `${name.slice(1)}: ${code}` : `${name} => ${code}`;
}

/** An operator cannot name a field. */
const slotOf = ({ name }: Member, place: number): string => (/^\w/.test(name) ? name : `field${place + 1}`);

/** A Struct has a reader and a writer for each field; a method ignores its arguments and gives its field. */
function recordClass(fields: readonly Member[], members: readonly Member[]): string {
  const struct = `Struct.new(${fields.map((field, place) => `:${slotOf(field, place)}`).join(", ") || ":value"})`;
  const methods = members
    .filter(({ name, isMethod }) => /^\W/.test(name) || (isMethod && !fields.some((each) => `${each.name}=` === name)))
    .map((member) => {
      const place = fields.indexOf(member);
      const slot = place < 0 ? "nil" : slotOf(member, place);
      return `def ${member.name}(*); ${slot === member.name ? "super()" : slot}; end`;
    });
  return methods.length > 0 ? `Class.new(${struct}) { ${methods.join("; ")} }` : struct;
}

/** @param freezes The file has the magic comment that freezes string literals. */
export function rubyDialect(freezes: boolean): Dialect {
  const classes = new Map<string, string>();
  const libraries = new Set<string>();
  return {
    comment: LINE_COMMENT.ruby,
    hasFields: false,
    text(pieces, index, kind) {
      const code = `"${pieces.map(escaped).join(`#{${index}}`)}"`;
      if (kind === "symbol") return /^"[a-z]\w*"$/.test(code) ? `:${code.slice(1, -1)}` : `:${code}`;
      return freezes && pieces.length === 1 ? `${code}.dup` : code;
    },
    sometimes: (index, period, rare, usual) =>
      rare === "true" ? `${index}.even?` : `(${index} % ${period} == 0 ? ${rare} : ${usual})`,
    list({ count, index, code }, kind) {
      if (kind === "set") libraries.add("set");
      return `(1..${count}).${code === index ? "to_a" : `map { |${index}| ${code} }`}${kind === "set" ? ".to_set" : ""}`;
    },
    keyed(pairs, entries) {
      const named = entries.map(entry).join(", ");
      if (!pairs) return `{ ${named} }`;
      return `(1..${pairs.count}).to_h { |${pairs.index}| ${pairs.code} }${named && `.merge(${named})`}`;
    },
    record(members) {
      const fields = members.filter(({ name }) => !/\w=$/.test(name));
      const code = recordClass(fields, members);
      const name = classes.get(code) ?? `Sample${classes.size === 0 ? "" : classes.size + 1}`;
      classes.set(code, name);
      return `${name}.new(${fields.map((field) => field.code).join(", ")})`;
    },
    declarations: () => [
      ...Array.from(libraries, (name) => `require "${name}"`),
      ...[...classes].map(([code, name]) => `${name} = ${code}`),
    ],
    extended: (code, members) => `${code}.dup.tap { |it| ${answering(members, "it.define_singleton_method")} }`,
    callable: (result) => `proc { ${result} }`,
    time(index, kind) {
      if (kind === "time") return `Time.at(1_700_000_000 + ${index} * 86_400)`;
      libraries.add("date");
      return `Date.today - ${index}`;
    },
    type(members, isRaised) {
      const own = members.filter(({ name }) => !isRaised || name !== "new");
      const body = own.length > 0 ? ` { ${answering(own, "define_singleton_method")} }` : "";
      return `Class.new${isRaised ? "(StandardError)" : ""}${body}`;
    },
    bind({ label, kind }, code) {
      if (kind !== "function") return `${label} = ${code}`;
      // The value is made once, so that making it is not part of what is timed.
      const kept = `$${label.replace(/\W/g, "") || "sample"}`;
      return `${kept} = ${code}; def ${ownedByMain(label)}(*); ${kept}; end`;
    },
    blank({ label, kind }) {
      const failure = `raise("Fill in ${label}")`;
      return kind === "function" ? `def ${ownedByMain(label)}(*args); ${failure}; end` : `${label} = ${failure}`;
    },
  };
}
