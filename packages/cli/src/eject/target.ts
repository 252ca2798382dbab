import { basename, join } from "node:path";
import {
  DECLARATION_FILE,
  isRelative,
  isUserError,
  javaScriptName,
  languageSettings,
  nearestPackage,
  readSource,
  replaceSpecifiers,
  typeScriptOptions,
} from "@corinna/host";
import type { Specifier } from "@corinna/host";
import type { Target } from "../build/builder.ts";
import { isCompiled } from "../build/folders.ts";
import type { Folders } from "../build/folders.ts";
import { redirectImports, specifierFor } from "../build/imports.ts";
import { runtimeStem } from "../build/typed-imports.ts";
import { ejectModule } from "./module.ts";
import type { EjectedModule } from "./module.ts";
import { runtimeFile } from "./runtime-file.ts";
import { ejectConfig, TSCONFIG_FILE } from "./tsconfig.ts";

function ejectedName(name: string): string {
  return name.replace(/\.cor(x?)$/, ".ts$1");
}

/** Standard TypeScript and JavaScript, which import nothing of ours. */
export function ejectTarget({ root, out }: Folders): Target {
  const modules = new Map<string, EjectedModule>();
  let runtimePath = "";

  const write = (path: string, outputs: ReadonlyMap<string, string>): string => {
    // A file that failed in `prepare` fails again here, where its error is reported.
    const module = modules.get(path) ?? ejectModule(path);
    const {
      allowImportingTsExtensions,
      rewriteRelativeImportExtensions,
      moduleResolution,
      paths = {},
    } = typeScriptOptions(path);
    // tsc takes "./a.js" for a.ts under any settings, but a project that allows "./a.ts" may run its sources as they are.
    const keepsTs = allowImportingTsExtensions || rewriteRelativeImportExtensions;
    const importName = (name: string): string =>
      keepsTs || /\.(?:jsx|d\.[cm]?ts)$/.test(name) ? ejectedName(name) : javaScriptName(name);
    const isAlias = (text: string): boolean =>
      text.startsWith("#") || Object.keys(paths).some((key) => key.endsWith("*") && text.startsWith(key.slice(0, -1)));
    const isLeftToBundler = ({ text }: Specifier): boolean =>
      moduleResolution?.toLowerCase() === "bundler" && !/\.(?:corx?|[cm]?tsx?)$/.test(text);

    const runtime = specifierFor(importName(runtimePath), outputs.get(path)!);
    const targets = new Map([...outputs].map(([source, output]) => [source, importName(output)]));
    const redirects = redirectImports(module.specifiers, path, targets, importName);
    const aliases = module.specifiers.filter(
      ({ text, tail }) => !isRelative(text) && isAlias(text) && /\.corx?$/.test(tail ?? text),
    );
    return replaceSpecifiers(module, path, [
      ...module.runtimeImports.map((each): [Specifier, string] => [each, runtime]),
      ...aliases.map((each): [Specifier, string] => [each, importName(each.tail ?? each.text)]),
      ...redirects.filter(([each, text]) => !(isLeftToBundler(each) && text.startsWith(each.text))),
    ]).code;
  };

  return {
    rename: ejectedName,
    settings: () => "",

    prepare(outputs) {
      for (const path of outputs.keys()) {
        try {
          if (isCompiled(path) || DECLARATION_FILE.test(path)) modules.set(path, ejectModule(path));
        } catch (error) {
          if (!isUserError(error) && !(error instanceof Error && "syscall" in error)) throw error;
        }
      }
      const users = [...modules.values()].filter((module) => module.runtimeImports.length > 0);
      if (users.length === 0) return [];
      const inRoot = join(root, "file.ts");
      const file = runtimeFile(users, {
        stem: runtimeStem(out, outputs),
        packageType: nearestPackage(inRoot)?.type,
        keepsImports: languageSettings(inRoot).keepsImports,
      });
      runtimePath = file.path;
      return [file];
    },

    compile: (path, outputs) => [{ path: outputs.get(path)!, content: write(path, outputs) }],

    adapt(path, outputs) {
      if (TSCONFIG_FILE.test(basename(path))) return ejectConfig(readSource(path), ejectedName);
      return modules.has(path) ? write(path, outputs) : undefined;
    },
  };
}
