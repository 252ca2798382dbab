// The named arguments of a method: one more parameter, which the runtime checks and a pattern takes apart.
import { arityOf } from "../../analyze/arity.ts";
import { labelOf } from "../../analyze/methods.ts";
import { isEntryRequired, isModifier } from "../../analyze/model.ts";
import type { Method } from "../../analyze/model.ts";
import type { Expression } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { at, js, object, propertyKey, pureCall, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { entryList } from "../construction/claim-list.ts";
import { prependStatement } from "../references/instance.ts";
import { annotation, typed } from "../type-only.ts";

export function signatureCheckers(owner: ClassContext): Code[] {
  return [...owner.plan.methods].map(([method, { named }]) => {
    if (!named) return undefined;
    const { entries, rest } = method.syntax.signature!;
    // A modifier may name only some of the arguments of the method that it wraps, and a variant is known to fit.
    const ignoresUnknown = isModifier(method) || method.form === "variant" || owner.model.ignoresUnknown;
    const options = [rest && "rest: true", ignoresUnknown && "ignoreUnknown: true"];
    const args = [quote(labelOf(method.key)), entryList(entries), options.some(Boolean) && object(options)];
    return js`static ${named.checker} = ${pureCall(owner.helper("methodSignature"), ...args)};`;
  });
}

export function checkerOf(owner: ClassContext, method: Method): string {
  return `${owner.self}.${owner.plan.methods.get(method)!.named!.checker}`;
}

/** `fallback` gives the code of a default. */
export function entryPattern({ syntax }: Method, fallback: (value: Expression) => Code = slice): Code {
  const { entries, rest } = syntax.signature!;
  const properties = entries.map(({ name, local, value }) => {
    return js`${name !== local && `${propertyKey(name.text)}: `}${slice(local)}${value && js` = ${fallback(value)}`}`;
  });
  return object([...properties, rest && js`...${slice(rest.local)}`]);
}

/** From the opening parenthesis to the first entry. */
export function positionalPart({ syntax: { parameters, signature } }: Method): { start: number; end: number } {
  return { start: parameters!.start, end: signature?.start ?? parameters!.end };
}

/** A method's parameters, with the parentheses. `isHeadOnly` is for a signature of its type, which takes no default. */
export function parameterList(owner: ClassContext, method: Method, isHeadOnly: boolean = !method.syntax.body): Code {
  const { signature, node } = method.syntax;
  const positional = slice(positionalPart(method));
  if (!signature) return positional;

  const { required, declared } = arityOf(node.params);
  const isOptional = !signature.entries.some(isEntryRequired) || required < declared;
  const named = owner.plan.methods.get(method)!.named;
  const type = annotation(owner, (types) => types.ofMethod(method).namedArguments());
  if (isHeadOnly) return js`${positional}${named?.args ?? "_args"}${isOptional && "?"}${type})`;

  const fallback = isOptional && js` = {}${signature.entries.some(isEntryRequired) && typed(owner, " as never")}`;
  return js`${positional}${named!.args}${type}${fallback}${named!.place === "parameters" && earlyPattern(owner, method)})`;
}

/** No array has the property `named`, so its default always runs, and in the scope of the parameters. */
function earlyPattern(owner: ClassContext, method: Method): Code {
  const type = annotation(owner, (types) => js`[] & { named?: ${types.ofMethod(method).namedPattern()} }`);
  return js`, ...{ named: ${entryPattern(method)} = ${admitted(owner, method)} }${type}`;
}

function admitted(owner: ClassContext, method: Method): Code {
  const { args } = owner.plan.methods.get(method)!.named!;
  return at(method.syntax.signature!, js`${checkerOf(owner, method)}.admit(this, ${args})`);
}

export function readEntriesInBody(owner: ClassContext, method: Method): void {
  if (owner.plan.methods.get(method)!.named?.place !== "body") return;
  const type = annotation(owner, (types) => types.ofMethod(method).namedPattern());
  prependStatement(
    owner.file,
    method.syntax.body!,
    js`let ${entryPattern(method)}${type} = ${admitted(owner, method)};`,
  );
}
