import type { Command } from "../command.ts";

/** In the order of the help. Each is loaded when it is called, so that `run` waits for none of the others. */
export const COMMANDS: Record<string, () => Promise<Command>> = {
  run: async () => (await import("./run.ts")).run,
  compile: async () => (await import("./compile.ts")).compile,
  build: async () => (await import("./build.ts")).build,
  check: async () => (await import("./check.ts")).check,
  lint: async () => (await import("./lint.ts")).lint,
  eject: async () => (await import("./eject.ts")).eject,
  convert: async () => (await import("./convert.ts")).convert,
  exec: async () => (await import("./exec.ts")).exec,
};
