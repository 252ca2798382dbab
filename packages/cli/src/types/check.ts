// The verdict of `tsc --noEmit`, or of `tsc --build` where there are references.
import type { Config } from "./engine.ts";
import { toProblem } from "./project.ts";
import type { Project, ProjectSetup } from "./project.ts";
import { DECLARATIONS_ONLY } from "./solution.ts";
import type { Solution } from "./solution.ts";
import type { Problem } from "./view.ts";

/** A file outside `rootDir`, and a `rootDir` that is in doubt. */
const ABOUT_LAYOUT = ["TS6059", "TS5011"];

export interface Verdict {
  problems: Problem[];
  /** The files that the configs include, or that were named. */
  checked: Set<string>;
}

/** Checks each project once, under its own options. */
export function checkAll(solution: Solution): Verdict {
  if (solution.hasCircle) return { problems: solution.problems, checked: new Set() };
  const referenced = solution.referencedBy(solution.configs);
  const problems = solution.configs.flatMap((config) => {
    const own = config.errors.map(toProblem);
    if (config.sources.length === 0) return own;
    if (!referenced.includes(config) || config.options.noEmit) {
      return [...own, ...checkAlone(solution, config, { options: { noEmit: true } })];
    }
    const project = solution.open(config, { options: DECLARATIONS_ONLY });
    return [...own, ...problemsOf(project), ...solution.publish(config, project)];
  });
  const checked = new Set(solution.configs.flatMap(({ sources }) => sources));
  return { problems: [...solution.problems, ...problems], checked };
}

/** Checks these files and what they import, each under the options of the project that includes it. */
export function checkSome(solution: Solution, paths: string[]): Verdict {
  const groups = solution.byOwner(paths);
  for (const config of solution.referencedBy([...groups.keys()])) solution.publish(config);
  const problems = [...groups].flatMap(([config, sources]) => {
    // These files need not be all of the project, nor even part of it, so no rule about its layout applies.
    const { composite, declaration = composite } = config.options;
    const options = { noEmit: true, composite: false, incremental: false, tsBuildInfoFile: undefined, declaration };
    return [...config.errors.map(toProblem), ...checkAlone(solution, config, { sources, options }, ABOUT_LAYOUT)];
  });
  return { problems, checked: new Set([...groups.values()].flat()) };
}

function checkAlone(
  solution: Solution,
  config: Config,
  changes: Partial<ProjectSetup>,
  ignored: string[] = [],
): Problem[] {
  const project = solution.open(config, changes);
  const problems = problemsOf(project, ignored);
  const { composite, declaration } = config.options;
  if (!(declaration || composite) || problems.some(({ isWarning }) => !isWarning)) return problems;
  return [...problems, ...solution.declarationProblems(config, project, changes)];
}

/** Like tsc, this stops after the first kind of error that it finds, since most later ones would be its echoes. */
function problemsOf(project: Project, ignored: string[] = []): Problem[] {
  const { program } = project;
  const views = [...project.views.values()];
  const own = views.flatMap(({ problems }) => problems);
  const kinds = views.some(({ isUnreadable }) => isUnreadable)
    ? [program.syntaxErrors]
    : [program.syntaxErrors, program.setupErrors, program.typeErrors];
  for (const errors of kinds) {
    const found = project.toProblems(errors()).filter(({ code }) => !ignored.includes(code));
    if (found.length > 0) return [...own, ...found];
  }
  return own;
}
