// JavaScript that `checkJs` may read.
import { ClassContext } from "../class/context.ts";
import { js } from "../code/code.ts";
import type { Code } from "../code/code.ts";

export class CheckedJavaScriptClass extends ClassContext {
  /** A subclass's NEWARGS may disagree with its parent's, which the checker allows only if one has no type. */
  override newArgsMethod(name: Code, rest: Code): Code {
    const comment = this.model.syntax.node.superClass && "/** @type {(...args: any[]) => any} */ ";
    return js`${comment || undefined}${super.newArgsMethod(name, rest)}`;
  }
}
