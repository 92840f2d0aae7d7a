import { CodeActionKind, type CodeAction, type CodeActionParams, type Command } from "vscode-languageserver";
import type { Finding } from "../engine/finding.ts";
import { isSafe } from "../engine/fix.ts";
import { groupBy } from "../engine/lists.ts";
import { EXTENSION_COMMANDS, FIX_ALL } from "../project/protocol.ts";
import { CHANGES, isLike, safeFindings, toWorkspaceEdit, type Change } from "./changes.ts";
import type { Client } from "./client.ts";
import { applyCommand, disableForProjectCommand } from "./commands.ts";
import { toDiagnostic } from "./diagnostics.ts";
import { findingsAt, rangeOf, type Checked } from "./inspect.ts";
import { referenceTo } from "./reference.ts";
import type { Session } from "./session.ts";

export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** A selection can touch thousands, and a menu of them all helps nobody. */
const MOST_FINDINGS = 10;

interface Offer {
  readonly title: string;
  readonly finding: Finding;
  readonly does: Change | Command;
  readonly kind?: CodeActionKind;
}

function ownOffer(client: Client, { document }: Checked, finding: Finding): Offer[] {
  const { fix, faster, rule } = finding;
  if (fix) return [{ title: `Use ${faster}${fix.condition ? `, if ${fix.condition}` : ""}`, finding, does: "fix" }];
  if (!rule.recipe || !client.isExtension) return [];
  const title = `Insert the snippet ${rule.recipe}`;
  const target = [rule.recipe, rangeOf(document, finding).start.line];
  return [{ title, finding, does: { title, command: EXTENSION_COMMANDS.insertSnippet, arguments: target } }];
}

function benchmarkOffer(checked: Checked, finding: Finding, isOnlyOne: boolean): Offer {
  const title = isOnlyOne ? "Benchmark this fix" : `Benchmark this fix: ${finding.faster}`;
  const target = referenceTo(checked, finding);
  return { title, finding, does: { title, command: EXTENSION_COMMANDS.benchmarkFix, arguments: [target] } };
}

function ruleOffer({ report }: Checked, finding: Finding): Offer[] {
  const count = finding.fix ? report.findings.filter(isLike(finding)).length : 0;
  const title = isSafe(finding)
    ? `Fix all ${count} safe ${finding.rule.id} findings in this file`
    : `Fix all ${count} ${finding.rule.id} findings in this file, if their conditions hold`;
  return count > 1 ? [{ title, finding, does: "fixRule" }] : [];
}

function disableOffers(checked: Checked, finding: Finding): Offer[] {
  const { id } = finding.rule;
  return [
    { title: `Disable ${id} for this line`, finding, does: "disableForLine" },
    { title: `Disable ${id} for this file`, finding, does: "disableForFile" },
    { title: `Disable ${id} for this project`, finding, does: disableForProjectCommand(checked, finding) },
  ];
}

function offersFor(client: Client, checked: Checked, { range, context }: CodeActionParams): Offer[] {
  const isAsked = (kind: string): boolean | undefined =>
    context.only?.some((it) => it === CodeActionKind.Empty || `${kind}.`.startsWith(`${it}.`));
  const here = isAsked(CodeActionKind.QuickFix) === false ? [] : findingsAt(checked, range).slice(0, MOST_FINDINGS);
  const oneForEachRule = [...groupBy(here, ({ rule }) => rule).values()].flatMap((same) => same.slice(0, 1));
  const safe = safeFindings(checked);
  const fixSafe = (title: string, kind?: string): Offer[] =>
    safe[0] ? [{ title, kind, finding: here[0] ?? safe[0], does: "fixSafe" }] : [];
  const isMoreSafe = here.length > 0 && safe.some(({ rule }) => rule !== here[0]?.rule);

  return [
    ...here.flatMap((finding) => ownOffer(client, checked, finding)),
    ...(client.isExtension ? here.map((finding) => benchmarkOffer(checked, finding, here.length === 1)) : []),
    ...oneForEachRule.flatMap((finding) => ruleOffer(checked, finding)),
    ...(isMoreSafe ? fixSafe(`Fix all safe findings in this file (${safe.length})`) : []),
    ...oneForEachRule.flatMap((finding) => disableOffers(checked, finding)),
    ...(isAsked(FIX_ALL) ? fixSafe("Hasten: Fix all safe findings", FIX_ALL) : []),
  ];
}

function toAction(client: Client, checked: Checked, { title, finding, does, kind }: Offer): CodeAction[] {
  const action: CodeAction = { title, kind: kind ?? CodeActionKind.QuickFix };
  // VS Code moves a quick fix that names no diagnostic to the end of the menu.
  if (kind !== FIX_ALL) action.diagnostics = [toDiagnostic(checked, finding)];
  if (does === "fix" && isSafe(finding)) action.isPreferred = true;

  if (typeof does !== "string") return [{ ...action, command: does }];
  if (client.needsCommands) return [{ ...action, command: applyCommand(checked, does, finding) }];
  const edits = CHANGES[does](checked, finding);
  return edits.length > 0 ? [{ ...action, edit: toWorkspaceEdit(client, checked, edits) }] : [];
}

function toCommand(checked: Checked, { title, finding, does }: Offer): Command {
  return { ...(typeof does === "string" ? applyCommand(checked, does, finding) : does), title };
}

export function serveActions(session: Session): void {
  const { client } = session;
  client.connection.onCodeAction(async (params, token) => {
    const checked = await session.checked(params.textDocument.uri, token);
    if (!checked) return [];
    const offers = offersFor(client, checked, params);
    if (client.takesActions) return offers.flatMap((offer) => toAction(client, checked, offer));
    return offers.map((offer) => toCommand(checked, offer));
  });
}
