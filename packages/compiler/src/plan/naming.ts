// The names that the output adds: at the top level of the file, in a class, and in its generated functions.
import { isOrdinary } from "../analyze/class-parameters.ts";
import { isGuarded } from "../analyze/model.ts";
import type { ClassModel, FileModel } from "../analyze/model.ts";
import { isDecorated } from "../analyze/decorators.ts";
import { unwrap } from "../analyze/scope/usage.ts";
import { camelCase } from "../text/identifiers.ts";
import { functionNameOf } from "./fields.ts";
import { Names, prefixedWords } from "./names.ts";
import type { Body, Self } from "./plan.ts";

export class FileNames {
  readonly names: Names;
  /** The user's words that ours could collide with. */
  readonly taken: Set<string>;
  readonly #shared = new Map<string, string>();

  constructor(model: FileModel) {
    this.taken = prefixedWords(model.syntax.source);
    for (const { fields } of model.classes) for (const { name } of fields) this.taken.add(`#${name.text}`);
    this.names = new Names((name) => this.taken.has(name));
  }

  topLevel(base: string): string {
    return this.names.fresh(`_${base.replace(/[^\w$]/g, "_")}`);
  }

  /** A variable that many classes declare for themselves. Those at one depth of nesting cannot see each other's. */
  shared(base: string, depth: number): string {
    const key = `${base} ${depth}`;
    if (!this.#shared.has(key)) this.#shared.set(key, this.topLevel(base));
    return this.#shared.get(key)!;
  }
}

export class ClassNames {
  readonly self: Self;
  /** The names of this class and of those around it. */
  readonly reserved: string[];
  readonly outerVariables: string[] = [];
  hasPrivateNames = false;
  readonly #file: FileNames;
  readonly #model: ClassModel;
  readonly #title: string;
  readonly #private: Names;
  readonly #public: Names;

  constructor(file: FileNames, model: ClassModel, enclosing: ClassNames | undefined) {
    const { syntax, inferredName, isNameHidden, statement, hasStaticName } = model;
    this.#file = file;
    this.#model = model;
    this.#private = new Names((name) => (enclosing ? enclosing.#private.has(name) : file.taken.has(name)));
    this.#public = new Names((name) => file.taken.has(name));
    this.#title = typeof inferredName === "string" && inferredName ? camelCase(inferredName) : "Class";

    const isNameUnsure = isDecorated(model) || (!!syntax.name && isNameHidden);
    const needsAlias = isNameUnsure && mayNameItself(model);
    const kind = syntax.isRole ? "given" : needsAlias ? "alias" : syntax.name ? "own" : "given";
    // JavaScript infers no name for a class that we name, or whose expression we wrap.
    const losesName = !hasStaticName && (kind === "given" || (kind === "alias" && !syntax.name && !statement));
    const name = kind === "own" ? syntax.name!.text : file.names.fresh(`_${this.#title}`);
    const lostName = losesName ? (nameAsInitializer(model) ?? inferredName) : undefined;
    const aliasField = isDecorated(model) && !isOrdinary(model) ? this.private("alias") : undefined;
    this.self = { kind, name, lostName, early: isDecorated(model) ? name : "this", aliasField };
    this.reserved = [...(enclosing?.reserved ?? []), name];
  }

  private(...words: string[]): string {
    this.hasPrivateNames = true;
    return this.#private.fresh(`#${camelCase(...words)}`);
  }

  /** A private method. */
  method(isStatic: boolean, ...words: string[]): Body {
    return { name: this.private(...words), isStatic };
  }

  /** A method that needs no private name on the object that it is called on. */
  unbranded(isCommon: boolean, ...words: string[]): Body {
    const name = this.private(...words);
    if (isCommon) return { name, isStatic: true };
    const word = name.slice(1);
    return {
      name,
      isStatic: true,
      // The class's name keeps the type checker from taking a subclass's for an override.
      detachedFrom: `~${this.#title}.${word}`,
      // An identifier, since SWC at ES5 merges quoted keys once its pass for decorators has seen them.
      untypedKey: this.#public.fresh(`$${word}`),
    };
  }

  /** The class's name in its key keeps a subclass's or another role's from replacing it. */
  decorated(isCommon: boolean, ...words: string[]): Body {
    const name = this.#public.fresh(`$${this.#title}$${camelCase(...words)}`);
    return { name, isStatic: isCommon, isDecorated: true };
  }

  shared(base: string): string {
    return this.#file.shared(base, this.reserved.length);
  }

  outerVariable(base: string): string {
    const name = this.#file.topLevel(base);
    this.outerVariables.push(name);
    return name;
  }

  locals(alsoTaken?: (name: string) => boolean): Names {
    return localNames(this.#model, this.reserved, alsoTaken);
  }
}

/** False for a class with parameters in which no generated code has to reach a static member or the class itself. */
function mayNameItself(model: ClassModel): boolean {
  return (
    !isOrdinary(model) ||
    model.isAbstract ||
    model.fields.some(
      (field) => field.isCommon || field.isWeak || field.isLazy || isGuarded(field) || field.delegated.length > 0,
    ) ||
    model.methods.some(({ form, syntax }) => form === "variant" || syntax.isCommon || syntax.signature)
  );
}

function nameAsInitializer({ enclosing, syntax }: ClassModel): string | undefined {
  const field = enclosing?.fields.find(
    ({ syntax: { initializer } }) => initializer && unwrap(initializer.value) === syntax.node,
  );
  return field && functionNameOf(field);
}

/** Names for the variables of one generated function, which hide nothing that the user's code in it needs. */
function localNames(model: ClassModel, reserved: string[], alsoTaken?: (name: string) => boolean): Names {
  return new Names((name) => model.outerNames.has(name) || reserved.includes(name) || !!alsoTaken?.(name));
}
