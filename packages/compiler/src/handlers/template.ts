import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import type { Scope } from "../analyze/scope/scope.ts";
import { isWrite, unwrap } from "../analyze/scope/usage.ts";
import type { Usage } from "../analyze/scope/usage.ts";
import { Walker } from "../analyze/scope/walker.ts";
import { OptionError } from "../options.ts";
import type { Ranged } from "../parse/syntax.ts";

export interface TemplateSource {
  kind: string;
  name: string;
  source: string;
  isBuiltIn: boolean;
}

export interface TemplateReference {
  node: Ranged<t.Identifier>;
  usage: Usage;
}

/** One `:via` operation, ready to be compiled inline. Ranges are in its own `source`. */
export interface Template extends TemplateSource {
  arrow: Ranged<t.ArrowFunctionExpression>;
  values: TemplateReference[];
  defaults: TemplateReference[];
  /** Names that it takes from outside, such as `Math`. */
  globals: TemplateReference[];
  boundNames: Set<string>;
  /** It changes the held object, whether or not it also assigns the field. */
  changesInPlace: boolean;
}

const CHANGING_METHODS = new Set(
  "push pop shift unshift splice sort reverse fill copyWithin set add delete clear".split(" "),
);
const CHANGING_FUNCTIONS = new Set("assign defineProperty defineProperties set deleteProperty".split(" "));

export function readTemplate(template: TemplateSource): Template {
  const refuse = (reason: string): never => {
    throw new OptionError(
      `The handler ${template.kind}.${template.name} ${reason}. Write the source of an arrow function, as in "(n) => $value += n".`,
    );
  };
  if (typeof template.source !== "string") refuse("is not a string");
  let arrow: Ranged;
  try {
    arrow = unwrap(parseExpression(template.source, { sourceType: "module", createParenthesizedExpressions: true }));
  } catch (error) {
    return refuse(`does not parse: ${(error as Error).message}`);
  }
  if (arrow.type !== "ArrowFunctionExpression") return refuse("is not an arrow function");
  if (arrow.async) refuse("is async");

  const walker = new TemplateWalker(template.source);
  walker.visit(arrow);
  const free = walker.references.filter(({ node, scope }) => !scope.lookup(node.name));
  const named = (name: string): Found[] => free.filter(({ node }) => node.name === name);
  const [values, defaults] = [named("$value"), named("$default")];
  const globals = free.filter((reference) => !values.includes(reference) && !defaults.includes(reference));

  const typo = globals.find(({ node }) => /^\$[a-z]/.test(node.name) || node.name === "arguments");
  if (typo) refuse(`uses ${typo.node.name}, but only $value and $default exist`);
  if ([...values, ...defaults].some(({ scope }) => scope.enclosingThis)) refuse('uses the field inside a "function"');
  if (defaults.some(({ usage }) => isWrite(usage))) refuse("assigns $default");

  const changesInPlace = values.some(({ changes }) => changes);
  return { ...template, arrow, values, defaults, globals, boundNames: walker.boundNames, changesInPlace };
}

interface Found extends TemplateReference {
  scope: Scope;
  changes: boolean;
}

class TemplateWalker extends Walker {
  readonly references: Found[] = [];

  protected onReference(node: Ranged<t.Identifier>): void {
    this.references.push({ node, scope: this.scope, usage: this.usageOf(node), changes: this.#isChanged(node) });
  }

  #isChanged(node: Ranged): boolean {
    const parent = this.ancestors.at(-1)!;
    if (parent.type === "CallExpression") {
      return parent.arguments[0] === node && CHANGING_FUNCTIONS.has(propertyOf(parent.callee));
    }
    if ((parent.type !== "MemberExpression" && parent.type !== "OptionalMemberExpression") || parent.object !== node) {
      return false;
    }

    this.ancestors.pop();
    const usage = this.usageOf(parent);
    const above = this.ancestors.at(-1)!;
    this.ancestors.push(parent);
    if (usage.kind === "call") return CHANGING_METHODS.has(propertyOf(parent));
    return isWrite(usage) || (above.type === "UnaryExpression" && above.operator === "delete");
  }
}

function propertyOf(node: t.Node): string {
  return "property" in node && node.property.type === "Identifier" ? node.property.name : "";
}
