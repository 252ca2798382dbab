// Where Rolldown, which Vite 8 and tsdown build with, needs more than Rollup does.
import { Lines, mayHaveCorinnaSyntax } from "@corinna/compiler";
import { HostError, OWN_FILE, readSource, recoverSource } from "@corinna/host";
import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { isOurs, SOURCE_ID } from "./modules.ts";

/** For the `load` hook. Rolldown refuses what is not UTF-8 before any transform sees it. */
export function loadOtherEncoding(context: { meta: object }, id: string): string | undefined {
  if (!("rolldownVersion" in context.meta) || !SOURCE_ID.test(id) || !isOurs(id) || !existsSync(id)) return undefined;
  const bytes = readFileSync(id);
  const source = isUtf8(bytes) ? undefined : recoverSource(bytes, id);
  return source === bytes.toString() ? undefined : source;
}

interface ImportError {
  code?: string;
  id?: string;
  message: string;
  loc?: { line: number };
}

/**
 * For the hooks `buildEnd` and `renderError`. Rolldown shows a bad import in compiled code, and lets no plugin change
 * its error. So one more is added, which says where the user wrote that name.
 */
export function locateImportErrors(error?: Error): void {
  const notes = ((error as { errors?: ImportError[] } | undefined)?.errors ?? []).flatMap(
    ({ code, id, message, loc }) => {
      const name = /^(?:UNRESOLVED_IMPORT|MISSING_EXPORT)$/.test(code ?? "") && /(["'])(.+?)\1/.exec(message)?.[2];
      if (!name || !id || !isOurs(id) || !existsSync(id)) return [];
      const source = readSource(id);
      if (!OWN_FILE.test(id) && !mayHaveCorinnaSyntax(source)) return [];
      const literal = name.replace(/[^\w]/g, "\\$&");
      const written = new RegExp(`(?<=["'])${literal}["']|(?<=[{,]\\s*)${literal}(?![\\w$])[^{}]*\\}\\s*from`).exec(
        source,
      );
      const place = written && new Lines(source).positionAt(written.index);
      if (!place || place.line + 1 === loc?.line) return [];
      return `In your source, "${name}" is at ${id}:${place.line + 1}:${place.column + 1}.`;
    },
  );
  if (notes.length > 0) throw Object.assign(new HostError(notes.join("\n")), { stack: "" });
}
