// The file as the type checker and an editor read it. It never runs, so it may say some things more simply.
import type { LocalFieldStatement, Method } from "../../analyze/model.ts";
import type { Entry } from "../../parse/syntax.ts";
import type { Typing } from "../annotations.ts";
import { js, list, moved, quote, slice } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { operand } from "../expressions.ts";
import { TypedClass } from "../types/context.ts";
import { excuseByDecorator } from "../types/decorators.ts";
import { localFieldType } from "../types/fields.ts";
import { typeScriptTypes } from "../types/index.ts";
import type { TypeOptions } from "../types/index.ts";
import { withChecks } from "./checks.ts";
import { typeOfDefault } from "./defaults.ts";
import { linesUnderDirectives } from "./directives.ts";
import { viewedAccess } from "./flow.ts";
import { javaScriptTyping } from "./javascript.ts";
import { inheritedNames } from "./member-links.ts";
import { linkedNames, offerBareNames, renameLinks } from "./navigation.ts";
import { roleAsDeclaration } from "./role.ts";

class ViewedClass extends TypedClass {
  /** A top-level role is declared like a class. */
  override get isRoleFactory(): boolean {
    return this.model.syntax.isRole && (this.model.isNameHidden || !this.isTopLevel);
  }

  override typeOfDefault(method: Method, entry: Entry): Code {
    return typeOfDefault(this, method, entry);
  }

  override linkedNames(): Code {
    const types = [linkedNames(this), inheritedNames(this)];
    return types.some(Boolean) && list(types);
  }
}

export function viewTyping(options: TypeOptions): Typing {
  return {
    hidesHelpers: true,
    accessFor: viewedAccess,
    unbrokenLines: linesUnderDirectives,
    forJavaScript: javaScriptTyping,
    annotate(file, plan) {
      const owner = new ViewedClass(file, plan);
      const { annotations, model } = owner;
      if (model.syntax.isRole && !owner.isRoleFactory) annotations.self = model.syntax.name!.text;
      // Symbols from two files would be two keys to the type checker.
      annotations.trustedKey = (name) => quote(`#${name}`);
      const types = typeScriptTypes(owner, options);
      const { members, declareRole } = types.ofClass;
      types.ofClass = {
        ...types.ofClass,
        declareRole: (modifiers) =>
          owner.isRoleFactory ? declareRole(modifiers) : roleAsDeclaration(owner, modifiers),
        declareLocalField: (statement) => declareAsVariable(owner, statement),
        members() {
          offerBareNames(owner);
          // Nothing runs, so nothing has to be dropped.
          return [undefined, renameLinks(owner), ...members().slice(1)];
        },
      };
      annotations.typeScript = withChecks(owner, types);
      excuseByDecorator(owner);
      return annotations;
    },
  };
}

/** As a variable, a field inside a method may take its type from the method's own. */
function declareAsVariable(owner: TypedClass, statement: LocalFieldStatement): void {
  const { fields, value, range } = statement;
  const type = localFieldType(owner, statement);
  // It keeps its value between calls, so the initializer must not narrow it.
  const initial = !value
    ? "null!"
    : type
      ? js`${operand(value)} satisfies ${type} as ${type}`
      : js`[${moved(value)}][0]!`;
  const declarations = fields.map(({ name }) => js`${slice(name)}${type && js`: ${type}`} = ${initial}`);
  owner.file.edits.replace(range, js`let ${list(declarations)};`);
}
