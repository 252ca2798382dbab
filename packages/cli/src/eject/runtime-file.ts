// The one file that stands in for corinna/runtime. Its language and format follow the files that import it.
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { runtimeModule } from "@corinna/compiler";
import { javaScriptName, moduleFormat, SOURCE_FILE, TYPESCRIPT_FILE } from "@corinna/host";
import { declarations } from "@corinna/runtime/declarations";
import { list } from "../build/folders.ts";
import type { Folders } from "../build/folders.ts";
import type { Obsolete, OutputFile } from "../build/output-file.ts";
import type { EjectedModule } from "./module.ts";

type User = Pick<EjectedModule, "helpers" | "format" | "isTypeScript">;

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

/** It has lost its types, so `checkJs` would misjudge it. */
const UNCHECKED = "// @ts-nocheck\n\n";

/** The project's `target` may imply an older library than the runtime calls. */
const LIBRARY = '/// <reference lib="es2022" />\n';

const EXTENSIONS = ["ts", "cts", "js", "mjs", "cjs"];

/** The file, if anything needs it, and those of earlier runs that give way to it. */
export function runtimeFiles(users: User[], earlier: User[], place: RuntimePlace): (OutputFile | Obsolete)[] {
  const file = users.length > 0 ? runtimeFile([...users, ...earlier], place) : undefined;
  const hidesFile = (path: string): boolean => file !== undefined && javaScriptName(file.path) === path;
  const obsolete = EXTENSIONS.map((extension) => `${place.stem}.${extension}`)
    .filter((path) => path !== file?.path && (earlier.length === 0 || hidesFile(path)))
    .map((path) => ({ path }));
  return file ? [file, ...obsolete] : obsolete;
}

/** The files in OUT that were ejected before and are not now. What they import must stay. */
export function earlierUsers(stem: string, { source, out }: Folders, replaced: Set<string>): User[] {
  if (!EXTENSIONS.some((extension) => existsSync(`${stem}.${extension}`))) return [];
  const importsIt = new RegExp(`/${basename(stem)}(?:\\.\\w+)?["']`);
  return list(out, source).files.flatMap((path) => {
    const code = SOURCE_FILE.test(path) && !replaced.has(path) ? readFileSync(path, "utf8") : "";
    if (!importsIt.test(code)) return [];
    const helpers = [...new Set(code.match(/[\w$]+/g))].filter((word) => Object.hasOwn(declarations, word));
    return { helpers, format: moduleFormat(path, code), isTypeScript: TYPESCRIPT_FILE.test(path) };
  });
}

function runtimeFile(users: User[], { stem, packageType, keepsImports }: RuntimePlace): OutputFile {
  const helpers = new Set(users.flatMap((user) => user.helpers).toSorted());
  const isModulePackage = packageType === "module";
  // Either format can load CommonJS.
  const format = users.some((user) => user.format === "commonjs") ? "commonjs" : "module";

  if (users.some((user) => user.isTypeScript)) {
    const code = runtimeModule(helpers, "typescript", "module");
    const path = `${stem}.${format === "commonjs" && isModulePackage ? "cts" : "ts"}`;
    return {
      path,
      content: LIBRARY + HEADER + (format === "commonjs" && keepsImports ? asExportAssignment(code) : code),
    };
  }
  const extension = isModulePackage === (format === "module") ? "js" : format === "module" ? "mjs" : "cjs";
  return { path: `${stem}.${extension}`, content: HEADER + UNCHECKED + runtimeModule(helpers, "javascript", format) };
}

/** `verbatimModuleSyntax` allows no other export in CommonJS. */
function asExportAssignment(code: string): string {
  return `namespace runtime {\n${code.replace(/^(?=.)/gm, "  ")}}\n\nexport = runtime;\n`;
}
