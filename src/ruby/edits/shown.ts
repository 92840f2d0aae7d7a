// The faster form that a finding shows, where its underline stops short of the block.
import { applyEdits } from "../../engine/edits.ts";
import type { Match } from "../../engine/finding.ts";
import { contains } from "../../engine/text.ts";
import * as N from "../nodes.ts";
import type { Source } from "../source.ts";
import { soleStatement } from "../syntax.ts";

/** The match, with the call's block as part of its faster form. Of a long block, that shows the parameters. */
export function showingBlock(file: Source, { block }: N.CallNode, match: Match): Match {
  const { tree } = file;
  if (!(block instanceof N.BlockNode) || !match.edits || match.span.end >= tree.end(block)) return match;
  const body = soleStatement(block.body);
  const isShort = !!body && !file.text(body).includes("\n");
  const head = block.parameters instanceof N.BlockParametersNode ? block.parameters : block.openingLoc;
  const start = Math.min(
    match.span.start,
    ...match.edits.filter(({ end }) => end >= match.span.start).map((edit) => edit.start),
  );
  const span = { start, end: tree.end(isShort ? block : head) };
  const edits = match.edits.filter((edit) => contains(span, edit));
  return {
    ...match,
    faster: applyEdits(tree.text, edits, span) + (isShort ? "" : ` … ${file.text(block.closingLoc)}`),
  };
}
