import type { LanguageId } from "./language.ts";

export const LINE_COMMENT: Readonly<Record<LanguageId, string>> = { ruby: "#", javascript: "//" };
