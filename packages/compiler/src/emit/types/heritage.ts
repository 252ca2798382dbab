// The types of a class's parent and roles.
import type * as t from "@babel/types";
import { isOrdinary } from "../../analyze/class-parameters.ts";
import { unwrap } from "../../analyze/scope/usage.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import { isEntityName } from "../../analyze/expressions.ts";
import { echo, js, list, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { TypedClass } from "./context.ts";
import { mixinConstraint } from "./mixin.ts";
import { generic } from "./syntax.ts";

/** A parent or role, as an expression and as the type of that expression. */
interface Ancestor {
  value: Code;
  type: Code;
  /** Without type arguments, for where the class's type parameters are out of sight. */
  erased: Code;
}

export interface Heritage {
  parent?: Ancestor;
  roles: Ancestor[];
  /** Constants to declare before the class, for expressions that `typeof` cannot name. */
  hoisted: Code[];
  /** Its parent has a type parameter's type, so TypeScript gives it that parent's constructor. */
  isMixin: boolean;
}

export function readHeritage(owner: TypedClass): Heritage {
  const { file, model } = owner;
  const { superClass, superTypeParameters } = model.syntax.node;
  const hoisted: Code[] = [];
  const copy = (node: t.Node | null | undefined): Code => !!node && unchecked(slice(ranged(node)));

  const queried = (value: Code, name: Code, typeArguments?: t.Node | null): Ancestor => ({
    value,
    type: js`typeof ${name}${copy(typeArguments)}`,
    erased: js`typeof ${echo(name)}`,
  });

  const ancestorOf = (node: Ranged, label: string, typeArguments?: t.Node | null): Ancestor => {
    const value = slice(node);
    // The class's type parameters are out of sight in its `extends` expression, so type arguments stay in the type.
    if (node.type === "TSInstantiationExpression") {
      return ancestorOf(ranged(node.expression), label, node.typeParameters);
    }
    if (isEntityName(node)) return queried(value, copy(node), typeArguments);

    const inner = unwrap(node);
    const isNamedCall = inner.type === "CallExpression" && isEntityName(inner.callee);
    const canHoist = model.statement && !model.syntax.isRole && !isOrdinary(model) && node.type !== "SpreadElement";
    const isGenericRole = isNamedCall && label === "Role" && !!inner.typeParameters;
    if (isNamedCall && (isGenericRole || !canHoist)) {
      const callee = queried(undefined, copy(inner.callee), inner.typeParameters);
      const [type, erased] = [callee.type, callee.erased].map((each) => generic(file.type("ResultOf"), each));
      const args = inner.arguments.map((each) => slice(ranged(each)));
      return { value: isGenericRole ? js`${slice(ranged(inner.callee))}(${list(args)})` : value, type, erased };
    }
    if (!canHoist) return { value, type: file.type("UnknownClass"), erased: file.type("UnknownClass") };
    const name = file.plan.names.fresh(`_${owner.typeName}${label}`);
    hoisted.push(js`const ${name} = ${value};`);
    return queried(name, name, typeArguments);
  };

  const roles = model.roles.map((role) => ancestorOf(role, "Role"));
  const parent = superClass ? ancestorOf(ranged(superClass), "Parent", superTypeParameters) : undefined;
  const constraint = mixinConstraint(owner);
  if (constraint) parent!.type = js`(${copy(constraint)})`;
  return { parent, roles, hoisted, isMixin: !!constraint && roles.length === 0 };
}

export function parentType({ heritage }: TypedClass): Code {
  return heritage.parent?.type ?? "unknown";
}

export function roleTypes({ heritage }: TypedClass): Code {
  return js`[${list(heritage.roles.map(({ type }) => type))}]`;
}

/** The instance type that the class extends. */
export function baseType(owner: TypedClass): Code {
  return generic(owner.file.type("Composed"), parentType(owner), roleTypes(owner));
}

export function baseStaticsType(owner: TypedClass): Code {
  return generic(owner.file.type("ComposedStatics"), parentType(owner), roleTypes(owner));
}
