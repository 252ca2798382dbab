import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { isCompiled, list } from "../build/folders.ts";
import { parseFlags, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { namedConfig, nearestConfig } from "../config-path.ts";
import { realPath } from "../paths.ts";
import { count } from "../report.ts";
import { checkAll, checkSome } from "../types/check.ts";
import type { Verdict } from "../types/check.ts";
import { Solution } from "../types/solution.ts";
import { loadTypeScript } from "../types/typescript.ts";
import { formatProblem } from "../types/view.ts";
import type { Problem } from "../types/view.ts";
import { watchProjects } from "../types/watch.ts";

export const check: Command = {
  usage: "[-p PROJECT] [--watch] [PATH...]",
  summary: "Type-check a project, or some of its files and folders",
  flags: {
    "-p, --project PROJECT": "A tsconfig.json, or its folder",
    "-w, --watch": "Check again whenever something changes",
  },

  run(args) {
    const { operands, flags } = parseFlags(args, {
      project: { type: "string", short: "p" },
      watch: { type: "boolean", short: "w" },
    });
    const paths = operands.map(existingPath);
    // A folder with a tsconfig.json of its own is a project.
    const named = flags.project ?? (paths.length === 1 && isProject(paths[0]!) && paths.pop());
    const configPath = named ? namedConfig(named) : nearestConfig(paths[0] ?? ".");
    const namedFiles = (): string[] => paths.flatMap((path) => list(path).files.filter(isCompiled));
    if (paths.length > 0 && namedFiles().length === 0) {
      throw new UsageError(`There is no source file in ${operands.join(" or ")}.`);
    }

    const folder = configPath ? dirname(configPath) : process.cwd();
    const engine = loadTypeScript("corinna check", folder);
    const checkOnce = (): { status: number; inputs: Set<string> } => {
      const solution = new Solution(engine, configPath, folder);
      try {
        const verdict = paths.length > 0 ? checkSome(solution, namedFiles()) : checkAll(solution);
        return { status: report(verdict), inputs: solution.inputs };
      } finally {
        solution.close();
      }
    };
    return flags.watch ? watchProjects([folder, ...paths], () => checkOnce().inputs) : checkOnce().status;
  },
};

/** Gives the exit status. */
function report({ problems, checked }: Verdict): number {
  const lines = new Map(problems.toSorted(byPlace).map((problem) => [formatProblem(problem), problem]));
  const warnings = [...lines.values()].filter(({ isWarning }) => isWarning).length;
  const errors = lines.size - warnings;
  const found = count(errors, "error") + (warnings > 0 ? `, ${count(warnings, "warning")}` : "");
  console.log([...lines.keys(), `Checked ${count(checked.size, "file")}: ${found}.`].join("\n"));
  return errors > 0 ? 1 : 0;
}

function existingPath(name: string): string {
  if (!existsSync(name)) throw new UsageError(`There is no file or folder ${name}.`);
  return realPath(name);
}

function isProject(path: string): boolean {
  return statSync(path).isDirectory() ? existsSync(join(path, "tsconfig.json")) : path.endsWith(".json");
}

function byPlace({ path: a = "", position: first }: Problem, { path: b = "", position: second }: Problem): number {
  if (a !== b) return a < b ? -1 : 1;
  return first && second ? first.line - second.line || first.column - second.column : 0;
}
