// The hosts that programs.js can put a program through.
import { inCheckout } from "./programs.js";

export const BABEL_PACKAGES = inCheckout([
  "@babel/core",
  "@babel/plugin-proposal-decorators",
  "@babel/preset-env",
  "@babel/preset-flow",
  "@babel/preset-react",
  "@babel/preset-typescript",
]);

/** Only the files of other extensions get the presets that a project with such files would have. */
export function babelDoor({ presets = [], plugins = [], typeScript = { allowDeclareFields: true } } = {}) {
  const config = {
    plugins: ["corinna/babel", ...plugins],
    presets,
    overrides: [
      { test: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"], presets: [["@babel/preset-typescript", typeScript]] },
      { test: ["**/*.jsx", "**/*.tsx"], presets: ["@babel/preset-react"] },
    ],
  };
  return {
    packages: BABEL_PACKAGES,
    files: { "babel.config.json": config },
    transform: `
      import { transformFileSync } from "@babel/core";
      export default (file) => transformFileSync(file).code;`,
  };
}

export const SWC_DOOR = {
  packages: inCheckout(["@swc/core"]),
  files: {
    ".swcrc": [
      { test: "\\.(tsx|corx)$", jsc: jsc({ syntax: "typescript", tsx: true }) },
      { test: "\\.([cm]?ts|cor)$", jsc: jsc({ syntax: "typescript" }) },
      { test: "\\.([cm]?js|jsx)$", jsc: jsc({ syntax: "ecmascript", jsx: true }) },
    ],
  },
  transform: `
    import { transformFileSync } from "corinna/swc";
    export default (file) => transformFileSync(file).code;`,
};

function jsc(parser) {
  return { target: "es2022", parser: { ...parser, decorators: true }, transform: { decoratorVersion: "2023-11" } };
}

export const COMMAND_DOOR = { command: ["corinna", "run"] };
