import type { CaptureSite, Instance } from "../../analyze/model.ts";
import { ranged } from "../../parse/syntax.ts";
import type { Block } from "../../parse/syntax.ts";
import type { ClassContext } from "../class/context.ts";
import { NEWLINE, js } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import type { FileContext } from "../context.ts";

/** Gives nested functions a variable that holds the instance, since their `this` is their own. */
export class InstanceCaptures {
  readonly #sites = new Map<number, [ClassContext, CaptureSite]>();

  /** The expression for the instance. */
  reach(owner: ClassContext, { capture }: Instance): string {
    if (!capture) return "this";
    this.#sites.set(capture.range.start, [owner, capture]);
    const { instanceAlias } = owner.plan;
    return capture.kind === "body" && capture.isDeferred ? `${instanceAlias}()` : instanceAlias;
  }

  /** Call this after the references are rewritten, so that a capture goes around them. */
  declare(): void {
    for (const [{ file, plan }, site] of this.#sites.values()) {
      const { instanceAlias } = plan;
      if (site.kind === "expression") file.edits.wrap(site.range, `((${instanceAlias}) => (`, "))(this)");
      else prependStatement(file, site.range, `const ${instanceAlias} = ${site.isDeferred ? "() => " : ""}this;`);
    }
  }
}

/** Adds a statement at the top of a function's body, after its directives. */
export function prependStatement(file: FileContext, body: Block, statement: Code): void {
  const { tokens } = file.model.syntax;
  const directive = body.body.length > 0 ? body.directives.at(-1) : undefined;
  const after = directive ? ranged(directive) : { start: body.start, end: body.start + 1 };
  const next = tokens.indexAt(after.end);
  const gap = tokens.continuesLine(next) ? " " : NEWLINE;
  const semicolon = directive && file.source[after.end - 1] !== ";" && ";";
  file.edits.wrap(after, "", js`${semicolon}${gap}${statement}`, file.lines.indentAt(tokens.start(next)));
}
