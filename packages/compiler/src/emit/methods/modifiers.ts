// :before, :after and :around. The runtime puts the wrappers around their target, a role's and a class's together.
import { isModifier } from "../../analyze/model.ts";
import type { Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, js, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, typed } from "../type-only.ts";
import { bodyValue } from "./bodies.ts";
import { keyAccess, memberName } from "./keys.ts";

export function describeModifier(owner: ClassContext, method: Method): Code {
  if (!isModifier(method)) return undefined;
  const { isCommon, node } = method.syntax;
  const details = [js`when: ${quote(method.form)}`, node.async && "async: true", js`wrap: ${wrapper(owner, method)}`];
  return at(method.syntax, memberName(owner, method, isCommon, ...details));
}

/** A function from an object that has the wrapped method to the method that replaces it. */
function wrapper(owner: ClassContext, method: Method): Code {
  const { form, key, syntax } = method;
  const locals = owner.locals();
  const [inner, args, passed, result] = ["inner", "args", "passed", "result"].map((base) => locals.fresh(base));
  const planned = owner.plan.methods.get(method)!.body!;
  const constant = !planned.isDecorated && locals.fresh(form);
  const body = constant || bodyValue(owner, planned);
  const awaited = syntax.node.async && form !== "around" && "await ";
  const list = annotation(owner, "any[]");
  // A computed key might have another value by the time of the call.
  const keyName = key.kind === "computed" && locals.fresh("key");
  const access = keyName ? `[${keyName}]` : keyAccess(owner, method);
  // The engine inlines `call` with a spread, but not `apply`.
  const callInner = (values: Code): Code => js`${inner}${access}.call(this, ...${values})`;
  const run = js`${awaited}${body}.call(this, ...${args});`;

  let statements = [js`return ${body}.call(this, (...${passed}${list}) => ${callInner(passed)}, ...${args});`];
  if (form === "before") statements = [run, js`return ${callInner(args)};`];
  if (form === "after") statements = [js`const ${result} = ${awaited}${callInner(args)};`, run, js`return ${result};`];
  return js`(${inner}${keyName && `, ${keyName}`}) => ${block([
    // The engine inlines a constant, but not a static field.
    constant && js`const ${constant} = ${bodyValue(owner, planned)};`,
    js`return ${awaited && "async "}function (${typed(owner, "this: unknown, ")}...${args}${list}) ${block(statements)};`,
  ])}`;
}
