// The one file that stands in for corinna/runtime. Its language and format follow the files that import it.
import { runtimeModule } from "@corinna/compiler";
import type { OutputFile } from "../build/write.ts";
import type { EjectedModule } from "./module.ts";

export interface RuntimePlace {
  /** The path without its extension. */
  stem: string;
  /** The `type` of the package that it lands in. */
  packageType: unknown;
  /** Whether `verbatimModuleSyntax` is on. */
  keepsImports: boolean;
}

const HEADER =
  "// What the classes in this folder share at run time. It was generated once, and is yours to change.\n\n";

export function runtimeFile(users: EjectedModule[], { stem, packageType, keepsImports }: RuntimePlace): OutputFile {
  const helpers = new Set(users.flatMap((user) => user.helpers).toSorted());
  const isModulePackage = packageType === "module";
  // Either format can load CommonJS.
  const format = users.some((user) => user.format === "commonjs") ? "commonjs" : "module";

  if (users.some((user) => user.isTypeScript)) {
    const code = runtimeModule(helpers, "typescript", "module");
    const path = `${stem}.${format === "commonjs" && isModulePackage ? "cts" : "ts"}`;
    return { path, content: HEADER + (format === "commonjs" && keepsImports ? asExportAssignment(code) : code) };
  }
  const extension = isModulePackage === (format === "module") ? "js" : format === "module" ? "mjs" : "cjs";
  return { path: `${stem}.${extension}`, content: HEADER + runtimeModule(helpers, "javascript", format) };
}

/** `verbatimModuleSyntax` allows no other export in CommonJS. */
function asExportAssignment(code: string): string {
  return `namespace runtime {\n${code.replace(/^(?=.)/gm, "  ")}}\n\nexport = runtime;\n`;
}
