import { delimiter, join } from "node:path";
import spawn from "cross-spawn";
import { builtFile } from "@corinna/host/built-files";
import { standInFor } from "../child-process.ts";
import { UsageError } from "../command.ts";
import type { Command } from "../command.ts";
import { ancestors } from "../paths.ts";

export const exec: Command = {
  usage: "-- COMMAND [ARGS...]",
  summary: "Run a tool that uses @swc/core, so that it takes the syntax",

  run(args) {
    const [command, ...commandArgs] = args[0] === "--" ? args.slice(1) : args;
    if (!command || command.startsWith("-")) throw new UsageError("COMMAND is missing.");
    const child = spawn(command, commandArgs, { stdio: "inherit", env: environment() });
    return standInFor(child).catch((error: NodeJS.ErrnoException) => {
      const isMissing = error.code === "ENOENT";
      const reason = isMissing ? "It is neither in node_modules/.bin nor on the PATH." : error.message;
      console.error(`corinna: Cannot run "${command}". ${reason}`);
      // As a shell does.
      return isMissing ? 127 : 126;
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
