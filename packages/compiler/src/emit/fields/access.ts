// Reading and writing a field with everything that its attributes ask for.
import type { Field } from "../../analyze/model.ts";
import { isWrittenDirectly } from "../../analyze/model.ts";
import type { Range } from "../../text/range.ts";
import type { ClassContext } from "../class/context.ts";
import { block, call, js, lines, named, tallObject } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, typed, withoutThis } from "../type-only.ts";
import { checked } from "./checks.ts";
import { peek } from "./lazy.ts";
import { staticPrefix, storageName, writableSlot } from "./storage.ts";
import { fireTrigger } from "./trigger.ts";
import { fromStored, toStored } from "./weak.ts";

/** `mention` is the user's word that this stands for, if there is one. */
export function read(owner: ClassContext, field: Field, holder: Code, mention?: Range): Code {
  const spelled = (name: string): Code => (mention ? named(mention, name) : name);
  const { lazyRead } = owner.planOf(field);
  return lazyRead
    ? js`${holder}.${spelled(lazyRead)}()`
    : fromStored(owner, field, js`${holder}.${spelled(storageName(field))}`);
}

/** An expression that writes the field and, like an assignment, has `value` as its own. */
export function write(owner: ClassContext, field: Field, holder: Code, value: Code): Code {
  if (isWrittenDirectly(field)) return js`${writableSlot(owner, field, holder)} = ${value}`;
  return call(`${owner.self}.${owner.planOf(field).write}`, holder, value);
}

/** Something assignable that reads and writes the field. `mention` is the user's word for it. */
export function assignable(owner: ClassContext, field: Field, holder: Code, mention: Range): Code {
  const name = owner.planOf(field).accessor!;
  return field.isPublic
    ? js`${owner.self}.${name}(${holder}).${named(mention, "value")}`
    : js`${holder}.${named(mention, name)}`;
}

/** The parameter that takes a value to write. */
export function valueParameter(owner: ClassContext, field: Field, name: string): Code {
  return js`${name}${annotation(owner, (types) => types.ofField(field).incoming())}`;
}

/** The head of a static method that takes the field's holder. A private instance method would cost every instance a word. */
function staticHead(owner: ClassContext, field: Field, name: string, holder: string, more?: Code): Code {
  const typeParameters = !field.isCommon && typed(owner, ({ ofClass }) => ofClass.typeParameters());
  const holderType = annotation(owner, ({ ofClass }) => ofClass.self(field.isCommon));
  return js`static ${name}${typeParameters}(${holder}${holderType}${more && [", ", more]})`;
}

export function writeMethod(owner: ClassContext, field: Field, name: string): Code {
  const locals = owner.locals();
  const [holder, value, accepted, old] = ["holder", "value", "accepted", "old"].map((base) => locals.fresh(base));
  const incoming = checked(owner, field, value, holder);
  const store = (code: Code): Code => js`${writableSlot(owner, field, holder)} = ${toStored(owner, field, code)};`;
  const steps = field.trigger
    ? [
        js`const ${accepted} = ${incoming};`,
        js`const ${old} = ${peek(owner, field, holder)};`,
        store(accepted),
        fireTrigger(owner, field, holder, accepted, old),
      ]
    : [store(incoming)];
  const head = staticHead(owner, field, name, holder!, withoutThis(owner, valueParameter(owner, field, value!)));
  return js`${head} ${block([...steps, js`return ${value};`])}`;
}

/** A getter and a setter. Those of a public field are on an object of their own, since a proxy has no private members. */
export function accessorPair(owner: ClassContext, field: Field, name: string): Code {
  const locals = owner.locals();
  const value = locals.fresh("value");
  const pair = (prefix: string, key: string, holder: string): Code[] => [
    js`${prefix}get ${key}()${annotation(owner, (types) => types.ofField(field).getter())} { return ${read(owner, field, holder)}; }`,
    js`${prefix}set ${key}(${valueParameter(owner, field, value)}) { ${write(owner, field, holder, value)}; }`,
  ];
  if (!field.isPublic) return lines(pair(staticPrefix(field.isCommon), name, "this"));
  const holder = locals.fresh("holder");
  const accessors = withoutThis(owner, tallObject(pair("", "value", holder)));
  return js`${staticHead(owner, field, name, holder)} ${block([js`return ${accessors};`])}`;
}
