import type { Range } from "../../text/range.ts";
import { slice } from "./code.ts";
import type { Code } from "./code.ts";

export interface Edit extends Range {
  code: Code;
  /** The indentation of new lines in `code`. By default, that of the line that the edit starts on. */
  indent?: string;
}

/**
 * Replacements in one text. They may nest: a replacement that holds a slice of its own range shows the edits inside
 * it. Of two with the same range, the later is the outer.
 */
export class Edits {
  readonly #edits: Edit[] = [];
  readonly #terminated = new Map<number, Range>();

  replace({ start, end }: Range, code: Code, indent?: string): void {
    this.#edits.push({ start, end, code, indent });
  }

  wrap(range: Range, before: Code, after: Code, indent?: string): void {
    this.replace(range, [before, slice(range), after], indent);
  }

  /** Ends a statement or member with the semicolon that the user left out. */
  terminate(range: Range): void {
    this.#terminated.set(range.end, range);
  }

  /** Outer edits come before the ones inside them. */
  sorted(): Edit[] {
    const semicolons = [...this.#terminated.values()].map(({ start, end }) => {
      return { start, end, code: [slice({ start, end }), ";"] };
    });
    return [...this.#edits, ...semicolons].reverse().sort((a, b) => a.start - b.start || b.end - a.end);
  }
}
