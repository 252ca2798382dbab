// The first static initializer, which tells the runtime about the class.
import { argumentNameOf, isOrdinary } from "../../analyze/class-parameters.ts";
import { isNewlyTrusted, offeredAccessor, requiresValue } from "../../analyze/members.ts";
import type { Method } from "../../analyze/model.ts";
import { isDecorated } from "../../analyze/decorators.ts";
import { ranged } from "../../parse/syntax.ts";
import {
  at,
  call,
  dot,
  js,
  list,
  literalKey,
  object,
  pureCall,
  quote,
  slice,
  tallArray,
  tallObject,
} from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { adjustFunction } from "../construction/adjust.ts";
import { claimList } from "../construction/claim-list.ts";
import { describeDefaults, withDefaults } from "../construction/defaults.ts";
import { describeNewArgs } from "../construction/new-args.ts";
import { read } from "../fields/access.ts";
import { callBody } from "../methods/bodies.ts";
import { memberName } from "../methods/keys.ts";
import { describeModifier } from "../methods/modifiers.ts";
import { prependStatement } from "../references/instance.ts";
import { annotation, typed } from "../type-only.ts";
import type { ClassContext } from "./context.ts";

/**
 * The first member, if the registration cannot set the alias. Under legacy decorators, esbuild gives it only
 * `this`, and `tsc` for a target below ES2022 only the name.
 */
export function setAlias({ file, model, plan: { self } }: ClassContext): Code {
  if (self.kind !== "alias" || !(isDecorated(model) || isOrdinary(model))) return undefined;
  const { name } = model.syntax;
  const assignment = js`${self.name} = this${isDecorated(model) && name && ` ?? ${name.text}`};`;
  // The type checker allows `this` only in a block, and Babel's plugin for class properties takes only a field.
  return self.aliasField && !file.typing ? js`static ${self.aliasField} = ${assignment}` : js`static { ${assignment} }`;
}

export function emitRegistration(owner: ClassContext): Code {
  const { self, registration } = owner.plan;
  if (isOrdinary(owner.model)) return undefined;
  const spec = describeClass(owner).filter(Boolean);
  const isShort = spec.every((property) => typeof property === "string") && spec.join().length < 50;
  const register = (registration.isPure ? pureCall : call)(
    owner.helper(registration.helper),
    `() => ${self.kind === "alias" && !isDecorated(owner.model) ? `(${owner.self} = this)` : self.early}`,
    owner.model.call.kind !== "parameters" && claimList(owner),
    spec.length > 0 && (isShort ? object : tallObject)(spec),
  );
  if (!registration.record) return js`static { ${register}; }`;
  if (registration.helper === "registerOrdinaryClass") {
    // The type checker would call the field unused.
    const use = typed(owner, ` static { void ${owner.record}; }`);
    return js`static ${registration.record}${annotation(owner, "unknown")} = ${register};${use}`;
  }
  keepThroughMinifying(owner);
  const type = registration.helper === "registerOrdinaryConsumer" ? "OrdinaryConsumer" : "Registration";
  return js`static ${registration.record}${annotation(owner, () => owner.file.type(type))} = ${register};`;
}

/** Terser drops a pure call whose result nothing reads, and a hand-written constructor has no need to read it. */
function keepThroughMinifying(owner: ClassContext): void {
  const { ownConstructor } = owner.model;
  if (!ownConstructor) return;
  prependStatement(owner.file, ranged(ownConstructor.body), `${owner.record}; /* keeps it through minifying */`);
}

