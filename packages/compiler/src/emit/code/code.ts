// The code builder. Emitted code is a tree of these pieces; the printer lays it out and records where each came from.
import { isIdentifierName } from "../../text/identifiers.ts";
import type { Range } from "../../text/range.ts";

export type Code = string | Piece | readonly Code[] | undefined | false;

export type Piece =
  /** The user's text, with the edits inside it applied. */
  | { piece: "slice"; range: Range; isMoved: boolean }
  /** A name of the user's in another spelling, such as `#x` for `x`. */
  | { piece: "name"; range: Range; text: string }
  /** A second mention of a word of the user's, there only to be renamed with the first. */
  | { piece: "link"; range: Range }
  | { piece: "unchecked"; code: Code }
  | { piece: "echo"; code: Code }
  | { piece: "origin"; range: Range; code: Code }
  | { piece: "indented"; code: Code }
  | { piece: "newline"; count: number };

export const NEWLINE: Piece = { piece: "newline", count: 1 };

export const BLANK_LINE: Piece = { piece: "newline", count: 2 };

export function js(strings: TemplateStringsArray, ...values: Code[]): Code {
  const parts: Code[] = [strings[0]];
  values.forEach((value, index) => parts.push(value, strings[index + 1]));
  return parts;
}

export function slice(range: Range): Code {
  return { piece: "slice", range, isMoved: false };
}

/** A slice whose later lines follow the indentation of its new place. */
export function moved(range: Range): Code {
  return { piece: "slice", range, isMoved: true };
}

/** Moved text that an edit of the very same range removes from its old place. As two slices, it escapes that edit. */
export function asWritten({ start, end }: Range): Code {
  return [slice({ start, end: start + 1 }), moved({ start: start + 1, end })];
}

export function named(range: Range, text: string): Code {
  return { piece: "name", range, text };
}

export function link(range: Range): Code {
  return { piece: "link", range };
}

/** Scaffolding whose type errors are none of the user's business. */
export function unchecked(code: Code): Code {
  return { piece: "unchecked", code };
}

/** A second copy of the user's code, which is neither checked nor mapped back to it. */
export function echo(code: Code): Code {
  return unchecked({ piece: "echo", code });
}

/** Makes stack traces and errors in `code` point at `range`. */
export function at(range: Range, code: Code): Code {
  return { piece: "origin", range, code };
}

export function join(items: readonly Code[], separator: Code): Code {
  const joined: Code[] = [];
  for (const item of items) {
    if (item && joined.length > 0) joined.push(separator);
    if (item) joined.push(item);
  }
  return joined;
}

export function list(items: readonly Code[]): Code {
  return join(items, ", ");
}

export function lines(items: readonly Code[]): Code {
  return join(items, NEWLINE);
}

function enclosed(open: string, items: readonly Code[], close: string): Code {
  if (!items.some(Boolean)) return open + close;
  return [open, { piece: "indented", code: [NEWLINE, lines(items)] }, NEWLINE, close];
}

export function block(statements: readonly Code[]): Code {
  return enclosed("{", statements, "}");
}

/** An object literal with a property on each line. */
export function tallObject(properties: readonly Code[]): Code {
  return block(properties.map((property) => property && [property, ","]));
}

/** An array literal, with an item on each line if there are several. */
export function tallArray(items: readonly Code[]): Code {
  return items.length < 2
    ? js`[${list(items)}]`
    : enclosed(
        "[",
        items.map((item) => [item, ","]),
        "]",
      );
}

export function object(properties: readonly Code[]): Code {
  return properties.some(Boolean) ? js`{ ${list(properties)} }` : "{}";
}

export function call(callee: Code, ...args: Code[]): Code {
  return js`${callee}(${list(args)})`;
}

/** A call that a bundler may drop along with an unused result. */
export function pureCall(callee: Code, ...args: Code[]): Code {
  return ["/* @__PURE__ */ ", call(callee, ...args)];
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

export function propertyKey(text: string): string {
  return isIdentifierName(text) ? text : quote(text);
}

/** A key for an object literal, where a plain `__proto__` would set the prototype. */
export function literalKey(text: string): string {
  return text === "__proto__" ? `[${quote(text)}]` : propertyKey(text);
}

/** What follows an object to read a property of it. */
export function dot(text: string): string {
  return isIdentifierName(text) ? `.${text}` : `[${quote(text)}]`;
}
