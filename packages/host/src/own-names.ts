// For a bundler that cannot be told that `./a.js` may mean a.cor: the import is given the file's real name.
import { dialectOf } from "@corinna/compiler";
import type { MappedCode } from "@corinna/compiler";
import { findSpecifiers, replaceSpecifiers } from "./specifiers.ts";
import type { Specifier } from "./specifiers.ts";

export const NAMES_JS_FILE: RegExp = /["'][^"'\s]*\/[^"'\n]*\.jsx?["']/;

/** `realName` is asked about each string that looks like such an import. Without a change, the result is `input`. */
export async function nameOwnFiles(
  input: MappedCode,
  filename: string,
  realName: (specifier: string) => Promise<string | undefined> | string | undefined,
): Promise<MappedCode> {
  const names = new Map<string, string>();
  for (const quoted of new Set(input.code.match(new RegExp(NAMES_JS_FILE, "g")))) {
    const name = await realName(quoted.slice(1, -1));
    if (name) names.set(quoted.slice(1, -1), name);
  }
  if (names.size === 0) return input;
  const { plugins } = dialectOf(input.code, { filename });
  const replacements = findSpecifiers(input, filename, { plugins, errorRecovery: true })
    .filter(({ text, tail }) => tail === undefined && names.has(text))
    .map((specifier): [Specifier, string] => [specifier, names.get(specifier.text)!]);
  return replacements.length > 0 ? replaceSpecifiers(input, filename, replacements) : input;
}
