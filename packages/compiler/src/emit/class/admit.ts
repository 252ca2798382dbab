// What a generated constructor does with its arguments before it calls `super`.
import { block, call, join, js, object, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, asNever } from "../types/syntax.ts";
import { doubts, hasAliases, isOnEveryObject, takesRest } from "./claims.ts";
import type { Claim } from "./claims.ts";
import type { ConstructorScope } from "./constructor-scope.ts";
import type { ClassContext } from "./context.ts";

export function admitArguments(scope: ConstructorScope, claims: Claim[]): Code[] {
  // A role is handed what its consumer has admitted.
  const shapeAndKeys = scope.owner.model.syntax.isRole ? [] : checkShapeAndKeys(scope, claims);
  return [...shapeAndKeys, ...readArguments(scope), checkValues(scope, claims)];
}

function checkShapeAndKeys(scope: ConstructorScope, claims: Claim[]): Code[] {
  const { owner, args, record } = scope;
  const { newArgs, superArgs, defaults } = owner.model;
  const normalize = js`${args} = ${scope.callRuntime("namedArguments", "arguments")};`;
  const mayBeIndirect = owner.isDerived || hasAliases(claims);
  const isUnusual = (): Code =>
    join(["arguments.length > 1", mayBeIndirect && `!${record}.direct`, isNoObject(owner, args)], " || ");
  const shape = newArgs || defaults.length > 0 ? normalize : js`if (${isUnusual()}) ${normalize}`;
  if (takesRest(claims) || owner.file.options.unknownArguments === "ignore") return [shape];

  const isKeyRead = scope.variables.size > 0 || (owner.isDerived && !superArgs);
  const key = scope.locals.fresh(isKeyRead ? "key" : "_key");
  const tests = [...scope.variables.keys()].map((name) => `${key} !== ${quote(name)}`);
  if (owner.isDerived && !superArgs) tests.push(`!${record}.above.takes(${key})`);
  const check = js`${scope.callRuntime("checkArguments", args)};`;
  const body = tests.length > 0 ? block([js`if (${join(tests, " && ")}) ${check}`]) : check;
  const loop = js`for (const ${key} in ${args}) ${body}`;
  return [shape, js`if (${scope.isLast}) ${block([loop])}`];
}

/** Inline, because a call through a module's binding costs as much as the test. */
function isNoObject({ file }: ClassContext, args: string): string {
  if (file.typing || file.model.boundNames.has("Array")) return `!${file.helper("isArguments")}(${args})`;
  return `typeof ${args} !== "object" || ${args} === null || Array.isArray(${args})`;
}

function readArguments({ owner, args, variables }: ConstructorScope): Code[] {
  const all = [...variables];
  // The signature has vouched for them. As `never`, they leave only the initializers to be checked against the fields.
  const given = (): Code => `Record<${all.map(([name]) => quote(name)).join(" | ")}, never>`;
  const properties = all
    .filter(([name]) => !isOnEveryObject(name))
    .map(([name, local]) => (name === local ? name : `${propertyKey(name)}: ${local}`));
  const readOwn = ([name, local]: [string, string]): Code =>
    js`const ${local} = ${asNever(owner, call(owner.helper("readArgument"), args, quote(name)))};`;
  return [
    properties.length > 0 && js`const ${object(properties)}${annotation(owner, given)} = ${args};`,
    ...all.filter(([name]) => isOnEveryObject(name)).map(readOwn),
  ];
}

/** Each class checks its own before it calls `super`, so all have done so before any initializer runs. */
function checkValues(scope: ConstructorScope, claims: Claim[]): Code {
  const { owner, args } = scope;
  const { superArgs, roles } = owner.model;
  const check = js`${scope.callRuntime("checkArguments", args)};`;
  // Its roles' own tests would come after SUPERARGS has run.
  if (superArgs && roles.length > 0) return check;
  const conditions = doubts(owner, claims, scope.read);
  return conditions.length > 0 && js`if (${join(conditions, " || ")}) ${check}`;
}
