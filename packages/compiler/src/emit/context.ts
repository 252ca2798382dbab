import type { FileModel } from "../analyze/model.ts";
import type { CompileOptions } from "../options.ts";
import type { FilePlan, Helper } from "../plan/plan.ts";
import { splitWords } from "../text/identifiers.ts";
import { Lines } from "../text/lines.ts";
import type { Range } from "../text/range.ts";
import type { Typing } from "./annotations.ts";
import type { Code } from "./code/code.ts";
import { Edits } from "./code/edits.ts";
import type { Layout } from "./code/printer.ts";

/** What the emitters of one file share: its edits, and what it has to import. */
export class FileContext {
  readonly plan: FilePlan;
  readonly model: FileModel;
  readonly options: CompileOptions;
  readonly typing: Typing | undefined;
  readonly lines: Lines;
  readonly layout: Layout;
  readonly edits: Edits = new Edits();
  /** The local name of each helper that is used. */
  readonly helpers: Map<Helper, string> = new Map();
  /** The local name of each of the runtime's types that is used. */
  readonly types: Map<string, string> = new Map();
  /** Declarations that go with the imports, by the name that they declare. */
  readonly declarations: Map<string, Code> = new Map();
  /** A spelling of `undefined` that nothing in the file hides. */
  readonly undefined: string;
  /** The text beside the source whose names an import could collide with. */
  readonly #text: string;

  constructor(plan: FilePlan, options: CompileOptions, typing: Typing | undefined) {
    const { source, tokens } = plan.model.syntax;
    this.plan = plan;
    this.model = plan.model;
    this.options = options;
    this.typing = typing;
    this.undefined = plan.undefined;
    this.lines = new Lines(source);
    this.layout = {
      unit: indentUnit(plan.model, this.lines),
      lineBreak: source[source.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n",
      literals: tokens.multilineLiterals,
      unbroken: typing?.unbrokenLines?.(plan.model.syntax),
    };
    const variables = [...plan.classes.values()].flatMap(({ construction }) => [
      ...(construction?.variables.values() ?? []),
    ]);
    this.#text = `${variables} ${JSON.stringify(options.handlers)}`;
  }

  get source(): string {
    return this.model.syntax.source;
  }

  /** Everything in a stretch of the source that could be a name. */
  wordsIn({ start, end }: Range): Set<string> {
    return new Set(splitWords(this.source.slice(start, end)));
  }

  helper(name: Helper): string {
    return this.#import(this.helpers, name);
  }

  type(name: string): string {
    return this.#import(this.types, name);
  }

  #import<Name extends string>(imported: Map<Name, string>, name: Name): string {
    if (!imported.has(name)) {
      const isFree = !this.typing?.hidesHelpers && ![name, "\\u"].some((text) => this.source.includes(text));
      imported.set(name, this.plan.names.fresh(isFree && !this.#text.includes(name) ? name : `_${name}`));
    }
    return imported.get(name)!;
  }
}

/** The user's indentation, as the first class that has any shows it. */
function indentUnit({ classes }: FileModel, lines: Lines): string {
  for (const { syntax } of classes) {
    const outer = lines.indentAt(syntax.keyword.start);
    const inner = lines.indentAt((syntax.members[0] ?? syntax.ordinaryMembers[0] ?? syntax.keyword).start);
    if (inner.length > outer.length && inner.startsWith(outer)) return inner.slice(outer.length);
  }
  return "  ";
}
