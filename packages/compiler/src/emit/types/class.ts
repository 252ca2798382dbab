// What typed output adds to a class as a whole.
import { argumentNameOf } from "../../analyze/class-parameters.ts";
import { declaredMembers } from "../../analyze/clashes.ts";
import { ranged } from "../../parse/syntax.ts";
import { NEWLINE, block, echo, slice, js, list, named, object, propertyKey } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { itemsType } from "./class-parameters.ts";
import type { TypedClass } from "./context.ts";
import { namedArgumentsType, notationOf } from "./arguments.ts";
import { isInGenericScope } from "./mixin.ts";
import { argumentMembers } from "./new-args.ts";
import { heldType, orUndefined } from "./fields.ts";
import { parentType, roleTypes } from "./heritage.ts";
import { inputMember, outputType, schemaStatics } from "./schema.ts";
import { printOwnNamed } from "./signature-printer.ts";
import {
  declareStatic,
  generic,
  typeArguments,
  writtenTypeParameters,
  redeclaredTypeParameters,
  selfType,
} from "./syntax.ts";
import { replaceThis } from "./this-type.ts";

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
    ...schemaStatics(owner),
    !canMerge(owner) && model.isSchema && js`declare ${inputMember(owner)}`,
    ...argumentMembers(owner),
    defaultTypeArguments(owner),
    model.destructs.some(({ isAsync }) => isAsync) && 'declare static "~asyncDestruct": true;',
    takesNamed &&
      owner.heritage.isMixin &&
      js`declare static "~adds": ${printOwnNamed(notationOf(owner), owner.plan.signature.named) || "unknown"};`,
    ...added.map(({ key, parameters, result }) => js`declare ${key}: (${parameters}) => ${result};`),
  ];
}

/** Read off `typeof Named`, a type parameter is `unknown` whatever its default. So the class gives `typeof Named<string>` too. */
function defaultTypeArguments(owner: TypedClass): Code {
  const first = writtenTypeParameters(owner)[0]?.default;
  if (!first || !owner.typeName || typeArguments(owner).length === 0) return undefined;
  const self = selfType(owner, true);
  return declareStatic(owner, "~defaults", js`() => [${self}, ${self}<${echo(slice(ranged(first)))}>]`);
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

function hasKnownAncestors(owner: TypedClass): boolean {
  return !!owner.plan.signature.named.inherited && !isInGenericScope(owner);
}

/** The runtime's `DisposeArguments` says why a method that takes nothing has these. */
function disposeParameters(owner: TypedClass, awaits: boolean): Code {
  if (!hasKnownAncestors(owner)) return "_?: never";
  const roles = owner.model.roles.length > 0 && roleTypes(owner);
  const type = generic(owner.file.type("DisposeArguments"), String(awaits), parentType(owner), roles);
  return js`..._: ${echo(type)}`;
}

function addedMethods(owner: TypedClass): AddedMethod[] {
  const { model, file } = owner;
  const methods: AddedMethod[] = [];
  const awaits = model.destructs.some(({ isAsync }) => isAsync);
  if (awaits) methods.push({ key: symbolVariable(owner, "AsyncDisposeKey"), parameters: "", result: "Promise<void>" });
  if (model.destructs.length > 0 && (!awaits || hasKnownAncestors(owner))) {
    methods.push({
      key: symbolVariable(owner, "DisposeKey"),
      parameters: disposeParameters(owner, awaits),
      result: "void",
    });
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
    {
      key: "toJSON",
      parameters: "",
      result: js`${replaceThis(file, model.isSchema ? outputType(owner) : object(values), selfType(owner))}${inherited}`,
    },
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
