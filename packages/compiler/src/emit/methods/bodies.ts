// Declaring and calling the methods that hold the user's code.
import type { Body } from "../../plan/plan.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { at, call, js, named, pureCall, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { asAny, asNever, typed } from "../type-only.ts";

interface Spelling {
  /** `async ` or `*`. */
  prefix?: Code;
  /** Other types refer to this method's. If none does, the type checker is not told that the class has it. */
  isReferred?: boolean;
}

/** What stands before a body's parameters. `mention` is the user's word for it. */
export function bodyName(owner: ClassContext, body: Body, mention: Range, { prefix, isReferred }: Spelling): Code {
  if (!body.detachedFrom) {
    const visibility = body.isDecorated && typed(owner, "protected ");
    return js`${visibility}${body.isStatic && "static "}${prefix}${named(mention, body.name)}`;
  }
  const key = detachedKey(owner, body);
  if (!owner.types) return at(mention, js`${prefix}${key}`);
  return at(mention, isReferred ? js`protected ${prefix}${quote(key)}` : js`${prefix}[${asNever(owner, quote(key))}]`);
}

function detachedKey({ types }: ClassContext, body: Body): string {
  return (types ? body.detachedFrom : body.untypedKey)!;
}

/** The function of a body that is static or decorated. */
export function bodyValue(owner: ClassContext, body: Body): Code {
  const method = `${owner.self}${body.isStatic ? "" : ".prototype"}.${body.name}`;
  return body.detachedFrom ? method : asAny(owner, method);
}

export function callBody(owner: ClassContext, body: Body, receiver: Code, ...args: Code[]): Code {
  return body.isStatic
    ? call(js`${bodyValue(owner, body)}.call`, receiver, ...args)
    : call(js`${receiver}.${body.name}`, ...args);
}

export function detachedBodies(owner: ClassContext): Code[] {
  const { hooks, methods, fields, self } = owner.plan;
  const bodies = [
    ...hooks.values(),
    ...[...methods.values()].flatMap(({ body, test }) => [body, test]),
    ...[...fields.values()].map(({ initializer }) => initializer),
  ];
  return bodies.map(
    (body) =>
      body?.detachedFrom &&
      js`static ${body.name} = ${pureCall(owner.helper("detach"), `() => ${self.early}`, quote(detachedKey(owner, body)))};`,
  );
}
