// The declarations of a build's sources, before their imports are redirected.
import { dirname, sep } from "node:path";
import type { SourceMap } from "@corinna/compiler";
import { composeMaps, DECLARATION_FILE, declarationName, HostError } from "@corinna/host";
import { isCompiled } from "../build/folders.ts";
import type { Layout } from "../build/layout.ts";
import { displayPath, isWithin } from "../paths.ts";
import type { Config, Options } from "../types/engine.ts";
import { sourceOf } from "../types/names.ts";
import { toProblem } from "../types/project.ts";
import type { Project } from "../types/project.ts";
import { DECLARATIONS_ONLY } from "../types/solution.ts";
import type { Solution } from "../types/solution.ts";
import { withPrivatesExposed } from "../types/unnamed-classes.ts";
import { formatProblem } from "../types/view.ts";
import type { Problem } from "../types/view.ts";
import { lostTypeWarnings } from "./lost-types.ts";
import { tidy } from "./tidy.ts";

/** `map` leads to the source, and is there if the config asks for it. */
export type Declared = { code: string; map: SourceMap | null; warnings: string[] } | { error: string };

/** "No inputs were found", which does not matter when the build names its files. */
const NO_INPUTS = [18002, 18003];

interface Setup {
  runtimePath: string;
  /** Otherwise the referenced projects are declared in memory first. */
  areReferencesBuilt: boolean;
}

/** Each source is declared under the options of the project that includes it. */
export function declareAll(solution: Solution, layout: Layout, setup: Setup): Map<string, Declared> {
  const { outputs, folders } = layout;
  // A declaration file that was written by hand is copied, and stands.
  const sources = [...outputs.keys()].filter((path) => isCompiled(path) && !outputs.has(declarationName(path)));
  const handWritten = [...outputs.keys()].filter((path) => DECLARATION_FILE.test(path));
  const groups = solution.byOwner(sources);
  const faults = [...groups.keys()].flatMap(({ errors }) => errors).filter(({ code }) => !NO_INPUTS.includes(code));
  if (faults.length > 0) throw new HostError(faults.map(toProblem).map(formatProblem).join("\n"));
  if (!setup.areReferencesBuilt) for (const each of solution.referencedBy([...groups.keys()])) solution.publish(each);

  return new Map(
    [...groups].flatMap(([config, paths]) => {
      const isOutput = (path: string): boolean => !outputs.has(path) && isWithin(folders.out, path);
      const project = solution.open(config, {
        sources: [...new Set([...paths, ...handWritten])].filter((path) => !isOutput(path)),
        options: optionsFor(config, layout),
        runtimePath: setup.runtimePath,
        textOf: withPrivatesExposed,
      });
      return declare(project, paths.filter(isCompiled), !!config.options.declarationMap);
    }),
  );
}

/** The files outside SRC that the types come from, for a watcher. */
export function inputsOf(solution: Solution, { folders, outputs }: Layout): string[] {
  return [...solution.inputs].filter(
    (path) => !outputs.has(path) && !isWithin(folders.out, path) && !path.split(sep).includes("node_modules"),
  );
}

function optionsFor({ options, path }: Config, { folders }: Layout): Options {
  return {
    ...DECLARATIONS_ONLY,
    allowJs: true,
    declarationMap: true,
    composite: false,
    incremental: false,
    isolatedDeclarations: false,
    outFile: undefined,
    // We place the files ourselves. By these two, `imports` that name the output lead back to the sources.
    outDir: options.outDir ?? folders.out,
    rootDir: (options.outDir && (options.rootDir ?? (options.composite && dirname(path!)))) || folders.root,
  };
}

function declare(project: Project, sources: string[], wantsMaps: boolean): [string, Declared][] {
  const { outputs, diagnostics } = project.program.declare(sources);
  const texts = new Map(outputs.map(({ name, text }) => [name, text]));
  const names = new Map(
    outputs.filter(({ name }) => DECLARATION_FILE.test(name)).map(({ name, from }) => [sourceOf(from!), name]),
  );
  const errors = byPath(project.toProblems(diagnostics));
  const typeErrors = byPath(project.toProblems(project.program.typeErrors()));

  return sources.map((path): [string, Declared] => {
    const name = names.get(path);
    if (errors.has(path)) return [path, { error: errors.get(path)!.map(formatProblem).join("\n") }];
    if (!name) return [path, { error: `${displayPath(path)}: TypeScript gave no declarations for this file.` }];
    const code = texts.get(name)!.replace(/\/\/# sourceMappingURL=\S*\s*$/, "");
    const map = texts.get(`${name}.map`)!;
    const view = project.views.get(path);
    const warnings = lostTypeWarnings({ code, map, path, checkedText: view?.text }, typeErrors.get(path) ?? []);
    const tidied = tidy(code, view);
    return [path, { code: tidied.code, map: wantsMaps ? composeMaps(view?.map, map, tidied.map) : null, warnings }];
  });
}

function byPath(problems: Problem[]): Map<string | undefined, Problem[]> {
  const groups = new Map<string | undefined, Problem[]>();
  for (const problem of problems) groups.set(problem.path, [...(groups.get(problem.path) ?? []), problem]);
  return groups;
}
