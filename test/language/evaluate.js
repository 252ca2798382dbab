import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { expect } from "vitest";
import { compile } from "../../dist/index.mjs";
import { ROOT } from "../support/index.js";

const require = createRequire(import.meta.url);
export const [{ text: runtimeSource }] = buildSync({
  entryPoints: ["dist/runtime.mjs"],
  absWorkingDir: ROOT,
  bundle: true,
  format: "cjs",
  write: false,
}).outputFiles;

function runModule(code, given) {
  const module = { exports: {} };
  const scope = { module, require, ...given };
  compileFunction(code, Object.keys(scope))(...Object.values(scope));
  return module.exports;
}

/** A copy of the runtime that shares nothing with any other, as a second install would be. */
export function copyOfRuntime() {
  return runModule(runtimeSource);
}

const sharedRuntime = copyOfRuntime();

/**
 * Compiles and runs JavaScript with Corinna syntax, and gives its `module.exports`.
 * `given` holds variables for it to see, and `modules` what it may require.
 */
export function evaluate(source, { given, modules = { "corinna/runtime": sharedRuntime }, ...options } = {}) {
  const { code } = compile(source, { filename: "example.cjs", ...options });
  const load = (specifier) => {
    const name = specifier.replace(/(?<=^corinna\/runtime)\/.*/, "");
    if (!Object.hasOwn(modules, name)) throw new Error(`The output requires "${name}".`);
    return modules[name];
  };
  return runModule(code, { ...given, require: load });
}

/** Gives the value of one expression, usually a class. */
export function define(expression, options) {
  return evaluate(`module.exports = ${expression};`, options);
}

/** For `toThrow`. */
export function withCode(code) {
  return expect.objectContaining({ code });
}
