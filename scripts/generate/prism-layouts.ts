import fs from "node:fs";
import path from "node:path";
import { format } from "prettier";
import { packageRoot } from "../../src/project/assets.ts";
import type { Generator } from "./generator.ts";

const FILE = "src/ruby/prism/layouts.ts";

/** How Prism's own reader gets a field, and the letter that src/ruby/prism knows it by. */
const LETTERS: Readonly<Record<string, string>> = {
  "stack.pop()": "n",
  "stack.splice(stack.length - size, size)": "N",
  "buffer.readLocation()": "l",
  "buffer.readOptionalLocation()": "o",
  "readRequiredConstant()": "c",
  "readOptionalConstant()": "c",
  "Array.from({ length: buffer.readVarInt() }, readRequiredConstant)": "C",
  "buffer.readStringField(flags)": "s",
  "buffer.readVarInt()": "u",
  "buffer.readByte()": "b",
  "readInteger()": "i",
  "buffer.readDouble()": "d",
};

function layoutOf(record: string): string {
  const [, name, fields = ""] = /new nodes\.(\w+)\(nodeID, location, flags(.*)\)\);/.exec(record) ?? [];
  const letters = (fields.match(/\w+/g) ?? []).map((field) => {
    const code = new RegExp(`const ${field} = (.*);`).exec(record)?.[1]?.replace(/\w+Size/g, "size") ?? "";
    const letter = LETTERS[code];
    if (!letter) throw new Error(`Prism reads ${name}.${field} in a new way: ${code}`);
    return letter;
  });
  return `[N.${name}, "${letters.join("")}"]`;
}

export const prismLayouts: Generator = {
  name: "prism",
  async generate() {
    const reader = fs.readFileSync(path.join(packageRoot(), "node_modules/@ruby/prism/src/deserialize.js"), "utf8");
    const version = [...reader.matchAll(/^const (?:MAJOR|MINOR|PATCH)_VERSION = (\d+)/gm)].map((match) => match[1]);
    const layouts = [...reader.matchAll(/case (\d+): \{([^]*?)break;/g)].map(([, type, record = ""], index) => {
      if (Number(type) !== index + 1) throw new Error(`Prism has no node type ${index + 1}`);
      return layoutOf(record);
    });
    const code = `// Generated from Prism's own reader by \`npm run generate\`. Do not edit.
      import * as N from "../nodes.ts";

      export const VERSION = "${version.join(".")}";

      /** For each of Prism's node types, from 1 on: its class, and a letter for each field after the flags. */
      export const LAYOUTS: readonly (readonly [new (...fields: never[]) => N.Node, string])[] = [${layouts.join()}];
    `;
    return { [FILE]: await format(code, { filepath: FILE, printWidth: 120 }) };
  },
};
