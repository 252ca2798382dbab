// One source file as the type checker reads it, and the way back from there.
import { Lines, mayHaveCorinnaSyntax, SpanMap, viewForTypes } from "@corinna/compiler";
import type { Emitted } from "@corinna/compiler";
import { CODE_NUMBERS, compileOptionsFor, isUserError, readSource, TYPESCRIPT_FILE } from "@corinna/host";
import { displayPath } from "../paths.ts";

export interface Problem {
  path?: string;
  /** From 0. */
  position?: { line: number; column: number };
  /** `TS2322`, or `corinna`. */
  code: string;
  message: string;
}

/** As tsc prints it. */
export function formatProblem({ path, position, code, message }: Problem): string {
  const place = position ? `(${position.line + 1},${position.column + 1})` : "";
  return `${path ? `${displayPath(path)}${place}: ` : ""}error ${code}: ${message}`;
}

/** The codes by which `isolatedDeclarations` asks for annotations. */
const isAboutIsolation = (code: number): boolean => code >= 9007 && code <= 9039;

export class View {
  readonly path: string;
  /** What Corinna's compiler found. */
  readonly problems: Problem[] = [];
  readonly #source: string = "";
  readonly #output: Emitted | undefined;
  #lines: Lines | undefined;
  #spanMap: SpanMap | undefined;

  constructor(path: string, explicitOverrides: boolean) {
    this.path = path;
    try {
      this.#source = readSource(path);
      if (!mayHaveCorinnaSyntax(this.#source)) return;
      // Only `import` brings types, whatever the file's format.
      const sourceType = TYPESCRIPT_FILE.test(path) ? "module" : undefined;
      const options = { ...compileOptionsFor({ filename: path, sourceType }), runtime: undefined };
      const { output, diagnostics } = viewForTypes(this.#source, options, explicitOverrides);
      this.#output = output;
      this.problems = diagnostics.map(({ code, message, start }) => ({
        path,
        position: this.#positionAt(start),
        code: `corinna${CODE_NUMBERS[code]}`,
        message: `${message} [${code}]`,
      }));
    } catch (error) {
      if (!isUserError(error)) throw error;
      this.problems = [{ code: "corinna", message: error.message }];
    }
  }

  get text(): string {
    return this.#output?.code ?? this.#source;
  }

  get isTranslated(): boolean {
    return this.#output !== undefined;
  }

  /** The checker would misread the file, and so those that import it. */
  get isUnreadable(): boolean {
    return this.problems.length > 0 && !this.#output;
  }

  /** Where in the source an error in `text` belongs. Undefined if it is about our code alone. */
  locate(offset: number, code: number): Problem["position"] {
    if (!this.#output) return this.#positionAt(offset);
    const { spans, unchecked } = this.#output;
    if (unchecked.some(({ start, end }) => start <= offset && offset < end)) return undefined;
    const map = (this.#spanMap ??= new SpanMap(spans));
    const span = map.spanAt(offset);
    if (span.kind === "copied") return this.#positionAt(map.sourceStart(offset));
    const isPrelude = span.sourceEnd === 0;
    const isOurs = isPrelude || isAboutIsolation(code) || !TYPESCRIPT_FILE.test(this.path);
    return isOurs ? undefined : this.#positionAt(span.sourceStart);
  }

  #positionAt(offset: number): Problem["position"] {
    return (this.#lines ??= new Lines(this.#source)).positionAt(offset);
  }
}
