// Builds the page into dist/, which any static host can serve. Without `--once`, it then serves it on this machine.
import { readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build, context } from "esbuild";
import { writeManual } from "./manual.js";

const { values } = parseArgs({ options: { once: { type: "boolean" }, port: { type: "string", default: "8000" } } });
const here = (...path) => join(import.meta.dirname, ...path);

// "2-named-arguments.cor" is second in the menu, as "Named arguments".
const examples = readdirSync(here("examples")).map((file) => ({
  title: file.replace(/^\d+-(.)(.*)\.cor$/, (_, first, rest) => first.toUpperCase() + rest.replaceAll("-", " ")),
  source: readFileSync(here("examples", file), "utf8"),
}));

const common = { absWorkingDir: here(), bundle: true, minify: true, format: "esm", logLevel: "warning" };

/** The sandbox can fetch nothing, so the page hands it these as text. */
async function asText(contents, options) {
  const stdin = { contents, resolveDir: here() };
  const { outputFiles, metafile } = await build({ ...common, stdin, write: false, metafile: true, ...options });
  return { code: outputFiles[0].text, exports: Object.values(metafile.outputs)[0].exports };
}

const worker = await asText('import "./src/worker/index.ts";', { format: "iife" });
const modules = {
  "corinna/runtime": await asText('export * from "../dist/runtime.mjs";', { minify: false }),
  "react/jsx-runtime": await asText('export { Fragment, jsx, jsxs } from "react/jsx-runtime";'),
};

rmSync(here("dist"), { recursive: true, force: true });
const builder = await context({
  ...common,
  entryPoints: {
    index: "index.html",
    style: "style.css",
    manual: "manual.css",
    main: "src/main.ts",
    swc: "@swc/wasm-web/wasm_bg.wasm",
    oniguruma: "vscode-oniguruma/release/onig.wasm",
  },
  outdir: "dist",
  conditions: ["corinna-source"],
  loader: { ".html": "copy", ".wasm": "copy" },
  define: {
    EXAMPLES: JSON.stringify(examples),
    MODULES: JSON.stringify(modules),
    WORKER_SOURCE: JSON.stringify(worker.code),
    // Babel's packages look at it.
    process: '{ "env": {} }',
  },
});
await builder.rebuild();
writeManual(here(".."), here("dist"));
if (values.once) await builder.dispose();
else {
  const { port } = await builder.serve({ servedir: "dist", host: "127.0.0.1", port: Number(values.port) });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
