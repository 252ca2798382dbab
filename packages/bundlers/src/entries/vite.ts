export { vitePlugin as default } from "../vite/index.ts";
