import { commonJsUseOf, hasModuleSyntax, mayHaveCorinnaSyntax, toSourceMap, translate } from "@corinna/compiler";
import type { MappedCode, Options } from "@corinna/compiler";
import { compileOptionsFor, decidingFiles, declaredFormat, OWN_FILE, recoverSource } from "@corinna/host";
import type { DecidingFiles, ModuleFormat, Warn } from "@corinna/host";
import { translateScripts } from "./components/scripts.ts";
import { moveStateToDeclarations, mayHaveState } from "./components/svelte-state.ts";
import { mapForCoverage } from "./coverage.ts";
import { COMPONENT_FILE, PAGE_FILE } from "./modules.ts";

export interface ModuleRequest {
  path: string;
  options: Options;
  /** Makes the bundler build this module again when one of these files changes. */
  dependOn?: (files: DecidingFiles) => void;
  warn?: Warn;
  /** Set if the bundler takes a file with no import, export or `require` for a script, and not for an ES module. */
  prefersScripts?: boolean;
  isForCoverage?: boolean;
}

/** Takes Corinna's syntax out of one module. Types and JSX stay. Undefined if the file is none of our business. */
export function compileModule(content: string | Uint8Array, request: ModuleRequest): MappedCode | undefined {
  const { path, options, dependOn, warn, prefersScripts, isForCoverage } = request;
  const source = recoverSource(content, path);
  const isOwn = OWN_FILE.test(path);
  if (!isOwn && !mayHaveCorinnaSyntax(source)) return undefined;
  dependOn?.(decidingFiles(path, { isLowered: isOwn }));

  const sourceType = declaredFormat(path) ?? (prefersScripts ? undefined : moduleUnlessCommonJs(source, path));
  const compileOptions = compileOptionsFor({ ...options, filename: path, sourceType });
  const isComponent = COMPONENT_FILE.test(path) || PAGE_FILE.test(path);
  const translateScript = mayHaveState(path, source) ? moveStateToDeclarations : translate;
  const output = isComponent
    ? translateScripts(source, compileOptions, translateScript)
    : translateScript(source, compileOptions);
  if (!output) return isOwn ? { code: source, map: null } : undefined;
  for (const warning of output.warnings) warn?.(warning, path);
  const map = toSourceMap(output, source, path);
  return { code: output.code, map: isForCoverage && !isComponent ? mapForCoverage(map, output) : map };
}

function moduleUnlessCommonJs(source: string, path: string): ModuleFormat {
  return !hasModuleSyntax(source, path) && commonJsUseOf(source, path) ? "commonjs" : "module";
}
