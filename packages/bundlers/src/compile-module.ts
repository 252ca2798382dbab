import { hasModuleSyntax, mayHaveCorinnaSyntax } from "@corinna/compiler";
import type { CompileResult, Options } from "@corinna/compiler";
import { compileFile, declaredFormat, nearestPackage } from "@corinna/host";
import type { ModuleFormat } from "@corinna/host";

export interface ModuleRequest {
  path: string;
  options: Options;
  /** Makes the bundler build this module again when that file changes. */
  dependOn: (file: string) => void;
  /** Whether the bundler takes a file with no import, export or `require` for an ES module. */
  prefersModules: boolean;
  /** Whether TypeScript's own compiler gets the output, and may move its fields into the constructor. */
  lowersFields?: boolean;
}

/** Takes Corinna's syntax out of one module. Types and JSX stay. */
export function compileModule(source: string, request: ModuleRequest): CompileResult {
  if (!mayHaveCorinnaSyntax(source)) return { code: source, map: null };
  const { path, options, dependOn, prefersModules, lowersFields } = request;
  const packageFile = nearestPackage(path);
  if (packageFile) dependOn(packageFile.path);
  const sourceType = declaredFormat(path) ?? (prefersModules ? moduleUnlessCommonJs(source, path) : undefined);
  return compileFile(source, { ...options, filename: path, sourceType, lowersFields });
}

function moduleUnlessCommonJs(source: string, path: string): ModuleFormat {
  const mentionsCommonJs = /\brequire\s*\(|\bmodule\.exports\b|\bexports\.\w+\s*=/.test(source);
  return mentionsCommonJs && !hasModuleSyntax(source, path) ? "commonjs" : "module";
}
