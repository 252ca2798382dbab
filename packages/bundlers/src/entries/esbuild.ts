export { esbuildPlugin as default } from "../esbuild.ts";
