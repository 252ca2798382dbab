// A tsconfig.json and those that it refers to. As under `tsc --build`, a project sees the others through their
// declarations, but these are made in memory, so it does not matter whether or when they were built.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { DECLARATION_FILE } from "@corinna/host";
import { isFile } from "@corinna/host/disk";
import { RUNTIME } from "../build/typed-imports.ts";
import { displayPath } from "../paths.ts";
import type { Config, Engine, Options, Output, Session } from "./engine.ts";
import { sourceOf } from "./names.ts";
import { Project } from "./project.ts";
import type { ProjectSetup } from "./project.ts";
import { withoutExposed, withPrivatesExposed } from "./unnamed-classes.ts";
import { UnwrittenFiles } from "./unwritten-files.ts";
import type { Problem } from "./view.ts";

/** For a project with no tsconfig.json: strict, and allowing what `corinna run` does. */
const DEFAULT_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleDetection: "force",
  jsx: "react-jsx",
  types: ["*"],
  allowJs: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  skipLibCheck: true,
};

export const DECLARATIONS_ONLY: Options = {
  declaration: true,
  emitDeclarationOnly: true,
  noEmit: false,
  noEmitOnError: false,
};

const CIRCLE = "TS6202";
const PRIVATE_IN_UNNAMED_CLASS = "TS4094";

export class Solution {
  /** Each comes after those that it refers to, so the one that was asked for is last. */
  readonly configs: Config[] = [];
  /** References that lead nowhere, or in a circle. */
  readonly problems: Problem[] = [];
  /** The paths that have been read, or looked for in vain, for a watcher. */
  readonly inputs: Set<string> = new Set();
  readonly #session: Session;
  readonly #folder: string;
  readonly #unwritten = new UnwrittenFiles();

  /** Without a config, the one project is all of `folder`. Call `close` when done. */
  constructor(engine: Engine, configPath: string | undefined, folder: string) {
    this.#folder = folder;
    this.#session = engine(folder);
    if (configPath) this.#add(configPath, []);
    else this.configs.push(this.#session.makeConfig(DEFAULT_OPTIONS));
  }

  get top(): Config {
    return this.configs.at(-1)!;
  }

  get hasCircle(): boolean {
    return this.problems.some(({ code }) => code === CIRCLE);
  }

  /** Sorts files by the config whose options apply to them. Each group also has that config's declaration files. */
  byOwner(paths: string[]): Map<Config, string[]> {
    const owners = new Map(
      this.configs.toReversed().flatMap((config) => config.sources.map((path) => [path, config] as const)),
    );
    // The others go with their neighbours.
    const fallback = paths.map((path) => owners.get(path)).find(Boolean) ?? this.top;
    const groups = new Map<Config, string[]>();
    for (const path of paths) {
      const config = owners.get(path) ?? (this.top.sources.length > 0 ? this.top : fallback);
      if (!groups.has(config))
        groups.set(
          config,
          config.sources.filter((each) => DECLARATION_FILE.test(each)),
        );
      groups.get(config)!.push(path);
    }
    return groups;
  }

  /** The configs whose declarations these need, in the order of building. */
  referencedBy(configs: Config[]): Config[] {
    const paths = new Set(configs.flatMap(({ references, sources }) => (sources.length > 0 ? references : [])));
    for (const { path, references } of this.configs.toReversed()) {
      if (paths.has(path!)) for (const each of references) paths.add(each);
    }
    return this.configs.filter(({ path }) => paths.has(path!));
  }

  /** The project lasts until the next one is opened. */
  open(config: Config, setup: Partial<ProjectSetup>): Project {
    const project = new Project(this.#session, config, {
      sources: config.sources,
      options: {},
      runtimePath: join(config.path ? dirname(config.path) : this.#folder, "node_modules/corinna/runtime.d.cts"),
      unwritten: this.#unwritten,
      ...setup,
    });
    for (const name of project.program.fileNames()) this.inputs.add(sourceOf(name));
    return project;
  }

  /** Makes a project's declarations for those that are opened later, and gives the errors in doing so. */
  publish(config: Config, project: Project = this.open(config, { options: DECLARATIONS_ONLY })): Problem[] {
    const { outputs, diagnostics } = project.program.declare();
    let problems = project.toProblems(diagnostics);
    this.#keep(outputs);
    if (diagnostics.length > 0 && hasSyntax(project)) {
      const second = this.#openForUnnamedClasses(config, { options: DECLARATIONS_ONLY });
      const again = second.program.declare();
      problems = [...problems.filter(isOtherError), ...second.toProblems(again.diagnostics)];
      this.#keep(again.outputs);
    }
    const { outDir, rootDir = dirname(config.path!) } = config.options;
    for (const path of config.sources.filter((each) => outDir && each.endsWith(".json") && isFile(each))) {
      this.#unwritten.add(join(outDir!, relative(rootDir, path)), readFileSync(path, "utf8"));
    }
    return problems;
  }

  /** The errors that making declarations would give. */
  declarationProblems(config: Config, project: Project, changes: Partial<ProjectSetup>): Problem[] {
    const problems = project.toProblems(project.program.declarationErrors());
    if (problems.every(isOtherError) || !hasSyntax(project)) return problems;
    const second = this.#openForUnnamedClasses(config, changes);
    return [...problems.filter(isOtherError), ...second.toProblems(second.program.declarationErrors())];
  }

  close(): void {
    this.#session.close();
  }

  /** As `build --declaration` reads the files. That text is not for checking, since it hides mistakes. */
  #openForUnnamedClasses(config: Config, changes: Partial<ProjectSetup>): Project {
    const options = { ...changes.options, isolatedDeclarations: false };
    return this.open(config, { ...changes, options, textOf: withPrivatesExposed });
  }

  #keep(outputs: Output[]): void {
    for (const { name, text } of outputs) {
      if (!name.endsWith(".map")) this.#unwritten.add(name, forOtherProjects(withoutExposed(text)));
    }
  }

  #add(path: string, referrers: string[]): void {
    this.inputs.add(path);
    const config = this.#session.readConfig(path);
    config.references = config.references.filter((reference) => {
      const chain = [...referrers, path];
      const problem = referenceProblem(reference, chain);
      this.inputs.add(reference);
      if (problem) this.problems.push(problem);
      else if (!this.configs.some((each) => each.path === reference)) this.#add(reference, chain);
      return !problem;
    });
    this.configs.push(config);
  }
}

function referenceProblem(reference: string, chain: string[]): Problem | undefined {
  if (!existsSync(reference)) {
    return { code: "TS6053", message: `The project ${displayPath(reference)} is referenced, but not there.` };
  }
  if (!chain.includes(reference)) return undefined;
  const circle = [...chain.slice(chain.indexOf(reference)), reference].map(displayPath).join(" > ");
  return { code: CIRCLE, message: `Project references may not form a circle: ${circle}.` };
}

function hasSyntax({ views }: Project): boolean {
  return [...views.values()].some(({ isTranslated }) => isTranslated);
}

function isOtherError({ code }: Problem): boolean {
  return code !== PRIVATE_IN_UNNAMED_CLASS;
}

/** `"./a.cor"` becomes `"./a.js"`, and a path to the runtime's types becomes their name. */
function forOtherProjects(declarations: string): string {
  return declarations.replace(/(?<=\b(?:from|import|module|require)\s*\(?\s*["'])\.\.?\/[^"'\n]*/g, (specifier) =>
    /\/node_modules\/corinna\/runtime(?:\.cjs)?$/.test(specifier) ? RUNTIME : specifier.replace(/\.corx?$/, ".js"),
  );
}
