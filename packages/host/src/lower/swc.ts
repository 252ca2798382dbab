// The playground runs this in a browser, so it imports nothing of Node's.
import type { MappedCode } from "@corinna/compiler";
import { HostError } from "../errors.ts";
import { JSX_FILE, TYPESCRIPT_FILE } from "../extensions.ts";
import type { LowerOptions } from "./options.ts";
import type { LanguageSettings } from "./settings.ts";

interface Swc {
  transformSync(source: string, options: object): { code: string; map?: string };
}

/** For standard decorators, and namespaces that export variables. */
export function lowerWithSwc(swc: Swc, source: string, options: LowerOptions, settings: LanguageSettings): MappedCode {
  const { filename, format, jsx, target } = options;
  const isTypeScript = TYPESCRIPT_FILE.test(filename);
  const legacyDecorator = settings.legacyDecorators;
  try {
    const { code, map } = swc.transformSync(source, {
      filename,
      swcrc: false,
      sourceMaps: true,
      inputSourceMap: false,
      isModule: format === "module" || "unknown",
      jsc: {
        target: target ? "es2023" : "esnext",
        keepClassNames: true,
        parser: isTypeScript
          ? { syntax: "typescript", tsx: JSX_FILE.test(filename), decorators: true }
          : {
              syntax: "ecmascript",
              jsx: true,
              decorators: true,
              decoratorsBeforeExport: true,
              autoAccessors: true,
              explicitResourceManagement: true,
              allowReturnOutsideFunction: true,
            },
        transform: {
          react: jsx ? { runtime: jsx } : settings.jsx,
          verbatimModuleSyntax: settings.keepsImports,
          useDefineForClassFields: !(isTypeScript && settings.assignsFields),
          ...(legacyDecorator ? { legacyDecorator } : { decoratorVersion: "2023-11" }),
        },
        experimental: { keepImportAttributes: true },
      },
    });
    return { code: withInheritedMetadata(code), map: JSON.parse(map!) };
  } catch (cause) {
    // Oxc has accepted the syntax, so this is rare. SWC throws its report as a string.
    throw typeof cause === "string" ? new HostError(`${filename}: ${cause.split("\nCaused by")[0]!.trim()}`) : cause;
  }
}

const PARENT_TEST = /if \((parentClass\d*) !== undefined\)(?= \{\s+metadata\d* = \1\[symbolMetadata)/;

/**
 * SWC tells its helper the parent only if the class itself is decorated. With decorators on members alone,
 * `context.metadata` would not inherit the parent's. The helper's line has no place in the source map.
 */
function withInheritedMetadata(code: string): string {
  return code.replace(PARENT_TEST, "if ($1 ??= Object.getPrototypeOf(arguments[0]))");
}
