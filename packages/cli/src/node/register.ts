import Module from "node:module";
import { pathToFileURL } from "node:url";
import { builtFile } from "@corinna/host/built-files";
import { internals } from "./internals.ts";
import { toLoadError } from "./load-error.ts";
import { hookRequire } from "./require-hook.ts";
import { syncHooks } from "./sync-hooks.ts";

/** Bun has these functions of Node's, but they do nothing. */
export const NEEDS_NODE = "Corinna's loader needs Node. With Bun, run: bun --preload corinna/bun FILE";

const REGISTERED = Symbol.for("corinna.registered");

/** Teaches this thread's `import` and `require` the syntax. */
export function register(): void {
  if (process.versions.bun) throw toLoadError(new Error(NEEDS_NODE));
  if (REGISTERED in Module) return;
  Object.defineProperty(Module, REGISTERED, { value: true });
  process.setSourceMapsEnabled(true);
  hookRequire();
  if (internals.registerHooks) internals.registerHooks(syncHooks);
  else Module.register(pathToFileURL(builtFile("register/hooks.mjs")));
}
