// The type of a class's named arguments.
import { isPassedOn } from "../../analyze/call.ts";
import { isRequired } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { DefaultOperator, Entry, Name, Signature } from "../../parse/syntax.ts";
import { isEntryRequired, takesRest } from "../../plan/claims.ts";
import type { Claim } from "../../plan/plan.ts";
import { block, join, js, named, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { admitsUndefined, defined } from "./defined.ts";
import { inputType } from "./fields.ts";
import { parentType, roleTypes } from "./heritage.ts";
import { entryArgumentType } from "./signature.ts";
import { documentation, generic } from "./syntax.ts";

export interface Property {
  name: Name;
  type: Code;
  isRequired: boolean;
  doc?: Code;
}

/** What else a caller may pass, because the default replaces it. */
export const REPLACED: Record<DefaultOperator, string> = {
  "=": "",
  "??=": " | null",
  "||=": ' | null | false | 0 | ""',
};

/** The named arguments of the whole hierarchy. */
export function namedArgumentsType(owner: TypedClass): Code {
  const parts = [...ownParts(owner), inheritedWithDefaults(owner)];
  return parts.some(Boolean) ? join(parts, " & ") : owner.file.type("NoArguments");
}

export function ownArgumentsType(owner: TypedClass): Code {
  const parts = ownParts(owner);
  return parts.some(Boolean) ? join(parts, " & ") : "unknown";
}

export function inheritedArgumentsType(owner: TypedClass): Code {
  const { model, heritage } = owner;
  const parent = model.parentArguments.kind === "list" ? "unknown" : parentType(owner);
  return generic(owner.file.type("Inherited"), parent, heritage.roles.length > 0 && roleTypes(owner));
}

function inheritedWithDefaults(owner: TypedClass): Code {
  const { defaults, roles } = owner.model;
  if (!owner.heritage.parent && roles.length === 0) return undefined;
  if (defaults.length === 0) return inheritedArgumentsType(owner);
  const names = (fixed: boolean): string =>
    defaults.flatMap(({ syntax, isFixed }) => (isFixed === fixed ? [quote(syntax.name.text)] : [])).join(" | ") ||
    "never";
  return generic(owner.file.type("Defaulted"), inheritedArgumentsType(owner), names(false), names(true));
}

function ownParts(owner: TypedClass): Code[] {
  const { always, choices } = ownProperties(owner);
  return [
    always.length > 0 && objectType(always),
    ...choices,
    takesRest(owner.plan.claims) && "Record<string, unknown>",
  ];
}

/** `choices` are unions, for the values that can be passed in more than one way. */
export function ownProperties(owner: TypedClass): { always: Property[]; choices: Code[] } {
  const { claims } = owner.plan;
  const always: Property[] = [];
  const choices: Code[] = [];
  for (const claim of claims) {
    const { field, signature } = claim;
    if (!field) always.push(...signature.entries.map((entry) => entryProperty(owner, signature, entry)));
    else if (field.paramNames.length === 1 && !signature?.entries.length) {
      always.push(paramProperty(owner, field, field.paramNames[0]!));
    } else choices.push(choiceOf(owner, field, claims));
  }
  return { always, choices };
}

function paramProperty(owner: TypedClass, field: Field, name: Name): Property {
  const { initializer, type } = field.syntax;
  const input = inputType(owner, field);
  const accepted = input === "any" && !type ? "unknown" : js`${input}${REPLACED[initializer?.operator ?? "="]}`;
  const mayLack = isRequired(field) && (type ? admitsUndefined(owner, type) : !!owner.planOf(field).checks?.types);
  return {
    name,
    type: defined(accepted, mayLack && !takesUndefined(owner, name)),
    isRequired: isRequired(field),
    doc: documentation(owner.file, field.syntax),
  };
}

function entryProperty(owner: TypedClass, signature: Signature, entry: Entry): Property {
  const accepted = js`${entryArgumentType(owner, signature, entry)}${REPLACED[entry.operator ?? "="]}`;
  const mayLack = entry.type ? admitsUndefined(owner, entry.type) : isPassedOn(owner.model, signature);
  const type = defined(accepted, mayLack && isEntryRequired(entry) && !takesUndefined(owner, entry.name));
  return { name: entry.name, type, isRequired: isEntryRequired(entry), doc: documentation(owner.file, entry) };
}

/** A position is missing only if the call is too short, and an argument of a lenient class never. */
function takesUndefined({ model }: TypedClass, { text }: Name): boolean {
  return (
    model.isLenient || (model.call.kind === "positions" && model.call.syntax.names.some((name) => name.text === text))
  );
}

/** A union with one member for each way to give a field its value: under each name, or through its signature. */
function choiceOf(owner: TypedClass, field: Field, claims: Claim[]): Code {
  const { signature, initializer } = field.syntax;
  const entries = signature?.entries ?? [];
  const absent = (name: Name, type = "undefined"): Property => ({ name, type, isRequired: false });
  const isClaimedElsewhere = ({ name }: Entry): boolean =>
    claims.some((claim) => {
      const names = [
        ...(claim.field?.paramNames ?? []),
        ...(claim.signature?.entries.map((entry) => entry.name) ?? []),
      ];
      return claim.field !== field && names.some(({ text }) => text === name.text);
    });

  const byName = field.paramNames.map((name) => [
    entries.length > 0
      ? { ...paramProperty(owner, field, name), type: inputType(owner, field), isRequired: true }
      : paramProperty(owner, field, name),
    ...field.paramNames.filter((other) => other !== name).map((other) => absent(other)),
    ...entries.filter((entry) => !isClaimedElsewhere(entry)).map((entry) => absent(entry.name)),
  ]);
  const bySignature = entries.length > 0 && [
    ...entries.map((entry) => entryProperty(owner, signature!, entry)),
    ...field.paramNames.map((name) => absent(name, `undefined${REPLACED[initializer!.operator]}`)),
  ];
  return js`(${join([...byName.map(objectType), bySignature && objectType(bySignature)], " | ")})`;
}

/** An argument that is claimed twice has to satisfy both. */
export function objectType(properties: Property[]): Code {
  const byName = new Map<string, Property[]>();
  for (const property of properties) {
    byName.set(property.name.text, [...(byName.get(property.name.text) ?? []), property]);
  }
  return block(
    [...byName.values()].flatMap((claims) => {
      const { name } = claims[0]!;
      const isNeeded = claims.some((claim) => claim.isRequired);
      const type =
        claims.length > 1
          ? join(
              claims.map((claim) => js`(${claim.type})`),
              " & ",
            )
          : claims[0]!.type;
      const saysUndefined = typeof type === "string" && type.startsWith("undefined");
      const orAbsent = !isNeeded && !saysUndefined && " | undefined";
      const declaration = js`${named(name, propertyKey(name.text))}${!isNeeded && "?"}: ${type}${orAbsent};`;
      return [claims.find(({ doc }) => doc)?.doc, declaration];
    }),
  );
}
