import type * as Runtime from "@corinna/runtime";
import type { FileModel } from "../analyze/model.ts";
import type { CompileOptions } from "../options.ts";
import { Lines } from "../text/lines.ts";
import { Edits } from "./code/edits.ts";
import type { Layout } from "./code/printer.ts";
import { Names, prefixedWords } from "./names.ts";

export type Helper = keyof typeof Runtime;

/** What the emitters of one file share: its edits, and the names that they add at its top level. */
export class FileContext {
  readonly model: FileModel;
  readonly options: CompileOptions;
  readonly lines: Lines;
  readonly layout: Layout;
  readonly edits: Edits = new Edits();
  readonly names: Names;
  /** The user's words that ours could collide with. */
  readonly takenWords: Set<string>;
  /** The local name of each helper that is used. */
  readonly helpers: Map<Helper, string> = new Map();
  /** The variable that holds each trusted member's key. */
  readonly trustedKeys: Map<string, string> = new Map();
  /** A spelling of `undefined` that nothing in the file hides. */
  readonly undefined: string;
  readonly #shared = new Map<string, string>();

  constructor(model: FileModel, options: CompileOptions) {
    const { source, tokens } = model.syntax;
    this.model = model;
    this.options = options;
    this.lines = new Lines(source);
    this.layout = {
      unit: indentUnit(model, this.lines),
      lineBreak: source[source.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n",
      literals: tokens.multilineLiterals,
    };
    this.takenWords = prefixedWords(source);
    this.names = new Names((name) => this.takenWords.has(name));
    this.undefined = model.boundNames.has("undefined") ? "void 0" : "undefined";
  }

  get source(): string {
    return this.model.syntax.source;
  }

  helper(name: Helper): string {
    if (!this.helpers.has(name)) this.helpers.set(name, this.names.fresh(`_${name}`));
    return this.helpers.get(name)!;
  }

  trustedKey(name: string): string {
    this.helper("trustedKey");
    if (!this.trustedKeys.has(name))
      this.trustedKeys.set(name, this.names.fresh(`_${name.replace(/[^\w$]/g, "_")}Key`));
    return this.trustedKeys.get(name)!;
  }

  /** A variable that many classes declare for themselves. Those at one depth of nesting cannot see each other's. */
  sharedName(base: string, depth: number): string {
    const key = `${base} ${depth}`;
    if (!this.#shared.has(key)) this.#shared.set(key, this.names.fresh(base));
    return this.#shared.get(key)!;
  }
}

/** The user's indentation, as the first class that has any shows it. */
function indentUnit({ classes }: FileModel, lines: Lines): string {
  for (const { syntax } of classes) {
    const outer = lines.indentAt(syntax.keyword.start);
    const inner = lines.indentAt(syntax.members[0]?.start ?? syntax.keyword.start);
    if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
  }
  return "  ";
}
