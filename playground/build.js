// Builds the page into dist/, which any static host can serve. Without `--once`, it then serves it on this machine.
import { readFileSync, readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { context } from "esbuild";

const { values } = parseArgs({ options: { once: { type: "boolean" }, port: { type: "string", default: "8000" } } });
const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

// "2-positional-arguments.cor" is second in the menu, as "Positional arguments".
const examples = readdirSync(new URL("examples", import.meta.url)).map((file) => ({
  title: file.replace(/^\d+-(.)(.*)\.cor$/, (_, first, rest) => first.toUpperCase() + rest.replaceAll("-", " ")),
  source: read(`examples/${file}`),
}));

const builder = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: { index: "index.html", style: "style.css", main: "src/main.ts" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  conditions: ["corinna-source"],
  loader: { ".html": "copy", ".wasm": "binary" },
  define: {
    EXAMPLES: JSON.stringify(examples),
    RUNTIME_SOURCE: JSON.stringify(read("../dist/runtime.cjs")),
    // Babel's packages look at it.
    process: '{ "env": {} }',
  },
  logLevel: "warning",
});
await builder.rebuild();
if (values.once) await builder.dispose();
else {
  const { port } = await builder.serve({ servedir: "dist", host: "127.0.0.1", port: Number(values.port) });
  console.log(`The playground is at http://127.0.0.1:${port}/`);
}
