import { createRequire } from "node:module";

/** TypeScript 5.9, which runs in this process. */
export const typescript = createRequire(new URL("../typescript-eslint/package.json", import.meta.url))("typescript");
