import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { builtFile } from "@corinna/host/built-files";
import { isFile } from "@corinna/host/disk";
import { SOURCE_FILE } from "@corinna/host/extensions";
import { expectFile, UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { candidatesFor } from "../find-source.ts";
import { internals } from "../node/internals.ts";
import { isLoadError } from "../node/load-error.ts";
import { NEEDS_NODE, register } from "../node/register.ts";
import { runEntry } from "../node/run-entry.ts";
import { secondChoice } from "../resolver.ts";

const WATCH_FLAG = /^(?:-w|--watch|--watch-preserve-output|--watch-path=.+)$/;

export const run: Command = {
  usage: "[--watch] FILE [ARGS...]",
  summary: "Run a program",

  // In this process, so that the exit status, signals and terminal are the program's own.
  run(args) {
    const watchFlags = args.slice(
      0,
      args.concat("").findIndex((arg) => !WATCH_FLAG.test(arg)),
    );
    const rest = args.slice(watchFlags.length);
    const [file, ...programArgs] = rest[0] === "--" ? rest.slice(1) : rest;
    if (!file) throw new UsageError("FILE is missing.");
    if (rest[0] !== "--" && file.startsWith("-")) {
      throw new UsageError(
        `Unknown option '${file}'. For Node's own flags, run: node FLAGS --import corinna/register FILE`,
      );
    }
    if (process.versions.bun) throw new UsageError(NEEDS_NODE.replace("FILE", () => file));
    const path = resolve(file);
    const entry = candidatesFor(path).find(isFile) ?? secondChoice({ name: path, folder: path, by: "require" }) ?? file;
    expectFile(entry);
    if (!SOURCE_FILE.test(entry) && SOURCE_FILE.test(entry.toLowerCase())) {
      throw new UsageError(`Extensions are lower-case. Rename ${file}.`);
    }

    if (watchFlags.length > 0) return runWatched(watchFlags, entry, programArgs);

    process.argv.splice(1, Infinity, entry, ...programArgs);
    process.execArgv.push("--import", pathToFileURL(builtFile("register.mjs")).href);
    process.on("uncaughtExceptionMonitor", exitOnLoadError);
    // Node then keeps the engine's bytecode, ours above all, by the text of each file. It would blur coverage.
    if (!process.env.NODE_V8_COVERAGE) internals.enableCompileCache?.();
    register();
    // On a stack of its own, so that what the program throws is not taken for an error of the command.
    setImmediate(() => runEntry(entry));
  },
};

/** Node restarts this command whenever a file that it has loaded changes. */
async function runWatched(flags: string[], entry: string, programArgs: string[]): Promise<number> {
  const [{ spawn }, { standInFor }] = await Promise.all([import("node:child_process"), import("../child-process.ts")]);
  const watching = new Set(["--watch", ...flags.filter((flag) => flag !== "-w")]);
  const args = [...process.execArgv, ...watching, builtFile("cli.mjs"), "run", "--", entry, ...programArgs];
  return standInFor(spawn(process.execPath, args, { stdio: "inherit" }));
}

function exitOnLoadError(error: unknown): void {
  if (!isLoadError(error) || process.listenerCount("uncaughtException") > 0) return;
  console.error(error.message);
  process.exit(1);
}
