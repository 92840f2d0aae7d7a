import type { Rule } from "../../src/engine/rule.ts";
import { RUBY_VERSION, SEVERITIES } from "../../src/project/config.ts";
import { loadRules } from "../../src/project/rules.ts";
import type { Generator } from "./generator.ts";

export const SCHEMA_PATH = "schema/hasten.schema.json";

function ruleEntry({ id, summary, message }: Rule): [string, object] {
  return [id, { allOf: [{ $ref: "#/definitions/level" }], markdownDescription: `**${summary}.** ${message}` }];
}

function schemaOf(rules: readonly Rule[]): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    $comment: "Written by `npm run generate`.",
    title: "Hasten configuration",
    type: "object",
    allowComments: true,
    allowTrailingCommas: true,
    additionalProperties: false,
    properties: {
      $schema: { type: "string" },
      rules: {
        description: "Switches rules off, or sets their severity. Every rule is on by default.",
        type: "object",
        additionalProperties: false,
        properties: Object.fromEntries(rules.map(ruleEntry)),
      },
      exclude: {
        description: "Files and folders that are never checked, as .gitignore patterns relative to this file.",
        type: "array",
        items: { type: "string" },
        examples: [["vendor/", "db/migrate/"]],
      },
      rubyVersion: {
        description: "The oldest Ruby that the code must run on. It outranks .ruby-version and the Gemfile.",
        anyOf: [{ type: "string", pattern: RUBY_VERSION.source }, { type: "number" }],
        examples: ["3.2"],
      },
      ecmaVersion: {
        description:
          "The oldest ECMAScript that the code must run on. It outranks tsconfig.json, jsconfig.json and package.json.",
        anyOf: [
          { type: "integer", minimum: 2000, maximum: 2099 },
          { enum: [3, 5, 6, 7] },
          { type: "string", pattern: "^([Ee][Ss])?(20\\d\\d|[3567]|[Nn]ext|latest)$" },
        ],
        examples: [2022, "latest"],
      },
    },
    definitions: { level: { enum: ["off", ...SEVERITIES, true, false] } },
  };
}

export const configSchema: Generator = {
  name: "schema",
  generate: async () => ({ [SCHEMA_PATH]: `${JSON.stringify(schemaOf(await loadRules()), undefined, 2)}\n` }),
};
