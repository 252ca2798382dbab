// One source file as the type checker reads it, and the way back from there.
import { readFileSync } from "node:fs";
import { Lines, mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { Range } from "@corinna/compiler";
import { recoverSource } from "@corinna/host";
import { MappedFile } from "@corinna/host/checker/mapped-file";
import { inOwnWords } from "@corinna/host/checker/messages";
import type { AnySourceMap } from "@corinna/host";
import { displayPath } from "../paths.ts";
import { describeError } from "../report.ts";

export interface Problem {
  path?: string;
  /** From 0. */
  position?: { line: number; column: number };
  /** `TS2322`, or `corinna`. */
  code: string;
  message: string;
  isWarning?: boolean;
}

/** As tsc prints it. */
export function formatProblem({ path, position, code, message, isWarning }: Problem): string {
  const place = position ? `(${position.line + 1},${position.column + 1})` : "";
  return `${path ? `${displayPath(path)}${place}: ` : ""}${isWarning ? "warning" : "error"} ${code}: ${message}`;
}

export class View {
  readonly path: string;
  /** What Corinna's compiler found. */
  readonly problems: Problem[] = [];
  readonly #source: string = "";
  readonly #file: MappedFile | undefined;
  #lines: Lines | undefined;

  constructor(path: string, explicitOverrides: boolean) {
    this.path = path;
    try {
      this.#source = recoverSource(readFileSync(path), path).replace(/^\uFEFF/, "");
      if (mayHaveCorinnaSyntax(this.#source)) this.#file = MappedFile.of(path, this.#source, { explicitOverrides });
      this.problems = (this.#file?.findings ?? []).map(({ code, message, start, isWarning }) => ({
        path,
        position: this.#positionAt(start),
        code: `corinna${code}`,
        message,
        isWarning,
      }));
    } catch (error) {
      this.problems = [{ code: "corinna", message: describeError(error, path) }];
    }
  }

  get text(): string {
    return this.#file?.text ?? this.#source;
  }

  /** Corinna has nothing to change or to say. */
  get isPlain(): boolean {
    return !this.#file && this.problems.length === 0;
  }

  get isTranslated(): boolean {
    return this.#file?.model !== undefined;
  }

  /** The checker would misread the file, and so those that import it. */
  get isUnreadable(): boolean {
    return this.#hasErrors && !this.isTranslated;
  }

  get #hasErrors(): boolean {
    return this.problems.some(({ isWarning }) => !isWarning);
  }

  /** One of the checker's errors, at a range of `text`. Undefined if it is about our code alone, or may echo an error of ours. */
  toProblem(range: Range, code: number, message: string): Problem | undefined {
    const place = this.#file ? this.#file.placeOfError(range, code) : range;
    if (!place || this.#hasErrors) return undefined;
    const position = this.#positionAt(place.start);
    return { path: this.path, position, code: `TS${code}`, message: inOwnWords(message, this.#file, range) };
  }

  /** Whether the source has this text anywhere. */
  hasWritten(text: string): boolean {
    return this.#source.includes(text);
  }

  /** From `text` to the source, word by word. Undefined if they are the same. */
  get map(): AnySourceMap | undefined {
    if (!this.isTranslated) return undefined;
    const { starts } = new Lines(this.text);
    const mappings = starts.map((start, line) =>
      [...this.text.slice(start, starts[line + 1]).matchAll(/[\p{ID_Continue}$]+|./gu)].map(({ index }) => {
        const { line, column } = this.#positionAt(this.#file!.sourceStart(start + index))!;
        return [index, 0, line, column];
      }),
    );
    // The library that composes maps takes them decoded too.
    return { sources: [this.path], names: [], mappings } as unknown as AnySourceMap;
  }

  #positionAt(offset: number): Problem["position"] {
    return (this.#lines ??= new Lines(this.#source)).positionAt(offset);
  }
}
