import type { ClassModel, Field } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import type { Names } from "../../plan/names.ts";
import { localNames } from "../../plan/naming.ts";
import type { ClassPlan, FieldPlan, Helper } from "../../plan/plan.ts";
import type { Annotations } from "../annotations.ts";
import { call, js, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";

/** What the emitters of one class read. */
export class ClassContext {
  readonly file: FileContext;
  readonly plan: ClassPlan;
  readonly model: ClassModel;
  /** The indentation of its members. */
  readonly indent: string;
  /** Undefined in output for an engine. */
  types: Annotations | undefined;

  constructor(file: FileContext, plan: ClassPlan) {
    const { body, keyword } = plan.model.syntax;
    const { tokens } = file.model.syntax;
    this.file = file;
    this.plan = plan;
    this.model = plan.model;
    const first = tokens.indexAt(body.start) + 1;
    const startsOwnLine = !tokens.continuesLine(first) && tokens.end(first) < body.end;
    this.indent = startsOwnLine
      ? file.lines.indentAt(tokens.start(first))
      : file.lines.indentAt(keyword.start) + file.layout.unit;
  }

  /** The class, as code in its body can name it. */
  get self(): string {
    return this.plan.self.name;
  }

  /** The class's record in the runtime. */
  get record(): string {
    return `${this.self}.${this.plan.registration.record}`;
  }

  planOf(field: Field): FieldPlan {
    return this.plan.fields.get(field)!;
  }

  helper(name: Helper): string {
    return this.file.helper(name);
  }

  /** The expression for the key of the trusted member `#name`. */
  trustedKey(name: string): string {
    const variable = this.file.plan.trustedKeys.get(name)!;
    const key = `/* @__PURE__ */ ${this.helper("trustedKey")}(${quote(name)})`;
    this.file.declarations.set(variable, `const ${variable} = ${key};`);
    return variable;
  }

  // JavaScript that may be type-checked overrides the next members, to add types as comments.

  /** Stands before a variable of ours. */
  typeComment(_type: string): Code {
    return undefined;
  }

  /** Stands above a call of `super` with a spread. */
  get spreadComment(): Code {
    return undefined;
  }

  entryComment(_entry: Entry): Code {
    return undefined;
  }

  functionComment(_field: Field): Code {
    return undefined;
  }

  initializerComment(_field: Field): Code {
    return undefined;
  }

  /** The argument that a `:param` stores. */
  passedValue(_field: Field, value: Code): Code {
    return value;
  }

  fieldDeclaration(_field: Field, head: Code, value: Code): Code {
    return js`${head}${value && js` = ${value}`};`;
  }

  constructorHead(parameters: Code[]): Code {
    return call("constructor", ...parameters);
  }

  /** `rest` is all that follows the name. */
  newArgsMethod(name: Code, rest: Code): Code {
    return js`static ${name}${rest}`;
  }

  locals(alsoTaken?: (name: string) => boolean): Names {
    return localNames(this.model, this.plan.reserved, alsoTaken);
  }
}
