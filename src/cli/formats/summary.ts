import { formatCount, plural } from "../../engine/words.ts";
import type { Mode } from "../check/file.ts";
import type { Totals } from "./format.ts";

const heldBack = (count: number): string => `${formatCount(count)} cannot be fixed until the errors above are mended`;

function prospects({ safe, conditional, none, withheld }: Totals["findings"]): string {
  const clauses = [
    (safe > 0 || withheld === 0) && `--fix would fix ${formatCount(safe)}`,
    conditional > 0 &&
      `--fix --unsafe would fix ${formatCount(conditional)}${safe > 0 ? " more" : ""}, with conditions`,
    none > 0 && `${formatCount(none)} ${none === 1 ? "needs" : "need"} a change by hand`,
    withheld > 0 && heldBack(withheld),
  ];
  return `${clauses.filter((clause) => clause).join("; ")}.`;
}

/** The closing lines of a report for people: what was found, what was fixed, and what `--fix` would do. */
export function summaryOf({ files, findings, fixed, fixedFiles, skipped }: Totals, mode: Mode): string {
  const remaining = findings.safe + findings.conditional + findings.none + findings.withheld;
  const checked = `Checked ${plural(files, "file")}${skipped.length > 0 ? `, skipped ${formatCount(skipped.length)}` : ""}`;
  const fixes = `${plural(fixed, "finding")} in ${plural(fixedFiles, "file")}`;
  if (mode.action === "diff") {
    const rest = findings.withheld > 0 ? `${heldBack(findings.withheld)}.\n` : "";
    return `${checked}: --fix${mode.unsafe ? " --unsafe" : ""} would fix ${fixes}.\n${rest}`;
  }

  const found = remaining === 0 ? "no findings" : plural(remaining, "finding");
  const outcome = fixed > 0 ? `fixed ${fixes}, ${found} left` : found;
  return `${checked}: ${outcome}.\n${remaining > 0 ? `${prospects(findings)}\n` : ""}`;
}
