import { modify, parse, type ParseError } from "jsonc-parser";
import fs from "node:fs";
import path from "node:path";
import { applyEdits, type Edit } from "../engine/edits.ts";
import { CONFIG_NAME } from "../project/config.ts";
import { causeOf } from "../project/disk.ts";
import { readSource } from "../project/source.ts";
import { replaceFile } from "../project/write.ts";
import type { Session } from "./session.ts";

const EMPTY = "{}\n";

/** Comments and the order of the entries stay as they are. */
function turningOff(text: string, ruleId: string): Edit[] {
  const errors: ParseError[] = [];
  parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw new Error("it is not valid JSON");
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? "  ";
  const formattingOptions = { insertSpaces: !indent.includes("\t"), tabSize: indent.length };
  const changes = modify(text, ["rules", ruleId], "off", { formattingOptions });
  return changes.map(({ offset, length, content }) => ({ start: offset, end: offset + length, text: content }));
}

/**
 * Turns a rule off in the config that holds for a file, or in a new one at the top of its workspace folder.
 * Answers why nothing was changed, if so.
 */
export async function disableForProject(session: Session, file: string, ruleId: string): Promise<string | undefined> {
  session.project.invalidate();
  const existing = session.project.configFor(file)?.file;
  const target = existing ?? path.join(session.client.folderOf(file) ?? path.dirname(file), CONFIG_NAME);
  try {
    if (existing) {
      const source = await readSource(existing, "javascript");
      replaceFile(existing, source.bytes, source.spliced(turningOff(source.text, ruleId)));
    } else {
      fs.writeFileSync(target, applyEdits(EMPTY, turningOff(EMPTY, ruleId)), { flag: "wx" });
    }
  } catch (error) {
    return `${target} was not changed: ${causeOf(error)}.`;
  }
  session.refresh();
  return undefined;
}
