import { camelCase, isVariableName } from "../text/identifiers.ts";

/** Hands out names that are not taken, and takes them. */
export class Names {
  readonly #isTaken: (name: string) => boolean;
  readonly #given = new Set<string>();
  readonly #lastSuffix = new Map<string, number>();

  constructor(isTaken: (name: string) => boolean) {
    this.#isTaken = isTaken;
  }

  has(name: string): boolean {
    return this.#given.has(name) || this.#isTaken(name);
  }

  fresh(base: string): string {
    let name = base;
    let suffix = this.#lastSuffix.get(base) ?? 1;
    while (this.has(name)) name = `${base}${++suffix}`;
    this.#lastSuffix.set(base, suffix);
    this.#given.add(name);
    return name;
  }

  /** A variable named after something that may not be an identifier. */
  variable(...words: string[]): string {
    const base = camelCase(...words);
    return this.fresh(
      isVariableName(base) && base !== "undefined" && !base.startsWith("_")
        ? base
        : camelCase(base.replace(/^_+/, "") || "x", "value"),
    );
  }
}

/**
 * The words of a file that start with `_`, `#` or `$`, as every name that we add at the top level or to a class does.
 * Those in strings and comments count too, which is harmless.
 */
export function prefixedWords(source: string): Set<string> {
  const decoded = source.replace(/\\u(?:\{(\w{1,6})\}|(\w{4}))/g, (escape, long?: string, short?: string) => {
    const point = Number.parseInt((long ?? short)!, 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : escape;
  });
  return new Set(
    decoded
      .match(/(?:\b_|#|\$(?!\{))[\w$\u0080-\uffff]*/g)
      ?.map((word) => word.replace(/[^\p{ID_Continue}$#].*/su, "")),
  );
}
