// JavaScript that `checkJs` may read. What we generate gets types in comments, where the user's code has them.
import type { Field } from "../../analyze/model.ts";
import { waits } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import type { ClassPlan } from "../../plan/plan.ts";
import type { ParameterTag } from "../../text/jsdoc.ts";
import type { JsDocTypes } from "../annotations.ts";
import { ClassContext } from "../class/context.ts";
import { NEWLINE, echo, js, lines, moved } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { Documentation, hasTypeTags } from "./documented.ts";
import type { TaggedNewArgs } from "./documented.ts";
import { commentBefore } from "./syntax.ts";

const ANY_FUNCTION = "/** @type {(...args: any[]) => any} */ ";

export class EjectedJsDoc extends ClassContext implements JsDocTypes {
  readonly docs: Documentation = new Documentation(this.file, this.model);

  readonly #hasTypes: boolean;
  readonly #demandsOverride: boolean;

  constructor(
    file: FileContext,
    plan: ClassPlan,
    options: { checksJavaScript?: boolean; explicitOverrides?: boolean },
  ) {
    super(file, plan);
    this.#hasTypes = options.checksJavaScript || hasTypeTags(file);
    this.#demandsOverride = !!options.explicitOverrides;
  }

  beforeVariable(type: string): Code {
    return this.#hasTypes && `/** @type {${type}} */ `;
  }

  /** The checker wants a value by the end of the constructor, and does not see ADJUST give one. */
  declaration(field: Field, value: Code): { comment?: Code; value: Code } {
    const isSetLater = this.planOf(field).start === "nowhere" && this.model.adjusts.length > 0;
    const anyValue =
      isSetLater && this.docs.ofField(field) && js`${this.beforeVariable("any")}(${this.file.undefined})`;
    return { value: value || anyValue };
  }

  constructorHead(head: Code): Code {
    const { newArgs } = this.docs;
    const isDirect = newArgs && this.takesTaggedPositions(newArgs);
    const loose = this.#parameterNames().map((name) => ` * @param ${name}`);
    return lines([
      this.createDeclaration(),
      newArgs && this.moveComment(newArgs, !isDirect && !this.isOverloadRefused),
      !isDirect && this.#hasTypes && loose.length > 0 && lines(["/**", ...loose, " */"]),
      head,
    ]);
  }

  /**
   * JSDoc cannot declare a member that the runtime defines, so this one stands in. The runtime replaces it, unless an
   * ancestor waits too. Two roles with such a method would be in conflict.
   */
  protected createDeclaration(): Code {
    if (!this.#hasTypes || !waits(this.model) || this.model.syntax.isRole) return undefined;
    const tags = [
      "@template {any[]} A",
      "@template I",
      "@this {new (...args: A) => I}",
      "@param {A} args",
      "@returns {Promise<I>}",
    ];
    return lines([
      "/**",
      ...tags.map((tag) => ` * ${tag}`),
      " */",
      `static create(...args) { return Object.getPrototypeOf(${this.self}).create.apply(this, args); }`,
    ]);
  }

  /** A subclass's NEWARGS may disagree with its parent's, which the checker allows only if one has no type. */
  newArgsMethod(name: Code, rest: Code): Code {
    const isUntyped = !!this.model.syntax.node.superClass || this.#hasTypes;
    const mayOverride = this.#demandsOverride && this.#hasTypes && !!this.model.syntax.node.superClass;
    const excuse = mayOverride && ["// @ts-ignore: only a parent with a NEWARGS would allow an override tag.", NEWLINE];
    return js`${excuse}${isUntyped && ANY_FUNCTION}static ${name}${rest}`;
  }

  beforeSpreadCall(): Code {
    return this.#hasTypes && ["// @ts-ignore: the list is put together at run time.", NEWLINE];
  }

  /** The checker infers the field's type from what the constructor stores. */
  passedValue(field: Field, value: Code): Code {
    const { newArgs } = this.docs;
    const type = this.docs.ofArgument(field.paramNames[0]!.text);
    if (!type || field.coerce || field.isa || (newArgs && this.takesTaggedPositions(newArgs))) return value;
    const { initializer, isOptional } = field.syntax;
    const stored = initializer?.operator === "=" ? `Exclude<${type}, undefined>` : orUndefined(type, isOptional);
    return js`${this.beforeVariable(stored)}(${value})`;
  }

  beforeEntry(entry: Entry): Code {
    const type = this.docs.ofEntry(entry);
    // SUPERARGS becomes a static method, which cannot name the class's type parameters.
    const isStatic = this.model.parentArguments.syntax?.signature?.entries.includes(entry);
    if (isStatic && type?.split(/[^\w$]+/).some((word) => this.docs.templates.includes(word)))
      return this.beforeVariable("any");
    if (!type) return !entry.value && this.beforeVariable("any");
    return this.beforeVariable(orUndefined(type, entry.isOptional && !entry.value));
  }

  /** A function takes the types of its parameters from the comment on the property that it is the value of. */
  beforeFunctionValue({ syntax }: Field): Code {
    const comment = commentBefore(this.file, syntax.decorators[0]?.start ?? syntax.start);
    const hasTags = comment && /@(?:type|param)\b/.test(this.file.source.slice(comment.start, comment.end));
    return hasTags && [NEWLINE, echo(moved(comment)), NEWLINE];
  }

  beforeInitializerMethod(field: Field): Code {
    const type = !field.coerce && !field.isa && this.docs.ofField(field);
    return type && [`/** @returns {${orUndefined(type, field.syntax.isOptional)}} */`, NEWLINE];
  }

  /** A subclass cannot call a generic class's constructor through an `@overload`. */
  protected get isOverloadRefused(): boolean {
    return this.docs.templates.length > 0;
  }

  protected takesTaggedPositions({ tags }: TaggedNewArgs): boolean {
    const { parameters } = this.plan.construction!;
    if (parameters.kind !== "positions" || parameters.takesNamed) return false;
    const variables = [...parameters.variables.values(), ...(parameters.rest ? [parameters.rest] : [])];
    return tags.length === variables.length && variables.every((name, index) => tags[index]!.name === name);
  }

  /** Each with the type that takes anything. */
  #parameterNames(): string[] {
    const { parameters, args } = this.plan.construction!;
    const optional = (names: (string | false)[]): string[] => names.flatMap((name) => (name ? `{any} [${name}]` : []));
    if (parameters.kind === "named") return optional([args, parameters.handedTo]);
    if (parameters.kind !== "positions") return [];
    const { variables, takesNamed, rest } = parameters;
    return [...optional([...variables.values(), takesNamed && args]), ...(rest ? [`{...any} ${rest}`] : [])];
  }

