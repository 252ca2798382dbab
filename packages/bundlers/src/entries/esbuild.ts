export { esbuildPlugin as default } from "../esbuild/index.ts";
