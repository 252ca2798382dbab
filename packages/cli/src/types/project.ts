// One TypeScript program, in which any file may have Corinna's syntax.
import type { Config, Diagnostic, Program, ProgramChanges, Session } from "./engine.ts";
import { sourceOf, withRealNames } from "./names.ts";
import type { Problem, View } from "./view.ts";
import { VirtualFiles } from "./virtual-files.ts";
import type { FilesSetup } from "./virtual-files.ts";

export type ProjectSetup = ProgramChanges & Omit<FilesSetup, "explicitOverrides">;

export class Project {
  readonly program: Program;
  readonly #files: VirtualFiles;

  constructor(session: Session, config: Config, setup: ProjectSetup) {
    this.#files = new VirtualFiles({ ...setup, explicitOverrides: !!config.options.noImplicitOverride });
    this.program = session.createProgram(config, this.#files, setup);
  }

  get views(): ReadonlyMap<string, View> {
    return this.#files.views;
  }

  /** Moves TypeScript's errors to the user's text, and drops those that are not theirs. */
  toProblems(diagnostics: readonly Diagnostic[]): Problem[] {
    return diagnostics.flatMap((diagnostic): Problem | [] => {
      const problem = toProblem(diagnostic);
      if (problem.path === this.#files.runtimePath) return [];
      const view = problem.path && this.views.get(problem.path);
      return view ? (view.toProblem(diagnostic.place!, diagnostic.code, problem.message) ?? []) : problem;
    });
  }
}

/** For a file that TypeScript has read as it is. */
export function toProblem({ code, message, place }: Diagnostic): Problem {
  const path = place && sourceOf(place.fileName);
  return { code: `TS${code}`, message: withRealNames(message), path, position: place?.position };
}
