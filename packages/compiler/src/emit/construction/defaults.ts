// What a class's spec says of its `default`s.
import type { DefaultSyntax } from "../../parse/syntax.ts";
import type { CopiedArgument } from "../../plan/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, join, js, object, propertyKey, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { callBody } from "../methods/bodies.ts";

function valueOf(owner: ClassContext, syntax: DefaultSyntax): Code {
  return callBody(owner, owner.plan.hooks.get(syntax)!, "this");
}

export function describeDefaults(owner: ClassContext): Code[] {
  return owner.model.defaults.map(({ syntax, isFixed }) => {
    const value = js`value() { return ${valueOf(owner, syntax)}; }`;
    return at(syntax, object([js`name: ${quote(syntax.name.text)}`, isFixed && "fixed: true", value]));
  });
}

/** `withDefaults({ x, y }) { return x !== undefined && { x, y: y !== undefined ? y : ... }; }` */
export function withDefaults(owner: ClassContext, copied: CopiedArgument[]): Code {
  const property = ({ name, variable }: CopiedArgument): string =>
    name === variable ? name : `${propertyKey(name)}: ${variable}`;
  const isPassed = ({ variable }: CopiedArgument): string => `${variable} !== ${owner.file.undefined}`;
  const copy = copied.map((each) => {
    const { name, variable, fallback } = each;
    if (!fallback) return property(each);
    const value = at(fallback.syntax, valueOf(owner, fallback.syntax));
    return js`${propertyKey(name)}: ${!fallback.isFixed && `${isPassed(each)} ? ${variable} : `}${value}`;
  });
  const open = copied.filter(({ fallback }) => !fallback?.isFixed).map(property);
  const result = join([...copied.filter(({ isRequired }) => isRequired).map(isPassed), object(copy)], " && ");
  return js`withDefaults(${open.length > 0 && object(open)}) ${block([js`return ${result};`])}`;
}
