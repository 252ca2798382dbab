import type { Body } from "../../plan/plan.ts";
import { js, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { staticPrefix } from "../fields/storage.ts";
import type { TypedClass } from "./context.ts";
import { selfType } from "./syntax.ts";

/**
 * The type of an expression, as a type that a declaration file can hold too. It is inferred for a protected getter,
 * whose key holds the class's name so that a subclass's does not override it.
 */
export function inferredType(owner: TypedClass, label: string, isStatic: boolean, expression: () => Code): Code {
  const key = quote(`~${owner.typeName}${isStatic ? "::" : "."}${label}`);
  if (!owner.typeGetters.has(key)) {
    owner.typeGetters.set(key, undefined);
    owner.typeGetters.set(key, js`protected ${staticPrefix(isStatic)}get ${key}() { return ${expression()}; }`);
  }
  return isStatic ? js`(${selfType(owner, true)})[${key}]` : js`${selfType(owner)}[${key}]`;
}

/** The type of a generated method. */
export function typeOfBody(owner: TypedClass, { name, isStatic, detachedFrom }: Body): Code {
  if (detachedFrom) return js`${selfType(owner)}[${quote(detachedFrom)}]`;
  const holder = isStatic ? owner.self : "this";
  return inferredType(owner, name.slice(1), isStatic, () => js`${owner.helper("resultOf")}(() => ${holder}.${name})`);
}

/**
 * Code that runs takes those getters off its prototype again. The static ones stay, since deleting a property from the
 * class itself would slow every use of it.
 */
export function deleteTypeGetters({ typeGetters, typeName, plan }: TypedClass): Code {
  const keys = [...typeGetters.keys()].filter((key) => !key.startsWith(quote(`~${typeName}::`).slice(0, -1)));
  return (
    keys.length > 0 && js`static { ${keys.map((key) => `delete (${plan.self.early}.prototype as any)[${key}]; `)}}`
  );
}