  /** It describes the constructor, and on a static method could not mention the class's type parameters. */
  protected moveComment({ member, comment, tags }: TaggedNewArgs, asOverload: boolean): Code {
    const { edits, source } = this.file;
    edits.replace({ start: comment.start, end: member.start }, "");
    // A tag need not say that a parameter with a default is optional, but the constructor's have none.
    const mayLack = this.omissible(tags);
    tags.forEach(({ isOptional, isRest, nameRange, typeRange }, index) => {
      if (isOptional || isRest || !mayLack[index]) return;
      if (mayLack.slice(index).every(Boolean)) edits.wrap(nameRange, "[", "]");
      else edits.wrap(typeRange, "(", ") | undefined");
    });
    if (!asOverload) return moved(comment);
    const firstTag = source.lastIndexOf("@", tags[0]!.typeRange.start);
    return [
      moved({ start: comment.start, end: firstTag }),
      "@overload",
      NEWLINE,
      " * ",
      moved({ start: firstTag, end: comment.end }),
    ];
  }

  protected omissible(tags: ParameterTag[]): boolean[] {
    const firstOptional = tags.findIndex(({ isOptional }) => isOptional);
    return tags.map(
      (tag, index) =>
        tag.isOptional || tag.isRest || this.#hasDefault(index, 0 <= firstOptional && firstOptional < index),
    );
  }

  /** `??=` and `||=` may be there for a value that is passed, so they count only after an optional parameter. */
  #hasDefault(index: number, followsOptional: boolean): boolean {
    const newArgs = this.model.call.syntax!;
    if (newArgs.kind === "hook") return newArgs.parameters[index]?.type === "AssignmentPattern";
    const name = newArgs.names[index]?.text;
    const takers = this.plan.claims.flatMap(({ field, signature }) => [
      ...(field?.paramNames.some(({ text }) => text === name)
        ? [{ ...field.syntax, ...field.syntax.initializer }]
        : []),
      ...(signature?.entries.filter((entry) => entry.name.text === name) ?? []),
    ]);
    const isWilling = takers.every(({ isOptional, operator }) => isOptional || operator);
    return isWilling && takers.some(({ isOptional, operator }) => isOptional || operator === "=" || followsOptional);
  }
}

function orUndefined(type: string, isOptional: boolean): string {
  return isOptional ? `(${type}) | undefined` : type;
}
