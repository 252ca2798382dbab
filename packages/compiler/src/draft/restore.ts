// Takes what was made of a draft back to the offsets of the user's text.
import type { FileModel } from "../analyze/model.ts";
import type { Report } from "../diagnostics/error.ts";
import { scan } from "../parse/scanner.ts";
import type { Span } from "../text/spans.ts";
import type { Draft } from "./draft.ts";

export function restoreReports<Code extends string>(reports: Report<Code>[], draft: Draft): Report<Code>[] {
  const isKnown = (report: Report<Code>): boolean =>
    draft.reports.some(
      ({ start, message }) => message === report.message && start === draft.sourceOffset(report.start),
    );
  return reports
    .filter((report) => !draft.hasInserted(report) && !isKnown(report))
    .map((report) => ({ ...draft.inSource(report), fix: report.fix && draft.inSource(report.fix) }));
}

/** What the draft put in or took out becomes generated text. */
export function restoreSpans(spans: Span[], draft: Draft): Span[] {
  // A line break after our text goes with it, so that the caret there belongs only to the code before it.
  const changes = draft.changes
    .filter(({ kind }) => kind !== "skipped")
    .map(({ start, end }) => ({ start, end: /[\r\n]/.test(draft.text.charAt(end)) ? end + 1 : end }));
  const pieces = spans.flatMap((span): Span[] => {
    const { kind, sourceStart, sourceEnd } = span;
    const inside = changes.filter(({ start, end }) => start < sourceEnd && sourceStart < end);
    if (inside.length === 0) return [span];
    if (kind !== "copied") return [{ ...span, kind: "generated" }];

    const shift = span.start - sourceStart;
    const piece = (pieceKind: Span["kind"], from: number, to: number): Span => {
      return { kind: pieceKind, start: from + shift, end: to + shift, sourceStart: from, sourceEnd: to };
    };
    const cut: Span[] = [];
    let copied = sourceStart;
    for (const change of inside) {
      const [start, end] = [Math.max(change.start, copied), Math.min(change.end, sourceEnd)];
      if (end <= start) continue;
      // A type or value that is all ours still needs a place, if an empty one, for an editor to complete at.
      if (copied < start || change.start === sourceStart) cut.push(piece("copied", copied, start));
      cut.push(piece("generated", start, end));
      copied = end;
    }
    return copied < sourceEnd ? [...cut, piece("copied", copied, sourceEnd)] : cut;
  });
  return pieces.map((span) => {
    return {
      ...span,
      sourceStart: draft.sourceOffset(span.sourceStart),
      sourceEnd: draft.sourceOffset(span.sourceEnd),
    };
  });
}

/** Changes the model in place. A part that was all the draft's is left with an empty range, and an empty name. */
export function restoreModel(model: FileModel, draft: Draft, source: string): void {
  const { syntax } = model;
  const operations = model.classes.flatMap(({ fields }) => fields.flatMap(({ delegated }) => delegated));
  // An operation's ranges are in its own text.
  const pending = new Set<unknown>([syntax.tokens, ...operations.map(({ operation }) => operation)]);
  const skipped = new Set(pending);
  pending.add(model);
  for (const value of pending) {
    if (typeof value !== "object" || value === null || skipped.has(value)) continue;
    const part = value as { start?: unknown; end?: unknown; text?: string };
    if (typeof part.start === "number" && typeof part.end === "number") {
      const { start, end } = draft.inSource({ start: part.start, end: part.end });
      Object.assign(part, { start, end }, start === end && part.text && { text: "" });
    }
    for (const child of value instanceof Map ? value.values() : Object.values(value)) {
      if (typeof child === "object") pending.add(child);
    }
  }
  const localFields = new Map([...syntax.localFields.values()].map((field) => [field.keyword.start, field]));
  model.syntax = { ...syntax, source, tokens: scan(source, syntax.dialect.jsx), localFields };
}
