import type { Range } from "@corinna/compiler";
import type { MappedFile } from "./mapped-file.ts";

/** What stands before a checked field's type where the output uses it as a value, as in `namedType("Line", () => Line)`. */
const BEFORE_CHECKED_NAME = /namedType\d*\("([^"]+)", \(\) => [\w$.]*$/;

/** TypeScript says that a type "is being used as a value here", where the user sees only an annotation. */
export function aboutUncheckable(message: string, { text }: MappedFile, { start }: Range): string | undefined {
  const name = BEFORE_CHECKED_NAME.exec(text.slice(Math.max(0, start - 300), start))?.[1];
  if (!name || message.startsWith("Cannot find name")) return undefined;
  const fix = 'Declare it in this file, make it a class, or give the field ":isa(...)"';
  return `"${name}" has no value at run time, so nothing can be checked against it. ${fix}. [uncheckable_type]`;
}
