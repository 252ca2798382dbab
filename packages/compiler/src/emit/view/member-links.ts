// A member that names another, as a modifier names its method, compiles to a string or to nothing at all. Here the
// name is repeated as a use of that other member, so that an editor can follow, rename and complete it.
import { positionNames } from "../../analyze/call.ts";
import { isModifier } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Name } from "../../parse/syntax.ts";
import { isIdentifierName } from "../../text/identifiers.ts";
import type { Range } from "../../text/range.ts";
import { js, link } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { storageName } from "../fields/storage.ts";
import { inheritedArgumentsType } from "../types/arguments.ts";
import type { TypedClass } from "../types/context.ts";
import { baseType } from "../types/heritage.ts";
import { anySelfType, generic } from "../types/syntax.ts";

/** A statement that uses each word as a property of a value of some type. */
export function mentionAll(type: Code, places: Range[]): Code {
  return places.length > 0 && js`(holder: ${type}) => { ${places.map((place) => js`holder.${link(place)}; `)}};`;
}

/** The word may be a new name. With an index signature, an editor lets no comma accept an entry in its place. */
function orAnyName(type: Code): Code {
  return js`${type} & { [name: string]: unknown }`;
}

export function memberLinks(owner: TypedClass): Code[] {
  const { file, model } = owner;
  const words = (names: Name[]): Name[] =>
    names.filter(({ start, end }) => isIdentifierName(file.source.slice(start, end)));

  const isOwnArgument = ({ text }: Name): boolean =>
    model.fields.some(({ paramNames }) => paramNames.some((name) => name.text === text));
  const inherited = words([
    ...model.defaults.map(({ syntax }) => syntax.name),
    ...positionsOf(owner).filter((name) => !isOwnArgument(name)),
  ]);
  const repeated = model.methods.filter((method) => isModifier(method) || method.form === "variant");
  const ofMethods = (isCommon: boolean): Code =>
    mentionAll(
      orAnyName(anySelfType(owner, isCommon)),
      words(repeated.filter(({ syntax }) => syntax.isCommon === isCommon).map(({ key }) => key)),
    );
  const ofDelegate = (field: Field): Code => {
    const remote = words(field.delegated.map(({ syntax }) => syntax.remote));
    if (field.via || remote.length === 0) return undefined;
    const mentions = mentionAll(orAnyName("typeof value"), remote);
    return js`(self: ${anySelfType(owner, field.isCommon)}, value = self.${storageName(field)}!) => ${mentions}`;
  };
  return [
    inherited.length > 0 && mentionAll(orAnyName(inheritedArgumentsType(owner)), inherited),
    ofMethods(false),
    ofMethods(true),
    ...model.fields.map(ofDelegate),
  ];
}

/** The arguments that a `NEWARGS` with no body names. */
export function positionsOf({ model }: TypedClass): Name[] {
  return positionNames(model);
}

/**
 * TypeScript ties a method to the one that it overrides, but not through the intersection that a consumer of roles
 * extends. It does through a mapped type that the class implements.
 */
export function inheritedNames(owner: TypedClass): Code {
  if (owner.model.roles.length === 0) return undefined;
  // Made from a name that is the file's own, so that it is free too.
  const name = `${owner.file.type("Composed")}Names`;
  owner.file.declarations.set(name, `type ${name}<T> = { [K in keyof T]?: unknown };`);
  return generic(name, baseType(owner));
}
