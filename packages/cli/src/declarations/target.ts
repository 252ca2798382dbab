// `build --declaration`: a declaration file for each output, which needs no Corinna.
import { basename, dirname, join, relative } from "node:path";
import {
  compileFile,
  DECLARATION_FILE,
  declarationName,
  HostError,
  javaScriptName,
  readSource,
  replaceSpecifiers,
} from "@corinna/host";
import type { JavaScript, Specifier } from "@corinna/host";
import type { Target } from "../build/builder.ts";
import type { Folders } from "../build/folders.ts";
import { redirectAll, specifierFor } from "../build/imports.ts";
import { mapComment } from "../build/javascript.ts";
import type { Layout } from "../build/layout.ts";
import type { OutputFile } from "../build/output-file.ts";
import { findTypedSpecifiers, RUNTIME, runtimeStem } from "../build/typed-imports.ts";
import { displayPath, toUrlPath } from "../paths.ts";
import { Solution } from "../types/solution.ts";
import { loadTypeScript } from "../types/typescript.ts";
import { runtimeTypes } from "../types/virtual-files.ts";
import { declareAll, inputsOf } from "./declare.ts";
import type { Declared } from "./declare.ts";

export interface DeclarationSetup {
  configPath: string | undefined;
  areReferencesBuilt: boolean;
}

/** Adds declarations to what `target` makes. Without a target, they are all that is made. */
export function withDeclarations(target: Target | undefined, { root, out }: Folders, setup: DeclarationSetup): Target {
  const engine = loadTypeScript("corinna build --declaration", root);
  let declared = new Map<string, Declared>();
  let inputs: string[] = [];
  let stem = "";

  const redirect = (text: JavaScript, source: string, layout: Layout): JavaScript => {
    const name = declarationName(source);
    const specifiers = findTypedSpecifiers(text, DECLARATION_FILE.test(source) ? source : name);
    const isRuntime = ({ text }: Specifier): boolean =>
      text === RUNTIME || text.endsWith(`/${relative(out, stem)}.cjs`);
    const runtime = specifierFor(`${stem}.cjs`, layout.outputs.get(source)!);
    // In an import that TypeScript wrote itself, the extension follows the virtual name.
    const others = specifiers.filter((each) => !isRuntime(each));
    const named = others.map((each) => ({ ...each, text: each.text.replace(/(?<=\.corx?)\.[jt]sx?$/, "") }));
    return replaceSpecifiers(text, name, [
      ...specifiers.filter(isRuntime).map((each): [Specifier, string] => [each, runtime]),
      ...redirectAll(named, { path: source, layout, rename: javaScriptName }),
    ]);
  };

  const filesFor = (source: string, layout: Layout): OutputFile[] => {
    const declaration = declared.get(source);
    if (!declaration) return [];
    if ("error" in declaration) throw new HostError(declaration.error);
    const { code, map } = redirect(declaration, source, layout);
    const path = declarationName(layout.outputs.get(source)!);
    const { warnings } = declaration;
    if (!declaration.map) return [{ path, content: code, inputs, warnings }];
    const sources = [toUrlPath(relative(dirname(path), layout.originOf(source)))];
    const json = { version: 3, file: basename(path), sources, names: [], mappings: map!.mappings };
    return [
      { path: `${path}.map`, content: JSON.stringify(json) },
      { path, content: code.trimEnd() + mapComment(path), inputs, warnings },
    ];
  };

  return {
    rename: javaScriptName,
    packageType: target?.packageType,
    // A file's declarations may change with any file that it imports.
    settings: (source) => target?.settings(source) + JSON.stringify(declared.get(source) ?? null),

    prepare(layout) {
      stem = runtimeStem(layout);
      const runtimePath = join(root, relative(out, `${stem}.d.cts`));
      const solution = new Solution(engine, setup.configPath, root);
      try {
        declared = declareAll(solution, layout, { ...setup, runtimePath });
        inputs = inputsOf(solution, layout);
      } finally {
        solution.close();
      }
      const isUsed = [...declared.values()].some((each) => "code" in each && /corinna[/-]runtime/.test(each.code));
      return isUsed ? [{ path: `${stem}.d.cts`, content: runtimeTypes() }] : [];
    },

    compile(source, layout) {
      // First, since its errors are the ones that explain the others.
      const javaScript = (target ?? CHECKING_ONLY).compile(source, layout);
      return [...filesFor(source, layout), ...javaScript];
    },

    adapt(file, layout) {
      const code = DECLARATION_FILE.test(file) && readSource(file);
      return code && /\.corx?["']/.test(code) ? redirect({ code, map: null }, file, layout).code : undefined;
    },
  };
}

/** Fails on what the compiler refuses, and makes nothing. */
const CHECKING_ONLY: Pick<Target, "compile"> = {
  compile(source) {
    compileFile(readSource(source), { filename: displayPath(source) });
    return [];
  },
};
