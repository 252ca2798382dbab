export { rollupPlugin as default } from "../rollup.ts";
