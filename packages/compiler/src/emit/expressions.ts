import type * as t from "@babel/types";
import type { Ranged } from "../parse/syntax.ts";
import { pausesIn } from "../analyze/expressions.ts";
import type { Range } from "../text/range.ts";
import { js, list, moved, slice } from "./code/code.ts";
import type { Code } from "./code/code.ts";
import type { FileContext } from "./context.ts";

const TIGHT = /Literal$|^(?:Identifier|(?:This|Member|Call|New|Parenthesized|Array|Object)Expression)$/;

/** The user's expression, safe beside any operator. */
export function operand(node: Ranged, code: Code = moved(node)): Code {
  return TIGHT.test(node.type) ? code : js`(${code})`;
}

/** A type that may have `=>` or `extends` at its top level, made safe beside `|`, `&` or `[]`. */
export function userType(file: FileContext, type: Range): Code {
  return /=>|\bextends\b|[|&]/.test(file.source.slice(type.start, type.end)) ? js`(${slice(type)})` : slice(type);
}

/** `code` with variables of its own. `parts` are the user's nodes in it, which may pause the function around. */
export function withVariables(code: Code, parts: t.Node[], variables: Code[], value?: Code): Code {
  const { awaits, yields } = pausesIn(parts);
  const async = awaits && "async ";
  if (yields)
    return js`(yield* ${async}function* (${list(variables)}) { return ${code}; }.call(${list(["this", value])}))`;
  // SWC moves a class's computed keys before the nearest statement, so a class needs one in here.
  const body = value ? code : js`{ return ${code}; }`;
  const applied = js`(${async}(${list(variables)}) => ${body})(${value})`;
  return async ? js`(await ${applied})` : applied;
}
