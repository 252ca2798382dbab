import { createRequire } from "node:module";
import type { MappedCode } from "@corinna/compiler";
import type * as Oxc from "oxc-transform";
import { JSX_FILE, TYPESCRIPT_FILE } from "../extensions.ts";
import { depthProblem } from "./depth.ts";
import { withDecoratorHelpers } from "./legacy-decorators.ts";
import type { LowerOptions } from "./options.ts";
import type { SyntaxProblem } from "./syntax-error.ts";
import type { LanguageSettings } from "./settings.ts";
import { withUsingHelper } from "./using.ts";

interface OxcResult extends MappedCode {
  problems: SyntaxProblem[];
  /** False if the code needs helpers that we do not have, or Oxc cannot compile it faithfully. */
  isComplete: boolean;
  /** False if the source turned out to be plain JavaScript with nothing for Oxc to do. */
  isNeeded: boolean;
}

/** When Oxc moves fields into a constructor that calls `super` in a branch, it puts them before the call. */
const BRANCHED_SUPER = /\belse\s*(?:\{\s*)?super\(|[?:]\s*super\(/;

/** It then also loses the computed key of a decorated field. */
const LOST_KEY = /\], [\w$.]+, null, void 0\);/;

let oxc: typeof Oxc | undefined;

export function lowerWithOxc(source: string, options: LowerOptions, settings: LanguageSettings): OxcResult {
  const { filename, format, jsx, target } = options;
  const tooDeep = depthProblem(source, filename);
  if (tooDeep) return { code: source, map: null, problems: [tooDeep], isComplete: false, isNeeded: true };
  const isTypeScript = TYPESCRIPT_FILE.test(filename);
  const assignsFields = isTypeScript && settings.assignsFields;
  const classic = settings.jsx.runtime === "classic" ? settings.jsx : undefined;
  oxc ??= createRequire(import.meta.url)("oxc-transform") as typeof Oxc;
  let lang: Oxc.TransformOptions["lang"] = isTypeScript ? (JSX_FILE.test(filename) ? "tsx" : "ts") : "js";
  const transform = (sourceType: Oxc.TransformOptions["sourceType"]): Oxc.TransformResult =>
    oxc!.transformSync(filename, source, {
      lang,
      sourceType,
      sourcemap: true,
      target: target && "node20.19",
      helpers: { mode: "External" as Oxc.HelperMode },
      jsx: jsx ?? settings.jsx,
      assumptions: { setPublicClassFields: assignsFields },
      decorator: { legacy: options.decorators !== "preserve" && settings.legacyDecorators },
      typescript: {
        jsxPragma: classic?.pragma,
        jsxPragmaFrag: classic?.pragmaFrag,
        onlyRemoveTypeImports: settings.keepsImports,
        removeClassFieldsWithoutInitializer: assignsFields,
      },
    });

  let result = transform(format ?? "unambiguous");
  if (lang === "js" && result.errors.length > 0) {
    lang = "jsx";
    result = transform(format ?? "unambiguous");
  }
  // These are converted later. Any other error stands, such as that of a top-level `await`.
  if (format === "commonjs" && result.errors.some(isAboutModuleSyntax)) {
    const others = result.errors.filter((error) => !isAboutModuleSyntax(error));
    const asModule = transform("module");
    result = others.length > 0 ? Object.assign(asModule, { errors: others }) : asModule;
  }
  const { map, errors, helpersUsed } = result;
  const { usingCtx, decorate, decorateParam: _decorateParam, ...otherHelpers } = helpersUsed;
  // Oxc marks a file as a module once its types are gone, even when asked for CommonJS.
  let code = format === "commonjs" ? result.code.replace(/^export \{\};\n$(?![^])/m, "") : result.code;
  if (usingCtx) code = withUsingHelper(code);
  if (decorate) code = withDecoratorHelpers(code);
  return {
    code,
    map: map as MappedCode["map"],
    problems: errors.filter(({ severity }) => severity === "Error").map((error) => toProblem(error, source)),
    isNeeded: lang !== "js" || usingCtx !== undefined || decorate !== undefined,
    isComplete:
      Object.keys(otherHelpers).length === 0 &&
      !(assignsFields && (BRANCHED_SUPER.test(source) || LOST_KEY.test(code))) &&
      !errors.some(({ message }) => /not supported/.test(message)),
  };
}

function isAboutModuleSyntax({ message }: Oxc.OxcError): boolean {
  return /import\.meta|statement outside a module/.test(message);
}

function toProblem({ message, helpMessage, labels }: Oxc.OxcError, source: string): SyntaxProblem {
  // Oxc counts bytes. Where it points at two places, the later one is the fault.
  const byteOffset = Math.max(0, ...labels.map(({ start }) => start));
  return {
    message: [message, helpMessage]
      .flatMap((text) => (text ? text.replace(/[.?]?$/, (end) => end || ".") : []))
      .join(" "),
    offset: Buffer.from(source).toString("utf8", 0, byteOffset).length,
  };
}
