import { foreignEncodingOf, type Problem } from "../engine/language.ts";

/** How Prism words a literal whose bytes or whose flag do not suit the source's encoding. */
const OF_ENCODING = /^(?:invalid multibyte escape|regexp encoding option|\/\.\.\.\/n has a non escaped)/;

/**
 * Prism is handed every text as UTF-8, and so objects to `/\xFF/`, `:"\xFF"` and `/あ/e`, which are right in another
 * encoding. It builds their nodes all the same.
 */
export function withoutFalseErrors(text: string, errors: readonly Problem[]): readonly Problem[] {
  if (errors.length === 0 || !foreignEncodingOf(text)) return errors;
  const isFalse = ({ message, start, end }: Problem): boolean =>
    OF_ENCODING.test(message) || (message === "invalid symbol" && text.slice(start, end).includes("\\"));
  return errors.filter((error) => !isFalse(error));
}
