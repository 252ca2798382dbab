import { join } from "node:path";
import { readTsconfig, tsconfigFor, underTsconfig } from "@corinna/host/lower/tsconfig";
import type { Tsconfig } from "@corinna/host/lower/tsconfig";
import { Builder } from "../build/builder.ts";
import { checkFolders, isCompiled, list } from "../build/folders.ts";
import type { Folders } from "../build/folders.ts";
import { javaScriptTarget } from "../build/javascript.ts";
import { reportOutcome } from "../build/outcome.ts";
import type { Outcome } from "../build/outcome.ts";
import { planProjects } from "../build/projects.ts";
import { withoutExcluded } from "../build/selection.ts";
import { watch } from "../build/watch.ts";
import { parseFlags, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { namedConfig, nearestConfig } from "../config-path.ts";
import { withDeclarations } from "../declarations/target.ts";
import { displayPath } from "../paths.ts";

interface Flags {
  declaration?: boolean;
  runtime?: string;
  force?: boolean;
}

interface Job {
  folders: Folders;
  builder: Builder;
  /** A config that stands for each file's nearest one. */
  configPath: string | undefined;
  /** OUT, as the report shows it. */
  outName: string;
}

export const build: Command = {
  usage: "[SRC -d OUT] [-p PROJECT] [--watch] [--declaration]",
  summary: "Compile a folder, or a project and its references, to JavaScript with source maps",
  flags: {
    "-d, --out-dir OUT": "The folder to write to",
    "-p, --project PROJECT": "A tsconfig.json, or its folder",
    "-w, --watch": "Build again whenever something changes",
    "--declaration": "Write .d.ts files too",
    "--force": "Replace files in OUT that were written or edited by hand",
    "--runtime SPECIFIER": 'What the code imports its helpers from, or "inline"',
  },

  run(args) {
    const { operands, flags } = parseFlags(args, {
      "out-dir": { type: "string", short: "d" },
      project: { type: "string", short: "p" },
      watch: { type: "boolean", short: "w" },
      declaration: { type: "boolean" },
      runtime: { type: "string" },
      force: { type: "boolean" },
    });
    const [[source, extra], out] = [operands, flags["out-dir"]];
    if (extra !== undefined) throw new UsageError(`Only one SRC is taken, but "${extra}" follows it.`);
    if (source && !out) throw new UsageError("-d OUT is missing.");
    if (out && !source) throw new UsageError("SRC is missing.");
    const configPath = flags.project && namedConfig(flags.project);
    const jobs = source ? [folderJob(source, out!, configPath, flags)] : projectJobs(configPath, flags);

    let status = 0;
    for (const { folders, builder, configPath, outName } of jobs) {
      const buildNow = (): Outcome =>
        underTsconfig(configPath ? readTsconfig(configPath) : undefined, () => builder.build());
      const report = (outcome: Outcome): number => reportOutcome("Compiled", outcome, outName);
      if (flags.watch) watch(folders, { build: buildNow, inputs: () => builder.inputs() }, report, configPath);
      else status = Math.max(status, report(buildNow()));
    }
    return flags.watch ? undefined : status;
  },
};

function folderJob(source: string, out: string, configPath: string | undefined, flags: Flags): Job {
  const folders = checkFolders(source, out);
  folders.listFiles = () => {
    const { files, unreadable } = list(folders.source, folders.out);
    const tsconfig = tsconfigIfSound(files.find(isCompiled) ?? join(folders.root, "file"));
    return { files: tsconfig ? withoutExcluded(files, folders.root, tsconfig) : files, unreadable };
  };
  const javaScript = javaScriptTarget({ runtime: flags.runtime }, { isProject: !!configPath });
  const setup = { configPath: configPath ?? nearestConfig(folders.root), areReferencesBuilt: false };
  const target = flags.declaration ? withDeclarations(javaScript, folders, setup) : javaScript;
  return { folders, builder: new Builder(folders, target, flags), configPath, outName: out };
}

function tsconfigIfSound(file: string): Tsconfig | undefined {
  try {
    return tsconfigFor(file);
  } catch {
    // Each file that needs it reports that.
    return undefined;
  }
}

function projectJobs(named: string | undefined, flags: Flags): Job[] {
  const top = named ?? nearestConfig(".");
  if (!top) throw new UsageError("SRC is missing, and there is no tsconfig.json.");
  const builds = planProjects(top, !!flags.declaration);
  if (builds.length === 0) {
    throw new UsageError(`${displayPath(top)} has no files to build, or says "noEmit". Name SRC and OUT.`);
  }
  return builds.map(({ configPath, folders, hasJavaScript, hasDeclarations }) => {
    const javaScript = hasJavaScript ? javaScriptTarget({ runtime: flags.runtime }, { isProject: true }) : undefined;
    const target = hasDeclarations
      ? withDeclarations(javaScript, folders, { configPath, areReferencesBuilt: true })
      : javaScript!;
    return { folders, builder: new Builder(folders, target, flags), configPath, outName: displayPath(folders.out) };
  });
}
