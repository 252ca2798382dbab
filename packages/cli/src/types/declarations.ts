// `build --declaration`: a declaration file beside each output, which needs no Corinna.
import { join, relative, sep } from "node:path";
import {
  DECLARATION_FILE,
  declarationName,
  HostError,
  javaScriptName,
  readSource,
  replaceSpecifiers,
} from "@corinna/host";
import type { Specifier } from "@corinna/host";
import type { Target } from "../build/builder.ts";
import { isCompiled } from "../build/folders.ts";
import type { Folders } from "../build/folders.ts";
import { redirectAll, specifierFor } from "../build/imports.ts";
import type { Layout } from "../build/layout.ts";
import { findTypedSpecifiers, RUNTIME, runtimeStem } from "../build/typed-imports.ts";
import { ancestors, displayPath, isWithin } from "../paths.ts";
import { nearestConfig } from "./config-path.ts";
import { sourceOf } from "./names.ts";
import { toProblem } from "./project.ts";
import { DECLARATIONS_ONLY, Solution } from "./solution.ts";
import { loadTypeScript } from "./typescript.ts";
import { removeExposed, withPrivatesExposed } from "./unnamed-classes.ts";
import { formatProblem } from "./view.ts";
import { runtimeTypes } from "./virtual-files.ts";

const OPTIONS = {
  ...DECLARATIONS_ONLY,
  allowJs: true,
  declarationMap: false,
  declarationDir: undefined,
  composite: false,
  incremental: false,
  isolatedDeclarations: false,
};

/** "No inputs were found", which does not matter when the build names its files. */
const NO_INPUTS = [18002, 18003];

type Declared = { text: string } | { error: string };

export function withDeclarations(target: Target, { root, out }: Folders): Target {
  const engine = loadTypeScript("corinna build --declaration", root);
  let declared = new Map<string, Declared>();
  /** The files outside SRC that the types come from, for a watcher. */
  let inputs: string[] = [];
  let stem = "";

  const redirect = (code: string, source: string, layout: Layout): string => {
    const [text, name] = [{ code, map: null }, declarationName(source)];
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
    ]).code;
  };

  const declareAll = ({ outputs }: Layout): Map<string, Declared> => {
    const runtimePath = join(root, relative(out, `${stem}.d.cts`));
    const solution = new Solution(engine, nearestConfig(root), root);
    try {
      const config = solution.top;
      const faults = config.errors.filter(({ code }) => !NO_INPUTS.includes(code)).map(toProblem);
      if (faults.length > 0) throw new HostError(faults.map(formatProblem).join("\n"));
      // A declaration file that was written by hand is copied, and stands.
      const sources = [...outputs.keys()].filter((path) => isCompiled(path) && !outputs.has(declarationName(path)));
      const ambient = [...outputs.keys(), ...config.sources].filter(
        (path) => DECLARATION_FILE.test(path) && !isWithin(out, path),
      );
      config.references = [];
      const project = solution.open(config, {
        sources: [...new Set([...sources, ...ambient])],
        options: { ...OPTIONS, outDir: out, rootDir: ancestors(root).at(-1) },
        runtimePath,
        textOf: withPrivatesExposed,
      });
      inputs = [...solution.inputs].filter(
        (path) => !isWithin(root, path) && !isWithin(out, path) && !path.split(sep).includes("node_modules"),
      );
      const { outputs: made, diagnostics } = project.program.declare(sources);
      const texts = new Map(made.map(({ from, text }) => [sourceOf(from!), text]));
      const problems = project.toProblems(diagnostics);
      return new Map(
        sources.map((path): [string, Declared] => {
          const text = texts.get(path);
          const error = problems
            .filter((problem) => problem.path === path)
            .map(formatProblem)
            .join("\n");
          if (text !== undefined && !error) return [path, { text: removeExposed(text) }];
          return [path, { error: error || `${displayPath(path)}: TypeScript gave no declarations for this file.` }];
        }),
      );
    } finally {
      solution.close();
    }
  };

  return {
    rename: target.rename,
    // A file's declarations may change with any file that it imports.
    settings: (source) => target.settings(source) + JSON.stringify(declared.get(source)),

    prepare(layout) {
      stem = runtimeStem(layout);
      declared = declareAll(layout);
      const isUsed = [...declared.values()].some((each) => "text" in each && /corinna[/-]runtime/.test(each.text));
      return isUsed ? [{ path: `${stem}.d.cts`, content: runtimeTypes() }] : [];
    },

    compile(source, layout) {
      const javaScript = target.compile(source, layout);
      const declaration = declared.get(source);
      if (!declaration) return javaScript;
      if ("error" in declaration) throw new HostError(declaration.error);
      const content = redirect(declaration.text, source, layout);
      return [{ path: declarationName(layout.outputs.get(source)!), content, inputs }, ...javaScript];
    },

    adapt(file, layout) {
      const code = DECLARATION_FILE.test(file) && readSource(file);
      return code && /\.corx?["']/.test(code) ? redirect(code, file, layout) : undefined;
    },
  };
}
