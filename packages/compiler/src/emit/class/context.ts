import type { ClassModel, Field, LocalField } from "../../analyze/model.ts";
import { camelCase } from "../../text/identifiers.ts";
import type { Code } from "../code/code.ts";
import type { FileContext, Helper } from "../context.ts";
import { Names } from "../names.ts";
import { readHeritage } from "../types/heritage.ts";
import type { Heritage } from "../types/heritage.ts";

/**
 * How code in the body names its class. `own`: by the user's name. `given`: by a name that we give the class.
 * `alias`: by a variable outside, because the user's name is hidden or a decorator may rebind it.
 */
export type SelfKind = "own" | "given" | "alias";

/** What the emitters of one class share: its generated names, and the parts that they add to it. */
export class ClassContext {
  readonly file: FileContext;
  readonly model: ClassModel;
  readonly enclosing: ClassContext | undefined;
  readonly depth: number;
  readonly selfKind: SelfKind;
  /** The class, as code in its body can name it. */
  readonly self: string;
  /** The name of its instance type. */
  readonly typeName: string;
  /** In the type checker's view, a top-level role is declared like a class. */
  readonly isRoleFactory: boolean;
  /** The getters that typed output has only for their inferred types, by key. */
  readonly phantoms: Map<string, Code> = new Map();
  /** The indentation of its members. */
  readonly indent: string;
  /** Declarations that must exist before any initializer runs. */
  readonly hoisted: Code[] = [];
  /** The properties of the object that describes the class to the runtime. */
  readonly spec: Code[] = [];
  readonly features: Set<Helper> = new Set();
  #heritage: Heritage | undefined;
  readonly #privateNames: Names;
  readonly #generated = new Map<object, Map<string, string>>();
  readonly #helpersOf = new Map<object, Code[]>();

  constructor(file: FileContext, model: ClassModel, enclosing: ClassContext | undefined) {
    const { syntax } = model;
    this.file = file;
    this.model = model;
    this.enclosing = enclosing;
    this.depth = enclosing ? enclosing.depth + 1 : 0;
    this.#privateNames = new Names((name) =>
      enclosing ? enclosing.#privateNames.has(name) : file.takenWords.has(name),
    );

    const isDecorated = !!syntax.node.decorators?.length;
    const needsAlias = syntax.name ? isDecorated || model.isNameHidden : isDecorated && !file.typing;
    const isDeclared = file.typing?.flavor === "view" && !model.isNameHidden && file.isTopLevel(model.statement);
    this.isRoleFactory = syntax.isRole && !isDeclared;
    this.selfKind = this.isRoleFactory ? "given" : needsAlias ? "alias" : syntax.name ? "own" : "given";
    const title =
      typeof model.inferredName === "string" && model.inferredName ? camelCase(model.inferredName) : "Class";
    this.self = this.selfKind === "own" ? syntax.name!.text : file.names.fresh(`_${title}`);
    this.typeName = this.selfKind === "given" ? this.self : (syntax.name?.text ?? "");

    const first = file.model.syntax.tokens.indexAt(syntax.body.start) + 1;
    const { tokens } = file.model.syntax;
    const startsOwnLine = !tokens.continuesLine(first) && tokens.end(first) < syntax.body.end;
    this.indent = startsOwnLine
      ? file.lines.indentAt(tokens.start(first))
      : file.lines.indentAt(syntax.keyword.start) + file.layout.unit;
  }

  /** The class's record in the runtime. */
  get record(): string {
    return `${this.self}.${this.privateName(this.model, "class")}`;
  }

  get heritage(): Heritage {
    return (this.#heritage ??= readHeritage(this));
  }

  /** TypeScript has no abstract class expressions. */
  get isAbstractInTypes(): boolean {
    const { syntax, isAbstract, statement } = this.model;
    return syntax.isRole || (isAbstract && statement !== undefined);
  }

  /** Whether a constructor stands above this one. */
  get isDerived(): boolean {
    const { syntax, roles } = this.model;
    return syntax.isRole || roles.length > 0 || !!syntax.node.superClass;
  }

  /** The variable through which nested functions reach the instance. */
  get instanceAlias(): string {
    return this.file.sharedName("_self", this.depth);
  }

  helper(name: Helper): string {
    return this.file.helper(name);
  }

  /** The private name for one purpose of one subject. Asking again gives the same. */
  privateName(subject: object, ...words: string[]): string {
    const names = this.#generated.get(subject) ?? new Map<string, string>();
    this.#generated.set(subject, names);
    const base = `#${camelCase(...words)}`;
    if (!names.has(base)) names.set(base, this.#privateNames.fresh(base));
    return names.get(base)!;
  }

  /** Names a private member that serves a field, and declares it beside the field when it is first asked for. */
  demand(field: Field | LocalField, purpose: string, declare: (name: string) => Code): string {
    const isNew = !this.#generated.get(field)?.has(`#${camelCase(purpose, field.name.text)}`);
    const name = this.privateName(field, purpose, field.name.text);
    if (isNew) this.helpersOf(field).push(declare(name));
    return name;
  }

  /** The members that `demand` has declared for a field so far. */
  helpersOf(field: Field | LocalField): Code[] {
    if (!this.#helpersOf.has(field)) this.#helpersOf.set(field, []);
    return this.#helpersOf.get(field)!;
  }

  /** Names for the variables of one generated function, which hide nothing that the user's code in it needs. */
  locals(alsoTaken?: (name: string) => boolean): Names {
    return new Names(
      (name) => this.model.outerNames.has(name) || name === "Array" || this.#namesClass(name) || !!alsoTaken?.(name),
    );
  }

  #namesClass(name: string): boolean {
    return name === this.self || (this.enclosing !== undefined && this.enclosing.#namesClass(name));
  }
}
