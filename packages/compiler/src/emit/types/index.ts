// Output that passes the type checker and gives the classes their real types.
import { isOrdinary } from "../../analyze/class-parameters.ts";
import type { Field, Method } from "../../analyze/model.ts";
import type { TypeScriptTypes, ClassTypes, FieldTypes, MethodTypes, Typing } from "../annotations.ts";
import { allowAdjustedWrites } from "./adjusted.ts";
import { inheritedArgumentsType } from "./arguments.ts";
import { parameterType } from "./class-parameters.ts";
import { implementsClause, mergedInterface, typeOnlyMembers } from "./class.ts";
import { argumentsType, constructorHeads } from "./constructor.ts";
import { TypedClass } from "./context.ts";
import { createMembers } from "./create.ts";
import { excuseByComment } from "./decorators.ts";
import { delegatedHead, isInferred } from "./delegation.ts";
import * as fields from "./fields.ts";
import { baseType, parentType } from "./heritage.ts";
import { EjectedJsDoc } from "./javascript.ts";
import { annotateModifier, multiOverloads, requirementMembers } from "./methods.ts";
import { isInGenericScope } from "./mixin.ts";
import { namedParametersType } from "./named.ts";
import { moveDocs, newArgsTypes, positionsType } from "./new-args.ts";
import { deleteTypeGetters } from "./type-getters.ts";
import { declareTypedRole } from "./role.ts";
import { entryVariableType } from "./signature.ts";
import { anySelfType, documentation, generic, quotedName, redeclaredTypeParameters, selfType } from "./syntax.ts";
import { replaceThis } from "./this-type.ts";

export interface TypeOptions {
  /** Writes `:override` as `override`, which `noImplicitOverride` demands. */
  explicitOverrides?: boolean;
  /** `checkJs` is on, so JavaScript gets types in comments even if it has none. */
  checksJavaScript?: boolean;
  /** `experimentalDecorators` is on. */
  legacyDecorators?: boolean;
}

/** For code that is to be kept and run. */
export function ejectedTyping(options: TypeOptions): Typing {
  return {
    annotate(file, plan) {
      const owner = new TypedClass(file, plan);
      owner.annotations.typeScript = typeScriptTypes(owner, options);
      allowAdjustedWrites(owner);
      if (options.legacyDecorators) excuseByComment(owner);
      return owner.annotations;
    },
    forJavaScript: { annotate: (file, plan) => ({ jsDoc: new EjectedJsDoc(file, plan, options) }) },
  };
}

export function typeScriptTypes(owner: TypedClass, options: TypeOptions): TypeScriptTypes {
  return {
    ofClass: classTypes(owner, options),
    ofField: (field) => fieldTypes(owner, field),
    ofMethod: (method) => methodTypes(owner, method),
    ofEntry: (entry) => entryVariableType(owner, entry),
  };
}

function classTypes(owner: TypedClass, { explicitOverrides }: TypeOptions): ClassTypes {
  const { file } = owner;
  return {
    override: explicitOverrides && owner.plan.isDerived && "override ",
    self: (isCommon) => selfType(owner, isCommon),
    anySelf: (isCommon) => anySelfType(owner, isCommon),
    withoutThis: (type, replacement = "any") => replaceThis(file, type, replacement),
    typeParameters: () => redeclaredTypeParameters(owner),
    heritage() {
      if (isOrdinary(owner.model)) return { parent: undefined, roles: [], hoisted: [] };
      const { parent, roles, hoisted } = owner.heritage;
      return { parent: parent?.value, roles: roles.map(({ value }) => value), hoisted };
    },
    base: () => baseType(owner),
    implementsClause: () => !isOrdinary(owner.model) && implementsClause(owner),
    mergedInterface: (modifiers) => mergedInterface(owner, modifiers),
    declareRole: (modifiers) => declareTypedRole(owner, modifiers),
    members() {
      const declared = isOrdinary(owner.model) ? [] : [...typeOnlyMembers(owner), ...createMembers(owner)];
      return [deleteTypeGetters(owner), ...declared, ...owner.typeGetters.values()];
    },
    constructorDocs: () => moveDocs(owner),
    // A parent may have overloads, some of them longer than the two parameters of a generated constructor.
    extraParameters: () => owner.model.call.kind === "relay" && `...${owner.locals().fresh("_rest")}: any[]`,
    constructorHeads: () => constructorHeads(owner),
    parameter: (item, field, step) => parameterType(owner, item, field, step),
    visibility: () => owner.plan.signature.visibility && `${owner.plan.signature.visibility} `,
    arguments: () => argumentsType(owner),
    parentArguments() {
      const list = generic(file.type("LastArguments"), parentType(owner));
      return isInGenericScope(owner) ? list : generic(file.type("UncheckedList"), list);
    },
    superArgsResult: () => generic(file.type("ParentArguments"), parentType(owner)),
    defaultResult: ({ name }) =>
      generic(file.type("ArgumentType"), inheritedArgumentsType(owner), quotedName(name, file)),
    newArgs: (hook) => newArgsTypes(owner, hook),
    positions: () => positionsType(owner),
    localField: (statement) => fields.localFieldType(owner, statement) || "any",
  };
}

function fieldTypes(owner: TypedClass, field: Field): FieldTypes {
  return {
    readonly: () => (field.isPublic ? field.isReadonly : owner.planOf(field).isStoredOnce) && "readonly ",
    declaration: (hasValue) => fields.declarationType(owner, field, hasValue),
    value: () => fields.valueType(owner, field),
    held: () => fields.heldType(owner, field),
    incoming: () => fields.incomingType(owner, field),
    getter: () => fields.getterType(owner, field),
    initializer: () => !owner.planOf(field).isTypedByInitializer && fields.incomingType(owner, field),
    trigger: () => fields.triggerType(owner, field),
    delegatedHead: (member, parts) => delegatedHead(owner, field, member, parts),
    isUnchecked: isInferred,
    rewriteQuery: (name) => fields.rewriteTypeQuery(owner, field, name),
    documentation: () => documentation(owner.file, field.syntax),
  };
}

function methodTypes(owner: TypedClass, method: Method): MethodTypes {
  return {
    requirement: () => requirementMembers(owner, method),
    annotateParameters: () => annotateModifier(owner, method),
    overloads: (head) => multiOverloads(owner, method.variants!, head),
    namedArguments: () => namedParametersType(owner, method, true),
    namedPattern: () => namedParametersType(owner, method, false),
  };
}
