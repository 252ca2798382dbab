import type { Loader, LoadingModule } from "./internals.ts";
import { internals } from "./internals.ts";
import { compiler, isInScope, requireEsm } from "./lazy-compiler.ts";
import { showWarnings } from "./warnings.ts";

/** A loader for `require` that lets the one before it read the file, and then compiles the text that it hands on. */
export function compilingLoader(previous: Loader): Loader {
  return (module, filename) => {
    if (!isInScope(filename)) return previous(module, filename);
    const { _compile: run } = module;
    let hasText = false;
    module._compile = (text, name, format) => {
      [module._compile, hasText] = [run, true];
      return runCompiled(module, filename, text) || run.call(module, text, name, format);
    };
    try {
      previous(module, filename);
    } catch (error) {
      if (hasText || !compiler().isBeyondOthers(filename, error)) throw error;
      module._compile = run;
      if (!runCompiled(module, filename, undefined)) throw error;
    }
  };
}

/** False if the text needs nothing of us. */
function runCompiled(module: LoadingModule, filename: string, text: string | undefined): boolean {
  const isEntry = module.id === ".";
  const { compileModule, withInlineMap } = compiler();
  const compiled = compileModule(filename, text);
  // Node hands an entry that is an ES module over to `import`.
  if (compiled && !(isEntry && compiled.format === "module")) showWarnings(compiled.warnings, filename);
  if (!internals.registerHooks && !isEntry && requireEsm().requireWithImports(module, filename, compiled)) return true;
  if (compiled) module._compile(withInlineMap(compiled, filename), filename, compiled.format);
  return compiled !== undefined;
}
