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

export const run: Command = {
  usage: "FILE [ARGS...]",
  summary: "Run a program",

  // In this process, so that the exit status, signals and terminal are the program's own.
  run(args) {
    const [file, ...programArgs] = args[0] === "--" ? args.slice(1) : args;
    if (!file) throw new UsageError("FILE is missing.");
    if (args[0] !== "--" && file.startsWith("-")) {
      throw new UsageError(`Unknown option '${file}'. Node's own flags go in NODE_OPTIONS.`);
    }
    if (process.versions.bun) throw new UsageError(NEEDS_NODE.replace("FILE", () => file));
    const path = resolve(file);
    const entry = candidatesFor(path).find(isFile) ?? secondChoice({ name: path, folder: path, by: "require" }) ?? file;
    expectFile(entry);
    if (!SOURCE_FILE.test(entry) && SOURCE_FILE.test(entry.toLowerCase())) {
      throw new UsageError(`Extensions are lower-case. Rename ${file}.`);
    }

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

function exitOnLoadError(error: unknown): void {
  if (!isLoadError(error) || process.listenerCount("uncaughtException") > 0) return;
  console.error(error.message);
  process.exit(1);
}
