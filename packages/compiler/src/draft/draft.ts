import type { Report } from "../diagnostics/error.ts";
import type { Range } from "../text/range.ts";

/**
 * `inserted` text is ours. `removed` text is blanked out. `skipped` text is blanked out for our parser alone, since the
 * type checker's can still complete in it.
 */
export interface Change extends Range {
  kind: "inserted" | "removed" | "skipped";
}

/** A source that someone is still typing, with the changes that make it parse. No change adds or removes a line. */
export class Draft {
  /** For our parser. */
  readonly text: string;
  /** For the type checker. It has the same offsets as `text`. */
  readonly shown: string;
  /** In order, by the offsets of `text`. */
  readonly changes: Change[];
  /** What was wrong, by the offsets of the source. */
  readonly reports: Report[];

  constructor(text: string, shown: string = text, changes: Change[] = [], reports: Report[] = []) {
    this.text = text;
    this.shown = shown;
    this.changes = changes;
    this.reports = reports;
  }

  insert(offset: number, inserted: string, cause: Report): Draft {
    const { length } = inserted;
    const moved = this.changes.flatMap(({ kind, start, end }): Change[] => [
      { kind, start, end: Math.min(end, offset) },
      { kind, start: Math.max(start, offset) + length, end: end + length },
    ]);
    const change: Change = { kind: "inserted", start: offset, end: offset + length };
    const splice = (text: string): string => text.slice(0, offset) + inserted + text.slice(offset);
    return this.#with(splice(this.text), splice(this.shown), [...moved, change], cause);
  }

  blank(kind: "removed" | "skipped", { start, end }: Range, cause: Report): Draft {
    const blank = (text: string): string =>
      text.slice(0, start) + text.slice(start, end).replace(/./g, " ") + text.slice(end);
    const shown = kind === "removed" ? blank(this.shown) : this.shown;
    return this.#with(blank(this.text), shown, [...this.changes, { kind, start, end }], cause);
  }

  /** An offset inside inserted text gives the place where that went. */
  sourceOffset(offset: number): number {
    let ahead = 0;
    for (const { kind, start, end } of this.changes) {
      if (kind === "inserted" && start < offset) ahead += Math.min(end, offset) - start;
    }
    return offset - ahead;
  }

  inSource<T extends Range>(range: T): T {
    return { ...range, start: this.sourceOffset(range.start), end: this.sourceOffset(range.end) };
  }

  /** Whether a range holds some of our text, so that a complaint about it is not the user's to hear. */
  hasInserted({ start, end }: Range): boolean {
    return this.changes.some((change) => change.kind === "inserted" && change.start < end && start < change.end);
  }

  #with(text: string, shown: string, changes: Change[], cause: Report): Draft {
    const sorted = changes.filter(({ start, end }) => start < end).sort((a, b) => a.start - b.start);
    const report = this.inSource(cause);
    // One error is enough for a line, however many changes it takes.
    const isRepeat = this.changes.some(({ start }) => isOneLine(this.text, start, cause.start));
    return new Draft(text, shown, sorted, isRepeat ? this.reports : [...this.reports, report]);
  }
}

function isOneLine(text: string, a: number, b: number): boolean {
  return !/[\r\n]/.test(text.slice(Math.min(a, b), Math.max(a, b)));
}
