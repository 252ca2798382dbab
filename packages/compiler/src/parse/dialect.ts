import type { ParserPlugin } from "@babel/parser";
import type { CompileOptions } from "../options.ts";

/** The standard syntax that surrounds Corinna's in one file. */
export interface Dialect {
  typescript: boolean;
  flow: boolean;
  jsx: boolean;
  plugins: ParserPlugin[];
}

// The host decides what is allowed. We only have to read it.
const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

export function extensionOf(filename = ".cor"): string {
  return /\.(\w+)(?:\?.*)?$/.exec(filename)?.[1]?.toLowerCase() ?? "";
}

export function dialectOf(source: string, { filename, parserPlugins }: CompileOptions): Dialect {
  const extension = extensionOf(filename);
  const isOurs = extension === "cor" || extension === "corx";
  const given = (parserPlugins ?? []).filter((plugin) => nameOf(plugin) !== "estree");
  const has = (name: string): boolean => given.some((plugin) => nameOf(plugin) === name);

  const typescript = has("typescript") || isOurs || /^(?:[cm]?ts|tsx)$/.test(extension);
  const flow =
    !typescript && (has("flow") || extension === "flow" || (!parserPlugins && /@flow\b/.test(source.slice(0, 4096))));
  const jsx = isOurs ? extension === "corx" : has("jsx") || !typescript || extension === "tsx";

  const plugins = given.filter((plugin) => !["jsx", ...(flow ? [] : ["flow"])].includes(nameOf(plugin)));
  if (typescript && !has("typescript")) plugins.push("typescript");
  if (flow && !has("flow")) plugins.push("flow");
  if (jsx) plugins.push("jsx");
  if (!has("decorators") && !has("decorators-legacy")) plugins.push("decorators");
  return { typescript, flow, jsx, plugins: [...plugins, ...PROPOSALS] };
}

function nameOf(plugin: ParserPlugin): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}
