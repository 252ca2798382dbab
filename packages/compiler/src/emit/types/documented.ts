// What the JSDoc of a JavaScript class says of its fields and arguments.
import type * as t from "@babel/types";
import type { ClassModel, Field } from "../../analyze/model.ts";
import type { Entry, MemberSyntax } from "../../parse/syntax.ts";
import { parameterTags, templateNames, typeTag } from "../../text/jsdoc.ts";
import type { ParameterTag } from "../../text/jsdoc.ts";
import { contains } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { quote } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { commentBefore } from "./syntax.ts";

/** A `NEWARGS` with a tag for each of its parameters, in order. */
export interface TaggedNewArgs {
  member: MemberSyntax;
  comment: Range;
  tags: ParameterTag[];
}

const tagged = new WeakMap<FileContext, boolean>();

export function hasTypeTags(file: FileContext): boolean {
  if (!tagged.has(file)) tagged.set(file, /@(?:type|typedef|param|returns?)\s*\{|@ts-check/.test(file.source));
  return tagged.get(file)!;
}

export class Documentation {
  readonly #file: FileContext;
  readonly #model: ClassModel;
  readonly #argumentTypes: Map<string, string>;
  /** The tag for the `{ ... }` of a `NEWARGS` with no body. */
  readonly #options: ParameterTag | undefined;
  readonly newArgs: TaggedNewArgs | undefined;

  constructor(file: FileContext, model: ClassModel) {
    this.#file = file;
    this.#model = model;
    const member = model.call.syntax;
    const [newArgs, positions] = member?.kind === "hook" ? [member, undefined] : [undefined, member];
    const comment = member && this.#commentOn(member);
    const tags = parameterTags(file.source, comment);
    const count =
      newArgs?.parameters.length ?? (positions?.names.length ?? 0) + +!!(positions?.rest ?? positions?.options);
    this.newArgs = member && comment && count > 0 && tags.length >= count ? { member, comment, tags } : undefined;
    this.#options = positions?.options && this.newArgs?.tags[count - 1];
    this.#argumentTypes = newArgs
      ? returnedTypes(newArgs.parameters, newArgs.body, this.newArgs?.tags ?? [])
      : new Map(tags.filter((tag) => tag !== this.#options).map(({ name, type }) => [name, type]));
  }

  /** The class's type parameters. */
  get templates(): string[] {
    const { statement, syntax } = this.#model;
    return templateNames(this.#file.source, commentBefore(this.#file, (statement ?? syntax.node).start));
  }

  /** The type in the field's own `@type`. */
  ofField({ syntax }: Field): string | undefined {
    return typeTag(this.#file.source, this.#commentOn(syntax));
  }

  /** The type that the comment on `NEWARGS` gives a named argument. */
  ofArgument(name: string): string | undefined {
    return this.#argumentTypes.get(name) ?? (this.#options && propertyOf(this.#options.type, name));
  }

  ofEntry(entry: Entry): string | undefined {
    const member = this.#model.syntax.members.find((each) => contains(each, entry))!;
    const own = parameterTags(this.#file.source, this.#commentOn(member)).find(({ name }) => name === entry.local.text);
    return own?.type ?? this.ofArgument(entry.name.text);
  }

  #commentOn(member: MemberSyntax): Range | undefined {
    return commentBefore(this.#file, member.decorators[0]?.start ?? member.start);
  }
}

/** For a body that ends in `return { a, b: options.b }`, the types of the values that come straight from a parameter. */
function returnedTypes(parameters: t.Node[], body: t.BlockStatement, tags: ParameterTag[]): Map<string, string> {
  const variables = new Map<string, string>();
  const bind = (pattern: t.Node, type: string): void => {
    if (pattern.type === "Identifier") variables.set(pattern.name, type);
    else if (pattern.type === "RestElement") bind(pattern.argument, type);
    else if (pattern.type === "AssignmentPattern") bind(pattern.left, `Exclude<${type}, undefined>`);
    else if (pattern.type === "ObjectPattern") {
      for (const [key, value] of namedParts(pattern)) bind(value, propertyOf(type, key));
    }
  };
  parameters.forEach((parameter, index) => tags[index] && bind(parameter, tags[index].type));

  const typeOf = (node: t.Node): string | undefined => {
    if (node.type === "Identifier") return variables.get(node.name);
    if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return undefined;
    const holder = typeOf(node.object);
    return holder && !node.computed && node.property.type === "Identifier"
      ? propertyOf(holder, node.property.name)
      : undefined;
  };
  const last = body.body.at(-1);
  const result = last?.type === "ReturnStatement" && last.argument?.type === "ObjectExpression" && last.argument;
  const typed = (result ? namedParts(result) : []).map(([key, value]) => [key, typeOf(value)]);
  return new Map(typed.filter((pair): pair is [string, string] => !!pair[1]));
}

function propertyOf(type: string, key: string): string {
  return `NonNullable<${type}>[${quote(key)}]`;
}

function namedParts({ properties }: t.ObjectPattern | t.ObjectExpression): [key: string, value: t.Node][] {
  return properties.flatMap((each) =>
    each.type === "ObjectProperty" && !each.computed && each.key.type === "Identifier"
      ? [[each.key.name, each.value]]
      : [],
  );
}
