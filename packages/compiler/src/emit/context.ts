import type * as Runtime from "@corinna/runtime";
import type { ClassModel, FieldUse, FileModel } from "../analyze/model.ts";
import type { CompileOptions } from "../options.ts";
import { splitWords } from "../text/identifiers.ts";
import { Lines } from "../text/lines.ts";
import { partitionPoint } from "../text/range.ts";
import type { Range } from "../text/range.ts";
import { Edits } from "./code/edits.ts";
import type { Layout } from "./code/printer.ts";
import { Names, prefixedWords } from "./names.ts";

export type Helper = keyof typeof Runtime;

/** Asks for output that passes the type checker and gives the classes their real types. */
export interface Typing {
  /** `eject` runs like untyped output. `view` is for the type checker alone, and serves editors and declaration files. */
  flavor: "view" | "eject";
  /** Writes `:override` as `override`, which `noImplicitOverride` demands. */
  explicitOverrides?: boolean;
}

/** What the emitters of one file share: its edits, and the names that they add at its top level. */
export class FileContext {
  readonly model: FileModel;
  readonly options: CompileOptions;
  readonly typing: Typing | undefined;
  readonly lines: Lines;
  readonly layout: Layout;
  readonly edits: Edits = new Edits();
  readonly names: Names;
  /** The user's words that ours could collide with. */
  readonly takenWords: Set<string>;
  /** The local name of each helper that is used. */
  readonly helpers: Map<Helper, string> = new Map();
  /** The local name of each of the runtime's types that is used. */
  readonly types: Map<string, string> = new Map();
  /** The variable that holds each trusted member's key. */
  readonly trustedKeys: Map<string, string> = new Map();
  /** A spelling of `undefined` that nothing in the file hides. */
  readonly undefined: string;
  /** Declarations for the type checker that go with the imports. */
  readonly ambient: string[] = [];
  readonly #shared = new Map<string, string>();
  readonly #fieldUses = new Map<ClassModel, FieldUse[]>();
  #disposeKey: string | undefined;

  constructor(model: FileModel, options: CompileOptions, typing?: Typing) {
    const { source, tokens } = model.syntax;
    this.model = model;
    this.options = options;
    this.typing = model.syntax.dialect.typescript ? typing : undefined;
    this.lines = new Lines(source);
    this.layout = {
      unit: indentUnit(model, this.lines),
      lineBreak: source[source.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n",
      literals: tokens.multilineLiterals,
    };
    this.takenWords = prefixedWords(source);
    for (const { fields } of model.classes) for (const { name } of fields) this.takenWords.add(`#${name.text}`);
    this.names = new Names((name) => this.takenWords.has(name));
    this.undefined = model.boundNames.has("undefined") ? "void 0" : "undefined";
  }

  get source(): string {
    return this.model.syntax.source;
  }

  /** Everything in a stretch of the source that could be a name. */
  wordsIn({ start, end }: Range): Set<string> {
    return new Set(splitWords(this.source.slice(start, end)));
  }

  helper(name: Helper): string {
    if (!this.helpers.has(name)) this.helpers.set(name, this.names.fresh(`_${name}`));
    return this.helpers.get(name)!;
  }

  type(name: string): string {
    if (!this.types.has(name)) this.types.set(name, this.names.fresh(`_${name}`));
    return this.types.get(name)!;
  }

  isTopLevel(statement: Range | undefined): boolean {
    const statements = this.model.syntax.program.body as Range[];
    return !!statement && statements[partitionPoint(statements, ({ end }) => end <= statement.start)] === statement;
  }

  fieldUsesOf(owner: ClassModel): FieldUse[] {
    if (this.#fieldUses.size === 0) {
      for (const each of this.model.classes) this.#fieldUses.set(each, []);
      for (const use of this.model.fieldUses) this.#fieldUses.get(use.field.owner)!.push(use);
    }
    return this.#fieldUses.get(owner)!;
  }

  disposeKey(): string {
    if (!this.#disposeKey) {
      this.#disposeKey = this.names.fresh("_disposeKey");
      this.ambient.push(`declare const ${this.#disposeKey}: ${this.type("DisposeKey")};`);
    }
    return this.#disposeKey;
  }

  trustedKey(name: string): string {
    if (this.typing?.flavor === "view") return JSON.stringify(`#${name}`);
    this.helper("trustedKey");
    if (!this.trustedKeys.has(name)) {
      this.trustedKeys.set(name, this.names.fresh(`_${name.replace(/[^\w$]/g, "_")}Key`));
    }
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
