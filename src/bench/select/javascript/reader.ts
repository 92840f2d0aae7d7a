import type { Edit } from "../../../engine/edits.ts";
import type { Lines, Span } from "../../../engine/text.ts";
import { nameOf } from "../../../javascript/facts/names.ts";
import { SourceFile } from "../../../javascript/file.ts";
import { isInvocation, isMember, keyName, type Node } from "../../../javascript/nodes.ts";
import type { Copy, Definition, Effect, Frame, Name, Reader, ReportBlock } from "../reader.ts";
import { Shape } from "../samples/shape.ts";
import { javascriptDialect } from "./dialect.ts";
import { effectOf, reachesOutside } from "./effects.ts";
import { frame } from "./frame.ts";
import { Inference } from "./infer.ts";
import { Libraries } from "./libraries.ts";
import { findMember, isGetter } from "./members.ts";
import { around, isSetUp, selected } from "./regions.ts";
import { Scanner } from "./scan.ts";
import { allNodes, nodesIn } from "./syntax.ts";

export class JavaScriptReader implements Reader {
  readonly lines: Lines;
  readonly dialect = javascriptDialect();
  readonly pragmas = [];
  private readonly file: SourceFile;
  private readonly scanner: Scanner;

  constructor(text: string, path: string) {
    this.file = new SourceFile(text, path);
    this.lines = this.file.lines;
    this.scanner = new Scanner(this.file, new Libraries(path));
  }

  selected(span: Span): Span {
    return selected(this.file, span);
  }

  around(span: Span): Span {
    return around(this.file, span);
  }

  isSetUp(edit: Edit, finding: Span): boolean {
    return isSetUp(this.file, edit, finding);
  }

  frame(span: Span, isRewritten: boolean): Frame {
    return frame(this.file, span, isRewritten);
  }

  copy(span: Span, isolated: boolean): Copy {
    const texts = nodesIn(this.file, span).filter(({ type }) => type === "TemplateLiteral" || type === "StringLiteral");
    const verbatim = texts.filter(({ start, end }) => this.lines.lineAt(start) < this.lines.lineAt(end));
    return { edits: this.scanner.scan(span, isolated).edits, trailers: [], verbatim };
  }

  calls(span: Span): string[] {
    const callees = nodesIn(this.file, span).flatMap((node): Node[] => (isInvocation(node) ? [node.callee] : []));
    return callees.sort((a, b) => a.end - b.end).flatMap((callee) => nameOf(callee) ?? []);
  }

  needs(span: Span, isolated: boolean): Name[] {
    return this.scanner.scan(span, isolated).names;
  }

  implied(taken: readonly Span[]): Definition[] {
    return this.scanner.implied(taken);
  }

  reachesOutside(span: Span): boolean {
    return nodesIn(this.file, span).some(reachesOutside);
  }

  shapes(taken: readonly Span[]): (name: Name) => Shape {
    const inference = new Inference(this.file, taken);
    return ({ at }) => {
      const node = nodesIn(this.file, at).findLast(({ start, end }) => start === at.start && end === at.end);
      const shape = node ? inference.known(node) : new Shape();
      const isComputed = isMember(node) && isGetter(findMember(node.object, keyName(node) ?? ""));
      return isComputed ? Shape.of("function", { result: shape }) : shape;
    };
  }

  reportBlocks(): ReportBlock[] {
    return [];
  }

  effects(): Effect[] {
    return allNodes(this.file).flatMap((node) => {
      const what = effectOf(node);
      return what ? [{ line: this.lines.lineAt(node.start), what }] : [];
    });
  }
}
