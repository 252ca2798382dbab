// The patterns of a .swcrc are Rust's. They have what Node 20's lack: flags for a part, and operations on classes.

type CharTest = (char: string) => boolean;

const WORD = String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`;
const [AFTER_WORD, BEFORE_WORD] = [`(?<=${WORD})`, `(?=${WORD})`];
const [AFTER_OTHER, BEFORE_OTHER] = [`(?<!${WORD})`, `(?!${WORD})`];

const ASSERTIONS: Record<string, string> = {
  A: "^",
  z: "$",
  b: `${AFTER_OTHER}${BEFORE_WORD}|${AFTER_WORD}${BEFORE_OTHER}`,
  B: `${AFTER_WORD}${BEFORE_WORD}|${AFTER_OTHER}${BEFORE_OTHER}`,
  "<": AFTER_OTHER + BEFORE_WORD,
  ">": AFTER_WORD + BEFORE_OTHER,
  "b{start}": AFTER_OTHER + BEFORE_WORD,
  "b{end}": AFTER_WORD + BEFORE_OTHER,
  "b{start-half}": AFTER_OTHER,
  "b{end-half}": BEFORE_OTHER,
};
const UNICODE_CLASSES: Record<string, string> = { d: String.raw`\p{Nd}`, s: String.raw`\p{White_Space}`, w: WORD };
const CONTROLS: Record<string, string> = { a: "\x07", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const POSIX_CLASSES: Record<string, string> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\0-\x7f",
  blank: " \t",
  cntrl: "\0-\x1f\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-/:-@[-`{-~",
  space: " \t-\r",
  upper: "A-Z",
  word: "0-9A-Za-z_",
  xdigit: "0-9A-Fa-f",
};

const literal = (char: string): string => `\\u{${char.codePointAt(0)!.toString(16)}}`;

/** Whether a regular expression of Rust's matches a path. Throws a `SyntaxError` for one that is not valid. */
export function matchesRustPattern(pattern: string, path: string): boolean {
  return new RegExp(new Translator(pattern, path).translate(), "u").test(path);
}

/** Whether a glob matches the whole of a path. As in SWC, `*` also crosses a slash. */
export function matchesGlob(glob: string, path: string): boolean {
  let braces = 0;
  const pattern = glob.replace(/\*\*\/|\[!?\]?[^\]]*\]|\\?[^]/gu, (part) => {
    if (part === "{" || part === "}") braces += part === "{" ? 1 : -1;
    if (part.length > 2 && part.startsWith("[")) return part.replace(/^\[!/, "[^");
    const special = { "**/": "(?:.*/)?", "*": ".*", "?": ".", "{": "(?:", "}": ")", ",": braces ? "|" : "," }[part];
    return special ?? literal(part.replace(/^\\(?=[^])/, ""));
  });
  return matchesRustPattern(`^(?:${pattern})$`, path);
}

/** Whatever matches one character becomes a list of the path's own characters that it matches. */
class Translator {
  readonly #chars: string[];
  #rest: string;
  #flags = new Set(["u"]);

  constructor(pattern: string, path: string) {
    this.#rest = pattern;
    this.#chars = [...new Set(path)];
  }

  translate(): string {
    const outerFlags: Set<string>[] = [];
    let result = "";
    for (let match; this.#skipSpace();) {
      if ((match = this.#take(/^\((?:\?(?:P?<[^>=!]+>|([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])))?/))) {
        const [, on = "", off = "", end] = match;
        if (end !== ")") outerFlags.push(this.#flags);
        if (end !== ")") result += "(?:";
        this.#flags = new Set([...this.#flags, ...on].filter((flag) => !off.includes(flag)));
      } else if (this.#take(/^\)/)) {
        this.#flags = outerFlags.pop() ?? this.#flags;
        result += ")";
      } else if ((match = this.#take(/^\\(b\{[a-z-]+\}|[AzbB<>])/))) result += `(?:${ASSERTIONS[match[1]!]})`;
      else if ((match = this.#take(/^[$^]/))) result += `(?:${match[0]})`;
      else if ((match = this.#take(/^(?:[|*+?]|\{[\d\s,]+\})/))) result += match[0].replace(/\s/g, "");
      else
        result += `[${this.#chars
          .filter(this.#take(/^\./) ? () => true : this.#item())
          .map(literal)
          .join("")}]`;
    }
    return result;
  }

  /** After its `[`. Its operators bind less tightly than its items, and from left to right. */
  #class(): CharTest {
    const isNegated = this.#take(/^\^/) !== undefined;
    let test = this.#union(true);
    for (let operator: string | undefined; (operator = this.#take(/^(?:&&|--|~~)/)?.[0]);) {
      const [left, right, kind] = [test, this.#union(false), operator];
      test = (char) => (kind === "~~" ? left(char) !== right(char) : left(char) && right(char) === (kind === "&&"));
    }
    if (!this.#take(/^\]/)) throw new SyntaxError("A class is not closed.");
    return (char) => test(char) !== isNegated;
  }

  #union(isFirst: boolean): CharTest {
    const items: CharTest[] = [];
    while (this.#skipSpace() && ((isFirst && items.length === 0) || !/^(?:\]|&&|--|~~)/.test(this.#rest))) {
      const posix = this.#take(/^\[:(\^?)([a-z]+):\]/);
      items.push(posix ? this.#test(`[${posix[1]}${POSIX_CLASSES[posix[2]!]}]`) : this.#item(true));
    }
    return (char) => items.some((item) => item(char));
  }

  #item(isInClass = false): CharTest {
    if (this.#take(/^\[/)) return this.#class();
    const named = this.#take(/^\\(?:([dsw])|p(?:\{([^}]+)\}|([a-z])))/i);
    if (named) {
      const letter = named[1]?.toLowerCase();
      const perl = letter && (this.#flags.has("u") ? UNICODE_CLASSES[letter] : `\\${letter}`);
      const test = this.#test(perl || property(named[2] ?? named[3]!));
      return /^\\[A-Z]/.test(named[0]) ? (char) => !test(char) : test;
    }
    const first = this.#char();
    const last = isInClass && this.#take(/^-(?![\]-])/) ? this.#char() : first;
    return this.#test(`[${literal(first)}-${literal(last)}]`);
  }

  #char(): string {
    const hex = this.#take(/^\\(?:[xuU]\{(\w+)\}|x(\w{2})|u(\w{4})|U(\w{8}))/);
    if (hex) return String.fromCodePoint(parseInt(hex.slice(1).find(Boolean)!, 16));
    const [, escape, char = ""] = this.#take(/^(\\?)([^])/u) ?? [];
    if (!char) throw new SyntaxError("It ends too soon.");
    return (escape && CONTROLS[char]) || char;
  }

  #test(source: string): CharTest {
    const pattern = new RegExp(source, this.#flags.has("i") ? "iu" : "u");
    return (char) => pattern.test(char);
  }

  /** False at the end. */
  #skipSpace(): boolean {
    if (this.#flags.has("x")) this.#take(/^(?:\s|#.*)*/);
    return this.#rest !== "";
  }

  #take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.#rest) ?? undefined;
    this.#rest = this.#rest.slice(match?.[0].length ?? 0);
    return match;
  }
}

/** Rust lets the name of a script stand alone. */
function property(name: string): string {
  const escape = `\\p{${name.replace(":", "=")}}`;
  try {
    return new RegExp(escape, "u").source;
  } catch {
    return `\\p{Script=${name}}`;
  }
}
