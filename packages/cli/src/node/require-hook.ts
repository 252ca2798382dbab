import { dirname, resolve } from "node:path";
import { builtFile } from "@corinna/host/built-files";
import { isPath, secondChoice } from "../resolver.ts";
import { internals } from "./internals.ts";
import { compiler, isInScope, requireEsm } from "./lazy-compiler.ts";
import { showWarnings } from "./warnings.ts";

export function hookRequire(): void {
  const { _extensions: loaders, _resolveFilename: resolveFilename } = internals;

  internals._resolveFilename = function (request, parent, ...rest) {
    try {
      return resolveFilename.call(this, request, parent, ...rest);
    } catch (error) {
      // A program may be run where Corinna is not installed.
      if (/^corinna\/runtime(?:\/\w+)?$/.test(request)) return builtFile("runtime.cjs");
      // Node's error has a path if it found the package, but not the file that its package.json names.
      const mayBeSource = isPath(request) || (error as NodeJS.ErrnoException).path !== undefined;
      const folder = resolve(dirname(parent?.filename ?? "."));
      const file = mayBeSource && secondChoice({ name: request, folder, by: "require" });
      if (!file) throw error;
      return file;
    }
  };

  // Node gives this loader every extension that has none of its own.
  const loadJavaScript = loaders[".js"]!;
  loaders[".js"] = (module, filename) => {
    if (!isInScope(filename)) return loadJavaScript(module, filename);
    const isEntry = module.id === ".";
    const { compileModule, withInlineMap } = compiler();
    const compiled = compileModule(filename);
    // Node hands an entry that is an ES module over to `import`.
    if (compiled && !(isEntry && compiled.format === "module")) showWarnings(compiled.warnings, filename);
    if (!internals.registerHooks && !isEntry && requireEsm().requireWithImports(module, filename, compiled)) return;
    if (compiled) module._compile(withInlineMap(compiled, filename), filename, compiled.format);
    else loadJavaScript(module, filename);
  };
}
