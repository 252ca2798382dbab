import { basename, dirname, extname, join } from "node:path";
import {
  DECLARATION_FILE,
  javaScriptName,
  languageSettings,
  nearestPackage,
  OWN_FILE,
  readSource,
  replaceSpecifiers,
  typeScriptName,
  typeScriptOptions,
} from "@corinna/host";
import type { Specifier } from "@corinna/host";
import type { Target } from "../build/builder.ts";
import { isCompiled } from "../build/folders.ts";
import type { Folders } from "../build/folders.ts";
import { specifierFor } from "../build/imports.ts";
import type { Layout } from "../build/layout.ts";
import type { OutputFile } from "../build/output-file.ts";
import { judgeForEjecting } from "../build/outsiders.ts";
import { rewriteReferences } from "../build/rewrite.ts";
import { RUNTIME, runtimeStem } from "../build/typed-imports.ts";
import { displayPath } from "../paths.ts";
import { describeError } from "../report.ts";
import { ejectModule } from "./module.ts";
import type { EjectedModule } from "./module.ts";
import { earlierUsers, runtimeFiles } from "./runtime-file.ts";
import { ejectConfig, TSCONFIG_FILE } from "./tsconfig.ts";

/** Standard TypeScript and JavaScript, which import nothing of ours. */
export function ejectTarget(folders: Folders): Target {
  const modules = new Map<string, EjectedModule>();
  let runtimePath = "";
  let omitsExtensions = false;

  const write = (path: string, layout: Layout): OutputFile => {
    const origin = layout.originOf(path);
    // A file that failed in `prepare` fails again here, where its error is reported.
    const module = modules.get(path) ?? ejectModule(origin);
    const { allowImportingTsExtensions, rewriteRelativeImportExtensions, paths = {} } = typeScriptOptions(path);
    // tsc takes "./a.js" for a.ts under any settings, but a project that allows "./a.ts" may run its sources as they are.
    const keepsTs = allowImportingTsExtensions || rewriteRelativeImportExtensions;
    const rename = (name: string): string =>
      keepsTs || /\.(?:jsx|d\.[cm]?ts)$/.test(name) ? typeScriptName(name) : javaScriptName(name);
    const isAlias = (text: string): boolean =>
      text.startsWith("#") || Object.keys(paths).some((key) => key.endsWith("*") && text.startsWith(key.slice(0, -1)));
    const mayOmitExtension = findsExtensions(path);
    const isLeftAlone = (text: string): boolean => mayOmitExtension && !/\.(?:corx?|[cm]?tsx?)$/.test(text);

    // Tools such as ts-node and Jest find a.ts by "./a", and not by "./a.js".
    const isRuntimeBare = runtimePath.endsWith(".ts") && omitsExtensions && mayOmitExtension;
    const runtimeName = isRuntimeBare ? runtimePath.slice(0, -".ts".length) : rename(runtimePath);

    const output = layout.outputs.get(path)!;
    const adjust = ({ text, tail = text }: Specifier, redirected: string): string => {
      if (text === RUNTIME) return specifierFor(runtimeName, output);
      if (redirected === tail && isAlias(text) && OWN_FILE.test(tail)) return rename(tail);
      // Compared as paths, since a name may take a detour, such as "../here/a".
      const onlyAddsEnding = join(dirname(output), redirected).startsWith(join(dirname(output), text));
      return isLeftAlone(text) && onlyAddsEnding ? tail : redirected;
    };
    const filename = displayPath(origin);
    const rules = { path, layout, rename, adjust, judgeOutsider: judgeForEjecting };
    const { edits, warnings } = rewriteReferences(module, module.references, filename, rules);
    const { code } = edits.length > 0 ? replaceSpecifiers({ ...module, map: null }, filename, edits) : module;
    return { path: output, content: code, warnings: [...module.warnings, ...warnings] };
  };

  return {
    rename: typeScriptName,
    replacesSources: true,
    settings: () => "",

    prepare(layout) {
      const { outputs } = layout;
      for (const path of outputs.keys()) {
        try {
          if (isCompiled(path) || DECLARATION_FILE.test(path)) modules.set(path, ejectModule(layout.originOf(path)));
        } catch (error) {
          // This throws any error that is not the user's.
          describeError(error);
        }
      }
      const stem = runtimeStem(layout);
      const replaced = new Set([...modules.keys()].map((path) => outputs.get(path)!));
      const users = [...modules.values()].filter(({ usesRuntime }) => usesRuntime);
      const inRoot = join(folders.root, "file.ts");
      const packageType = nearestPackage(inRoot)?.type;
      omitsExtensions = packageType !== "module" || [...modules.values()].some(importsWithoutExtension);
      const files = runtimeFiles(users, earlierUsers(stem, folders, replaced), {
        stem,
        packageType,
        keepsImports: languageSettings(inRoot).keepsImports,
      });
      runtimePath = files.find(({ content }) => content !== undefined)?.path ?? "";
      return files;
    },

    compile: (path, layout) => [write(path, layout)],

    adapt(path, layout) {
      if (TSCONFIG_FILE.test(basename(path))) return ejectConfig(readSource(path), typeScriptName);
      return modules.has(path) ? (write(path, layout).content as string) : undefined;
    },
  };
}

function importsWithoutExtension({ references }: EjectedModule): boolean {
  return references.specifiers.some(({ kind, text }) => kind === "static" && text.startsWith(".") && !extname(text));
}

/** Whether the project's own tools find a file that an import names without its extension, as bundlers and `require` do. */
function findsExtensions(path: string): boolean {
  const { module = "", moduleResolution = module } = typeScriptOptions(path);
  if (/^(?:bundler|preserve)$/i.test(moduleResolution)) return true;
  const mayBecomeCommonJs = /\.(?:corx?|tsx?|cts)$/.test(path) && nearestPackage(path)?.type !== "module";
  return mayBecomeCommonJs && /^(?:node|node10|commonjs)$/i.test(moduleResolution);
}
