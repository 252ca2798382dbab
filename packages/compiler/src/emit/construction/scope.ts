import { positionNames } from "../../analyze/call.ts";
import type { Field } from "../../analyze/model.ts";
import type { Signature } from "../../parse/syntax.ts";
import type { ArgumentsObject, Construction } from "../../plan/construction/plan.ts";
import type { ClassContext } from "../class/context.ts";
import { call, js, literalKey, object } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { asNever } from "../type-only.ts";

/** How a generated constructor spells its arguments. */
export class ConstructorScope {
  readonly owner: ClassContext;
  readonly plan: Construction;

  constructor(owner: ClassContext, plan: Construction) {
    this.owner = owner;
    this.plan = plan;
  }

  read(name: string): string {
    return this.plan.variables.get(name)!;
  }

  argumentsObject(kind: ArgumentsObject): Code {
    const { args, parameters } = this.plan;
    if (kind === "args" || parameters.kind !== "positions") return args;
    const properties = positionNames(this.owner.model).map(({ text }) => {
      const variable = parameters.variables.get(text) ?? parameters.rest!;
      return text === variable ? text : `${literalKey(text)}: ${variable}`;
    });
    return kind === "args or positions" ? js`${args} ?? ${object(properties)}` : object([`...${args}`, ...properties]);
  }

  /** The first of a `:param`'s names that has a value. */
  paramValue(field: Field): string {
    const values = field.paramNames.map(({ text }) => this.read(text));
    const last = values.pop()!;
    const tests = values.map((value) => `${value} !== ${this.owner.file.undefined} ? ${value} : `);
    return values.length === 0 ? last : `(${tests.join("")}${last})`;
  }

  /** The test that a `:param` stores its argument, and so does not run its initializer. */
  isStored(field: Field): string {
    const value = this.paramValue(field);
    const operator = field.syntax.initializer?.operator;
    return operator === "||="
      ? value
      : `${value} ${operator === "??=" ? "!= null" : `!== ${this.owner.file.undefined}`}`;
  }

  /** The values for a signature's entries. One that should get the default is passed as `undefined`. */
  entryValues(signature: Signature | undefined): Code[] {
    return (signature?.entries ?? []).map(({ name, operator = "=" }) => {
      const value = this.read(name.text);
      return operator === "=" ? value : js`${value} ${operator.slice(0, 2)} ${this.owner.file.undefined}`;
    });
  }

  restValue(): Code {
    const { owner } = this;
    return asNever(owner, call(owner.helper("restArguments"), owner.record, "new.target", this.plan.args));
  }

  /** The values for all of a signature's parameters. */
  valuesFor(signature: Signature | undefined): Code[] {
    return [...this.entryValues(signature), signature?.rest && this.restValue()];
  }
}
