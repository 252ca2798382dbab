// The named arguments of a method.
import type * as t from "@babel/types";
import { isPlaceholder } from "../../analyze/expressions.ts";
import type { Method } from "../../analyze/model.ts";
import { isEntryRequired, isModifier, saysIgnoreUnknown } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Entry } from "../../parse/syntax.ts";
import { block, join, js, named, propertyKey, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { userType } from "../expressions.ts";
import type { TypedClass } from "./context.ts";
import { admitsUndefined, defined } from "./defined.ts";
import { heldType, orUndefined } from "./fields.ts";
import { evidentType } from "./literals.ts";
import { REPLACED, printProperty } from "./signature-printer.ts";
import type { Property } from "./signature-printer.ts";
import { documentation, generic } from "./syntax.ts";
import { thisTypesIn } from "./this-type.ts";

/** `isForCaller` adds the values that a `??=` or `||=` replaces. */
export function namedParametersType(owner: TypedClass, method: Method, isForCaller: boolean): Code {
  const { entries, rest } = method.syntax.signature!;
  const properties = entries.map((entry) => ({
    text: entry.name.text,
    key: isForCaller ? named(entry.name, propertyKey(entry.name.text)) : propertyKey(entry.name.text),
    type: defined(
      js`${entryType(owner, method, entry)}${isForCaller && REPLACED[entry.operator ?? "="]}`,
      isForCaller && isEntryRequired(entry) && !!entry.type && admitsUndefined(owner, entry.type),
    ),
    isRequired: isEntryRequired(entry),
    doc: isForCaller && documentation(owner.file, entry),
  }));
  const others = rest?.type
    ? slice(rest.type)
    : rest || isModifier(method)
      ? "Record<string, unknown>"
      : saysIgnoreUnknown(owner.model) && owner.file.type("OtherArguments");
  const mentionsThis = entries.map(({ type }) => !!type && thisTypesIn(owner.file, type).length > 0);
  const plain = properties.filter((_, index) => !mentionsThis[index]);
  const parts = [
    plain.length > 0 && block(plain.flatMap(printProperty)),
    ...properties.filter((_, index) => mentionsThis[index]).map(asRecord),
    others,
  ];
  return parts.some(Boolean) && join(parts, " & ");
}

/** `Record<"other", this>`, since TypeScript refuses `{ other: this }`. */
function asRecord({ text, type, isRequired }: Property & { text: string }): Code {
  const record = generic("Record", quote(text), orUndefined(type, !isRequired));
  return isRequired ? record : generic("Partial", record);
}

function entryType(owner: TypedClass, method: Method, entry: Entry): Code {
  const { type, value } = entry;
  if (type) return userType(owner.file, type);
  if (!value || isPlaceholder(value)) return "any";
  const field = owner.plan.uses.find(({ node }) => node === value)?.field;
  if (field?.kind === "field") return js`(${heldType(owner, field)})`;

  const { node, signature } = method.syntax;
  const name = value.type === "Identifier" && value.name;
  const earlier = signature!.entries.find(({ local, start }) => local.text === name && start < entry.start);
  if (earlier) return orUndefined(entryType(owner, method, earlier), earlier.isOptional && !earlier.value);
  const parameter = node.params.find((each): each is t.Identifier => each.type === "Identifier" && each.name === name);
  const written = parameter?.typeAnnotation?.type === "TSTypeAnnotation" && parameter.typeAnnotation.typeAnnotation;
  if (written) return orUndefined(userType(owner.file, ranged(written)), !!parameter!.optional);
  return evidentType(value) || owner.typeOfDefault(method, entry) || "any";
}
