import { parse, type AnyNode, type FunctionDeclaration, type Program as Tree } from "acorn";
import { applyEdits, remove } from "../../engine/edits.ts";
import { isTypeScript, messageOf } from "../../engine/language.ts";
import { contains } from "../../engine/text.ts";
import { BenchmarkError } from "../error.ts";
import { replaceMarkers, type BenchmarkFile } from "../file.ts";
import { HOST, TURN, type Program } from "./program-shape.ts";
import { awaits, returning, unfoldable, variablesOf, withoutModuleSyntax } from "./rewrite.ts";
import { transpile } from "./transpile.ts";

const VARIANT = `${HOST}Variant`;

function isVariant(node: AnyNode): node is FunctionDeclaration {
  return node.type === "FunctionDeclaration" && !!node.id?.name.startsWith(VARIANT);
}

function read(file: BenchmarkFile, path: string): { code: string; tree: Tree } {
  const opened = replaceMarkers(
    file,
    (index) => `${index === 0 ? ";" : "}"}async function ${VARIANT}${index}(${TURN}) {`,
  );
  try {
    const code = transpile(opened.replace(/^#!.*/, "") + (file.variants.length > 0 ? "\n}" : ""), path);
    const tree = parse(code, {
      ecmaVersion: "latest",
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
    });
    return { code, tree };
  } catch (error) {
    const message = `SyntaxError: ${messageOf(error).replace(/ \(\d+:\d+\)$/, "")}`;
    throw new BenchmarkError({ kind: "code", message, line: (error as { loc?: { line: number } }).loc?.line });
  }
}

/** @throws {BenchmarkError} */
export function toProgram(file: BenchmarkFile, path: string, copies: number): Program {
  const { code, tree } = read(file, path);
  const variants = tree.body.filter(isVariant);
  const setup = tree.body.filter((node) => !isVariant(node));
  const edits = [
    ...withoutModuleSyntax(tree, code),
    ...setup.flatMap(unfoldable),
    ...variants.flatMap(({ body }) => returning(body)),
    ...variants.filter((node) => !awaits(node)).map(({ start }) => remove(start, start + "async".length)),
  ];
  const edited = (start: number, end: number): string =>
    applyEdits(
      code,
      edits.filter((edit) => contains({ start, end }, edit)),
      { start, end },
    );

  const setupCode = edited(0, variants[0]?.start ?? code.length);
  const variantList = `[${variants.map(({ start, end }) => edited(start, end)).join(",")}]`;
  const gap = `,${"\n".repeat(setupCode.split("\n").length)}`;
  const names = [...new Set([...(file.sizes.length > 0 ? ["size"] : []), ...setup.flatMap(variablesOf)])];
  const isModule = isTypeScript(path) || setup.some(({ type }) => /^(Import|Export)/.test(type));
  const body = [
    `${isModule ? '"use strict";' : ""}${setupCode}const ${HOST}Copies = [${Array(copies).fill(variantList).join(gap)}];`,
    // Newer versions of V8 also fold a `let` that has only ever had one value.
    ...names.map((name) => `{ const ${HOST}Kept = ${name}; ${name} = ${HOST}; ${name} = ${HOST}Kept; }`),
    `return { copies: ${HOST}Copies, inputs: () => ({ ${names.join(", ")} }) };`,
  ];
  return { linesPerCopy: (setupCode + variantList).split("\n").length, body: body.join("\n") };
}
