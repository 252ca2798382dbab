// Copied into a scratch project, where `node drive.js HOST [watch]` builds src/main.cor to out/main.js. Each host is
// set up as the docs say, with its cache on, and shows errors and warnings in its own way.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";

const [name, watch] = process.argv.slice(2);
const ENTRY = "src/main.cor";
const plugin = async (door) => (await import(`corinna/${door}`)).default();

const BABEL = { plugins: ["corinna/babel"], presets: ["@babel/preset-typescript"] };
const SWC = { jsc: { target: "es2022", parser: { syntax: "typescript", tsx: true } } };
const SOURCES = /\.(cor|[jt]s)x?$/;
const RESOLVE = { extensionAlias: { ".js": [".js", ".cor", ".corx"] } };

function webpackLike(bundler, settings) {
  mkdirSync("out", { recursive: true });
  writeFileSync("out/package.json", "{}");
  const output = { path: resolve("out"), filename: "main.js" };
  const compiler = bundler({
    mode: "development",
    target: "node",
    devtool: "source-map",
    entry: `./${ENTRY}`,
    output,
    ...settings,
  });
  const report = (error, stats) => {
    if (error) throw error;
    console.error(stats.toString("errors-warnings"));
    process.exitCode = stats.hasErrors() ? 1 : 0;
  };
  if (watch) compiler.watch({}, report);
  else compiler.run((error, stats) => compiler.close(() => report(error, stats)));
}

const webpack = async (settings) =>
  webpackLike((await import("webpack")).default, { cache: { type: "filesystem" }, ...settings });
const withLoader = (loader, options) => ({
  resolve: RESOLVE,
  module: { rules: [{ test: SOURCES, include: [resolve("src"), resolve("lib")], loader, options }] },
});

/** As the commands of Babel and SWC do. */
function fileByFile(transform) {
  for (const file of readdirSync("src", { recursive: true }).filter((each) => SOURCES.test(each))) {
    const outputPath = resolve("out", file.replace(SOURCES, ".js"));
    const sourceFileName = relative(dirname(outputPath), `src/${file}`);
    const { code } = transform(`src/${file}`, { sourceMaps: "inline", sourceFileName });
    mkdirSync(dirname(outputPath), { recursive: true });
    writeFileSync(outputPath, code);
  }
}

const HOSTS = {
  async vite() {
    const build = { ssr: ENTRY, outDir: "out", emptyOutDir: false, sourcemap: true, watch: watch ? {} : null };
    await (await import("vite")).build({ plugins: [await plugin("vite")], logLevel: "warn", build });
  },
  async "vite dev"() {
    const { createServer } = await import("vite");
    const settings = {
      plugins: [await plugin("vite")],
      logLevel: "warn",
      server: { middlewareMode: true, ws: false, hmr: false },
    };
    const server = await createServer(settings);
    const load = () =>
      server.environments.ssr.runner.import(`/${ENTRY}`).catch((error) => {
        console.error(error.stack || error.message);
        process.exitCode = 1;
      });
    await load();
    // The runner keeps what it has run, and the server what it has compiled.
    if (watch) setInterval(() => (server.environments.ssr.runner.clearCache(), load()), 200);
    else await server.close();
  },
  async rollup() {
    const rollup = await import("rollup");
    const onwarn = ({ message }) => console.error(message);
    const input = { input: ENTRY, external: ["corinna/runtime"], plugins: [await plugin("rollup")], onwarn };
    const output = { file: "out/main.js", sourcemap: true };
    if (watch) return rollup.watch({ ...input, output }).on("event", ({ error }) => error && console.error(error));
    mkdirSync("out", { recursive: true });
    const cache = readdirSync("out").includes("cache.json") && JSON.parse(readFileSync("out/cache.json", "utf8"));
    const bundle = await rollup.rollup({ ...input, cache: cache || undefined });
    await bundle.write(output);
    writeFileSync("out/cache.json", JSON.stringify(bundle.cache));
  },
  async esbuild() {
    const esbuild = await import("esbuild");
    const plugins = [await plugin("esbuild")];
    const settings = {
      entryPoints: [ENTRY],
      outfile: "out/main.js",
      bundle: true,
      format: "esm",
      sourcemap: true,
      plugins,
    };
    if (watch) await (await esbuild.context(settings)).watch();
    else await esbuild.build(settings).catch(() => (process.exitCode = 1));
  },
  webpack: async () => webpack({ plugins: [await plugin("webpack")] }),
  async rspack() {
    const { rspack } = await import("@rspack/core");
    const cache = parseInt(rspack.rspackVersion) > 1 ? { type: "persistent" } : true;
    webpackLike(rspack, { plugins: [await plugin("rspack")], cache });
  },
  "swc loader": () => webpack(withLoader("corinna/swc/loader", SWC)),
  "babel-loader": () => webpack(withLoader("babel-loader", { ...BABEL, cacheDirectory: true })),
  async swc() {
    const { transformFileSync } = await import("corinna/swc");
    fileByFile((file, options) => transformFileSync(file, { ...SWC, ...options }));
  },
  async babel() {
    const { transformFileSync } = (await import("@babel/core")).default;
    fileByFile((file, options) => transformFileSync(file, { ...BABEL, ...options }));
  },
};

await HOSTS[name]();
