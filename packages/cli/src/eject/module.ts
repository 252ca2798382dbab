// One source file in standard syntax, before its imports are redirected.
import { commonJsUseOf, formatWarning, mayHaveCorinnaSyntax, toSourceMap, translate } from "@corinna/compiler";
import {
  compileOptionsFor,
  languageSettings,
  readSource,
  runnableFormat,
  TYPESCRIPT_FILE,
  typeScriptOptions,
} from "@corinna/host";
import type { JavaScript, ModuleFormat } from "@corinna/host";
import { findReferences } from "@corinna/host/specifiers";
import type { References } from "@corinna/host/specifiers";
import { RUNTIME, syntaxOf } from "../build/typed-imports.ts";
import { displayPath } from "../paths.ts";

export interface EjectedModule extends JavaScript {
  isTypeScript: boolean;
  /** The format that it has once it is JavaScript. */
  format: ModuleFormat;
  references: References;
  usesRuntime: boolean;
  /** The names that it takes from the runtime. */
  helpers: string[];
  warnings: string[];
}

/** What users import from the runtime themselves. */
const PUBLIC_NAMES = ["meta", "checkArgs", "ArgumentsOf", "ClassMeta", "ParamMeta", "Problem"];

export function ejectModule(path: string): EjectedModule {
  const filename = displayPath(path);
  const source = readSource(filename);
  const isTypeScript = TYPESCRIPT_FILE.test(path);
  const format = runnableFormat(filename, source);
  // TypeScript is written with `import` even where it becomes CommonJS, unless the file or its config says otherwise.
  const prefersImport = isTypeScript && !commonJsUseOf(source, filename) && !languageSettings(path).keepsImports;
  const options = compileOptionsFor({ filename, sourceType: prefersImport ? "module" : format });
  const { noImplicitOverride, checkJs, experimentalDecorators } = typeScriptOptions(path);
  const typing = {
    explicitOverrides: noImplicitOverride,
    checksJavaScript: checkJs,
    legacyDecorators: experimentalDecorators,
  };
  const output = mayHaveCorinnaSyntax(source) ? translate(source, { ...options, runtime: RUNTIME }, typing) : undefined;

  const text = output ? { code: output.code, map: toSourceMap(output, source, filename) } : { code: source, map: null };
  const references = findReferences(text, filename, syntaxOf(text.code, filename));
  const usesRuntime = references.specifiers.some((each) => each.text === RUNTIME);
  const mentioned = source.includes(RUNTIME)
    ? PUBLIC_NAMES.filter((name) => new RegExp(`\\b${name}\\b`).test(source))
    : [];
  // `export *` and `import *` may pass on names that the file never spells.
  const takesAll = new RegExp(`\\*[^;\\n]*${RUNTIME}|(?:require|import)\\s*\\(.${RUNTIME}`).test(source);
  const helpers = [...(output?.helpers ?? []), ...(takesAll ? PUBLIC_NAMES : mentioned)];
  const warnings = output?.warnings.map((warning) => formatWarning(warning, filename)) ?? [];
  return { ...text, isTypeScript, format, references, usesRuntime, helpers, warnings };
}
