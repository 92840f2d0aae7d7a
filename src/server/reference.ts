import type { Finding } from "../engine/finding.ts";
import type { FindingReference } from "../project/protocol.ts";
import { rangeOf, type Checked } from "./inspect.ts";

export function referenceTo({ document }: Checked, finding: Finding): FindingReference {
  return { uri: document.uri, range: rangeOf(document, finding), rule: finding.rule.id };
}
