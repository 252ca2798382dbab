// Where a module declares and uses the names of its top level.
import type * as t from "@babel/types";
import { Walker } from "@corinna/compiler/tooling";
import type { Binding, Ranged, Scope } from "@corinna/compiler/tooling";

export interface Occurrence {
  node: Ranged<t.Identifier | t.JSXIdentifier>;
  /** Outermost first, so the first is a statement of the module. */
  ancestors: Ranged[];
  scope: Scope;
}

export class TopLevelNames extends Walker {
  readonly importMetas: Ranged[] = [];
  readonly dynamicImports: Ranged[] = [];
  /** Every name in the module, in any scope. */
  readonly taken: Set<string> = new Set();
  /** Those in patterns, and the names of functions and classes. */
  readonly declarations: Occurrence[] = [];
  readonly #top = this.scope;
  readonly #references: Occurrence[] = [];

  constructor(code: string, program: t.Program) {
    super(code);
    this.visitAll(program.body);
    for (const name of this.boundNames) this.taken.add(name);
  }

  get uses(): Occurrence[] {
    return this.#references.filter(({ node, scope }) => scope.declaring(node.name) === this.#top);
  }

  /** Whether an inner scope has a variable of this name. */
  isHidden(name: string, scope: Scope): boolean {
    return (scope.declaring(name) ?? this.#top) !== this.#top;
  }

  protected onReference(node: Occurrence["node"]): void {
    this.taken.add(node.name);
    this.#references.push(this.#occurrence(node));
  }

  protected override visitParts(node: Ranged): void {
    if (node.type === "ExportAllDeclaration") return;
    if (node.type === "ImportExpression") this.dynamicImports.push(node);
    if (node.type === "MetaProperty" && node.meta.name === "import") this.importMetas.push(node);
    const isDeclaration = node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
    if (isDeclaration && node.id && this.scope === this.#top) this.declarations.push(this.#occurrence(node.id));
    super.visitParts(node);
  }

  protected override declarePattern(node: t.Node | null, binding: Binding, scope: Scope = this.scope): void {
    if (node?.type === "Identifier" && scope === this.#top) this.declarations.push(this.#occurrence(node));
    super.declarePattern(node, binding, scope);
  }

  #occurrence(node: t.Identifier | t.JSXIdentifier): Occurrence {
    return { node: node as Occurrence["node"], ancestors: [...this.ancestors], scope: this.scope };
  }
}
