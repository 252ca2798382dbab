import { hasModuleSyntax } from "@corinna/compiler";
import { nearestPackage } from "./package-json.ts";

export type ModuleFormat = "module" | "commonjs";

/** The format that a file's extension or package.json settles. Otherwise its own syntax decides. */
export function declaredFormat(filename: string): ModuleFormat | undefined {
  if (/\.c[jt]s$/.test(filename)) return "commonjs";
  // "type": "commonjs" settles nothing: sources with `import` are usual in such a package, and are compiled later.
  return /\.m[jt]s$/.test(filename) || nearestPackage(filename)?.type === "module" ? "module" : undefined;
}

export function moduleFormat(filename: string, source: string): ModuleFormat {
  return declaredFormat(filename) ?? (hasModuleSyntax(source, filename) ? "module" : "commonjs");
}
