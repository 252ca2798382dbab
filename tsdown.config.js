import { transform } from "@swc/core";
import { existsSync, readdirSync } from "node:fs";
import { defineConfig } from "tsdown";

/** Each file under a workspace's src/entries/ is built to the same path under dist/. */
function findEntries() {
  const folders = readdirSync("packages").map((name) => `./packages/${name}/src/entries`);
  const entries = folders.filter(existsSync).flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => [file.slice(0, -".ts".length).replaceAll("\\", "/"), `${folder}/${file}`]),
  );
  return Object.fromEntries(entries);
}

// The runtime is a package of its own too. Under this condition, its name leads to its source.
const inputOptions = { resolve: { conditionNames: ["corinna-source", "import", "node", "default"] } };

// Users install one package, so the workspaces are bundled into the root's dist/. Nothing else is.
const shared = {
  format: ["esm", "cjs"],
  dts: { oxc: true },
  fixedExtension: true,
  deps: { alwaysBundle: [/^@corinna\//], neverBundle: [/^(?!@corinna\/|\w:)[\w@]/] },
  inputOptions,
  logLevel: "warn",
};

// Built on its own, so that it shares no chunk with code that needs Node.
const runtime = { ...shared, platform: "neutral", target: "es2022" };

const withoutAdvice = {
  name: "without-advice",
  load: {
    filter: { id: /[\\/]runtime[\\/]src[\\/]advice\.ts$/ },
    handler: () => "export const WITH_ADVICE: boolean = false;",
  },
};

const toEs5 = {
  name: "to-es5",
  async renderChunk(code, { fileName }) {
    if (/\.d\.[cm]ts$/.test(fileName)) return null;
    return (await transform(code, { swcrc: false, isModule: "unknown", jsc: { target: "es5" } })).code;
  },
};

/** Each entry is built twice: as it is, and for the export condition `production`. */
function runtimeBuilds(name, { file = "index.ts", plugins = [], format = runtime.format } = {}) {
  const entry = `./packages/runtime/src/${file}`;
  return [
    { ...runtime, entry: { [name]: entry }, format, plugins },
    // The branches that hold advice are removed here, so that a user's bundler need not be able to.
    {
      ...runtime,
      entry: { [`${name}.production`]: entry },
      format,
      plugins: [withoutAdvice, ...plugins],
      inputOptions: { ...inputOptions, optimization: { inlineConst: { mode: "all" } } },
      minify: "dce-only",
    },
  ];
}

const { testing, ...entries } = findEntries();

export default defineConfig([
  ...runtimeBuilds("runtime"),
  ...runtimeBuilds("runtime/es5", { plugins: [toEs5] }),
  // Each is a copy of the runtime that holds less. A shared chunk would bring more than a small class needs.
  ...readdirSync("packages/runtime/src/parts").flatMap((file) =>
    runtimeBuilds(`runtime/${file.slice(0, -".ts".length)}`, { file: `parts/${file}`, format: ["cjs"] }),
  ),
  { ...runtime, entry: { testing } },
  { ...shared, target: "node20.19", entry: entries },
]);
