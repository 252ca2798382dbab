// One source file as the type checker reads it, and the ways between the two texts.
import { SpanMap, viewForTypes } from "@corinna/compiler";
import type { CompileOptions, Range, Span } from "@corinna/compiler";
import { contains, partitionPoint } from "@corinna/compiler/tooling";
import type { FileModel } from "@corinna/compiler/tooling";
import { compileOptionsFor } from "../compile-file.ts";
import { TYPESCRIPT_FILE } from "../extensions.ts";
import { findingsOf } from "./findings.ts";
import type { Finding } from "./findings.ts";

export interface MappingSetup {
  /** The project's `noImplicitOverride`. */
  explicitOverrides: boolean;
  /** Puts a blank copy of the source first, so that an offset of the source has the same line and column in both. */
  isPadded?: boolean;
}

/** TypeScript's codes for a declaration that nothing uses. */
const UNUSED = new Set([6133, 6138, 6192, 6196, 6198, 6199, 6205]);

/** The codes by which `isolatedDeclarations` asks for annotations. */
const isAboutIsolation = (code: number): boolean => code >= 9007 && code <= 9039;

const NAMES = /#?[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

export function isWritten({ kind }: Span): boolean {
  return kind === "copied" || kind === "name";
}

export function viewOptionsFor(filename: string): CompileOptions {
  // Only `import` brings types, whatever the file's format. They are this package's, wherever the build takes its runtime.
  const sourceType = TYPESCRIPT_FILE.test(filename) ? "module" : undefined;
  return { ...compileOptionsFor({ filename, sourceType }), runtime: undefined };
}

export class MappedFile extends SpanMap {
  readonly path: string;
  readonly source: string;
  /** What the checker reads. */
  readonly text: string;
  readonly spans: Span[];
  /** Undefined if the file does not parse. The checker then reads the source, and misreads it. */
  readonly model: FileModel | undefined;
  /** The compiler's own errors and warnings. */
  readonly findings: Finding[];
  readonly #unchecked: Range[];
  #ownNames: Set<string> | undefined;

  /** Undefined for a source without the syntax. Throws if the project's options are wrong. */
  static of(path: string, source: string, { explicitOverrides, isPadded }: MappingSetup): MappedFile | undefined {
    const view = viewForTypes(source, viewOptionsFor(path), explicitOverrides);
    const findings = findingsOf(view);
    if (!view.output) return findings.length > 0 ? MappedFile.unreadable(path, source, findings) : undefined;
    const { code, spans, unchecked } = view.output;
    if (!isPadded) return new MappedFile(path, source, code, spans, unchecked, findings, view.model);

    const padding = `${source.replace(/[^\r\n\u2028\u2029]/g, " ")}\n`;
    const shifted = <T extends Range>(range: T): T => ({
      ...range,
      start: range.start + padding.length,
      end: range.end + padding.length,
    });
    const first: Span = { kind: "generated", start: 0, end: padding.length, sourceStart: 0, sourceEnd: 0 };
    const text = padding + code.replace(/^#!/, "//");
    return new MappedFile(
      path,
      source,
      text,
      [first, ...spans.map(shifted)],
      unchecked.map(shifted),
      findings,
      view.model,
    );
  }

  static unreadable(path: string, source: string, findings: Finding[]): MappedFile {
    const whole: Span = { kind: "copied", start: 0, end: source.length, sourceStart: 0, sourceEnd: source.length };
    return new MappedFile(path, source, source, [whole], [], findings);
  }

  private constructor(
    path: string,
    source: string,
    text: string,
    spans: Span[],
    unchecked: Range[],
    findings: Finding[],
    model?: FileModel,
  ) {
    super(spans);
    this.path = path;
    this.source = source;
    this.text = text;
    this.spans = spans;
    this.#unchecked = unchecked;
    this.findings = findings;
    this.model = model;
  }

  get errors(): Finding[] {
    return this.findings.filter(({ isWarning }) => !isWarning);
  }

  /** The spans that a range of `text` touches. */
  spansIn({ start, end }: Range): Span[] {
    return this.spans.slice(
      partitionPoint(this.spans, (span) => span.end <= start),
      partitionPoint(this.spans, (span) => span.start < end),
    );
  }

  /** The user's own text that a range of `text` stands for, if it lies in one piece of that. */
  toSource(range: Range): Range | undefined {
    const span = this.spanAt(range.start);
    if (span.kind === "generated" || range.end > span.end) return undefined;
    if (span.kind === "name") return { start: span.sourceStart, end: span.sourceEnd };
    const shift = span.sourceStart - span.start;
    return { start: range.start + shift, end: range.end + shift };
  }

  /** The nearest that the source has to any range of `text`. */
  toNearestSource({ start, end }: Range): Range {
    const [from, to] = [this.sourceStart(start), this.sourceEnd(end)];
    if (start === end) return { start: from, end: from };
    return { start: from, end: to > from ? to : this.spanAt(start).sourceEnd };
  }

  /** Each place in `text` that stands for an offset of the source. Spans that it only ends come last, and links after those. */
  toView(offset: number): { offset: number; span: Span }[] {
    const rank = (span: Span): number => Number(span.sourceEnd === offset) + 2 * Number(span.kind === "link");
    return this.spans
      .filter(
        ({ kind, sourceStart, sourceEnd }) => kind !== "generated" && sourceStart <= offset && offset <= sourceEnd,
      )
      .sort((a, b) => rank(a) - rank(b))
      .map((span) => {
        const isAtEnd = offset === span.sourceEnd;
        return { offset: isAtEnd ? span.end : Math.min(span.start + offset - span.sourceStart, span.end), span };
      });
  }

  /** Where in the source one of the checker's errors belongs. Undefined if it is about our code alone. */
  placeOfError(range: Range, code: number): Range | undefined {
    const at = { start: range.start, end: range.start + 1 };
    if (this.#unchecked.some((unchecked) => contains(unchecked, at))) return undefined;
    const span = this.spanAt(range.start);
    if (span.kind === "copied") return this.toNearestSource(range);
    const isPrelude = span.sourceEnd === 0;
    const isGenerated = span.kind !== "name";
    if (isPrelude || isAboutIsolation(code) || (isGenerated && UNUSED.has(code))) return undefined;
    // In JavaScript our code has no types. The `this.` before a field's bare name is the user's, though.
    const next = this.spansIn(range)[1];
    const isBareName = next?.kind === "name" && next.sourceStart === span.sourceStart;
    return isGenerated && !isBareName && !TYPESCRIPT_FILE.test(this.path) ? undefined : this.toNearestSource(range);
  }

  /** Whether the user wrote a name. That of a field counts with a `#` too. */
  isOwnName(name: string): boolean {
    this.#ownNames ??= new Set([
      ...(this.source.match(NAMES) ?? []),
      ...(this.model?.classes ?? []).flatMap(({ fields }) => fields.map((field) => `#${field.name.text}`)),
    ]);
    return this.#ownNames.has(name);
  }

  /** Whether some code names a thing that only `text` has. */
  hasGeneratedName(code: string): boolean {
    const isOurs = (name: string): boolean => /^[#_]/.test(name) && !this.isOwnName(name) && this.text.includes(name);
    return code.match(NAMES)?.some(isOurs) ?? false;
  }
}
