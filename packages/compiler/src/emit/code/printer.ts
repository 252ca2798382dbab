import type { Lines } from "../../text/lines.ts";
import { partitionPoint } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import type { Span } from "../../text/spans.ts";
import type { Code, Piece } from "./code.ts";
import { LostEditError, editAround } from "./edits.ts";
import type { Edit, Edits } from "./edits.ts";

export interface Printed {
  code: string;
  spans: Span[];
  /** In typed output, the ranges whose type errors should not be shown. They are sorted and do not overlap. */
  unchecked: Range[];
}

export interface Layout {
  /** One level of indentation. */
  unit: string;
  lineBreak: string;
  /** Sorted ranges whose line breaks are content. */
  literals: Range[];
  /** Lines of the source. Between two pieces from one of them, a space stands for a new line. */
  unbroken?: Range[];
}

export function print(code: Code, source: Lines, edits: Edits, layout: Layout): Printed {
  const printer = new Printer(source, edits.sorted(source), layout);
  printer.print(code);
  return { code: printer.text, spans: printer.spans, unchecked: printer.unchecked };
}

class Printer {
  text = "";
  readonly spans: Span[] = [];
  readonly unchecked: Range[] = [];
  readonly #source: Lines;
  readonly #edits: Edit[];
  readonly #layout: Layout;
  readonly #applying = new Set<Edit>();
  #origin: Range = { start: 0, end: 0 };
  /** In an echo, what all of its text stands for. */
  #echoed: Range | undefined;
  /** A line break that waits to see where the next text comes from. */
  #heldBreak: { text: string; line: Range } | undefined;
  #indent = "";
  /** In moved code, the indentation that it had and the one that it gets. */
  #shift: { from: string; to: string } | undefined;

  constructor(source: Lines, edits: Edit[], layout: Layout) {
    this.#source = source;
    this.#edits = edits;
    this.#layout = layout;
  }

  print(code: Code): void {
    if (!code) return;
    if (typeof code === "string") this.#write(code, "generated", this.#origin.start, this.#origin.end);
    else if (Array.isArray(code)) for (const part of code as Code[]) this.print(part);
    else this.#printPiece(code as Piece);
  }

  #printPiece(piece: Piece): void {
    const origin = this.#origin;
    const indent = this.#indent;
    const shift = this.#shift;
    switch (piece.piece) {
      case "newline":
        return this.#breakLine(this.#layout.lineBreak.repeat(piece.count) + indent);
      case "name":
        return this.#write(piece.text, "name", piece.range.start, piece.range.end);
      case "link":
        return this.#write(
          this.#source.text.slice(piece.range.start, piece.range.end),
          "link",
          piece.range.start,
          piece.range.end,
        );
      case "unchecked": {
        const [start, count] = [this.text.length, this.unchecked.length];
        this.print(piece.code);
        this.unchecked.splice(count, Infinity, { start, end: this.text.length });
        break;
      }
      case "echo": {
        const outer = this.#echoed;
        this.#echoed ??= origin;
        this.print(piece.code);
        this.#echoed = outer;
        break;
      }
      case "origin":
        this.#origin = piece.range;
        this.print(piece.code);
        break;
      case "indented":
        this.#indent += this.#layout.unit;
        this.print(piece.code);
        break;
      case "slice":
        if (piece.isMoved) this.#shift = { from: this.#source.indentAt(piece.range.start), to: indent };
        this.#printSlice(piece.range);
    }
    this.#origin = origin;
    this.#indent = indent;
    this.#shift = shift;
  }

  #breakLine(text: string): void {
    const last = this.spans.at(-1);
    const offset = last?.kind === "copied" ? last.sourceEnd : last?.sourceStart;
    const line = this.#layout.unbroken?.find(({ start, end }) => start <= offset! && offset! <= end);
    if (line && !this.#echoed) this.#heldBreak = { text, line };
    else if (!this.#heldBreak) this.print(text);
  }

  /** An edit must lie inside the slice, or around it. Half of one cannot be applied. */
  #printSlice(range: Range): void {
    const { start, end } = range;
    const edits = this.#edits;
    const first = partitionPoint(edits, (edit) => edit.start < start);
    const around = editAround(edits[first - 1], start);
    if (around && around.end < end) throw new LostEditError(this.#source, around, range);
    let copied = start;
    for (let index = first; index < edits.length; index++) {
      const edit = edits[index]!;
      if (edit.start >= end) break;
      if (edit.start > start && edit.end > end) throw new LostEditError(this.#source, edit, range);
      if (edit.start < copied || edit.end > end || this.#applying.has(edit)) continue;
      this.#copy(copied, edit.start);
      this.#origin = edit;
      this.#indent = this.#shifted(edit.indent ?? this.#source.indentAt(edit.start));
      this.#applying.add(edit);
      this.print(edit.code);
      this.#applying.delete(edit);
      copied = edit.end;
    }
    this.#copy(copied, end);
  }

  #shifted(indent: string): string {
    const shift = this.#shift;
    return shift && indent.startsWith(shift.from) ? shift.to + indent.slice(shift.from.length) : indent;
  }

  #copy(start: number, end: number): void {
    const { text, starts } = this.#source;
    const shift = this.#shift;
    if (shift && shift.from !== shift.to) {
      for (let line = this.#source.lineAt(start) + 1; starts[line]! + shift.from.length <= end; line++) {
        const lineStart = starts[line]!;
        if (!text.startsWith(shift.from, lineStart) || this.#isInLiteral(lineStart)) continue;
        this.#write(text.slice(start, lineStart), "copied", start, lineStart);
        start = lineStart + shift.from.length;
        this.#write(shift.to, "generated", lineStart, start);
      }
    }
    this.#write(text.slice(start, end), "copied", start, end);
  }

  #isInLiteral(offset: number): boolean {
    const { literals } = this.#layout;
    const literal = literals[partitionPoint(literals, ({ end }) => end <= offset)];
    return literal !== undefined && literal.start <= offset;
  }

  #write(text: string, kind: Span["kind"], sourceStart: number, sourceEnd: number): void {
    if (!text) return;
    if (this.#echoed) [kind, sourceStart, sourceEnd] = ["generated", this.#echoed.start, this.#echoed.end];
    if (this.#heldBreak) {
      const { text: lineBreak, line } = this.#heldBreak;
      this.#heldBreak = undefined;
      this.print(line.start <= sourceStart && sourceStart <= line.end ? " " : lineBreak);
    }
    const start = this.text.length;
    this.text += text;
    const end = this.text.length;
    const last = this.spans.at(-1);
    if (kind === "generated" && last?.kind === kind && last.sourceStart === sourceStart) last.end = end;
    else this.spans.push({ kind, start, end, sourceStart, sourceEnd });
  }
}
