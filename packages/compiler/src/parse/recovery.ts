// The stock parser stops at most errors. To find the others, we blank out the broken part and read the file again.
import type { Report } from "../diagnostics/error.ts";
import { partitionPoint } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import type { Cursor } from "./cursor.ts";
import type { Tokens } from "./tokens.ts";

const MOST_RETRIES = 20;
/** A large file gets fewer retries, so that an error never takes long to report. */
const MOST_REREAD = 2_000_000;

export class Recovery {
  /** The source with spaces in place of what is left out, so every offset still holds. */
  text: string;
  #retries = 0;
  #parts: Range[] = [];
  readonly #words = new Set<string>();

  constructor(source: string) {
    this.text = source;
  }

  get hasLeftOut(): boolean {
    return this.#retries > 0;
  }

  /** Leaves out the parts that hold these errors. Tells whether another try is worth it. */
  leaveOut(reports: Report[], cursor: Cursor): boolean {
    const { tokens } = cursor;
    if (++this.#retries > Math.min(MOST_RETRIES, MOST_REREAD / this.text.length)) return false;
    if (reports.length === 0 || reports.some(({ code }) => code === "too_large")) return false;
    // With a bracket missing, nothing tells where the broken part ends.
    if (cursor.outline.unpaired !== undefined) return false;

    const pieces: string[] = [];
    let copied = 0;
    for (const report of reports.toSorted((a, b) => a.start - b.start)) {
      if (report.start < copied) continue;
      const { start, end } = cursor.outline.brokenPart(Math.min(tokens.indexAt(report.start), tokens.count - 1));
      const part = { start: Math.max(start, copied), end };
      if (part.start >= part.end) continue;
      const removed = this.text.slice(part.start, part.end);
      for (const [word] of removed.matchAll(/[\p{ID_Continue}$]+/gu)) this.#words.add(word);
      pieces.push(this.text.slice(copied, part.start), removed.replace(/./g, " "));
      this.#parts.push(part);
      copied = part.end;
    }
    this.#parts = this.#parts.toSorted((a, b) => a.start - b.start);
    this.text = pieces.join("") + this.text.slice(copied);
    return copied > 0;
  }

  /** Whether a part that is left out may have declared the name. */
  mayDeclare(name: string): boolean {
    return this.#words.has(name);
  }

  /** Whether a token directly follows a part that is left out, so that an error at it may be our own doing. */
  isAtSeam(tokens: Tokens, index: number): boolean {
    const part = this.#parts[partitionPoint(this.#parts, ({ start }) => start < tokens.start(index)) - 1];
    return part !== undefined && (index === 0 || part.end > tokens.end(index - 1));
  }
}
