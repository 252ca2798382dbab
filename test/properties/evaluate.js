import { compile } from "corinna";
import * as runtime from "corinna/runtime";

/** Compiles a script and runs it as the body of a function, whose parameters are the keys of `variables`. */
export function evaluate(source, variables = {}) {
  const { code } = compile(source, { filename: "program.cjs" });
  const run = new Function("require", ...Object.keys(variables), `"use strict";\n${code}`);
  return run(() => runtime, ...Object.values(variables));
}
