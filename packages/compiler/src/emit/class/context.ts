import type { ClassModel, Field } from "../../analyze/model.ts";
import type { Names } from "../../plan/names.ts";
import type { ClassPlan, FieldPlan, Helper } from "../../plan/plan.ts";
import type { Annotations, JsDocTypes, TypeScriptTypes } from "../annotations.ts";
import { quote } from "../code/code.ts";
import type { FileContext } from "../context.ts";

/** What the emitters of one class read. */
export class ClassContext {
  readonly file: FileContext;
  readonly plan: ClassPlan;
  readonly model: ClassModel;
  /** The indentation of its members. */
  readonly indent: string;
  /** Empty in output for an engine. */
  readonly annotations: Annotations;

  constructor(file: FileContext, plan: ClassPlan, annotations: Annotations = {}) {
    const { body, keyword } = plan.model.syntax;
    const { tokens } = file.model.syntax;
    this.file = file;
    this.plan = plan;
    this.annotations = annotations;
    this.model = plan.model;
    const first = tokens.indexAt(body.start) + 1;
    const startsOwnLine = !tokens.continuesLine(first) && tokens.end(first) < body.end;
    this.indent = startsOwnLine
      ? file.lines.indentAt(tokens.start(first))
      : file.lines.indentAt(keyword.start) + file.layout.unit;
  }

  get types(): TypeScriptTypes | undefined {
    return this.annotations.typeScript;
  }

  get jsDoc(): JsDocTypes | undefined {
    return this.annotations.jsDoc;
  }

  /** The class, as code in its body can name it. */
  get self(): string {
    return this.annotations.self ?? this.plan.self.name;
  }

  /** The class's record in the runtime. */
  get record(): string {
    const { self, registration } = this.plan;
    const record = `${this.self}.${registration.record}`;
    // The alias of a class with no name is `any`.
    const isUntyped = this.types && self.kind === "alias" && !this.model.syntax.name;
    return isUntyped && this.model.call.kind !== "parameters"
      ? `(${record} as ${this.file.type("Registration")})`
      : record;
  }

  planOf(field: Field): FieldPlan {
    return this.plan.fields.get(field)!;
  }

  helper(name: Helper): string {
    return this.file.helper(name);
  }

  /** The expression for the key of the trusted member `#name`. */
  trustedKey(name: string): string {
    if (this.annotations.trustedKey) return this.annotations.trustedKey(name);
    const variable = this.file.plan.trustedKeys.get(name)!;
    const key = `/* @__PURE__ */ ${this.helper("trustedKey")}(${quote(name)})`;
    this.file.declarations.set(variable, `const ${variable} = ${key};`);
    return variable;
  }

  locals(alsoTaken?: (name: string) => boolean): Names {
    return this.plan.locals(alsoTaken);
  }
}
