import { join } from "node:path";
import { ROOT } from "../../../test/support/index.js";

export const viteConfig = (settings = "", imports = "") => ({
  "vite.config.mjs": `${imports}
    import corinna from "corinna/vite";
    export default { plugins: [corinna()], ...{ ${settings} } };`,
});

export const page = (entry) => ({
  "index.html": `<!doctype html><link rel="icon" href="data:,"><main></main><script type="module" src="/${entry}"></script>`,
});

/** The packages to link. To try another Vite, set VITE_MODULES to a node_modules that has it and React's plugin. */
export function withVite(...names) {
  const modules = process.env.VITE_MODULES ?? join(ROOT, "node_modules");
  return Object.fromEntries(["vite", ...names].map((name) => [name, join(modules, name)]));
}
