// Reading and writing a field with everything that its attributes ask for.
import { isGuarded } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { block, call, js, lines, named } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { getterType, incomingType } from "../types/fields.ts";
import { annotation, redeclaredTypeParameters, selfType, typed } from "../types/syntax.ts";
import { checked } from "./checks.ts";
import { lazyReader, peek } from "./lazy.ts";
import { slot, staticPrefix } from "./storage.ts";
import { fireTrigger } from "./trigger.ts";
import { fromStored, toStored } from "./weak.ts";

export function isReadDirectly(field: Field): boolean {
  return !field.isLazy && !field.isWeak;
}

export function isWrittenDirectly(field: Field): boolean {
  return !isGuarded(field) && !field.isWeak;
}

/** `mention` is the user's word that this stands for, if there is one. */
export function read(owner: ClassContext, field: Field, holder: Code, mention?: Range): Code {
  const spelled = (name: string): Code => (mention ? named(mention, name) : name);
  return field.isLazy
    ? js`${holder}.${spelled(lazyReader(owner, field))}()`
    : fromStored(owner, field, js`${holder}.${spelled(`#${field.name.text}`)}`);
}

/** An expression that writes the field and, like an assignment, has `value` as its own. */
export function write(owner: ClassContext, field: Field, holder: Code, value: Code): Code {
  if (isWrittenDirectly(field)) return js`${slot(field, holder)} = ${value}`;
  const method = owner.demand(field, "write", (name) => writeMethod(owner, field, name));
  return call(`${owner.self}.${method}`, holder, value);
}

/** Static, because a private instance method would cost every instance a word of memory. */
function writeMethod(owner: ClassContext, field: Field, name: string): Code {
  const locals = owner.locals();
  const [holder, value, accepted, old] = ["holder", "value", "accepted", "old"].map((base) => locals.fresh(base));
  const incoming = checked(owner, field, value, holder);
  const store = (code: Code): Code => js`${slot(field, holder)} = ${toStored(owner, field, code)};`;
  const steps = field.trigger
    ? [
        js`const ${accepted} = ${incoming};`,
        js`const ${old} = ${peek(owner, field, holder)};`,
        store(accepted),
        fireTrigger(owner, field, holder, accepted, old),
      ]
    : [store(incoming)];
  const typeParameters = !field.isCommon && typed(owner, () => redeclaredTypeParameters(owner));
  const holderType = annotation(owner, () => selfType(owner, field.isCommon));
  const valueType = annotation(owner, () => incomingType(owner, field));
  const parameters = js`${holder}${holderType}, ${value}${valueType}`;
  return js`static ${name}${typeParameters}(${parameters}) ${block([...steps, js`return ${value};`])}`;
}

/**
 * The name of a private getter and setter for the field. They are several times slower than `read` and `write`, so
 * they serve only where the syntax needs something assignable, such as a destructuring target.
 */
export function accessorName(owner: ClassContext, field: Field): string {
  return owner.demand(field, "access", (name) => {
    const prefix = staticPrefix(field.isCommon);
    const value = owner.locals().fresh("value");
    const parameter = js`${value}${annotation(owner, () => incomingType(owner, field))}`;
    return lines([
      js`${prefix}get ${name}()${getterType(owner, field)} { return ${read(owner, field, "this")}; }`,
      js`${prefix}set ${name}(${parameter}) { ${write(owner, field, "this", value)}; }`,
    ]);
  });
}
