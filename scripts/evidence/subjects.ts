import { withFastForm } from "../../src/bench/workload.ts";
import type { LanguageId } from "../../src/engine/language.ts";
import { DEFAULT_SIZES, type Workload } from "../../src/engine/rule.ts";
import { LANGUAGE_IDS, loadLanguage } from "../../src/project/languages.ts";
import { shortDigest } from "../tools/digest.ts";
import type { Claim } from "./folklore/claim.ts";
import { javascriptClaims } from "./folklore/javascript.ts";
import { rubyClaims } from "./folklore/ruby.ts";

export const CLAIMS: Record<LanguageId, readonly Claim[]> = { ruby: rubyClaims, javascript: javascriptClaims };

export type Pair = Workload & { readonly fast: string };

/** A rule or a folklore claim. */
export interface Subject {
  readonly id: string;
  /** Its place in the data file. */
  readonly list: "rules" | "folklore";
  readonly language: LanguageId;
  readonly since?: string;
  /** @throws {Error} where a rule cannot fix its own workload */
  pairs(): Pair[];
}

export async function loadSubjects(): Promise<Subject[]> {
  const languages = await Promise.all(LANGUAGE_IDS.map(loadLanguage));
  return languages.flatMap((language) => [
    ...language.rules.map((rule): Subject => {
      const pairs = (): Pair[] => rule.workloads.map((workload) => withFastForm(language, rule, workload));
      return { id: rule.id, list: "rules", language: language.id, since: rule.since, pairs };
    }),
    ...CLAIMS[language.id].map(({ id, workload }): Subject => {
      return { id, list: "folklore", language: language.id, pairs: () => [workload] };
    }),
  ]);
}

/** Changes with a workload, and with what the rule's fix makes of it. */
export function digestOf(pairs: readonly Pair[]): string {
  const measured = pairs.map(({ name, setup, slow, fast, sizes = DEFAULT_SIZES }) => [name, setup, slow, fast, sizes]);
  return shortDigest(JSON.stringify(measured));
}
