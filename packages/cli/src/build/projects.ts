// A tsconfig.json and those that it refers to, as the builds that `tsc --build` would run.
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { HostError, javaScriptName } from "@corinna/host";
import { readTsconfig, underTsconfig } from "@corinna/host/lower/tsconfig";
import type { Tsconfig } from "@corinna/host/lower/tsconfig";
import { referencesOf } from "@corinna/host/lower/tsconfig-files";
import { ancestors, displayPath, isWithin, realPath } from "../paths.ts";
import { isCompiled } from "./folders.ts";
import type { Folders } from "./folders.ts";
import { filesOfProject } from "./selection.ts";

/** One folder of output. A project with a `declarationDir` has two. */
export interface ProjectBuild {
  configPath: string;
  folders: Folders;
  hasJavaScript: boolean;
  hasDeclarations: boolean;
}

/** Each comes after those that it refers to. `declaration` stands in for that option of every project. */
export function planProjects(configPath: string, declaration: boolean): ProjectBuild[] {
  const builds: ProjectBuild[] = [];
  /** For each config, where the JavaScript of its sources goes, and that of the configs that it refers to. */
  const outputs = new Map<string, Map<string, string>>();

  const plan = (path: string, referrers: string[]): Map<string, string> => {
    if (outputs.has(path)) return outputs.get(path)!;
    const chain = [...referrers, path];
    if (referrers.includes(path)) {
      throw new HostError(`Project references may not form a circle: ${chain.map(displayPath).join(" > ")}.`);
    }
    if (!existsSync(path)) throw new HostError(`The project ${displayPath(path)} is referenced, but not there.`);
    const tsconfig = readTsconfig(path);
    const referenced = new Map(referencesOf(tsconfig).flatMap((each) => [...plan(each, chain)]));
    const otherOuts = builds.map(({ folders }) => folders.out);
    const own = tsconfig.config.compilerOptions?.noEmit ? [] : buildsOf(tsconfig, referenced, otherOuts, declaration);
    builds.push(...own);
    const { root = "", out = "", listFiles } = own[0]?.folders ?? {};
    const placed = (listFiles?.().files ?? []).map(
      (file) => [file, javaScriptName(join(out, relative(root, file)))] as const,
    );
    return outputs.set(path, new Map([...referenced, ...placed])).get(path)!;
  };

  plan(configPath, []);
  return builds;
}

function buildsOf(
  tsconfig: Tsconfig,
  referenced: Map<string, string>,
  otherOuts: string[],
  declaration: boolean,
): ProjectBuild[] {
  const { path, config } = tsconfig;
  const { composite, emitDeclarationOnly, ...options } = config.compilerOptions ?? {};
  const [outDir, declarationDir, rootDir] = [options.outDir, options.declarationDir, options.rootDir].map((name) =>
    name === undefined || name === null ? undefined : realPath(resolve(dirname(path), name)),
  );
  const outs = [...otherOuts, outDir ?? [], declarationDir ?? []].flat();
  const isOthers = (file: string): boolean => referenced.has(file) || outs.some((out) => isOutputIn(out, file, path));
  const sourcesNow = (): string[] => {
    const current = readTsconfig(path);
    return underTsconfig(current, () => filesOfProject(current, isOthers));
  };
  const files = sourcesNow();
  if (!files.some(isCompiled)) return [];

  const root = rootDir ?? (composite ? dirname(path) : commonFolder(files));
  const stray = files.find((file) => isCompiled(file) && !isWithin(root, file));
  if (stray)
    throw new HostError(
      `${displayPath(path)}: ${displayPath(stray)} is not under its "rootDir", ${displayPath(root)}.`,
    );
  const buildInto = (out: string | undefined, hasJavaScript: boolean, hasDeclarations: boolean): ProjectBuild => {
    if (!out || out === root) {
      throw new HostError(
        `${displayPath(path)}: Its output would lie among its sources. Give it an "outDir" of its own.`,
      );
    }
    const listFiles = () => ({ files: sourcesNow().filter((file) => isWithin(root, file)), unreadable: [] });
    const folders = { source: root, root, out, listFiles, builtElsewhere: (file: string) => referenced.get(file) };
    return { configPath: path, folders, hasJavaScript, hasDeclarations };
  };

  const hasDeclarations = declaration || !!(options.declaration || composite);
  if (emitDeclarationOnly) return [buildInto(declarationDir ?? outDir, false, true)];
  if (!hasDeclarations || !declarationDir || declarationDir === outDir)
    return [buildInto(outDir, true, hasDeclarations)];
  return [buildInto(outDir, true, false), buildInto(declarationDir, false, true)];
}

/** A folder of output that holds the project itself, as `..` does, says nothing about a file. */
function isOutputIn(out: string, file: string, configPath: string): boolean {
  return isWithin(out, file) && !isWithin(out, configPath);
}

function commonFolder(files: string[]): string {
  return ancestors(dirname(files[0]!)).find((folder) => files.every((file) => isWithin(folder, file)))!;
}
