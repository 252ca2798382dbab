import { readFileSync } from "node:fs";
import Module from "node:module";
import { internals } from "./internals.ts";

const SEEMS_MODULE = /^(?:import|export)\b(?!\s*[(=]| type\b| [\w$]+ =)/m;

/**
 * Runs a file as Node's main module. Unless its package says "module", Node tries `require` first, which would compile
 * an ES module only to hand it over to `import`. Where that has a thread of its own, a guess spares this one the
 * compiler. If the guess is wrong, `import` takes CommonJS too.
 */
export function runEntry(entry: string): void {
  const loaders = internals._extensions;
  const load = loaders[".js"]!;
  const isWorthGuessing = !internals.registerHooks && /\.(?:corx?|[jt]sx?)$/.test(entry);
  if (!isWorthGuessing || !SEEMS_MODULE.test(readFileSync(entry, "utf8"))) return Module.runMain(entry);
  loaders[".js"] = (module, filename) => {
    loaders[".js"] = load;
    delete internals._cache[filename];
    module._compile("", filename, "module");
  };
  try {
    Module.runMain(entry);
  } finally {
    loaders[".js"] = load;
  }
}
