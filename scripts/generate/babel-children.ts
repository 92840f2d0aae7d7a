import { VISITOR_KEYS } from "@babel/types";
import type { Generator } from "./generator.ts";

/** For each type of node, the fields that hold other nodes. Loading `@babel/types` for them would slow every start. */
export const babelChildren: Generator = {
  name: "babel",
  generate() {
    const entries = Object.entries(VISITOR_KEYS).map(
      ([type, keys]) => `  "${type}": ${JSON.stringify(keys).replaceAll(",", ", ")}`,
    );
    return { "src/javascript/children.json": `{\n${entries.join(",\n")}\n}\n` };
  },
};
