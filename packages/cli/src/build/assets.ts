// Files that are not compiled, and yet name sources: pages, components, manifests and scripts.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unescape } from "node:querystring";
import { Lines } from "@corinna/compiler";
import { DECLARATION_FILE } from "@corinna/host";
import { ancestors, displayPath } from "../paths.ts";
import type { Layout } from "./layout.ts";
import type { OutputFile } from "./output-file.ts";
import { seemsStale, STALE_NAME } from "./rewrite.ts";

const MARKUP = /\.(?:x?html?|vue|svelte)$/i;
const REWRITTEN = /\.(?:x?html?|vue|svelte|astro|mdx)$|[\\/]package\.json$/i;
/** Nothing says what a name means in these, so it is only reported. */
const REPORTED = /(?<![\\/][jt]sconfig[^\\/]*)\.(?:json[c5]?|ya?ml|toml|sh|cmd|bat)$/i;

/** Comments, and the text between tags, are prose. */
const CODE_IN_MARKUP = /(<!--.*?(?:-->|$))|<script\b.*?(?:<\/script|$)|<[a-z][^<>]*/gis;
const EXTENSION = /\.(?:corx?|[cm]?ts|[jt]sx)(?![\w./\\-])/g;
const LONGEST_NAME = 500;

export function mayNameSources(file: string): boolean {
  return REWRITTEN.test(file) || REPORTED.test(file);
}

/** A copy, in which the sources have their new names. */
export function adaptAsset(file: string, layout: Layout): OutputFile {
  const path = layout.outputs.get(file)!;
  if (layout.lostNames.size === 0 || !mayNameSources(file)) return { path, content: { copyOf: file } };
  const bytes = readFileSync(file);
  // Latin-1 gives back every byte as it was.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const text = bytes.toString(encoding);
  const stale: number[] = [];

  const rewrite = (code: string, offset: number): string =>
    code.replace(EXTENSION, (extension, index: number) => {
      const { word, quoted = word } = namesEndingAt(code, index + extension.length);
      const isSubpathPattern =
        file.endsWith("package.json") &&
        /^\.\/.*\*/.test(quoted) &&
        !/^"\s*:/.test(code.slice(index + extension.length));
      const isSource = isSubpathPattern || sourceNamed(quoted, file, layout) !== undefined;
      if (REWRITTEN.test(file) && isSource && !DECLARATION_FILE.test(quoted)) return layout.rename(extension);
      if (extension.startsWith(".cor") && (MARKUP.test(file) || seemsStale(word, layout))) stale.push(offset + index);
      return extension;
    });
  const result = MARKUP.test(file)
    ? text.replace(CODE_IN_MARKUP, (code, comment: string, offset: number) => comment ?? rewrite(code, offset))
    : rewrite(text, 0);

  const lines = stale.length > 0 ? new Lines(text) : undefined;
  const warnings = stale.map((offset) => {
    const { line, column } = lines!.positionAt(offset);
    return `${displayPath(file)}:${line + 1}:${column + 1}: warning: ${STALE_NAME} [stale_path]`;
  });
  return { path, content: result === text ? bytes : Buffer.from(result, encoding), warnings };
}

/** The renamed sources that any text names. */
export function sourcesNamedIn(text: string, file: string, layout: Layout): string[] {
  return [...text.matchAll(EXTENSION)].flatMap(({ 0: extension, index }) => {
    const { word, quoted = word } = namesEndingAt(text, index + extension.length);
    return sourceNamed(quoted, file, layout) ?? sourceNamed(word, file, layout) ?? [];
  });
}

/** A name may have spaces in it, but only between quotes. */
function namesEndingAt(text: string, end: number): { word: string; quoted: string | undefined } {
  const before = text.slice(Math.max(0, end - LONGEST_NAME), end);
  const after = (separator: RegExp): string => before.split(separator).at(-1)!;
  const isQuoted = /^["'`?#]/.test(text[end] ?? "");
  return { word: after(/[\s"'`=(<>]/), quoted: isQuoted ? after(/["'`\n]/) : undefined };
}

function sourceNamed(name: string, file: string, layout: Layout): string | undefined {
  // A path from the site's root may start at any folder above the page.
  const folders = name.startsWith("/") ? ancestors(dirname(file)) : [dirname(file)];
  const spellings = [name, unescape(name.replaceAll("&amp;", "&"))];
  return folders
    .flatMap((folder) => spellings.map((each) => join(folder, each)))
    .find((path) => layout.isRenamed(path));
}
