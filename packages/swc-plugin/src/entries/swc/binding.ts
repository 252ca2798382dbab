// "corinna/swc/binding": @swc/core loads this in place of its native binding when SWC_BINARY_PATH names it.
import { resolvePeer } from "@corinna/host";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { wrapBinding } from "../../binding.ts";
import { checkSwcVersion } from "../../core.ts";

const load = createRequire(import.meta.url);

/** A project may hold several copies of @swc/core. The one that is loading us gets its own binding. */
function findCore(): string {
  const loading = Object.values(load.cache).findLast(
    (module) => module && !module.loaded && /[\\/]@swc[\\/]core[\\/]index\.js$/.test(module.filename),
  );
  return dirname(loading?.filename ?? resolvePeer("@swc/core", "corinna/swc/binding"));
}

const core = findCore();
checkSwcVersion(load(join(core, "package.json")).version, "corinna/swc/binding");

const binding: object = wrapBinding(load(join(core, "binding.js")));
export default binding;
