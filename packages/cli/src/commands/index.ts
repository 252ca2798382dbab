import type { Command } from "../command.ts";
import { build } from "./build.ts";
import { check } from "./check.ts";
import { compile } from "./compile.ts";
import { eject } from "./eject.ts";
import { exec } from "./exec.ts";
import { run } from "./run.ts";

/** In the order of the help. */
export const COMMANDS: Record<string, Command> = { run, compile, build, check, eject, exec };
