import { commonJsUseOf, hasModuleSyntax } from "@corinna/compiler";
import { compileFile } from "./compile-file.ts";
import { TYPESCRIPT_FILE } from "./extensions.ts";
import { lowerWithOxc } from "./lower/oxc.ts";
import { languageSettings } from "./lower/tsconfig.ts";
import { declaredFormat } from "./module-format.ts";
import type { ModuleFormat } from "./module-format.ts";

/**
 * Like `moduleFormat`, but sure to agree with Node about the JavaScript: a top-level `await` makes a module, and an
 * import of types does not. Telling those may cost a compilation.
 */
export function runnableFormat(filename: string, source: string): ModuleFormat {
  const declared = declaredFormat(filename);
  if (declared) return declared;
  const seemsModule = hasModuleSyntax(source, filename);
  const isInDoubt = seemsModule
    ? TYPESCRIPT_FILE.test(filename) && !!commonJsUseOf(source, filename)
    : /\bawait\b/.test(source);
  if (!isInDoubt) return seemsModule ? "module" : "commonjs";

  const compiled = compileFile(source, { filename, sourceType: "commonjs" });
  const { code, problems } = lowerWithOxc(compiled.code, { filename, format: "commonjs" }, languageSettings(filename));
  const hasTopLevelAwait = problems.some(({ message }) => message.includes("await"));
  return hasTopLevelAwait || hasModuleSyntax(code, "output.js") ? "module" : "commonjs";
}
