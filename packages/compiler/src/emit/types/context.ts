import type { Method } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import type { ClassPlan } from "../../plan/plan.ts";
import { partitionPoint } from "../../text/range.ts";
import type { Range } from "../../text/range.ts";
import { ClassContext } from "../class/context.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";
import { readHeritage } from "./heritage.ts";
import type { Heritage } from "./heritage.ts";

/** What the types of one class are built from. */
export class TypedClass extends ClassContext {
  /** The getters that typed output has only for their inferred types, by key. */
  readonly typeGetters: Map<string, Code> = new Map();
  readonly isTopLevel: boolean;
  #heritage: Heritage | undefined;

  constructor(file: FileContext, plan: ClassPlan) {
    super(file, plan);
    const { statement } = plan.model;
    const statements = file.model.syntax.program.body as Range[];
    this.isTopLevel =
      !!statement && statements[partitionPoint(statements, ({ end }) => end <= statement.start)] === statement;
  }

  /** The name of its instance type. Empty if it has none, as a decorated class with no name does. */
  get typeName(): string {
    return this.plan.self.kind === "alias" ? (this.model.syntax.name?.text ?? "") : this.self;
  }

  /** It is a role, whose class stands in a function. */
  get isRoleFactory(): boolean {
    return this.model.syntax.isRole;
  }

  get heritage(): Heritage {
    return (this.#heritage ??= readHeritage(this));
  }

  /** TypeScript has no abstract class expressions. */
  get isAbstractInTypes(): boolean {
    const { syntax, isAbstract, statement } = this.model;
    return syntax.isRole || (isAbstract && statement !== undefined);
  }

  /** The type of a named argument's default. Undefined if it would take code that runs to find it. */
  typeOfDefault(_method: Method, _entry: Entry): Code {
    return undefined;
  }

  /** An interface for the class to implement, which ties names together for an editor. */
  linkedNames(): Code {
    return undefined;
  }
}
