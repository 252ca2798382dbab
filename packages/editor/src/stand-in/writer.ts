import { Lines } from "@corinna/compiler";
import type { FileSyntax, Range, Span } from "@corinna/compiler";
import { partitionPoint, within } from "@corinna/compiler/tooling";

/** Text in place of a range of the source, which is empty for an insertion. */
interface Replacement extends Range {
  text: string;
  kind: Span["kind"];
  /** What it stands for, if that is not the text that it replaces. */
  origin?: Range;
}

/** Collects replacements, each made where the one before it ended, and applies them. */
export class Writer {
  readonly file: FileSyntax;
  readonly #replacements: Replacement[] = [];
  #position = 0;

  constructor(file: FileSyntax) {
    this.file = file;
  }

  /** Moves to `offset`, and leaves the text on the way as it is. */
  moveTo(offset: number): this {
    this.#position = offset;
    return this;
  }

  write(text: string): this {
    return this.#replace(this.#position, text, "generated");
  }

  /** Removes the text up to `offset`, but for comments, so that directives work, and line breaks, so that lines stay. */
  dropTo(offset: number): this {
    for (const comment of within(this.file.tokens.comments, { start: this.#position, end: offset })) {
      this.#dropCodeTo(comment.start).write(" ").moveTo(comment.end);
    }
    return this.#dropCodeTo(offset);
  }

  keep(range: Range): this {
    return this.dropTo(range.start).moveTo(range.end);
  }

  /** Keeps a range along with the white space and comments before it. */
  keepSpaced(range: Range): this {
    const { tokens } = this.file;
    const start = Math.max(this.#position, tokens.end(tokens.indexAt(range.start) - 1));
    return this.keep({ start, end: range.end });
  }

  replace(range: Range, text: string): this {
    return this.moveTo(range.start).#replace(range.end, text, "generated");
  }

  /** Writes another spelling of the user's word. What is said about the one holds for the other. */
  respell(range: Range, text: string): this {
    return this.dropTo(range.start).#replace(range.end, text, "name");
  }

  /** Writes a word of the user's a second time. */
  echo(origin: Range, text: string): this {
    this.#replacements.push({ start: this.#position, end: this.#position, text, kind: "name", origin });
    return this;
  }

  /** With `keepsWidth`, spaces at the end of a line make up for what it lost. */
  finish(keepsWidth: boolean): { text: string; spans: Span[] } {
    const { source } = this.file;
    const replacements = [...this.#replacements, ...(keepsWidth ? this.#padding() : [])];
    const spans: Span[] = [];
    let text = "";
    let copied = 0;
    const add = (kind: Span["kind"], part: string, end: number, origin: Range = { start: copied, end }): void => {
      const place = { start: text.length, end: text.length + part.length };
      if (part) spans.push({ kind, ...place, sourceStart: origin.start, sourceEnd: origin.end });
      text += part;
      copied = end;
    };
    for (const replacement of replacements.sort((a, b) => a.start - b.start || a.end - b.end)) {
      add("copied", source.slice(copied, replacement.start), replacement.start);
      add(replacement.kind, replacement.text, replacement.end, replacement.origin);
    }
    add("copied", source.slice(copied), source.length);
    return { text, spans };
  }

  #dropCodeTo(offset: number): this {
    const start = this.#position;
    for (const { 0: lineBreak, index } of this.file.source.slice(start, offset).matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      this.#replace(start + index, "", "generated").#replace(this.#position + lineBreak.length, lineBreak, "generated");
    }
    return this.#replace(offset, "", "generated");
  }

  #replace(end: number, text: string, kind: Span["kind"]): this {
    if (text || end > this.#position) this.#replacements.push({ start: this.#position, end, text, kind });
    return this.moveTo(end);
  }

  #padding(): Replacement[] {
    const { source, tokens } = this.file;
    const lines = new Lines(source);
    const lost = new Map<number, number>();
    for (const { start, end, text } of this.#replacements) {
      const line = lines.lineAt(start);
      lost.set(line, (lost.get(line) ?? 0) + end - start - text.length);
    }
    return [...lost].flatMap(([line, width]): Replacement[] => {
      const next = lines.starts[line + 1];
      const end = next === undefined ? source.length : next - (source.startsWith("\r\n", next - 2) ? 2 : 1);
      const literal = tokens.multilineLiterals[partitionPoint(tokens.multilineLiterals, (range) => range.end <= end)];
      const isContent = literal !== undefined && literal.start <= end;
      return width > 0 && !isContent ? [{ start: end, end, text: " ".repeat(width), kind: "generated" }] : [];
    });
  }
}
