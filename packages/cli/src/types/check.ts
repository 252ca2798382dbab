import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { DECLARATION_FILE } from "@corinna/host";
import { displayPath } from "../paths.ts";
import type { Engine, Program } from "./engine.ts";
import { Project } from "./project.ts";
import type { Problem } from "./view.ts";
import { sourceOf } from "./virtual-files.ts";

/** Nothing is emitted, and a referenced project is read from its sources, so no rule about output applies. */
const WITHOUT_OUTPUT = {
  noEmit: true,
  emitDeclarationOnly: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: undefined,
  rootDir: undefined,
  outDir: undefined,
  declarationDir: undefined,
};

/** Not reported, since `build --declaration` can declare such a class. */
const PRIVATE_IN_UNNAMED_CLASS = 4094;

/** Checks projects and those that they refer to, each once and under its own options. */
export class Checker {
  readonly problems: Problem[] = [];
  /** The files that the configs include. */
  readonly checked: Set<string> = new Set();
  readonly #engine: Engine;
  /** For each config, its own files and those of its references. */
  readonly #covered = new Map<string | undefined, string[]>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** `only` stands in for the files that the config includes. */
  check(configPath: string | undefined, folder: string, only?: string[]): string[] {
    if (this.#covered.has(configPath)) return this.#covered.get(configPath)!;
    this.#covered.set(configPath, []);
    if (configPath && !existsSync(configPath)) {
      this.problems.push({
        code: "TS6053",
        message: `The project ${displayPath(configPath)} is referenced, but not there.`,
      });
      return [];
    }
    const runtimePath = join(folder, "node_modules/corinna/runtime.d.cts");
    const project = new Project(this.#engine, { configPath, folder, runtimePath });
    try {
      const { errors, options, references } = project.config;
      const referenced = (only ? [] : references).flatMap((path) => {
        const config = path.endsWith(".json") ? path : join(path, "tsconfig.json");
        return this.check(sourceOf(config), dirname(config));
      });
      const sources = only
        ? [...only, ...project.sources.filter((path) => DECLARATION_FILE.test(path))]
        : project.sources;
      this.problems.push(...project.toProblems(errors));
      if (sources.length > 0) {
        const declaration = options.declaration ?? options.composite;
        const program = project.createProgram(sources, { ...WITHOUT_OUTPUT, declaration });
        const elsewhere = new Set<string | undefined>(referenced);
        for (const path of sources) elsewhere.delete(path);
        this.problems.push(...problemsOf(project, program, !!declaration).filter(({ path }) => !elsewhere.has(path)));
      }
      for (const path of sources) this.checked.add(path);
      this.#covered.set(configPath, [...referenced, ...sources]);
      return this.#covered.get(configPath)!;
    } finally {
      project.close();
    }
  }
}

/** Like tsc, this gives no type errors while some file does not parse, since most would be its echoes. */
function problemsOf(project: Project, program: Program, hasDeclarations: boolean): Problem[] {
  const syntactic = project.toProblems(program.syntaxErrors());
  const views = [...project.views.values()];
  const own = views.flatMap(({ problems }) => problems);
  if (syntactic.length > 0 || views.some(({ isUnreadable }) => isUnreadable)) return [...own, ...syntactic];
  return [
    ...own,
    ...project.toProblems([
      ...program.typeErrors(),
      ...(hasDeclarations ? program.declarationErrors().filter(({ code }) => code !== PRIVATE_IN_UNNAMED_CLASS) : []),
    ]),
  ];
}
