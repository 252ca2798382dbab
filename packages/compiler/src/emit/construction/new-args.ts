// NEWARGS, with a body or without, and a SUPERARGS without one.
import { parameterDecorators } from "../../parse/decorators.ts";
import { ranged } from "../../parse/syntax.ts";
import type { ForwardingSyntax, HookSyntax, Name, Parameter, PositionsSyntax } from "../../parse/syntax.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { staticHead } from "../class/hooks.ts";
import { signatureParameters } from "../class/signature.ts";
import { at, call, js, list, literalKey, named, object, quote, slice, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, typed } from "../type-only.ts";

/** It is public, so that it is inherited and `super.NEWARGS` reaches it. */
export function emitNewArgs(owner: ClassContext, hook: HookSyntax): Code[] {
  const body = owner.plan.hooks.get(hook);
  if (!body) return [newArgsMethod(owner, slice(hook.name), js`${slice(hook.head!)} ${slice(hook.body)}`)];
  const types = owner.types?.ofClass.newArgs(hook);
  const result = types?.result && js`: ${types.result}`;
  return [
    js`static ${named(hook.name, body.name)}${types?.typeParameters}${slice(hook.head!)}${result} ${slice(hook.body)}`,
    types && unchecked(js`declare static NEWARGS: ${types.declared};`),
    js`static get ${newArgsKey(owner)}() { return ${owner.self}.${body.name}; }`,
  ];
}

function newArgsMethod({ jsDoc }: ClassContext, name: Code, rest: Code): Code {
  return jsDoc?.newArgsMethod(name, rest) ?? js`static ${name}${rest}`;
}

/** The type checker gets a declaration instead, since a subclass's NEWARGS may have other parameters. */
function newArgsKey(owner: ClassContext): Code {
  return typed(owner, '["NEWARGS" as never]') ?? "NEWARGS";
}

export function emitPositions(owner: ClassContext, syntax: PositionsSyntax): Code[] {
  const { names, options, rest } = syntax;
  const locals = owner.locals();
  const any = typed(owner, "?: any");
  const [positional, restName] = [
    names.map(({ text }) => locals.variable(text)),
    rest && locals.variable(rest.name.text),
  ];
  const namedName = options && locals.fresh("named");
  const property = ({ text }: Name, local: string): string => (text === local ? text : `${literalKey(text)}: ${local}`);
  const values = object([
    ...names.map((each, index) => property(each, positional[index]!)),
    rest && property(rest.name, restName!),
  ]);
  const parameters = [...positional, namedName].map((local) => local && js`${local}${any}`);
  const head = js`(${list([...parameters, restName && js`...${restName}${annotation(owner, "any[]")}`])})`;
  const result = namedName ? call(owner.helper("withNamed"), "this", values, namedName) : values;
  return [
    typed(owner, ({ ofClass }) => js`declare static NEWARGS: ${ofClass.positions()};`),
    newArgsMethod(owner, newArgsKey(owner), js`${head}${annotation(owner, "any")} { return ${result}; }`),
  ];
}

export function emitForwarding(owner: ClassContext, syntax: ForwardingSyntax): Code {
  const { name, signature } = syntax;
  const method = owner.plan.hooks.get(syntax)?.name;
  if (!method) return undefined;
  const values = [...signature.entries, ...(signature.rest ? [signature.rest] : [])].map(({ local }) => local.text);
  const result = annotation(owner, ({ ofClass }) => ofClass.superArgsResult());
  return at(
    name,
    js`static ${method}${staticHead(owner, signatureParameters(owner, signature))}${result} { return [${list(values)}]; }`,
  );
}

/** Its part of the class's spec. */
export function describeNewArgs({ model, plan }: ClassContext): Code[] {
  const { kind, syntax: positions } = model.call;
  if (kind === "body") {
    const names = plan.registration.returnedNames?.map(quote);
    return ["newArgs: true", names && js`returnedNames: [${list(names)}]`];
  }
  if (kind !== "positions") return [positions && "takesNamed: true"];
  const details = [
    js`names: [${list(positions.names.map(({ text }) => quote(text)))}]`,
    positions.rest && `rest: ${quote(positions.rest.name.text)}`,
    positions.options && "named: true",
  ];
  return ["newArgs: true", js`positions: ${object(details)}`];
}

/** Parameters with the types and decorators of those of `NEWARGS`. */
export function mirroredParameters(owner: ClassContext, variables: string[]): Code[] {
  const newArgs = owner.model.call.syntax!;
  return variables.map((variable, index) => {
    if (newArgs.kind === "hook") return mirror(owner, newArgs.parameters[index]!, variable);
    const name = newArgs.names[index] ?? newArgs.rest?.name;
    const type = name && writtenTypeOf(owner, name);
    return js`${name === newArgs.rest?.name && name ? `...${variable}` : `${variable}?`}: ${type ? slice(type) : "any"}`;
  });
}

function mirror({ file }: ClassContext, parameter: Parameter, variable: string): Code {
  const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  const type = "typeAnnotation" in target && target.typeAnnotation;
  const decorators = parameterDecorators([parameter]);
  for (const decorator of decorators) file.edits.replace(decorator, "");
  const prefix = decorators.map(({ start, end }) => js`@${slice({ start: start + 1, end })} `);
  return js`${prefix}${parameter.type === "RestElement" ? `...${variable}` : `${variable}?`}${type ? slice(ranged(type)) : ": any"}`;
}

function writtenTypeOf({ plan }: ClassContext, name: Name): Range | undefined {
  const types = plan.claims.flatMap(({ field, signature }) => [
    field?.paramNames.some(({ text }) => text === name.text) ? field.syntax.type : undefined,
    signature?.entries.find((entry) => entry.name.text === name.text)?.type,
  ]);
  return types.find(Boolean);
}
