import type { Method } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import { boundIdentifiers } from "../../parse/tree.ts";
import { call, echo, js, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "../types/context.ts";
import { inferredType } from "../types/type-getters.ts";

/** The type of a named argument's default, if that means the same outside its method. */
export function typeOfDefault(owner: TypedClass, method: Method, { name, value }: Entry): Code {
  const { node, signature, typeParameters, isCommon } = method.syntax;
  const words = owner.file.wordsIn(value!);
  const own = [
    "arguments",
    ...node.params.flatMap(boundIdentifiers).map((each) => each.name),
    ...signature!.entries.filter(({ end }) => end <= name.start).map(({ local }) => local.text),
    ...(typeParameters ? owner.file.wordsIn(typeParameters) : []),
  ];
  if (!owner.typeName || own.some((word) => words.has(word))) return undefined;
  const label = `${owner.model.methods.indexOf(method)}:${name.text}`;
  return inferredType(owner, label, isCommon, () => echo(call(owner.helper("resultOf"), js`() => (${slice(value!)})`)));
}
