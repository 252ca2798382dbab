// A file's text with edits on it, from which pieces can be taken with their edits.
import * as t from "@babel/types";
import type { Range } from "@corinna/compiler";
import type { File } from "../syntax/file.ts";
import { rangeOf } from "../syntax/tree.ts";

export class EditedText {
  readonly #file: File;
  readonly #edits: (Range & { text: string })[] = [];
  #literals: Range[] | undefined;

  constructor(file: File) {
    this.#file = file;
  }

  /** It takes the place of any edits within the range. */
  replace({ start, end }: Range, text: string): void {
    this.#edits.push({ start, end, text });
  }

  /** `outdent` is taken from the start of each line, except within strings. */
  slice({ start, end }: Range, outdent = ""): string {
    const inside = this.#edits.filter((edit) => start <= edit.start && edit.end <= end);
    let result = "";
    let at = start;
    for (const edit of inside.reverse().sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (edit.start < at) continue;
      result += this.#original(at, edit.start, outdent) + edit.text;
      at = edit.end;
    }
    return result + this.#original(at, end, outdent);
  }

  #original(start: number, end: number, outdent: string): string {
    const text = this.#file.text.slice(start, end);
    if (!outdent) return text;
    this.#literals ??= this.#file.nodes
      .filter((node) => t.isTemplateElement(node) || t.isStringLiteral(node))
      .map(rangeOf);
    return text.replaceAll(`\n${outdent}`, (found, offset: number) =>
      this.#literals!.some((literal) => literal.start <= start + offset && start + offset < literal.end) ? found : "\n",
    );
  }
}
