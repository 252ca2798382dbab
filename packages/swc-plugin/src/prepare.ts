import { translate, translateQuickly } from "@corinna/compiler";
import type { CompileOptions, Warning } from "@corinna/compiler";
import { compileOptionsFor, depthProblem, OWN_FILE, resolvePeer, syntaxError } from "@corinna/host";
import type { ModuleFormat } from "@corinna/host";
import type { ParserConfig } from "@swc/core";
import { redirectImports } from "./imports.ts";
import type { Redirected } from "./imports.ts";
import type { Options } from "./options.ts";
import { Origins } from "./origins.ts";
import { completeImports } from "./resolve-fully.ts";
import { readConfig, withChanges } from "./swcrc.ts";

/** What SWC is given in place of the user's text and options. */
export interface Prepared {
  code: string;
  options: Options;
  /** The user's options, with those from .swcrc. */
  effective: Options;
  /** Undefined if the text has no Corinna syntax. */
  origins?: Origins;
  warnings: Warning[];
  finishImports(output: string): string;
  /** For when SWC refuses the code. Throws a `CompileError` if the fault is one that the compiler can explain. */
  checkWholeSource(): void;
}

/** `format` is for a host that knows how the result will be loaded. */
export function prepare(text: string, options: Options, format?: ModuleFormat): Prepared {
  // SWC gives a byte-order mark no column.
  const source = text.replace(/^\uFEFF/, "");
  const { effective, forSwc } = readConfig(options);
  const filename = options.filename ?? nameFor(effective.jsc?.parser);
  const isOwnFile = OWN_FILE.test(filename);
  const compileOptions = compileOptionsFor({
    ...effective.corinna,
    filename,
    sourceType: format ?? formatFor(effective),
    parserPlugins: isOwnFile ? undefined : parserPluginsFor(effective.jsc?.parser, filename),
  });
  const emitted = translateQuickly(source, compileOptions);

  const changes: Options = emitted ? { inputSourceMap: false } : {};
  if (isOwnFile && (emitted || options.filename)) {
    changes.jsc = { parser: parserForOwnFile(filename) };
  }
  if (isOwnFile && !emitted) refuseIfTooDeep(source, filename);
  const { code, finish } = redirect(emitted?.code ?? source, effective, compileOptions);
  return {
    code,
    warnings: emitted?.warnings ?? [],
    finishImports: (output) => completeImports(finish(output), effective),
    options: withChanges(forSwc, changes),
    effective,
    origins: emitted && new Origins(source, emitted),
    checkWholeSource: () => void translate(source, compileOptions),
  };
}

function parserForOwnFile(filename: string): ParserConfig {
  return { syntax: "typescript", tsx: filename.endsWith("x"), decorators: true };
}

/** A file with the syntax has been through the compiler's parser, which gives up sooner. */
function refuseIfTooDeep(code: string, filename: string): void {
  const options = { swcrc: false, jsc: { parser: parserForOwnFile(filename) } };
  const problem = depthProblem(code, filename, () => ({
    path: resolvePeer("@swc/core", "corinna/swc"),
    args: [code, options],
  }));
  if (problem) throw syntaxError([problem], { code, map: null }, filename);
}

function redirect(code: string, options: Options, syntax: CompileOptions): Redirected {
  try {
    return redirectImports(code, options, syntax);
  } catch (error) {
    // Code that does not parse is left for SWC or the compiler to explain, in the user's text.
    const finish = (): never => {
      throw error;
    };
    return { code, finish };
  }
}

/** Text without a name is read as the parser's settings say, and else as the compiler does. */
function nameFor(parser: ParserConfig | undefined): string {
  if (!parser) return "input.cor";
  if (parser.syntax !== "typescript") return "input.js";
  return parser.tsx ? "input.tsx" : "input.ts";
}

/** SWC goes by its settings, not by the extension. */
function parserPluginsFor(parser: ParserConfig | undefined, filename: string): CompileOptions["parserPlugins"] {
  if (parser?.syntax === "typescript") {
    return parser.tsx && !/\.[cm]?ts$/.test(filename) ? ["typescript", "jsx"] : ["typescript"];
  }
  return parser?.syntax === "flow" ? ["flow"] : undefined;
}

function formatFor({ module, isModule }: Options): ModuleFormat | undefined {
  if (isModule === false || isModule === "commonjs") return "commonjs";
  // These formats make a dependency only of an `import`.
  return module && ["amd", "umd", "systemjs"].includes(module.type) ? "module" : undefined;
}
