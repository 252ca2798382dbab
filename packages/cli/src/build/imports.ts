import { dirname, relative, resolve, sep } from "node:path";
import { unescape } from "node:querystring";
import { isRelative } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { findSource } from "../find-source.ts";

/** New text for each relative specifier in `importer` that would not find its file from the output. */
export function redirectImports(
  specifiers: Specifier[],
  importer: string,
  outputs: ReadonlyMap<string, string>,
  rename: (name: string) => string,
): [Specifier, string][] {
  const redirect = ({ kind, text, tail }: Specifier): string | undefined => {
    if (kind !== "url" && !isRelative(text)) return undefined;
    if (tail !== undefined) return kind === "url" ? undefined : rename(tail);
    // All but `require` take a URL.
    const [, name, suffix] = (kind === "require" ? /^(.*)()$/s : /^([^?#]*)(.*)$/s).exec(text)!;
    const path = resolve(dirname(importer), kind === "require" ? name! : unescape(name!));
    const file = kind === "url" ? path : findSource(name!.endsWith("/") ? path + sep : path);
    if (file === undefined) return rename(name!) + suffix;
    if (outputs.has(file) && file === path) return rename(name!) + suffix;
    if (kind === "url") return undefined;
    // A file outside the build is imported where it lies.
    const way = specifierFor(outputs.get(file) ?? file, outputs.get(importer)!);
    return (kind === "require" ? way : way.replace(/[%#?]/g, encodeURIComponent)) + suffix;
  };

  return specifiers.flatMap((specifier): [Specifier, string][] => {
    const text = redirect(specifier);
    return text === undefined || text === (specifier.tail ?? specifier.text) ? [] : [[specifier, text]];
  });
}

export function specifierFor(path: string, importer: string): string {
  const way = relative(dirname(importer), path).replaceAll(sep, "/");
  return isRelative(way) ? way : `./${way}`;
}
