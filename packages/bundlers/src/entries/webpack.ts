export { compilerPlugin as default } from "../webpack/plugin.ts";
