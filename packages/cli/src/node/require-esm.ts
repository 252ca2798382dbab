// Before `registerHooks` (Node 22.15), no hook sees the imports of an ES module that is loaded by `require`. Node does
// look in its cache, though, so we load them first, and each module stays one instance however it is reached.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findSpecifiers, isRelative, moduleFormat, OWN_FILE, replaceSpecifiers } from "@corinna/host";
import type { Specifier } from "@corinna/host";
import { builtFile } from "@corinna/host/built-files";
import { secondChoice } from "../resolver.ts";
import { compileBytes, compileModule, withInlineMap } from "./compile-module.ts";
import type { CompiledModule } from "./compile-module.ts";
import { commonJsFacade } from "./facade.ts";
import { internals } from "./internals.ts";
import type { LoadingModule } from "./internals.ts";
import { isInScope } from "./lazy-compiler.ts";

interface EsModule extends CompiledModule {
  /** `file` is set for one that Node may not manage alone. */
  imports: { specifier: Specifier; file: string | undefined }[];
}

const esModules = new Map<string, EsModule | undefined>();
let standIns = 0;

/** Loads the file if it is one of the user's ES modules, and says whether it was. */
export function requireWithImports(
  module: LoadingModule,
  filename: string,
  compiled: CompiledModule | undefined,
): boolean {
  if (!esModules.has(filename)) esModules.set(filename, describe(filename, compiled));
  const esModule = esModules.get(filename);
  if (!esModule) return false;
  // No member of a cycle can be loaded first, but CommonJS can load one.
  if (reaches(filename, filename, new Set())) {
    module._compile(withInlineMap(asCommonJs(filename), filename), filename, "commonjs");
    return true;
  }

  const redirects: [Specifier, string][] = [];
  for (const { specifier, file } of esModule.imports) {
    if (file) redirects.push([specifier, pathToFileURL(file).href]);
    if (file && isInScope(file) && !hasAttributes(esModule.code, specifier)) preload(file, module);
    // Packages must still run in their turn. What has an attribute, such as JSON, has no effects.
    else if (!file && !hasAttributes(esModule.code, specifier)) {
      evaluate(`import ${JSON.stringify(specifier.text)};`, `${filename}.${standIns++}`);
    }
  }
  module._compile(withInlineMap(replaceSpecifiers(esModule, filename, redirects), filename), filename, "module");
  return true;
}

function hasAttributes(code: string, { end }: Specifier): boolean {
  return /^["']\s*(?:with|assert)\s*\{/.test(code.slice(end, end + 200));
}

function preload(file: string, importer: LoadingModule): void {
  importer.require(file);
  if (esModuleAt(file) && !reaches(file, file, new Set())) return;
  const code = (esModuleAt(file) ? asCommonJs(file) : compileModule(file))?.code ?? readFileSync(file, "utf8");
  evaluate(commonJsFacade(file, code, { wasEsModule: Boolean(esModuleAt(file)) }), file);
}

function evaluate(code: string, filename: string): void {
  new internals(filename)._compile(code, filename, "module");
}

function asCommonJs(filename: string): CompiledModule {
  return compileBytes(readFileSync(filename), filename, "commonjs");
}

function reaches(from: string, goal: string, seen: Set<string>): boolean {
  seen.add(from);
  const imports = esModuleAt(from)?.imports ?? [];
  return imports.some(
    ({ file }) => file === goal || (file !== undefined && !seen.has(file) && reaches(file, goal, seen)),
  );
}

function esModuleAt(filename: string): EsModule | undefined {
  if (!esModules.has(filename)) esModules.set(filename, describe(filename, compileModule(filename)));
  return esModules.get(filename);
}

function describe(filename: string, compiled: CompiledModule | undefined): EsModule | undefined {
  if (!isInScope(filename)) return undefined;
  const code = compiled?.code ?? readFileSync(filename, "utf8");
  const module = compiled ?? { code, map: null, format: moduleFormat(filename, code), warnings: [] };
  if (module.format !== "module") return undefined;
  const specifiers = findSpecifiers(module, filename).filter(({ kind }) => kind === "static");
  return { ...module, imports: specifiers.map((specifier) => ({ specifier, file: fileOf(specifier.text, filename) })) };
}

function fileOf(specifier: string, importer: string): string | undefined {
  if (isRelative(specifier) || specifier.startsWith("file:")) {
    const name = fileURLToPath(new URL(specifier, pathToFileURL(importer)));
    return secondChoice({ name, folder: dirname(importer), by: "import" });
  }
  try {
    const file = createRequire(importer).resolve(specifier);
    if (file === builtFile("runtime.cjs")) return builtFile("runtime.mjs");
    return OWN_FILE.test(file) || (specifier.startsWith("#") && isInScope(file)) ? file : undefined;
  } catch {
    // A package that only `import` can find, or none: that is for Node to say.
    return undefined;
  }
}
