// The public signatures of a generated constructor and of NEWARGS.
import { isRequired } from "../../analyze/model.ts";
import type { HookSyntax, OverloadSyntax, PositionsSyntax } from "../../parse/syntax.ts";
import { claimedNames, hasAlternatives, isEntryRequired, takesRest } from "../../plan/claims.ts";
import { isFunctionExpression } from "../../analyze/expressions.ts";
import { hasEvidentType, infersOwnType, isPlaceholder } from "../../plan/inference.ts";
import type { ClassTypes } from "../annotations.ts";
import { echo, join, js, list, named, object, propertyKey, quote, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { namedArgumentsType, objectType, ownProperties } from "./arguments.ts";
import type { Property } from "./arguments.ts";
import type { TypedClass } from "./context.ts";
import { incomingType } from "./fields.ts";
import { parentType } from "./heritage.ts";
import { typeOfBody } from "./phantoms.ts";
import { generic, redeclaredTypeParameters, typeArguments } from "./syntax.ts";

export function constructorHeads(owner: TypedClass): Code[] {
  const overloads = overloadsOf(owner);
  if (owner.heritage.isMixin) return ["constructor(...args: any[]);"];
  // TypeScript finds a parent's long overloads incompatible with the two parameters of the implementation.
  if (overloads.length === 0) return [js`${unchecked("constructor")}(${constructorParameters(owner)});`];
  return overloads.map((overload) => js`constructor${overloadParameters(owner, overload)};`);
}

function overloadsOf({ model: { call } }: TypedClass): OverloadSyntax[] {
  return call.kind === "body" ? call.overloads : [];
}

function overloadParameters({ file }: TypedClass, { head, parameters }: OverloadSyntax): Code {
  const { tokens } = file.model.syntax;
  let close = tokens.indexAt(parameters.at(-1)?.end ?? head.start + 1);
  while (!tokens.is(close, ")")) close++;
  return slice({ start: head.start, end: tokens.end(close) });
}

function constructorParameters(owner: TypedClass): Code {
  const { file, model, plan, heritage } = owner;
  const { call, parentArguments } = model;
  if (call.syntax?.kind === "positions") return positionalParameters(owner, call.syntax);
  if (call.kind === "body") {
    const newArgs = generic(
      `typeof ${owner.typeName}.NEWARGS`,
      ...(mentionsTypeParameters(owner, call.syntax) ? typeArguments(owner) : []),
    );
    return owner.typeName ? js`...args: Parameters<${newArgs}>` : "...args: any[]";
  }
  if (call.kind === "relay" && model.roles.length === 0) {
    return js`...args: ${generic(file.type("ParentArguments"), parentType(owner))}`;
  }
  const parts = namedArgumentsType(owner);
  // TypeScript would infer no type argument through `Flat`.
  const all = plan.isDerived && typeArguments(owner).length === 0 ? generic(file.type("Flat"), parts) : parts;
  if (parentArguments.kind === "list" && !parentArguments.mayBeNamed) {
    return js`...args: ${generic(file.type("NamedList"), all)}`;
  }
  if (heritage.parent || model.roles.length > 0) {
    const mayForward = heritage.parent && parentArguments.kind !== "list";
    return js`...args: ${generic(file.type("ArgumentList"), parentType(owner), all, !mayForward && "false")}`;
  }
  return js`args${!needsArguments(owner) && "?"}: ${all}`;
}

function needsArguments({ plan }: TypedClass): boolean {
  return plan.claims.some(
    ({ field, signature }) => (field && isRequired(field)) || signature?.entries.some(isEntryRequired),
  );
}

function positionalParameters(owner: TypedClass, { names, options, rest }: PositionsSyntax): Code {
  const { file, model, plan } = owner;
  const locals = owner.locals();
  const labels = names.map((name) => named(name, locals.variable(name.text)));
  const own = claimedNames(plan.claims);
  const isAlone = model.roles.length === 0 && (!owner.heritage.parent || model.parentArguments.kind === "list");
  const areOwn = [...names, rest?.name].every((name) => !name || own.includes(name.text));

  if (!areOwn || (options && !isAlone) || hasAlternatives(plan.claims) || takesRest(plan.claims)) {
    const quoted = names.map(({ text }) => quote(text));
    const hasChoice = hasAlternatives(plan.claims) && names.length > 0 && typeArguments(owner).length === 0;
    const all = hasChoice
      ? generic(file.type("Chosen"), namedArgumentsType(owner), quoted.join(" | "))
      : namedArgumentsType(owner);
    const tail = rest
      ? generic(file.type("RestList"), all, quote(rest.name.text))
      : options && generic(file.type("NamedList"), generic(file.type("Without"), all, quoted.join(" | ") || "never"));
    const tuple = js`[${list(labels.map((label, index) => js`${label}: ${quoted[index]}`))}]`;
    return js`...args: ${generic(file.type("PositionList"), all, tuple, tail)}`;
  }

  const { always } = ownProperties(owner);
  const claimsOf = (text: string): Property[] => always.filter(({ name }) => name.text === text);
  const typeOf = (text: string): Code => {
    const types = claimsOf(text).map(({ type }) => type);
    return types.length > 1
      ? join(
          types.map((type) => js`(${type})`),
          " & ",
        )
      : types[0];
  };
  const isNeeded = (text: string): boolean => claimsOf(text).some((claim) => claim.isRequired);
  const others = options ? always.filter(({ name }) => !names.some(({ text }) => text === name.text)) : [];
  const needsOthers = others.some((claim) => claim.isRequired);
  const count = needsOthers ? names.length : names.findLastIndex(({ text }) => isNeeded(text)) + 1;
  return list([
    ...names.map(({ text }, index) => {
      return js`${labels[index]}${index >= count && "?"}: ${typeOf(text)}${index < count && !isNeeded(text) && " | undefined"}`;
    }),
    rest &&
      js`...${named(rest.name, locals.variable(rest.name.text))}: ${generic(file.type("AsList"), typeOf(rest.name.text))}`,
    options &&
      js`${locals.fresh("args")}${!needsOthers && "?"}: ${others.length > 0 ? objectType(others) : file.type("NoArguments")}`,
  ]);
}

export function positionsType(owner: TypedClass, positions: PositionsSyntax): Code {
  const parameters = positionalParameters(owner, positions);
  const signature = js`${redeclaredTypeParameters(owner)}(${parameters}) => ${namedArgumentsType(owner)}`;
  return generic(owner.file.type("Replaceable"), signature);
}

function mentionsTypeParameters(owner: TypedClass, hook: HookSyntax): boolean {
  const words = owner.file.wordsIn(hook.head!);
  return typeArguments(owner).some((name) => words.has(name));
}

export function newArgsTypes(owner: TypedClass, hook: HookSyntax): ReturnType<ClassTypes["newArgs"]> {
  const typeParameters = mentionsTypeParameters(owner, hook) && redeclaredTypeParameters(owner);
  const isAnnotated = owner.file.source[hook.head!.end - 1] !== ")";
  const isExact = !isAnnotated && !owner.plan.isDerived && (typeParameters || typeArguments(owner).length === 0);
  const body = typeOfBody(owner, owner.plan.hooks.get(hook)!);
  // As one signature, which a subclass can read whole.
  const lists = overloadsOf(owner).map(
    (overload) => js`Parameters<${echo(overloadParameters(owner, overload))} => void>`,
  );
  const overloaded = js`${redeclaredTypeParameters(owner)}(...args: ${join(lists, " | ")}) => ReturnType<${body}>`;
  return {
    typeParameters,
    result: isExact && namedArgumentsType(owner),
    declared: generic(owner.file.type("Replaceable"), lists.length > 0 ? overloaded : body),
  };
}

/**
 * The signature has vouched for the arguments. As `never`, they leave only the initializers to be checked against the
 * fields, or to give them their types. Undefined if no initializer has anything to say.
 */
export function argumentsType(owner: TypedClass): Code {
  const { variables, defaultedInPattern } = owner.plan.construction!;
  const isTelling = owner.model.fields.some((field) => {
    const { type, initializer } = field.syntax;
    if (owner.planOf(field).start !== "constructor" || !initializer || field.paramNames.length === 0) return false;
    return (
      type || owner.planOf(field).checks || !(hasEvidentType(initializer.value) || isPlaceholder(initializer.value))
    );
  });
  if (!isTelling) return undefined;
  // A function takes the types of its parameters from what it is the default of, and `new Set()` its type argument.
  const inContext = [...defaultedInPattern].filter((field) => {
    const { type, initializer } = field.syntax;
    const { value } = initializer!;
    return (isFunctionExpression(value) && !infersOwnType(field)) || (type && value.type === "NewExpression");
  });
  const typed = new Map(inContext.map((field) => [field.paramNames[0]!.text, incomingType(owner, field)]));
  if (typed.size === 0) return `Record<${[...variables.keys()].map(quote).join(" | ")}, never>`;
  return object([...variables.keys()].map((name) => js`${propertyKey(name)}: ${typed.get(name) ?? "never"}`));
}
