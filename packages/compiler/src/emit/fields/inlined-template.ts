import { isGuarded } from "../../analyze/model.ts";
import type { Field } from "../../analyze/model.ts";
import { isWrite, unwrap } from "../../analyze/scope/usage.ts";
import type { Template } from "../../handlers/template.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Ranged } from "../../parse/syntax.ts";
import type { OperationPlan } from "../../plan/plan.ts";
import { Lines } from "../../text/lines.ts";
import type { ClassContext } from "../class/context.ts";
import { call, js, lines, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { Edits } from "../code/edits.ts";
import { print } from "../code/printer.ts";
import { replaceBareName, rewriteBareField } from "../references/fields.ts";
import { read, write } from "./access.ts";
import { initialValue } from "./initializer.ts";
import { holderOf } from "./storage.ts";

/** Names in a template that mean the built-in, whatever the file declares. Any other is the file's to supply. */
const BUILT_INS = new Set(
  `Array BigInt Boolean Date Error JSON Map Math Number Object RangeError Reflect RegExp Set String Symbol TypeError
  undefined`.split(/\s+/),
);

/** A template's text with `$value`, `$default` and hidden built-ins replaced. */
export class InlinedTemplate {
  readonly #owner: ClassContext;
  readonly #field: Field;
  readonly #template: Template;
  readonly #lines: Lines;
  readonly #edits = new Edits();
  readonly #result: string;
  /** On a guarded field, the copy that a changing operation works on. */
  readonly #draft: string | undefined;

  constructor(owner: ClassContext, field: Field, template: Template, plan: OperationPlan) {
    this.#owner = owner;
    this.#field = field;
    this.#template = template;
    this.#lines = new Lines(template.source);
    const locals = owner.locals((name) => template.source.includes(name));
    this.#result = locals.fresh("result");
    this.#draft = plan.usesDraft ? locals.fresh("draft") : undefined;

    const edits = this.#edits;
    for (const use of template.values) {
      if (this.#draft) replaceBareName(edits, use, this.#draft);
      else rewriteBareField(edits, owner, field, use, plan.accesses.get(use)!, holderOf(owner, field));
    }
    if (owner.types) this.#addTypes();
    for (const use of template.defaults) replaceBareName(edits, use, this.#defaultValue(), true);
    for (const use of template.globals) {
      const { name } = use.node;
      const isHidden = BUILT_INS.has(name) && owner.file.model.boundNames.has(name);
      if (isHidden) replaceBareName(edits, use, `${owner.helper("globals")}.${name}`);
    }
  }

  /** The edited text of one node. It is printed apart, because its ranges are not in the user's file. */
  text(node: Ranged): Code {
    const layout = { ...this.#owner.file.layout, lineBreak: "\n", literals: [] };
    if (this.#template.source.includes("`")) return print(slice(node), this.#lines, this.#edits, layout).code;
    return lines(print(moved(node), this.#lines, this.#edits, layout).code.split("\n"));
  }

  statements(returnsThis: boolean): Code[] {
    const body = unwrap(this.#template.arrow.body);
    if (body.type === "BlockStatement" && !returnsThis && !this.#draft) {
      return body.body.map((statement) => this.text(ranged(statement)));
    }
    const parts = body.type === "SequenceExpression" ? body.expressions.map(ranged) : [body];
    const last = parts.pop()!;
    const steps = parts.map((part) => this.#statement(part));

    let result: Code = "this";
    if (last.type === "ThisExpression") {
      // Nothing is left to evaluate.
    } else if (returnsThis || this.#isGuardedAssignment(last)) {
      steps.push(this.#statement(last));
      if (!returnsThis) result = this.#current;
    } else if (this.#draft) {
      steps.push(js`const ${this.#result} = ${this.#value(last)};`);
      result = this.#result;
    } else {
      result = this.#value(last);
    }
    return [...this.#committed(steps), js`return ${result};`];
  }

  /** A built-in operation has its signature from the runtime's types, and its body fits any value. */
  #addTypes(): void {
    const { arrow, values, isBuiltIn } = this.#template;
    for (const parameter of arrow.params) {
      const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
      this.#edits.wrap(ranged(target), "", parameter.type === "RestElement" ? ": any[]" : ": any");
    }
    for (const { node, usage } of isBuiltIn ? values : []) {
      if (usage.kind === "read") this.#edits.wrap(node, "(", " as any)");
    }
  }

  get #current(): Code {
    return this.#draft ?? read(this.#owner, this.#field, holderOf(this.#owner, this.#field));
  }

  #committed(steps: Code[]): Code[] {
    if (!this.#draft) return steps;
    const [owner, field] = [this.#owner, this.#field];
    const holder = holderOf(owner, field);
    const copy = call(
      owner.helper("shallowCopy"),
      read(owner, field, holder),
      String(field.via === "Object"),
      "this",
      quote(field.name.text),
    );
    const keyword = this.#template.values.some(({ usage }) => isWrite(usage)) ? "let" : "const";
    return [js`${keyword} ${this.#draft} = ${copy};`, ...steps, js`${write(owner, field, holder, this.#draft)};`];
  }

  #expression(node: Ranged): Code {
    return node.type === "BlockStatement" ? js`(() => ${this.text(node)})()` : this.text(node);
  }

  #statement(node: Ranged): Code {
    const couldBeDeclaration = /^(?:\{|function\b|class\b)/.test(this.#template.source.slice(node.start, node.end));
    return couldBeDeclaration && node.type !== "BlockStatement"
      ? js`(${this.text(node)});`
      : js`${this.#expression(node)};`;
  }

  /** The built-in templates never return the held object. The user's might, by calling a method of it. */
  #value(node: Ranged): Code {
    const callee = node.type === "CallExpression" ? node.callee : undefined;
    const callsValue =
      callee?.type === "MemberExpression" && this.#template.values.some((use) => use.node === callee.object);
    if (this.#template.isBuiltIn || !callsValue) return this.#expression(node);
    return call(this.#owner.helper("hideDelegate"), this.text(node), this.#current, "this");
  }

  /** Such an operation returns what was stored, which a coercion may have changed. */
  #isGuardedAssignment(node: Ranged): boolean {
    return (
      isGuarded(this.#field) &&
      this.#template.values.some(({ usage }) => usage.kind === "assign" && usage.operation === node)
    );
  }

  #defaultValue(): Code {
    if (!this.#field.syntax.initializer) return this.#owner.file.undefined;
    const { start, end } = this.#field.syntax.initializer.value;
    if (this.#owner.planOf(this.#field).initializer) return initialValue(this.#owner, this.#field);
    return this.#owner.file.source.slice(start, end);
  }
}
