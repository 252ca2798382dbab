// The static `create` of a class that has an `async ADJUST`, or inherits one.
import { declaredMembers } from "../../analyze/clashes.ts";
import { waits } from "../../analyze/model.ts";
import { echo, join, js, list } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { publicParameters } from "./new-args.ts";
import { generic, redeclaredTypeParameters, selfType, typeArguments } from "./syntax.ts";

export function createMembers(owner: TypedClass): Code[] {
  const { file, model, plan } = owner;
  const hasOwn = declaredMembers(model, file.source).some(({ key, isStatic }) => isStatic && key.text === "create");
  if (hasOwn && !waits(model)) return [];
  const isGeneric = typeArguments(owner).length > 0 && !model.syntax.isRole && !!owner.typeName;
  const mark = waits(model) && 'declare static "~waits": true;';
  if (isGeneric && plan.signature.parameters.kind !== "written") return [mark, genericCreate(owner)];
  if (!waits(model)) return [];
  // A parent may have a `create` of any other type.
  const type = owner.heritage.parent ? generic(file.type("Replaceable"), file.type("Create")) : file.type("Create");
  return [mark, js`declare static create: ${type};`];
}

/** TypeScript infers no type argument through the `this` of an inherited `create`, so a generic class declares its own. */
function genericCreate(owner: TypedClass): Code {
  const { file, plan } = owner;
  const key = plan.signature.waits === "yes" ? "create" : plan.signature.waits !== "no" && keyIfWaiting(owner);
  if (!key) return undefined;
  // As a method, whose `this` a subclass may narrow.
  const own = js`{ create${redeclaredTypeParameters(owner)}(${list([js`this: ${selfType(owner, true)}`, publicParameters(owner)])}): Promise<${selfType(owner)}> }["create"]`;
  return echo(js`declare static ${key}: ${generic(file.type("GenericCreate"), selfType(owner, true), own)};`);
}

/** A computed key that is `create` only if an ancestor waits. */
function keyIfWaiting(owner: TypedClass): Code {
  const { file, heritage } = owner;
  if (!owner.isTopLevel) return undefined;
  const ancestors = [...(heritage.parent ? [heritage.parent] : []), ...heritage.roles];
  const name = file.plan.names.fresh(`_${owner.typeName}Create`);
  const type = generic(
    file.type("CreateKey"),
    join(
      ancestors.map(({ erased }) => erased),
      " | ",
    ),
  );
  file.declarations.set(name, js`declare const ${name}: ${type};`);
  return `[${name}]`;
}
