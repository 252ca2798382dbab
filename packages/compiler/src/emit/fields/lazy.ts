import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { at, block, call, js, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { annotation, asAny, asNever } from "../type-only.ts";
import { initialValue, prepared } from "./initializer.ts";
import { slot, staticPrefix } from "./storage.ts";
import { fromStored } from "./weak.ts";

/** Reads a lazy field, building it if need be. */
export function lazyReadMethod(owner: ClassContext, field: Field, name: string): Code {
  const [unbuilt, building] = [owner.helper("UNBUILT"), owner.helper("BUILDING")];
  const held = slot(field, "this");
  const build = at(field.name, js`${held} = ${prepared(owner, field, initialValue(owner, field))};`);
  const forget = js`if (${held} === ${building}) ${held} = ${unbuilt};`;
  const attempt = [js`${held} = ${building};`, js`try ${block([build])} finally ${block([forget])}`];
  const buildIfNeeded = [
    js`if (${held} === ${building}) ${call(owner.helper("refuseCycle"), "this", quote(field.name.text))};`,
    js`if (${held} === ${unbuilt}) ${block(attempt)}`,
  ];
  // The test of `typeof` is much cheaper than comparing a value of any type.
  return js`${staticPrefix(field.isCommon)}${name}()${annotation(owner, (types) => types.ofField(field).getter())} ${block(
    [
      js`if (typeof ${asAny(owner, held)} === "symbol") ${block(buildIfNeeded)}`,
      js`return ${fromStored(owner, field, held)};`,
    ],
  )}`;
}

/** The field's value if it has one, without building it. */
export function peek(owner: ClassContext, field: Field, holder: Code): Code {
  const held = slot(field, holder);
  return fromStored(owner, field, field.isLazy ? call(owner.helper("builtValue"), held) : held);
}

/** What a field holds when it has no value. */
export function emptyValue(owner: ClassContext, field: Field): Code {
  return field.isLazy ? owner.helper("UNBUILT") : asNever(owner, owner.file.undefined);
}
