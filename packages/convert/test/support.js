import { join } from "node:path";
import { toJavaScript } from "@corinna/host";
import * as runtime from "@corinna/runtime";
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { convert } from "../src/index.ts";

/** Each way to read a source. The folder `assigning` has a tsconfig.json without `useDefineForClassFields`. */
export const LANGUAGES = {
  js: { path: join(import.meta.dirname, "program.cjs") },
  ts: { path: join(import.meta.dirname, "program.cts") },
  assigning: { path: join(import.meta.dirname, "assigning/program.cts"), assignsFields: true },
};

/** Compiles a script, and gives it as a function of `log`. */
export function load(text, language) {
  const { code, warnings } = toJavaScript(text, { filename: LANGUAGES[language].path, format: "commonjs" });
  expect(warnings).toEqual([]);
  const run = new Function("require", "log", "module", `"use strict";\n${code}`);
  return (log) => {
    const module = { exports: {} };
    run(() => runtime, log, module);
    return module.exports;
  };
}

/** Converts one source, and checks that a second run changes nothing. */
export function convertOne(text, language, options) {
  const [result] = convert([{ ...LANGUAGES[language], text }], options);
  expect(result.error).toBeUndefined();
  expect(convert([{ ...LANGUAGES[language], text: result.text }], options)[0].text).toBe(result.text);
  return result;
}

/** No comment is lost, and there are no more tokens, no import, and no more bytes once it is compiled and minified. */
export function expectNoWorse(source, text, language) {
  const comments = (code) => (code.match(/\/\/.*/g) ?? []).sort();
  expect(comments(text)).toEqual(comments(source));
  const tokens = (code) => code.replace(/\/\/.*|\/\*[^]*?\*\//g, "").match(/#?\w+|\S/g).length;
  expect(tokens(text)).toBeLessThanOrEqual(tokens(source));
  const [before, after] = [source, text].map((code) => {
    const compiled = toJavaScript(code, { filename: LANGUAGES[language].path, format: "commonjs" }).code;
    return transformSync(compiled, { minifyWhitespace: true, minifyIdentifiers: true }).code;
  });
  expect(after).not.toContain("corinna");
  expect(after.length).toBeLessThanOrEqual(before.length);
}
