import type { Lines } from "../../text/lines.ts";
import type { Range } from "../../text/range.ts";
import { slice } from "./code.ts";
import type { Code } from "./code.ts";

export interface Edit extends Range {
  code: Code;
  /** The indentation of new lines in `code`. By default, that of the line that the edit starts on. */
  indent?: string;
  /** The nearest edit around this one. */
  outer?: Edit;
}

/** A fault of the compiler's, which would otherwise leave the user's text as it was written. */
export class LostEditError extends Error {
  override name = "LostEditError";

  constructor(source: Lines, edit: Range, other: Range) {
    const detail = `The edit of ${edit.start}-${edit.end} does not nest with ${other.start}-${other.end}.`;
    super(`Corinna failed to rewrite line ${source.lineAt(edit.start) + 1}. Please report this. ${detail}`);
  }
}

/**
 * Replacements in one text. They may nest: a replacement that holds a slice of its own range shows the edits inside
 * it. Of two with the same range, the later is the outer. They may not overlap in part, since only one could apply.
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
  sorted(source: Lines): Edit[] {
    const semicolons = [...this.#terminated.values()].map(({ start, end }) => {
      return { start, end, code: [slice({ start, end }), ";"] };
    });
    const edits: Edit[] = [...this.#edits, ...semicolons].reverse().sort((a, b) => a.start - b.start || b.end - a.end);
    edits.forEach((edit, index) => {
      edit.outer = editAround(edits[index - 1], edit.start);
      if (edit.end < edit.start) throw new LostEditError(source, edit, edit);
      if (edit.outer && edit.outer.end < edit.end) throw new LostEditError(source, edit, edit.outer);
    });
    return edits;
  }
}

/** The innermost edit that holds `offset`, given the last one that starts before it. */
export function editAround(last: Edit | undefined, offset: number): Edit | undefined {
  while (last && last.end <= offset) last = last.outer;
  return last;
}
