// The named arguments of one class, as a caller sees them.
import { isEntryRequired, isRequired, saysIgnoreUnknown } from "../../analyze/model.ts";
import type { ClassModel, Field } from "../../analyze/model.ts";
import type { DefaultOperator, Entry, Name, Signature } from "../../parse/syntax.ts";
import { claimedNames, takesRest } from "../claims.ts";
import type { Planning } from "../context.ts";
import { isTyped } from "../inference.ts";
import type { Claim } from "../plan.ts";
import type { NamedArgument, NamedArguments } from "./plan.ts";

export function planNamedArguments(planning: Planning, claims: Claim[]): NamedArguments {
  const { model } = planning;
  const own: NamedArgument[] = [];
  const choices: NamedArgument[][][] = [];
  for (const { field, signature } of claims) {
    if (!field) own.push(...signature.entries.map((entry) => entryArgument(model, signature, entry)));
    else if (signature?.entries.length || hasAliasChoice(planning, field))
      choices.push(waysToPass(model, field, claims));
    else own.push(...field.paramNames.map((name) => paramArgument(model, field, name)));
  }
  const defaults = (fixed: boolean): string[] =>
    model.defaults.filter(({ isFixed }) => isFixed === fixed).map(({ syntax }) => syntax.name.text);
  const hasParent = !!model.syntax.node.superClass;
  const inherited = {
    fromParent: hasParent && model.parentArguments.kind !== "list",
    fromRoles: model.roles.length > 0,
    optional: defaults(false),
    fixed: defaults(true),
  };
  const required = [...own, ...choices.flat(2)].filter(({ isRequired }) => isRequired);
  return {
    own,
    choices,
    enforced: model.isLenient ? [] : required.map(({ name }) => name.text),
    takesRest: takesRest(claims),
    ignoresOthers: saysIgnoreUnknown(model),
    inherited: hasParent || inherited.fromRoles ? inherited : undefined,
  };
}

/** A union keeps TypeScript from naming a missing argument. So in JavaScript, optional aliases just stand side by side. */
function hasAliasChoice(planning: Planning, field: Field): boolean {
  return field.paramNames.length > 1 && (isTyped(planning) || isRequired(field));
}

function paramArgument(model: ClassModel, field: Field, name: Name): NamedArgument {
  return {
    name,
    taker: { field },
    isRequired: isRequired(field),
    refusesUndefined: isRequired(field) && !takesUndefined(model, name),
    operator: field.syntax.initializer?.operator ?? "=",
  };
}

function entryArgument(model: ClassModel, signature: Signature, entry: Entry): NamedArgument {
  return {
    name: entry.name,
    taker: { entry, signature },
    isRequired: isEntryRequired(entry),
    refusesUndefined: isEntryRequired(entry) && !takesUndefined(model, entry.name),
    operator: entry.operator ?? "=",
  };
}

function absent(name: Name, operator: DefaultOperator = "="): NamedArgument {
  return { name, isRequired: false, refusesUndefined: false, operator };
}

/** A position is missing only if the call is too short, and an argument of a lenient class never. */
function takesUndefined({ isLenient, call }: ClassModel, { text }: Name): boolean {
  return isLenient || (call.kind === "positions" && call.syntax.names.some((name) => name.text === text));
}

/** Under each of the field's names, or through its signature. */
function waysToPass(model: ClassModel, field: Field, claims: Claim[]): NamedArgument[][] {
  const { signature, initializer } = field.syntax;
  const entries = signature?.entries ?? [];
  const claimedElsewhere = claimedNames(claims.filter((claim) => claim.field !== field));
  const byName = field.paramNames.map((name): NamedArgument[] => [
    { ...paramArgument(model, field, name), ...(entries.length > 0 && { isRequired: true, operator: "=" }) },
    ...field.paramNames.filter((other) => other !== name).map((other) => absent(other)),
    ...entries.filter((entry) => !claimedElsewhere.includes(entry.name.text)).map((entry) => absent(entry.name)),
  ]);
  if (entries.length === 0) return byName;
  const bySignature = [
    ...entries.map((entry) => entryArgument(model, signature!, entry)),
    ...field.paramNames.map((name) => absent(name, initializer!.operator)),
  ];
  return [...byName, bySignature];
}
