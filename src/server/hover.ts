import { MarkupKind, type MarkupContent } from "vscode-languageserver";
import { LINE_COMMENT } from "../engine/comments.ts";
import { gainOf } from "../engine/evidence.ts";
import { abridge, type Finding } from "../engine/finding.ts";
import { commandLink, EXTENSION_COMMANDS } from "../project/protocol.ts";
import type { Client } from "./client.ts";
import { findingsAt, rangeOf, type Checked } from "./inspect.ts";
import { referenceTo } from "./reference.ts";
import type { Session } from "./session.ts";

/** The user's own code where there is a fix for it, and else the rule's example. */
function beforeAndAfter({ document, language }: Checked, finding: Finding): string {
  const { start, end, faster } = finding;
  const comment = LINE_COMMENT[language.id];
  const after = finding.fix ? "after" : "faster, for example";
  return `${comment} before\n${abridge(document.getText().slice(start, end))}\n${comment} ${after}\n${faster}`;
}

function safety({ fix }: Finding): string {
  if (!fix) return "There is no automatic fix here.";
  return fix.condition ? `The fix is right if ${fix.condition}.` : "The fix is safe.";
}

function links(checked: Checked, finding: Finding): string {
  const { id } = finding.rule;
  const target = referenceTo(checked, finding);
  const benchmark = `[Benchmark](${commandLink(EXTENSION_COMMANDS.benchmarkFix, target)} "Measure it on this code")`;
  return `${benchmark} · [${id}](${commandLink(EXTENSION_COMMANDS.showRule, id)} "Open the page of this rule")`;
}

function contentsOf({ capabilities, isExtension }: Client, checked: Checked, finding: Finding): MarkupContent {
  const { rule, message, workload } = finding;
  const isMarkdown = capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown);
  const code = beforeAndAfter(checked, finding);
  const gain = gainOf(rule.id, workload);
  const name = isMarkdown ? "**Hasten:**" : "Hasten:";
  // Unless it is a hint, VS Code puts the diagnostic into the same hover, and that has the message and the gain.
  const isExplained = isExtension && checked.severityOf(finding) !== "hint";
  const paragraphs = [
    `${name} ${isExplained ? safety(finding) : message}`,
    isMarkdown ? `\`\`\`${checked.language.id}\n${code}\n\`\`\`` : code,
    ...(isExplained ? [] : [gain ? `${safety(finding)} Measured: ${gain}.` : safety(finding)]),
    isExtension ? links(checked, finding) : `More: \`hasten rules ${rule.id}\``,
  ];
  return { kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: paragraphs.join("\n\n") };
}

export function serveHover(session: Session): void {
  const { client } = session;
  client.connection.onHover(async ({ textDocument, position }, token) => {
    const checked = await session.checked(textDocument.uri, token);
    const [finding] = checked ? findingsAt(checked, { start: position, end: position }) : [];
    if (!checked || !finding) return null;
    return { range: rangeOf(checked.document, finding), contents: contentsOf(client, checked, finding) };
  });
}
