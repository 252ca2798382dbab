import { constants } from "node:os";
import { delimiter, join } from "node:path";
import spawn from "cross-spawn";
import { builtFile } from "@corinna/host/built-files";
import { UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { ancestors } from "../paths.ts";

const FORWARDED: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR2"];

export const exec: Command = {
  usage: "-- COMMAND [ARGS...]",
  summary: "Run a tool that uses @swc/core, so that it takes the syntax",

  run(args) {
    const [command, ...commandArgs] = args[0] === "--" ? args.slice(1) : args;
    if (!command || command.startsWith("-")) throw new UsageError("COMMAND is missing.");
    const child = spawn(command, commandArgs, { stdio: "inherit", env: environment() });
    const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
    for (const signal of FORWARDED) process.on(signal, forward);

    return new Promise((resolve) => {
      child.on("error", (error: NodeJS.ErrnoException) => {
        const isMissing = error.code === "ENOENT";
        const reason = isMissing ? "It is neither in node_modules/.bin nor on the PATH." : error.message;
        console.error(`corinna: Cannot run "${command}". ${reason}`);
        // As a shell does.
        resolve(isMissing ? 127 : 126);
      });
      child.on("exit", (status, signal) => {
        for (const each of FORWARDED) process.off(each, forward);
        if (signal) process.kill(process.pid, signal);
        resolve(signal ? 128 + constants.signals[signal] : status!);
      });
    });
  },
};

function environment(): NodeJS.ProcessEnv {
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const binFolders = ancestors(process.cwd()).map((folder) => join(folder, "node_modules", ".bin"));
  return {
    ...process.env,
    [pathName]: [...binFolders, process.env[pathName] ?? []].flat().join(delimiter),
    SWC_BINARY_PATH: builtFile("swc/binding.cjs"),
  };
}
