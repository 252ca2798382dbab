// A TypeScript project in which any file may have Corinna's syntax.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ancestors } from "../paths.ts";
import type { Config, Diagnostic, Engine, Program, Session } from "./engine.ts";
import type { Problem, View } from "./view.ts";
import { sourceOf, VirtualFiles, virtualName } from "./virtual-files.ts";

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

export function nearestConfig(folder: string): string | undefined {
  return ancestors(resolve(folder))
    .map((each) => join(each, "tsconfig.json"))
    .find(existsSync);
}

export interface ProjectSetup {
  /** Without one, the project is all of `folder`. */
  configPath: string | undefined;
  folder: string;
  /** Where the runtime's types seem to be. Inferred types in declarations refer to them by this path. */
  runtimePath: string;
  /** What TypeScript reads in place of a view's own text. It must keep every position. */
  textOf?: (view: View) => string;
}

export class Project {
  readonly config: Config;
  readonly #session: Session;
  readonly #files: VirtualFiles;

  constructor(engine: Engine, { configPath, folder, runtimePath, textOf }: ProjectSetup) {
    this.#files = new VirtualFiles(runtimePath, textOf);
    this.#session = engine(this.#files, folder);
    this.config = configPath ? this.#session.readConfig(configPath) : this.#session.makeConfig(DEFAULT_OPTIONS);
    this.#files.explicitOverrides = !!this.config.options.noImplicitOverride;
  }

  /** The paths that the config includes. */
  get sources(): string[] {
    return this.config.fileNames.map(sourceOf);
  }

  get views(): ReadonlyMap<string, View> {
    return this.#files.views;
  }

  createProgram(sources: string[], overrides: Config["options"]): Program {
    return this.#session.createProgram(sources.map(virtualName), { ...this.config.options, ...overrides });
  }

  /** Moves TypeScript's errors to the user's text, and drops those that are not theirs. */
  toProblems(diagnostics: readonly Diagnostic[]): Problem[] {
    return diagnostics.flatMap(({ code, message: text, place }): Problem | [] => {
      const message = text.replace(/(?<=\.corx?)\.tsx?\b/g, "");
      if (!place) return { code: `TS${code}`, message };
      const path = sourceOf(place.fileName);
      if (path === this.#files.runtimePath) return [];
      const view = this.views.get(path);
      return view
        ? (view.toProblem(place, code, message) ?? [])
        : { code: `TS${code}`, message, path, position: place.position };
    });
  }

  close(): void {
    this.#session.close();
  }
}
