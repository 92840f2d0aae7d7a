import { transform, type Transform } from "sucrase";
import { isTypeScript } from "../../engine/language.ts";

/**
 * Plain JavaScript, line for line. Only types and JSX are rewritten, so that what is measured is what was written.
 *
 * @throws {SyntaxError} with `loc.line`
 */
export function transpile(source: string, path: string): string {
  const transforms: Transform[] = isTypeScript(path) ? ["typescript"] : [];
  // In a .ts file, `<T>value` is a cast.
  if (!/\.[cm]?ts$/i.test(path)) transforms.push("jsx");
  const jsxRuntime = /\bReact\b/.test(source) ? "classic" : "automatic";
  const keepUnusedImports = !isTypeScript(path);
  return transform(source, { transforms, jsxRuntime, keepUnusedImports, production: true, disableESTransforms: true })
    .code;
}

/** Another file may export a type again without saying that it is one, so each needs a value to link to. */
export function typeExports(source: string, code: string): string {
  const types = [...source.matchAll(/^export (?:declare )?(?:type|interface) (\w+)/gm)].map(([, name]) => name);
  const isValue = (name = ""): boolean =>
    new RegExp(
      `\\bexport\\s+(?:(?:async|const|let|var|function\\*?|class)\\s+)+${name}\\b|\\bexport\\s*\\{[^}]*\\b${name}\\b`,
    ).test(code);
  const names = [...new Set(types)].filter((name) => !isValue(name));
  return names.length === 0 ? "" : `\n;let $type; export { ${names.map((name) => `$type as ${name}`).join(", ")} };`;
}
