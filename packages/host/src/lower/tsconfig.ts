import { dirname, resolve } from "node:path";
import { getTsconfig } from "get-tsconfig";
import type { TsConfigJson } from "get-tsconfig";
import { HostError } from "../errors.ts";

/** What a tsconfig.json says about the meaning of code, as opposed to its checking. */
export interface LanguageSettings {
  jsx: { runtime: "classic"; pragma?: string; pragmaFrag?: string } | { runtime: "automatic"; importSource?: string };
  /** Imports that seem unused are kept. */
  keepsImports: boolean;
  /** Class fields are assigned in the constructor, as before ES2022. */
  assignsFields: boolean;
  legacyDecorators: boolean;
  decoratorMetadata: boolean;
}

export function languageSettings(filename: string): LanguageSettings {
  const options = typeScriptOptions(filename);
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = options;
  const isClassic = jsx === "react" || (jsxFactory !== undefined && !jsx?.startsWith("react-jsx"));
  return {
    jsx: isClassic
      ? { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
      : { runtime: "automatic", importSource: jsxImportSource },
    keepsImports: options.verbatimModuleSyntax ?? false,
    assignsFields: !(options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(options.target ?? "")),
    legacyDecorators: options.experimentalDecorators ?? false,
    decoratorMetadata: options.emitDecoratorMetadata ?? false,
  };
}

/** The `compilerOptions` of the nearest tsconfig.json. */
export function typeScriptOptions(filename: string): TsConfigJson.CompilerOptions {
  try {
    return getTsconfig(dirname(resolve(filename)))?.config.compilerOptions ?? {};
  } catch (cause) {
    throw new HostError(`The tsconfig.json for ${filename} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** Each path that was tried on the way to those options: the tsconfig.json, what it extends, and places with no file. */
export function tsconfigPlaces(filename: string): string[] {
  // get-tsconfig keeps each of its calls to the file system in this cache, as "method:path" or "method:path:utf8".
  const calls = new Map<string, unknown>();
  try {
    getTsconfig(dirname(resolve(filename)), undefined, calls);
  } catch {
    // Compiling reports it. What was tried so far is where the fix will come.
  }
  return [...calls.keys()].flatMap((call) => {
    const path = /^(?:exists|readFile)Sync:(.+?)(?::utf8)?$/s.exec(call)?.[1];
    return path ? resolve(path) : [];
  });
}
