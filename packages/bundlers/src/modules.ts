import type { MappedCode } from "@corinna/compiler";
import { inlineMapComment, INSTALLED_FILE, OWN_FILE, SOURCE_FILE } from "@corinna/host";
import { basename } from "node:path";

/** A file of markup, with scripts in it. */
export const COMPONENT_FILE: RegExp = /\.(?:vue|svelte)$/;
export const PAGE_FILE: RegExp = /\.html?$/;
export const SOURCE_ID: RegExp = /^[^?]*\.(?:corx?|[cm]?[jt]s|[jt]sx|svelte)(?:\?|$)/;

/** Bundlers name a module by its path and a query. */
export function pathOf(id: string): string {
  return id.replace(/\?.*$/s, "");
}

/** Installed packages hold standard JavaScript, unless a file's extension says otherwise. */
export function isOurs(path: string): boolean {
  return OWN_FILE.test(path) || ((SOURCE_FILE.test(path) || COMPONENT_FILE.test(path)) && !INSTALLED_FILE.test(path));
}

/** What a `.cor` or `.corx` file holds once Corinna's syntax is out. */
export function languageOf(path: string): "ts" | "tsx" {
  return path.endsWith("x") ? "tsx" : "ts";
}

/** For a bundler whose plugins can give no map beside the code. */
export function withInlineMap({ code, map }: MappedCode, path: string): string {
  // A source is a URL, relative to the file.
  return map ? `${code}\n${inlineMapComment({ ...map, sources: [encodeURIComponent(basename(path))] })}` : code;
}
