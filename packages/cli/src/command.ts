import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import type { ParseArgsConfig } from "node:util";

export interface Command {
  /** What follows the command's name. */
  usage: string;
  summary: string;
  /** Each flag as it is written, with what it does. */
  flags?: Record<string, string>;
  /** Gives the exit status, or nothing if something that it started decides that. */
  run(args: string[]): Promise<number | void> | number | void;
}

/** The command was called wrongly. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Values<F extends Flags> = { [Name in keyof F]?: F[Name]["type"] extends "string" ? string : boolean };

export function parseFlags<const F extends Flags>(
  args: string[],
  options: F,
): { operands: string[]; flags: Values<F> } {
  try {
    const { positionals, values } = parseArgs({ args, options: options as Flags, allowPositionals: true });
    return { operands: positionals, flags: values as Values<F> };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ""));
  }
}

/** Reads flags, and the one operand that `operandName` describes. */
export function parseCall<const F extends Flags>(
  args: string[],
  operandName: string,
  options: F,
): { operand: string; flags: Values<F> } {
  const { operands, flags } = parseFlags(args, options);
  const [operand, extra] = operands;
  if (!operand) throw new UsageError(`${operandName} is missing.`);
  if (extra !== undefined) throw new UsageError(`Only one ${operandName} is taken, but "${extra}" follows it.`);
  return { operand, flags };
}

export function expectFile(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`There is no file ${path}.`);
  if (stats.isDirectory()) throw new UsageError(`${path} is a folder. Name a file.`);
}
