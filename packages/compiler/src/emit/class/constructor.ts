// The generated constructor. Its passing path is inline; the runtime is called only to explain a failure or for
// NEWARGS, defaults and the like.
import type { Field } from "../../analyze/model.ts";
import { NEWLINE, at, block, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { initialOperand, initialValue, prepared } from "../fields/initializer.ts";
import { slot } from "../fields/storage.ts";
import { constructorSignature } from "../types/arguments.ts";
import { annotation, asAny, typed } from "../types/syntax.ts";
import { finishConstruction } from "./adjust.ts";
import { admitArguments } from "./admit.ts";
import { claimedNames, isStored, paramValue } from "./claims.ts";
import type { Claim } from "./claims.ts";
import { ConstructorScope } from "./constructor-scope.ts";
import type { ClassContext } from "./context.ts";
import { callParent } from "./parent.ts";

export function emitConstructor(owner: ClassContext, claims: Claim[], native: Set<Field>): Code {
  const { syntax, fields, isAbstract } = owner.model;
  const scope = new ConstructorScope(owner, claimedNames(claims));
  const { args, record } = scope;
  const parentList = syntax.isRole ? scope.locals.fresh("parentArguments") : undefined;

  const toInitialize = fields.filter((field) => !field.isCommon && !native.has(field));
  const body = [
    ...admitArguments(scope, claims),
    callParent(scope, claims, parentList),
    ...toInitialize.filter(({ isLazy }) => isLazy).map((field) => storeLazyArgument(scope, field)),
    ...toInitialize.filter(({ isLazy }) => !isLazy).map((field) => initialize(scope, field)),
    ...finishConstruction(scope),
  ];
  const any = annotation(owner, "any");
  const parameters = parentList
    ? js`${args}${any}, ${parentList}${owner.file.typing && "?"}${any}`
    : js`${args}${any} = {}`;
  const builder = (): Code => js`${asAny(owner, "new.target")}[${owner.helper("BUILDER")}]`;
  const signature = typed(owner, () => [constructorSignature(owner), NEWLINE]);
  return at(
    syntax.name ?? syntax.keyword,
    js`${signature}constructor(${parameters}) ${block([
      isAbstract && refuseAbstract(owner),
      record !== owner.record && js`const ${record} = ${owner.record};`,
      scope.declaresIsLast && js`const ${scope.isLast} = (${builder()} ?? ${record}) === ${record};`,
      ...body,
    ])}`,
  );
}

export function refuseAbstract(owner: ClassContext): Code {
  return js`if (new.target === ${owner.self}) ${owner.helper("refuseAbstract")}(${owner.self});`;
}

function storeLazyArgument({ owner, read }: ConstructorScope, field: Field): Code {
  if (field.paramNames.length === 0) return undefined;
  const store = js`${slot(field, "this")} = ${prepared(owner, field, paramValue(owner, field, read))};`;
  return at(field.name, js`if (${isStored(owner, field, read)}) ${store}`);
}

function initialize(scope: ConstructorScope, field: Field): Code {
  const value = incomingValue(scope, field);
  return value && at(field.name, js`${slot(field, "this")} = ${prepared(scope.owner, field, value)};`);
}

function incomingValue(scope: ConstructorScope, field: Field): Code {
  const { owner, read } = scope;
  const { initializer, signature } = field.syntax;
  const passed = field.paramNames.length > 0 ? paramValue(owner, field, read) : undefined;
  if (!initializer) return passed;
  const values = scope.valuesFor(signature);
  if (!passed) return initialValue(owner, field, values);
  if (initializer.operator === "=") {
    return js`${isStored(owner, field, read)} ? ${passed} : ${initialValue(owner, field, values)}`;
  }
  return js`${passed} ${initializer.operator.slice(0, 2)} ${initialOperand(owner, field, values)}`;
}
