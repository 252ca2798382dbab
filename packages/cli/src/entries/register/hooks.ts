// What Node loads on its hooks thread, where it has no `registerHooks`.
export { load, resolve } from "../../node/async-hooks.ts";
