// What the page and the worker agree on.
export interface Line {
  kind: "log" | "warning" | "error" | "note";
  text: string;
  /** Of an error that the line shows. */
  stack?: string;
}

export type Message =
  { type: "line"; line: Line } | { type: "uncaught"; line: Line } | { type: "running" | "finished" | "clear" };

/** The program's name in a stack. */
export const PROGRAM = "playground-program.js";

/** A global that sees what is thrown, since a value that is no `Error` has no stack: `throw x` is `throw NAME(x)`. */
export const NOTE_THROW = "_corinnaThrown";

/** A frame with no origin can import only a `data:` URL. */
export function moduleUrl(name: string, code: string): string {
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(`${code}\n//# sourceURL=${name}`)}`;
}
