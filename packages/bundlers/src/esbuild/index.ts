import { checkOptions, CompileError } from "@corinna/compiler";
import type { MappedCode, Options } from "@corinna/compiler";
import {
  composeMaps,
  isUserError,
  lower,
  mayHaveDecorators,
  nameOwnFiles,
  OWN_EXTENSIONS,
  OWN_FILE,
  recoverSource,
  requireVersion,
  SOURCE_FILE,
} from "@corinna/host";
import type { BuildOptions, Loader, OnLoadResult, Plugin } from "esbuild";
import { readFile } from "node:fs/promises";
import { dirname, extname } from "node:path";
import { compileModule } from "../compile-module.ts";
import { isOurs, languageOf, withInlineMap } from "../modules.ts";
import { relocateMessages, toMessage } from "./messages.ts";
import { findOwnFile, resolveOwnNames } from "./resolve.ts";

const DEFAULT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".css", ".json"];
const CODE_LOADER = /^(?:[jt]sx?|default)$/;

export function esbuildPlugin(options: Options = {}): Plugin {
  checkOptions(options);
  return {
    name: "corinna",
    setup(build) {
      requireVersion("corinna/esbuild", "esbuild", build.esbuild?.version, "0.18");
      const settings = build.initialOptions;
      const extensions = settings.resolveExtensions ?? DEFAULT_EXTENSIONS;
      settings.resolveExtensions = [...new Set([...extensions, ...OWN_EXTENSIONS])];
      resolveOwnNames(build);
      const outputs = new Map<string, MappedCode>();
      relocateMessages(build, outputs);

      build.onLoad({ filter: SOURCE_FILE, namespace: "file" }, async ({ path, with: attributes }) => {
        // esbuild removes types and JSX itself, by the user's settings.
        const loader: Loader = settings.loader?.[extname(path)] ?? (OWN_FILE.test(path) ? languageOf(path) : "default");
        if (!isOurs(path) || !CODE_LOADER.test(loader) || attributes?.type) return undefined;
        const result: OnLoadResult = { watchFiles: [path], warnings: [] };
        outputs.delete(path);
        const bytes = await readFile(path);
        try {
          const compiled = compileModule(bytes, {
            path,
            options,
            dependOn: ({ found, missing }) => result.watchFiles!.push(...found, ...missing),
            warn: (warning) => result.warnings!.push(toMessage(warning, path, recoverSource(bytes, path))),
            prefersScripts: settings.format !== "esm",
          });
          const plain = { code: bytes.toString(), map: null };
          const from = {
            importer: path,
            namespace: "file",
            resolveDir: dirname(path),
            kind: "import-statement",
          } as const;
          const output = await nameOwnFiles(
            compiled ? withoutDecorators(compiled, path, settings) : plain,
            path,
            async (specifier) => {
              const own = settings.bundle ? await findOwnFile(build, specifier, from) : undefined;
              if (own) result.watchFiles!.push(own.path, own.path.replace(OWN_FILE, extname(specifier)));
              return own?.name;
            },
          );
          if (output === plain) return undefined;
          outputs.set(path, output);
          return { ...result, contents: withInlineMap(output, path), loader };
        } catch (error) {
          if (!isUserError(error)) throw error;
          if (!(error instanceof CompileError)) return { ...result, errors: [{ text: error.message }] };
          return {
            ...result,
            errors: error.diagnostics.map((each) => toMessage(each, path, recoverSource(bytes, path))),
          };
        }
      });
    },
  };
}

/**
 * esbuild writes no metadata, and inside a class that a standard decorator replaces, its name means the original. So
 * a `.cor` file's are compiled here, unless the build has settings that only esbuild would follow.
 */
function withoutDecorators(compiled: MappedCode, path: string, settings: BuildOptions): MappedCode {
  const hasOwnSettings = settings.tsconfig ?? settings.tsconfigRaw ?? settings.jsxFactory;
  if (!OWN_FILE.test(path) || hasOwnSettings || !mayHaveDecorators(compiled.code)) return compiled;
  const { code, map } = lower(compiled, { filename: path, jsx: "preserve" });
  return { code, map: composeMaps(compiled.map, map) };
}
