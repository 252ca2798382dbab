import type { Range } from "@corinna/compiler";
import { aboutUncheckable } from "./uncheckable.ts";
import { withCauseFirst } from "./first-line.ts";
import type { MappedFile } from "./mapped-file.ts";

/** One of the checker's messages, about `range` of a view, with the user's words for the names that we gave them. */
export function inOwnWords(message: string, file: MappedFile | undefined, range: Range): string {
  for (const { kind, start, end, sourceStart, sourceEnd } of file?.spansIn(range) ?? []) {
    const name = file!.text.slice(start, end);
    if (kind === "name" && name.startsWith("#")) {
      message = message.replaceAll(`'${name}'`, () => `'${file!.source.slice(sourceStart, sourceEnd)}'`);
    }
  }
  return (file && aboutUncheckable(message, file, range)) || withCauseFirst(message);
}
