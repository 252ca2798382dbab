import Module from "node:module";
import { pathToFileURL } from "node:url";
import { builtFile } from "../own-files.ts";
import { internals } from "./internals.ts";
import { hookRequire } from "./require-hook.ts";
import { syncHooks } from "./sync-hooks.ts";

const REGISTERED = Symbol.for("corinna.registered");

/** Teaches this thread's `import` and `require` the syntax. */
export function register(): void {
  if (REGISTERED in Module) return;
  Object.defineProperty(Module, REGISTERED, { value: true });
  process.setSourceMapsEnabled(true);
  hookRequire();
  if (internals.registerHooks) internals.registerHooks(syncHooks);
  else Module.register(pathToFileURL(builtFile("register/hooks.mjs")));
}
