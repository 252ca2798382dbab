import { transformSync } from "oxc-transform";
import { compile } from "../../dist/index.mjs";
import { copyOfRuntime } from "../language/evaluate.js";

const runtime = copyOfRuntime();

/** Compiles and runs TypeScript, and gives the value of one expression at its end. */
export function load(source, expression) {
  const { code } = compile(`${source}\nresult = ${expression};`, { filename: "example.cts" });
  const javascript = transformSync("example.cts", code, { sourceType: "script" }).code;
  return new Function("require", `"use strict"; let result; ${javascript}\nreturn result;`)(() => runtime);
}