/** The properties of a `ClassSpec`. */
function describeClass(owner: ClassContext): Code[] {
  const { model, plan } = owner;
  const { syntax, roles, parentArguments } = model;
  const { lostName } = plan.self;
  const { features, ignoresUnknown, readers, properties, publicFields, copiedArguments } = plan.registration;
  const adjustment = plan.construction?.adjustment;
  const areWords = readers.every((name) => /^\S+$/.test(name));
  return [
    lostName !== undefined &&
      (typeof lostName === "string"
        ? `name: ${quote(lostName)}`
        : js`name: ${call(owner.helper("nameFromKey"), slice(lostName))}`),
    syntax.isRole ? "role: true" : roles.length > 0 && !syntax.node.superClass && "extends: false",
    model.ownConstructor && "ownConstructor: true",
    model.isAbstract && "abstract: true",
    model.isSealed && "sealed: true",
    plan.signature.named.takesRest && "rest: true",
    ignoresUnknown && "ignoreUnknown: true",
    readers.length > 0 && `readers: ${areWords ? quote(readers.join(" ")) : `[${readers.map(quote).join(", ")}]`}`,
    publicFields.length > 0 && `fields: ${quote(publicFields.join(" "))}`,
    ...describeNewArgs(owner),
    parentArguments.kind === "list" && "superArgs: true",
    parentArguments.kind === "list" && !parentArguments.mayBeNamed && "callsParent: true",
    !!adjustment?.triggers.size && "watches: true",
    adjustment?.isAsync && "waits: true",
    adjustment && js`adjust: ${adjustFunction(owner, plan.construction!, adjustment)}`,
    listed("defaults", describeDefaults(owner)),
    copiedArguments && withDefaults(owner, copiedArguments),
    ...describeDestructs(owner),
    ...describeContracts(owner),
    listed(
      "modifiers",
      model.methods.map((method) => describeModifier(owner, method)),
    ),
    listed(
      "properties",
      properties.map(({ key, isCommon }) => object([`key: ${quote(key)}`, isCommon && "common: true"])),
    ),
    plan.schema && `schema: () => ${owner.self}.${plan.schema.part}`,
    model.isData && js`data: ${dataFunction(owner)}`,
    model.isData && model.call.kind === "parameters" && js`create: ${createFunction(owner)}`,
    features.length > 0 && `features: [${features.map((feature) => owner.helper(feature)).join(", ")}]`,
  ];
}

function listed(property: string, items: Code[]): Code {
  return items.some(Boolean) && js`${property}: ${tallArray(items.filter(Boolean))}`;
}

function describeDestructs(owner: ClassContext): Code[] {
  const { destructs } = owner.model;
  const instance = owner.locals().fresh("instance");
  const blocks = destructs.map((hook) =>
    at(hook.name, js`(${instance}) => ${callBody(owner, owner.plan.hooks.get(hook)!, instance)}`),
  );
  return [
    listed(
      "destruct",
      blocks.filter((_, index) => !destructs[index]!.isAsync),
    ),
    destructs.some(({ isAsync }) => isAsync) && listed("asyncDestruct", blocks),
    owner.plan.registration.worksBehindProxy && "worksBehindProxy: true",
  ];
}

/** What the runtime checks when the class is defined: overrides, requirements and trust. */
function describeContracts(owner: ClassContext): Code[] {
  const { methods, fields, trusts } = owner.model;
  const nameOf = (method: Method): Code => memberName(owner, method, method.syntax.isCommon);
  const offeredFields = fields.map((field) => {
    const offered = offeredAccessor(field);
    return offered && memberName(owner, offered, field.isCommon);
  });
  return [
    listed(
      "requires",
      methods
        .filter(({ form }) => form === "abstract")
        .map((method) => memberName(owner, method, method.syntax.isCommon, requiresValue(method) && "value: true")),
    ),
    listed("overrides", methods.filter(({ overrides }) => overrides).map(nameOf)),
    listed("offers", [...methods.filter(isNewlyTrusted).map(nameOf), ...offeredFields]),
    trusts.length > 0 && js`trusts: [${list(trusts.map(({ text }) => owner.trustedKey(text)))}]`,
  ];
}

function dataFunction(owner: ClassContext): Code {
  const instance = owner.locals().fresh("instance");
  const values = owner.model.fields.map((field) => {
    const name = argumentNameOf(field);
    return name && js`${literalKey(name.text)}: ${read(owner, field, instance)}`;
  });
  const parameter = values.some(Boolean) && js`${instance}${annotation(owner, ({ ofClass }) => ofClass.anySelf())}`;
  return js`(${parameter}) => (${object(values)})`;
}

/** `(Class, values) => new Class(values.x, ...(values.rest ?? []))` */
function createFunction(owner: ClassContext): Code {
  const locals = owner.locals();
  const [target, values] = [locals.fresh("Class"), locals.fresh("values")];
  const args = owner.model.fields.flatMap(({ name, syntax: { item } }) => {
    const value = values + dot(name.text);
    return !item ? [] : item.isRest ? `...(${value} ?? [])` : value;
  });
  const parameters = [target, args.length > 0 && values].map((name) => name && js`${name}${annotation(owner, "any")}`);
  return js`(${list(parameters)}) => new ${call(target, ...args)}`;
}
