// What the loader needs only to `require` a file on a Node without `registerHooks`.
export { requireWithImports } from "../../node/require-esm.ts";
