// What typed output adds to a class as a whole.
import { argumentNameOf } from "../../analyze/class-parameters.ts";
import { itemsType } from "./class-parameters.ts";
import { declaredMembers } from "../../analyze/clashes.ts";
import { NEWLINE, block, js, list, named, object, propertyKey } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { namedArgumentsType, ownArgumentsType } from "./arguments.ts";
import { newArgsMark } from "./new-args.ts";
import { heldType, orUndefined } from "./fields.ts";
import { parentType, roleTypes } from "./heritage.ts";
import { isInGenericScope } from "./mixin.ts";
import { inputMember, outputType, schemaStatics } from "./schema.ts";
import { generic, redeclaredTypeParameters } from "./syntax.ts";

/** A method that the runtime adds. */
interface AddedMethod {
  key: Code;
  parameters: Code;
  result: Code;
}

/** Members that exist only for the type checker. */
export function typeOnlyMembers(owner: TypedClass): Code[] {
  const { model } = owner;
  const takesNamed =
    !model.ownConstructor && (owner.plan.claims.length > 0 || model.parentArguments.syntax?.kind === "hook");
  const added = canMerge(owner) ? [] : addedMethods(owner);
  return [
    takesNamed && 'declare static "~corinna": true;',
    newArgsMark(owner),
    takesNamed && owner.heritage.isMixin && js`declare static "~adds": ${ownArgumentsType(owner)};`,
    ...schemaStatics(owner),
    !canMerge(owner) && model.isSchema && js`declare ${inputMember(owner)}`,
    ...added.map(({ key, parameters, result }) => js`declare ${key}: (${parameters}) => ${result};`),
  ];
}

function canMerge({ model, typeName }: TypedClass): boolean {
  return !!model.statement && typeName !== "";
}

/** A variable whose type is a well-known symbol, if the project's `lib` has that. */
function symbolVariable({ file }: TypedClass, type: "DisposeKey" | "AsyncDisposeKey"): string {
  const name = `${file.type(type)}Value`;
  file.declarations.set(name, `declare const ${name}: ${file.type(type)};`);
  return `[${name}]`;
}

/** An interface that merges with a class declaration. Unlike properties, its methods can be overridden by methods. */
export function mergedInterface(owner: TypedClass, modifiers: Code): Code {
  const added = canMerge(owner) ? addedMethods(owner) : [];
  const members = added.map(({ key, parameters, result }) => js`${key}(${parameters}): ${result};`);
  const head = js`${modifiers}interface ${owner.typeName}${redeclaredTypeParameters(owner)}`;
  const base =
    equalsSource(owner) === "base" &&
    js` extends ${generic(owner.file.type("EqualsUnlessIn"), parentType(owner), roleTypes(owner))}`;
  return added.length > 0 && js`${NEWLINE}${head}${base} ${block([...members, inputMember(owner)])}`;
}

/**
 * A data class gains `equals` unless it has or inherits one. Only a base type can depend on what is inherited, and it
 * cannot depend on a type parameter.
 */
function equalsSource(owner: TypedClass): "base" | "method" | undefined {
  const { model, file } = owner;
  const isOwn = ({ key, isStatic }: ReturnType<typeof declaredMembers>[number]): boolean =>
    !isStatic && key.kind === "public" && key.text === "equals";
  if (!model.isData || declaredMembers(model, file.source).some(isOwn)) return undefined;
  const isGeneric = !!model.syntax.typeParameters || isInGenericScope(owner);
  const hasAncestors = !!owner.heritage.parent || model.roles.length > 0;
  return hasAncestors && canMerge(owner) && !isGeneric ? "base" : "method";
}

function addedMethods(owner: TypedClass): AddedMethod[] {
  const { model, file } = owner;
  const methods: AddedMethod[] = [];
  if (model.destructs.some(({ isAsync }) => isAsync)) {
    methods.push({ key: symbolVariable(owner, "AsyncDisposeKey"), parameters: "", result: "Promise<void>" });
  } else if (model.destructs.length > 0) {
    methods.push({ key: symbolVariable(owner, "DisposeKey"), parameters: "", result: "void" });
  }
  if (!model.isData) return methods;

  const values = model.fields.flatMap((field) => {
    const name = argumentNameOf(field);
    return name
      ? [js`${named(name, propertyKey(name.text))}: ${orUndefined(heldType(owner, field), field.isWeak)}`]
      : [];
  });
  const hasAncestors = owner.heritage.parent || model.roles.length > 0;
  const inherited = hasAncestors && js` & ${generic(file.type("DataOf"), parentType(owner), roleTypes(owner))}`;
  const changes = generic(
    file.type("Changes"),
    model.call.kind === "parameters" ? itemsType(owner) : namedArgumentsType(owner),
  );
  if (equalsSource(owner) === "method")
    methods.push({ key: "equals", parameters: "other: unknown", result: "boolean" });
  return [
    ...methods,
    { key: "toJSON", parameters: "", result: js`${model.isSchema ? outputType(owner) : object(values)}${inherited}` },
    { key: "with", parameters: js`changes: ${changes}`, result: "this" },
  ];
}

/** Interfaces that a class is checked against, or tied to. */
function implementedTypes(owner: TypedClass): Code[] {
  const { model, file, heritage } = owner;
  const isConcrete = !model.isAbstract && !model.syntax.isRole && (heritage.parent || model.roles.length > 0);
  return [isConcrete && generic(file.type("Fulfils"), parentType(owner), roleTypes(owner)), owner.linkedNames()];
}

/** What the class's head needs between its `extends` clause and its body. */
export function implementsClause(owner: TypedClass): Code {
  const types = implementedTypes(owner);
  const hasOwn = !!owner.model.syntax.node.implements?.length;
  return types.some(Boolean) && js`${hasOwn ? ", " : " implements "}${list(types)}`;
}
