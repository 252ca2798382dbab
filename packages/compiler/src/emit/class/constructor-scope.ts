import type { Signature } from "../../parse/syntax.ts";
import { call, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { Names } from "../names.ts";
import { asNever } from "../types/syntax.ts";
import type { ArgumentReader } from "./claims.ts";
import type { ClassContext } from "./context.ts";

/** The variables of a generated constructor. */
export class ConstructorScope {
  readonly owner: ClassContext;
  readonly locals: Names;
  readonly args: string;
  readonly record: string;
  /** The variable for each named argument. */
  readonly variables: Map<string, string>;
  readonly read: ArgumentReader = (name) => this.variables.get(name);
  #isLast: string | undefined;

  constructor(owner: ClassContext, names: string[]) {
    this.owner = owner;
    this.locals = owner.locals();
    this.variables = new Map(names.map((name) => [name, this.locals.variable(name)]));
    this.args = this.locals.fresh("args");
    // With no keys to check and no ADJUST, a base class needs its record only to explain a failure.
    const { adjusts, fields } = owner.model;
    const isRarelyNeeded = !owner.isDerived && adjusts.length === 0 && !fields.some(({ trigger }) => trigger);
    this.record =
      isRarelyNeeded && owner.file.options.unknownArguments === "ignore" ? owner.record : this.locals.fresh("record");
  }

  /** True in the most derived generated constructor, which checks the arguments and starts the ADJUST blocks. */
  get isLast(): string {
    return (this.#isLast ??= this.locals.fresh("isLast"));
  }

  get declaresIsLast(): boolean {
    return this.#isLast !== undefined;
  }

  /** The values for a signature's parameters. A value that should get the default is passed as `undefined`. */
  valuesFor(signature: Signature | undefined): Code[] {
    const values = (signature?.entries ?? []).map(({ name, operator = "=" }): Code => {
      const value = this.read(name.text);
      return operator === "=" ? value : js`${value} ${operator.slice(0, 2)} ${this.owner.file.undefined}`;
    });
    return signature?.rest ? [...values, asNever(this.owner, this.callRuntime("restArguments", this.args))] : values;
  }

  callRuntime(
    helper: "restArguments" | "namedArguments" | "checkArguments" | "parentArguments",
    ...more: Code[]
  ): Code {
    return call(this.owner.helper(helper), this.record, "new.target", ...more);
  }
}
