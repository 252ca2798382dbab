// The generated constructor. Its passing path is inline; the runtime is called only to explain a failure or for
// NEWARGS, defaults and the like.
import type { Field } from "../../analyze/model.ts";
import type { Signature } from "../../parse/syntax.ts";
import { NEWLINE, at, block, call, join, js, object, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { initialOperand, initialValue, prepared } from "../fields/initializer.ts";
import { slot } from "../fields/storage.ts";
import type { Names } from "../names.ts";
import { finishConstruction } from "./adjust.ts";
import { claimedNames, doubts, hasAliases, isOnEveryObject, isStored, paramValue, takesRest } from "./claims.ts";
import type { ArgumentReader, Claim } from "./claims.ts";
import type { ClassContext } from "./context.ts";
import { callParent } from "./parent.ts";
import { constructorSignature } from "../types/arguments.ts";
import { annotation, asAny, asNever, typed } from "../types/syntax.ts";

/** The variables of a generated constructor. */
export class ConstructorScope {
  readonly owner: ClassContext;
  readonly locals: Names;
  readonly args: string;
  readonly record: string;
  /** The variable for each named argument. */
  readonly variables: Map<string, string>;
  readonly read: ArgumentReader = (name) => this.variables.get(name);
  #isLast: string | undefined;

  constructor(owner: ClassContext, names: string[]) {
    this.owner = owner;
    this.locals = owner.locals();
    this.variables = new Map(names.map((name) => [name, this.locals.variable(name)]));
    this.args = this.locals.fresh("args");
    // With no keys to check and no ADJUST, a base class needs its record only to explain a failure.
    const { adjusts, fields } = owner.model;
    const isRarelyNeeded = !owner.isDerived && adjusts.length === 0 && !fields.some(({ trigger }) => trigger);
    this.record =
      isRarelyNeeded && owner.file.options.unknownArguments === "ignore" ? owner.record : this.locals.fresh("record");
  }

  /** True in the most derived generated constructor, which checks the arguments and starts the ADJUST blocks. */
  get isLast(): string {
    return (this.#isLast ??= this.locals.fresh("isLast"));
  }

  get declaresIsLast(): boolean {
    return this.#isLast !== undefined;
  }

  /** The values for a signature's parameters. A value that should get the default is passed as `undefined`. */
  valuesFor(signature: Signature | undefined): Code[] {
    const values = (signature?.entries ?? []).map(({ name, operator = "=" }): Code => {
      const value = this.read(name.text);
      return operator === "=" ? value : js`${value} ${operator.slice(0, 2)} ${this.owner.file.undefined}`;
    });
    return signature?.rest ? [...values, asNever(this.owner, this.callRuntime("restArguments", this.args))] : values;
  }

  callRuntime(
    helper: "restArguments" | "namedArguments" | "checkArguments" | "parentArguments",
    ...more: Code[]
  ): Code {
    return call(this.owner.helper(helper), this.record, "new.target", ...more);
  }
}

export function emitConstructor(owner: ClassContext, claims: Claim[], native: Set<Field>): Code {
  const { syntax, fields, isAbstract } = owner.model;
  const scope = new ConstructorScope(owner, claimedNames(claims));
  const { args, record } = scope;
  const parentList = syntax.isRole ? scope.locals.fresh("parentArguments") : undefined;

  const toInitialize = fields.filter((field) => !field.isCommon && !native.has(field));
  const body = [
    ...(syntax.isRole ? [] : checkShapeAndKeys(scope, claims)),
    ...readArguments(scope),
    checkValues(scope, claims),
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
  const loop = js`for (const ${key} in ${args}) ${tests.length > 0 ? block([js`if (${join(tests, " && ")}) ${check}`]) : check}`;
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
  return [
    properties.length > 0 && js`const ${object(properties)}${annotation(owner, given)} = ${args};`,
    ...all
      .filter(([name]) => isOnEveryObject(name))
      .map(
        ([name, local]) =>
          js`const ${local} = ${asNever(owner, call(owner.helper("readArgument"), args, quote(name)))};`,
      ),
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
  if (initializer.operator === "=")
    return js`${isStored(owner, field, read)} ? ${passed} : ${initialValue(owner, field, values)}`;
  return js`${passed} ${initializer.operator.slice(0, 2)} ${initialOperand(owner, field, values)}`;
}
