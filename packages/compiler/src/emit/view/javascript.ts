// The view of a JavaScript file. It stays JavaScript, since TypeScript reads types from JSDoc nowhere else.
import type { Field } from "../../analyze/model.ts";
import { waits } from "../../analyze/model.ts";
import { isWrite } from "../../analyze/scope/usage.ts";
import type { Entry } from "../../parse/syntax.ts";
import { isEntityName } from "../../analyze/expressions.ts";
import type { NamedArgument } from "../../plan/public-signature/plan.ts";
import type { ParameterTag } from "../../text/jsdoc.ts";
import type { Range } from "../../text/range.ts";
import type { Typing } from "../annotations.ts";
import { NEWLINE, join, js, lines, named as namedCode, quote, unchecked } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { excuseByDecorator } from "../types/decorators.ts";
import { EjectedJsDoc } from "../types/javascript.ts";
import { evidentType } from "../types/literals.ts";
import { REPLACED, printForNew, printNamed, printParameters } from "../types/signature-printer.ts";
import type { Notation } from "../types/signature-printer.ts";
import { mayConvert, viewedAccess } from "./flow.ts";

export const javaScriptTyping: Typing = {
  annotate(file, plan) {
    const owner = new ViewedJsDoc(file, plan, { checksJavaScript: true });
    excuseByDecorator(owner);
    return { jsDoc: owner };
  },
  // A setter with no type would take only what its getter gives.
  accessFor: (field, use) => (isWrite(use.usage) && mayConvert(field) ? undefined : viewedAccess(field, use)),
};

class ViewedJsDoc extends EjectedJsDoc {
  override constructorHead(head: Code): Code {
    const { plan } = this;
    const { newArgs } = this.docs;
    const isTuple = newArgs && this.isOverloadRefused && !this.takesTaggedPositions(newArgs);
    const list = newArgs ? isTuple && this.#tuple(newArgs.tags) : this.#parameterList();
    const given = this.locals().fresh("_given");
    return lines([
      (list || newArgs) && plan.claims.length > 0 && '/** @type {true} */ static "~corinna";',
      waits(this.model) && '/** @type {true} */ static "~waits";',
      waits(this.model) && '/** @type {import("corinna/runtime").Create} */ static create;',
      isTuple && this.moveComment(newArgs, false),
      list && js`/** ${plan.signature.waits === "yes" && "@protected "}@param {${list}} ${given} */`,
      list ? `constructor(...${given})` : super.constructorHead(head),
    ]);
  }

  override declaration(field: Field, value: Code): { comment?: Code; value: Code } {
    const { names, isOptional, decorators } = field.syntax;
    const type = this.#valueType(field);
    // The user's own comment stands before the first name, and wins unless something comes between.
    const isWritten = field.name === names[0] && this.docs.ofField(field) && !field.isLazy;
    const gap = isWritten && isOptional && decorators.length === 0 && js`static {}${NEWLINE}`;
    const comment = type && (!isWritten || gap) && js`${gap}/** @type {(${type})${isOptional && " | undefined"}} */ `;
    const isSetLater = type && this.planOf(field).start === "nowhere";
    return { ...super.declaration(field, isSetLater ? "/** @type {any} */ (0)" : value), comment };
  }

  protected override createDeclaration(): Code {
    return undefined;
  }

  /** A body keeps its types, which are the constructor's, under a name that no parent has. */
  override newArgsMethod(name: Code, rest: Code): Code {
    const { call, syntax } = this.model;
    if (call.kind !== "body") return super.newArgsMethod(name, rest);
    if (!syntax.node.superClass) return lines([this.#restatedTags(), js`static ${name}${rest}`]);
    return lines([this.#restatedTags(), js`static ${this.#newArgsKey()}${rest}`, "/** @type {any} */ static NEWARGS;"]);
  }

  /** The user's comment has moved to the constructor. A static method needs type parameters of its own. */
  #restatedTags(): Code {
    const { call } = this.model;
    if (!this.docs.newArgs || call.kind !== "body") return undefined;
    const { templates } = this.docs;
    const tags = this.docs.newArgs.tags
      .slice(0, call.syntax.parameters.length)
      .map(({ name, type, isOptional }, index) => {
        const parameter = call.syntax.parameters[index]!;
        const written = parameter.type === "RestElement" ? `...(${type})[number]` : type;
        return `@param {${written}} ${isOptional ? `[${name}]` : name}`;
      });
    return unchecked(`/** ${[...templates.map((each) => `@template [${each}=any]`), ...tags].join(" ")} */`);
  }

  #newArgsKey(): string {
    const { node } = this.model.syntax;
    return quote(node.superClass ? `~newArgs ${this.self} ${node.start}` : "NEWARGS");
  }

  #tuple(tags: ParameterTag[]): string {
    const omissible = this.omissible(tags);
    const items = tags.map(({ name, type, isRest }, index) => {
      if (isRest) return `...${name}: ${type}`;
      if (omissible.slice(index).every(Boolean)) return `${name}?: ${type}`;
      return `${name}: (${type})${omissible[index] ? " | undefined" : ""}`;
    });
    return `[${items.join(", ")}]`;
  }

  /** Undefined where the class takes arguments that a comment cannot name. */
  #parameterList(): Code {
    const { parameters, named } = this.plan.signature;
    const { isRole, node } = this.model.syntax;
    if (parameters.kind === "body") return `Parameters<(typeof ${this.self})[${this.#newArgsKey()}]>`;
    if (parameters.kind === "written") return undefined;
    if (isRole || named.inherited?.fromRoles || (node.superClass && !isEntityName(node.superClass))) return undefined;
    const notation = this.#notation();
    const list = printParameters(notation, parameters, () => printNamed(notation, named));
    return js`[${printForNew(notation, this.plan.signature, list)}]`;
  }

  #notation(): Notation {
    const locals = this.locals();
    return {
      runtimeType: (name) => `import("corinna/runtime").${name}`,
      self: () => `typeof ${this.self}`,
      parent: () => `typeof ${this.#text(this.model.syntax.node.superClass as Range)}`,
      roles: () => undefined,
      typeOf: (argument) => {
        const type = this.#argumentType(argument);
        return type ? `(${type})${REPLACED[argument.operator]}` : "unknown";
      },
      documentation: () => undefined,
      name: namedCode,
      objectType: (members) => js`{ ${join(members, " ")} }`,
      flattens: true,
      variable: (base) => locals.variable(base),
    };
  }

  #argumentType({ name, taker }: NamedArgument): string | undefined {
    if (taker!.entry) return this.#entryType(taker!.entry);
    const { field } = taker!;
    const isConverted = field.coerce || (field.isa && !this.planOf(field).checks!.primitives);
    return isConverted ? undefined : (this.docs.ofArgument(name.text) ?? this.#valueType(field));
  }

  #valueType(field: Field): string | undefined {
    const { syntax, coerce, isa, paramNames } = field;
    const primitives = isa && this.planOf(field).checks!.primitives;
    const isInferred = paramNames.length > 0 && this.docs.ofArgument(paramNames[0]!.text);
    const literal = !coerce && !isa && !isInferred && syntax.initializer && evidentType(syntax.initializer.value);
    return this.docs.ofField(field) ?? primitives?.join(" | ") ?? (typeof literal === "string" ? literal : undefined);
  }

  #entryType(entry: Entry): string | undefined {
    const literal = entry.value && evidentType(entry.value);
    return this.docs.ofEntry(entry) ?? (typeof literal === "string" ? literal : undefined);
  }

  #text({ start, end }: Range): string {
    return this.file.source.slice(start, end);
  }
}
