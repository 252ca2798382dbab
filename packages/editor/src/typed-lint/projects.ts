// Finds the project of a file, by the options of typescript-eslint's parser.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { TypeScript } from "@corinna/host/checker/typescript";
import { Project } from "./project.ts";

export interface ProjectOptions {
  project?: string | string[] | boolean | null;
  projectService?: unknown;
  tsconfigRootDir?: string;
}

/** A longer pause between two files means that a person is at work, and may have changed others. */
const PAUSE_MS = 1000;

export class Projects {
  readonly #ts: TypeScript;
  readonly #known = new Map<string, Project>();
  /** The files that were linted since the disk was last looked at. */
  readonly #linted = new Set<string>();
  #lastUse = 0;

  constructor(ts: TypeScript) {
    this.#ts = ts;
  }

  /** Undefined if none of the configs includes the file. */
  of(fileName: string, options: ProjectOptions): Project | undefined {
    // A run of the command meets each file once, and must not look at all the others each time.
    if (this.#linted.has(fileName) || performance.now() - this.#lastUse > PAUSE_MS) this.#refresh();
    const configs = this.#configsFor(fileName, options);
    const project =
      this.#search(fileName, configs, new Set()) ?? (this.#refresh(), this.#search(fileName, configs, new Set()));
    this.#linted.add(fileName);
    this.#lastUse = performance.now();
    return project;
  }

  #refresh(): void {
    this.#linted.clear();
    for (const [path, project] of this.#known) {
      if (existsSync(path)) project.refresh();
      else this.#known.delete(path);
    }
  }

  #configsFor(fileName: string, { project, tsconfigRootDir = "." }: ProjectOptions): string[] {
    if (project && project !== true) {
      const root = resolve(tsconfigRootDir);
      return [project]
        .flat()
        .flatMap((pattern) =>
          pattern.includes("*")
            ? this.#ts.sys.readDirectory(root, [".json"], undefined, [pattern])
            : resolve(root, pattern),
        );
    }
    const configs: string[] = [];
    for (let path = fileName; path !== dirname(path); path = dirname(path))
      configs.push(join(dirname(path), "tsconfig.json"));
    return configs;
  }

  #search(fileName: string, configs: string[], seen: Set<string>): Project | undefined {
    for (const given of configs) {
      const path = (given.endsWith(".json") ? given : join(given, "tsconfig.json")).replaceAll("\\", "/");
      if (seen.has(path) || !existsSync(path)) continue;
      seen.add(path);
      if (!this.#known.has(path)) this.#known.set(path, new Project(this.#ts, path));
      const project = this.#known.get(path)!;
      const found = project.includes(fileName) ? project : this.#search(fileName, project.references, seen);
      if (found) return found;
    }
    return undefined;
  }
}
