// A file's text with edits on it, from which pieces can be taken with their edits.
import type { Range } from "@corinna/compiler";
import type { File } from "../syntax/file.ts";

export class EditedText {
  readonly #file: File;
  readonly #edits: (Range & { text: string })[] = [];

  constructor(file: File) {
    this.#file = file;
  }

  /** It takes the place of any edits within the range. */
  replace({ start, end }: Range, text: string): void {
    this.#edits.push({ start, end, text });
  }

  /** `indent` is that of the line which the piece moves to. Its other lines move along, except within strings. */
  slice({ start, end }: Range, indent?: string): string {
    const inside = this.#edits.filter((edit) => start <= edit.start && edit.end <= end);
    const old = this.#file.lines.indentAt(start);
    const original = (from: number, to: number): string => {
      const text = this.#file.text.slice(from, to);
      if (indent === undefined || indent === old) return text;
      return text.replace(new RegExp(`\\n${old}(?!\\r?\\n)`, "g"), (found, offset: number) =>
        this.#isInLiteral(from + offset) ? found : `\n${indent}`,
      );
    };
    let result = "";
    let at = start;
    for (const edit of inside.reverse().sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (edit.start < at) continue;
      result += original(at, edit.start) + edit.text;
      at = edit.end;
    }
    return result + original(at, end);
  }

  #isInLiteral(offset: number): boolean {
    return this.#file.tokens.multilineLiterals.some(({ start, end }) => start <= offset && offset < end);
  }
}
