import type { Field } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { call } from "../code/code.ts";
import type { Code } from "../code/code.ts";

/** A value in the form that its field holds it in. */
export function toStored(owner: ClassContext, field: Field, value: Code): Code {
  return field.isWeak ? call(owner.helper("weaken"), value) : value;
}

export function fromStored(owner: ClassContext, field: Field, stored: Code): Code {
  return field.isWeak ? call(owner.helper("strengthen"), stored) : stored;
}
