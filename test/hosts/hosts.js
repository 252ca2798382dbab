// Every host, as a way to build and run a project's src/main.cor.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/index.js";

const driven = (name, packages, traits) => ({ name, packages, build: ["node", "drive.js", name], ...traits });
const bundler = (name, packages, traits) =>
  driven(name, packages, { watch: ["node", "drive.js", name, "watch"], resolves: true, ...traits });

const BABEL = ["@babel/core", "@babel/preset-typescript"];

function jest(name, packages, transformer, traits) {
  const config = {
    transform: { "\\.([cm]?[jt]sx?|corx?)$": transformer },
    moduleFileExtensions: ["js", "ts", "cor", "corx"],
    moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
    cacheDirectory: "<rootDir>/node_modules/.cache",
  };
  const main = `test("main", () => { console.log = (text) => process.stdout.write(text + "\\n"); require("./src/main.cor"); });`;
  return {
    name,
    packages: ["jest", ...packages],
    files: { "jest.config.json": config, "main.test.js": main },
    start: ["jest", "--runInBand", "--watchman=false"],
    ...traits,
  };
}

/**
 * - `build`, then `start`, are the commands. `watch` takes the place of `build`, and of both if the host `runsItself`.
 * - `resolves`: the host looks for what a file imports while it builds.
 * - `ignoresTsconfig`: its own config says what JSX means.
 */
export const HOSTS = [
  bundler("vite", ["vite"]),
  bundler("vite dev", ["vite"], {
    build: undefined,
    start: ["node", "drive.js", "vite dev"],
    runsItself: true,
    resolves: false,
  }),
  bundler("rollup", ["rollup"]),
  bundler("esbuild", ["esbuild"]),
  bundler("webpack", ["webpack"]),
  bundler("rspack", ["@rspack/core"]),
  bundler("swc loader", ["webpack", "@swc/core"], { ignoresTsconfig: true }),
  bundler("babel-loader", ["webpack", "babel-loader", ...BABEL]),
  driven("swc", ["@swc/core"], { ignoresTsconfig: true }),
  driven("babel", BABEL),
  jest("swc jest", ["@swc/core"], "corinna/swc/jest", { ignoresTsconfig: true }),
  jest(
    "babel-jest",
    ["babel-jest", "@babel/preset-env", ...BABEL],
    [
      "babel-jest",
      {
        plugins: ["corinna/babel"],
        presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
      },
    ],
  ),
  { name: "corinna run", packages: [], start: ["corinna", "run", "src/main.cor"] },
  {
    name: "corinna build",
    packages: [],
    build: ["corinna", "build", "src", "-d", "out"],
    watch: ["corinna", "build", "src", "-d", "out", "--watch"],
  },
].map((host) => ({ start: ["node", "--enable-source-maps", "out/main.js"], ...host }));

/** What `makeProject` needs for a host. To try other versions, set HOST_MODULES to a node_modules that has some. */
export function projectFor({ packages, files }) {
  const places = [process.env.HOST_MODULES, join(ROOT, "node_modules")].filter(Boolean);
  const folderOf = (name) => places.map((place) => join(place, name)).find(existsSync);
  return {
    packages: Object.fromEntries(packages.map((name) => [name, folderOf(name)])),
    files: { "drive.js": readFileSync(new URL("drive.js", import.meta.url)), ...files },
  };
}
